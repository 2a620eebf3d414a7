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
/// Does that again for the costs alone.
void centre_costs(const Model& model, Scaling& scaling);

/// `round(value, exponent)` is value * 2^exponent as a Real.
template <class Real, class Round>
void set_costs_and_bounds(Problem<Real>& problem, const Model& model, const Scaling& scaling,
                          Round round) {
  const std::vector<long>& exponents = scaling.variables;
  problem.cost.assign(exponents.size(), Real());
  problem.lower.resize(exponents.size());
  problem.upper.resize(exponents.size());
  Index k = 0;
  const auto set_bounds = [&](const auto& line) {
    problem.lower[k] = round(line.lower, exponents[k]);
    problem.upper[k] = round(line.upper, exponents[k]);
    ++k;
  };
  const Real sense(model.sense() == Sense::minimize ? 1 : -1);
  for (const Column& column : model.columns()) {
    problem.cost[k] = sense * round(column.cost, scaling.objective - exponents[k]);
    set_bounds(column);
  }
  for (const Row& row : model.rows()) set_bounds(row);
}

/// The scaled model.
template <class Real, class Round>
Problem<Real> scaled_problem(const Model& model, const Scaling& scaling, Round round) {
  const Index n = model.column_count();
  const std::vector<long>& exponents = scaling.variables;
  Problem<Real> problem;
  problem.rows = model.row_count();
  problem.matrix.reserve(model.nonzero_count());
  for (Index j = 0; j < n; ++j) {
    for (const auto& [i, value] : model.entries({j}))
      problem.matrix.push(i, round(value, exponents[n + i] - exponents[j]));
    problem.matrix.end_line();
  }
  set_costs_and_bounds(problem, model, scaling, round);
  return problem;
}

}  // namespace exactlp::pilot
