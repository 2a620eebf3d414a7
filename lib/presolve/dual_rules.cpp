// Dominated columns and rows that must be tight, from bounds on the rows' multipliers.
//
// A multiplier's sign follows from its row's sides, and a singleton column with an infinite bound
// limits it further. A column whose reduced cost has one sign for all such multipliers can be fixed
// (Andersen and Andersen 1995).
#include "presolve/reducer.hpp"

namespace exactlp::presolve {
namespace {

/// By line; only the rows' are used.
std::vector<Bounds> multiplier_bounds(WorkingLp& lp) {
  constexpr double inf = std::numeric_limits<double>::infinity();
  std::vector<Bounds> bounds(lp.lines());
  for (Index row = lp.columns(); row < lp.lines(); ++row) {
    bounds[row] = {is_finite(lp.upper(row)) ? -inf : 0, is_finite(lp.lower(row)) ? inf : 0};
  }
  for (Index column = 0; column < lp.columns(); ++column) {
    if (lp.length(column) != 1) continue;
    const auto [row, value] = lp.front(column);
    const double limit = lp.cost(column) / value;
    if (!is_finite(value > 0 ? lp.upper(column) : lp.lower(column)))
      bounds[row].upper = std::min(bounds[row].upper, limit);
    if (!is_finite(value > 0 ? lp.lower(column) : lp.upper(column)))
      bounds[row].lower = std::max(bounds[row].lower, limit);
  }
  return bounds;
}

}  // namespace

void reduce_by_dual_bounds(Reducer& reducer) {
  WorkingLp& lp = reducer.lp;
  const std::vector<Bounds> bounds = multiplier_bounds(lp);
  for (Index column = 0; column < lp.columns(); ++column) {
    if (lp.length(column) == 0) continue;
    double least = 0;
    double most = 0;
    lp.for_each(column, [&](Index row, double value) {
      least += std::min(value * bounds[row].lower, value * bounds[row].upper);
      most += std::max(value * bounds[row].lower, value * bounds[row].upper);
    });
    // A tie will do, except for a singleton, which may be the very source of the bound.
    const auto exceeds = [&](double a, double b) {
      return lp.length(column) > 1 ? a >= b : !at_most(a, b);
    };
    if (is_finite(lp.lower(column)) && exceeds(lp.cost(column), most)) {
      reducer.fix_column(column, false);
    } else if (is_finite(lp.upper(column)) && exceeds(least, lp.cost(column))) {
      reducer.fix_column(column, true);
    }
  }
  for (Index row = lp.columns(); row < lp.lines(); ++row) {
    if (!lp.is_alive(row) || lp.is_fixed(row) || bounds[row].lower > bounds[row].upper) continue;
    if (bounds[row].lower > 0 || bounds[row].upper < 0)
      reducer.make_equation(row, bounds[row].upper < 0);
  }
}

}  // namespace exactlp::presolve
