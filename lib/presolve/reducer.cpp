#include "presolve/reducer.hpp"

namespace exactlp::presolve {

void Reducer::fix_column(Index column, bool at_upper) {
  const double bound = at_upper ? lp.upper(column) : lp.lower(column);
  const double value = is_finite(bound) ? bound : 0;
  trail_.push(FixedColumn{column, value, lp.cost(column),
                          at_upper ? BasisStatus::at_upper : BasisStatus::at_lower,
                          trail_.save(lp, column)});
  if (value != 0)
    lp.for_each(column, [&](Index row, double entry) { lp.shift(row, -entry * value); });
  lp.remove(column);
}

void Reducer::merge_bounds(Index row, Index kept, double ratio) {
  const Bounds given = scaled_bounds(lp, row, 1 / ratio);
  const bool gives_lower = !at_most(given.lower, lp.lower(kept));
  const bool gives_upper = !at_most(lp.upper(kept), given.upper);
  const double lower = gives_lower ? given.lower : lp.lower(kept);
  const double upper = gives_upper ? given.upper : lp.upper(kept);
  if (!at_most(lower, upper)) return;
  lp.remove(row);
  if (!gives_lower && !gives_upper) return;
  lp.set_bounds(kept, lower, upper);
  trail_.push(MergedBounds{row, kept, ratio, gives_lower, gives_upper, lp.is_fixed(kept)});
}

void Reducer::force_row(Index row, bool at_upper) {
  // Columns that are fixed already can have either sign of reduced cost, and must not count.
  lp.for_each(row, [&](Index column, double) {
    if (lp.is_fixed(column)) fix_column(column, false);
  });
  const Saved entries = trail_.save(lp, row);
  trail_.push(ForcingRow{row, at_upper, entries});
  lp.remove(row);
  for (std::size_t k = 0; k < entries.size; ++k) {
    const Term term = trail_.terms(entries)[k];
    fix_column(term.index, at_upper != (term.value > 0));
  }
}

void Reducer::make_equation(Index row, bool at_upper) {
  const double side = at_upper ? lp.upper(row) : lp.lower(row);
  trail_.push(TightRow{row, at_upper});
  lp.set_bounds(row, side, side);
}

void Reducer::substitute(Index row, Index column, bool implied_free) {
  const Substitution step{row,
                          column,
                          lp.coefficient(row, column),
                          lp.lower(row),
                          lp.cost(column),
                          trail_.save(lp, row, column),
                          trail_.save(lp, column, row)};
  trail_.push(step);
  for (const auto& [other, entry] : trail_.terms(step.rest_of_column)) {
    const double factor = -entry / step.pivot;
    lp.shift(other, factor * step.side);
    for (const auto& [j, value] : trail_.terms(step.rest_of_row))
      lp.add_entry(other, j, factor * value);
  }
  if (step.cost != 0) {
    for (const auto& [j, value] : trail_.terms(step.rest_of_row))
      lp.add_cost(j, -step.cost / step.pivot * value);
  }
  const Bounds slack = scaled_bounds(lp, column, -step.pivot);
  lp.remove(column);
  if (implied_free) {
    lp.remove(row);
  } else {
    lp.set_bounds(row, cancelling_sum(step.side, slack.lower),
                  cancelling_sum(step.side, slack.upper));
  }
}

void Reducer::merge_column(Index column, Index kept, double ratio) {
  trail_.push(
      MergedColumn{column,
                   kept,
                   ratio,
                   {lp.lower(column), lp.upper(column)},
                   {lp.lower(kept), lp.upper(kept)},
                   lp.is_row(kept) ? std::optional(trail_.save(lp, kept, column)) : std::nullopt});
  const Bounds added = scaled_bounds(lp, column, ratio);
  lp.remove(column);
  lp.set_bounds(kept, cancelling_sum(lp.lower(kept), added.lower),
                cancelling_sum(lp.upper(kept), added.upper));
}

}  // namespace exactlp::presolve
