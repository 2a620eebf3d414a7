// Two products share labour and energy. Prints "58 5/2".
#include <iostream>

#include "exactlp/exactlp.hpp"

int main() {
  exactlp::Model model;
  const auto x = model.add_variable("x");
  const auto y = model.add_variable("y", {.upper = 12});
  const auto labour = model.add_constraint("labour", x + y <= 16);
  model.add_constraint("energy", 3 * x + y <= 36);
  model.maximize(4 * x + 3 * y);

  const auto result = exactlp::solve(model);  // Already verified.
  std::cout << result.objective() << ' ' << result.dual(labour) << '\n';
}
