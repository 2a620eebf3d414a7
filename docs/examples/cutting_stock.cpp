// Cutting stock by column generation (Gilmore and Gomory): the fewest rolls, in the LP's sense,
// that meet the orders. Each column is one way to cut a roll. Prints "1809/4".
#include <iostream>
#include <vector>

#include "exactlp/exactlp.hpp"

namespace {

constexpr int roll_width = 100;

struct Order {
  int width;
  int count;
};

const std::vector<Order> orders{{45, 97}, {36, 610}, {31, 395}, {14, 211}};

/// The pattern that is worth the most at the shadow prices, if that is more than the roll it costs.
std::vector<exactlp::NewColumn> best_pattern(const exactlp::Model& /*model*/,
                                             const exactlp::Result& result) {
  struct Pattern {
    exactlp::Rational worth;
    exactlp::Expression pieces;  // Its "variables" stand for the orders.
  };
  std::vector<Pattern> best(roll_width + 1);
  for (int room = 1; room <= roll_width; ++room) {
    for (int k = 0; k < std::ssize(orders); ++k) {
      if (orders[k].width > room) continue;
      const Pattern& rest = best[room - orders[k].width];
      const exactlp::Rational worth = rest.worth + result.dual({k});
      if (worth > best[room].worth) best[room] = {worth, rest.pieces + exactlp::Variable{k}};
    }
  }
  if (best.back().worth <= 1) return {};
  return {{"", {.cost = 1}, best.back().pieces.terms()}};
}

}  // namespace

int main() {
  exactlp::Solver solver;
  for (const Order& order : orders) {
    const exactlp::Constraint row = solver.add_row("", {.lower = order.count});
    solver.add_column("", {.cost = 1}, {{row.index, roll_width / order.width}});
  }
  std::cout << exactlp::solve_by_generation(solver, {.columns = best_pattern}).objective() << '\n';
}
