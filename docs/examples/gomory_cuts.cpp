// Gomory's fractional cuts, from exact tableau rows. The data is whole, so at a whole point every
// row's activity is whole too. Prints "111/2 -> 55".
#include <iostream>
#include <optional>

#include "exactlp/exactlp.hpp"

namespace {

using namespace exactlp;

Rational fractional_part(const Rational& value) {
  const Integer rest = numerator(value) % denominator(value);
  return Rational(rest < 0 ? rest + denominator(value) : rest) / denominator(value);
}

Expression activity(const Model& model, Constraint row) {
  Expression sum;
  for (Index j = 0; j < model.column_count(); ++j) sum += model.coefficient(row, {j}) * Variable{j};
  return sum;
}

/// With x + sum a_k s_k = b for whole s_k >= 0, the cut is x + sum floor(a_k) s_k <= floor(b). In
/// this model each nonbasic column is at 0, and each nonbasic row at its upper side.
Relation cut_from(Solver& solver, Variable x, const Rational& value) {
  const auto floor = [](const Rational& a) { return a - fractional_part(a); };
  const Model& model = solver.model();
  const MemberVector row = solver.tableau_row(x);
  Expression left = x;
  for (Index j = 0; j < model.column_count(); ++j) left += floor(-row.columns.at(j)) * Variable{j};
  for (Index i = 0; i < model.row_count(); ++i) {
    left += floor(row.rows.at(i)) * (model.rows()[i].upper - activity(model, {i}));
  }
  return left <= floor(value);
}

std::optional<Variable> first_fractional(const Result& result) {
  for (Index j = 0; j < result.certificate().primal.size(); ++j) {
    if (fractional_part(result.value({j})) != 0) return Variable{j};
  }
  return std::nullopt;
}

}  // namespace

int main() {
  Model model;
  const auto x = model.add_variable("x");
  const auto y = model.add_variable("y");
  model.add_constraint("labour", x + y <= 15);
  model.add_constraint("storage", y <= 12);
  model.add_constraint("energy", 3 * x + y <= 36);
  model.maximize(4 * x + 3 * y);

  Solver solver(model);
  Result result = solver.solve();
  std::cout << result.objective();
  while (const auto column = first_fractional(result)) {
    solver.add_constraint("", cut_from(solver, *column, result.value(*column)));
    result = solver.solve();
  }
  std::cout << " -> " << result.objective() << '\n';
}
