// What one column shows: that it can be fixed, is a slack, or is free enough to eliminate.
#include "presolve/reducer.hpp"

namespace exactlp::presolve {
namespace {

/// An elimination's pivot is at least this share of the largest entry in its row or its column.
constexpr double pivot_share = 0.01;
/// Longer columns are not eliminated: they would all but surely add entries.
constexpr Index longest_eliminated = 8;
/// A row this long is not summed again for one column's sake; it waits for the next pass.
constexpr Index longest_resummed = 200;

/// Whether the rows, with the other columns' bounds, keep a column within its own.
bool is_implied_free(WorkingLp& lp, Index column) {
  constexpr double inf = std::numeric_limits<double>::infinity();
  bool lower_holds = !is_finite(lp.lower(column));
  bool upper_holds = !is_finite(lp.upper(column));
  lp.for_each(column, [&](Index row, double value) {
    if ((lower_holds && upper_holds) ||
        (lp.activity_is_stale(row) && lp.length(row) > longest_resummed))
      return;
    const Activity& activity = lp.activity(row);
    const Bounds own = scaled_bounds(lp, column, value);
    const bool from_below =
        at_most(own.lower, lp.lower(row) - activity.most.without(own.upper, inf));
    const bool from_above =
        at_most(lp.upper(row) - activity.least.without(own.lower, -inf), own.upper);
    lower_holds |= value > 0 ? from_below : from_above;
    upper_holds |= value > 0 ? from_above : from_below;
  });
  return lower_holds && upper_holds;
}

double largest_in(WorkingLp& lp, Index line) {
  double largest = 0;
  lp.for_each(line, [&](Index, double value) { largest = std::max(largest, std::abs(value)); });
  return largest;
}

/// Fixes a column that neither its cost nor any row wants to move away from a bound.
bool fix_by_locks(Reducer& reducer, Index column) {
  WorkingLp& lp = reducer.lp;
  bool may_fall = lp.cost(column) >= 0 && is_finite(lp.lower(column));
  bool may_rise = lp.cost(column) <= 0 && is_finite(lp.upper(column));
  if (!may_fall && !may_rise) return false;
  lp.for_each(column, [&](Index row, double value) {
    may_fall = may_fall && !is_finite(value > 0 ? lp.lower(row) : lp.upper(row));
    may_rise = may_rise && !is_finite(value > 0 ? lp.upper(row) : lp.lower(row));
  });
  if (may_fall || may_rise) reducer.fix_column(column, !may_fall);
  return may_fall || may_rise;
}

void reduce_singleton(Reducer& reducer, Index column) {
  WorkingLp& lp = reducer.lp;
  const auto [row, value] = lp.front(column);
  if (lp.length(row) == 1) return;  // The row's own rule is the better one.
  if (lp.cost(column) == 0) return reducer.merge_column(column, row, -value);
  if (!is_implied_free(lp, column)) return;
  // The column is basic, so the row's multiplier is cost / value, and its sign picks the side.
  const bool at_upper = lp.cost(column) * value < 0;
  if (!is_finite(at_upper ? lp.upper(row) : lp.lower(row))) return;
  if (!lp.is_fixed(row)) reducer.make_equation(row, at_upper);
  reducer.substitute(row, column, true);
}

}  // namespace

void reduce_column(Reducer& reducer, Index column) {
  WorkingLp& lp = reducer.lp;
  if (lp.is_fixed(column)) return reducer.fix_column(column, false);
  if (fix_by_locks(reducer, column)) return;
  if (lp.length(column) == 0 && lp.cost(column) == 0) return reducer.fix_column(column, false);
  if (lp.length(column) == 1) reduce_singleton(reducer, column);
}

void eliminate_implied_free(Reducer& reducer, Index column) {
  WorkingLp& lp = reducer.lp;
  const Index height = lp.length(column);
  if (height < 2 || height > longest_eliminated || lp.is_fixed(column)) return;
  Term best{-1, 0};
  lp.for_each(column, [&](Index row, double value) {
    if (lp.is_fixed(row) && (best.index < 0 || lp.length(row) < lp.length(best.index)))
      best = {row, value};
  });
  if (best.index < 0) return;
  // The row and the column go, and at worst each pair of their other entries makes a new one.
  const Index width = lp.length(best.index);
  if ((height - 1) * (width - 1) > height + width + 2 || !is_implied_free(lp, column)) return;
  if (std::abs(best.value) <
      pivot_share * std::min(largest_in(lp, column), largest_in(lp, best.index)))
    return;
  reducer.substitute(best.index, column, true);
}

}  // namespace exactlp::presolve
