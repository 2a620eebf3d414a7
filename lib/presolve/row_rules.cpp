// What one row shows: that it is a bound, redundant, forcing, or an equation of two columns.
#include "presolve/reducer.hpp"

namespace exactlp::presolve {
namespace {

/// Substituting by a doubleton multiplies a column by the ratio of its two entries.
constexpr double widest_doubleton_ratio = 1e3;

void eliminate_doubleton(Reducer& reducer, Index row) {
  WorkingLp& lp = reducer.lp;
  std::array<Term, 2> terms{};
  std::size_t count = 0;
  lp.for_each(row, [&](Index j, double value) { terms[count++] = {j, value}; });
  // The shorter column goes, unless its entry is much the smaller.
  if (lp.length(terms[1].index) < lp.length(terms[0].index)) std::swap(terms[0], terms[1]);
  if (std::abs(terms[1].value) > widest_doubleton_ratio * std::abs(terms[0].value))
    std::swap(terms[0], terms[1]);
  if (lp.is_fixed(terms[0].index) || lp.is_fixed(terms[1].index)) return;
  reducer.substitute(row, terms[0].index, false);
  reducer.merge_bounds(row, terms[1].index, terms[1].value);
}

}  // namespace

void reduce_row(Reducer& reducer, Index row) {
  WorkingLp& lp = reducer.lp;
  if (lp.length(row) == 1) {
    const Term term = lp.front(row);
    return reducer.merge_bounds(row, term.index, term.value);
  }
  const Activity& activity = lp.activity(row);
  const double least = activity.least.without(0, -infinite<double>());
  const double most = activity.most.without(0, infinite<double>());
  const double lower = lp.lower(row);
  const double upper = lp.upper(row);
  if (!at_most(least, upper) || !at_most(lower, most)) return;
  if (at_most(lower, least) && at_most(most, upper)) return lp.remove(row);
  if (at_most(upper, least)) return reducer.force_row(row, true);
  if (at_most(most, lower)) return reducer.force_row(row, false);
  if (lp.length(row) == 2 && lp.is_fixed(row)) eliminate_doubleton(reducer, row);
}

}  // namespace exactlp::presolve
