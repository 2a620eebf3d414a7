// Scaling by powers of two, worked out on logarithms so that no magnitude can overflow.
#pragma once

#include <vector>

#include "exactlp/model.hpp"
#include "pilot/problem.hpp"

namespace exactlp::pilot {

/// The pilot's variable k is the model's times 2^variables[k], and its objective is the model's,
/// minimised, times 2^objective.
struct Scaling {
  std::vector<long> variables;
  long objective = 0;
};

/// Brings the matrix entries, the costs and the bounds near 1.
Scaling choose_scaling(const Model& model);

/// The scaled model. `round(value, exponent)` is value * 2^exponent as a Real.
template <class Real, class Round>
Problem<Real> scaled_problem(const Model& model, const Scaling& scaling, Round round) {
  const Index n = model.column_count();
  const std::vector<long>& exponents = scaling.variables;
  Problem<Real> problem;
  problem.rows = model.row_count();
  problem.matrix.reserve(model.nonzero_count());
  problem.cost.resize(exponents.size());
  problem.lower.resize(exponents.size());
  problem.upper.resize(exponents.size());
  const auto set_bounds = [&](Index k, const auto& line) {
    problem.lower[k] = round(line.lower, exponents[k]);
    problem.upper[k] = round(line.upper, exponents[k]);
  };
  const Real sense(model.sense() == Sense::minimize ? 1 : -1);
  const auto columns = model.columns();
  for (Index j = 0; j < n; ++j) {
    for (const auto& [i, value] : model.entries({j})) {
      problem.matrix.push(i, round(value, exponents[n + i] - exponents[j]));
    }
    problem.matrix.end_line();
    problem.cost[j] = sense * round(columns[j].cost, scaling.objective - exponents[j]);
    set_bounds(j, columns[j]);
  }
  const auto rows = model.rows();
  for (Index i = 0; i < problem.rows; ++i) set_bounds(n + i, rows[i]);
  return problem;
}

}  // namespace exactlp::pilot
