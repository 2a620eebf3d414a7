// Rows, and columns, that are multiples of each other. Candidates are found by hashing.
#include <bit>
#include <cstdint>

#include "presolve/reducer.hpp"

namespace exactlp::presolve {
namespace {

/// Equal for parallel lines, in whatever order their entries stand, unless rounding parts them.
std::uint64_t direction_hash(WorkingLp& lp, Index line) {
  Term first{lp.lines(), 1};
  lp.for_each(line, [&](Index other, double value) {
    if (other < first.index) first = {other, value};
  });
  const double scale = 1 / first.value;
  std::uint64_t hash = 0;
  lp.for_each(line, [&](Index other, double value) {
    const std::uint64_t pair =
        std::uint64_t{std::bit_cast<std::uint32_t>(static_cast<float>(value * scale))} << 32U |
        static_cast<std::uint32_t>(other);
    const std::uint64_t mixed = (pair ^ (pair >> 29U)) * 0x9e3779b97f4a7c15U;
    hash += (mixed ^ (mixed >> 32U)) * 0xd6e8feb86659fd93U;
  });
  return hash;
}

/// The r with `line` = r * `other`, or zero. `dense` is zero before and after.
double ratio_between(WorkingLp& lp, Index line, Index other, std::vector<double>& dense) {
  if (lp.length(line) != lp.length(other) || lp.length(line) == 0) return 0;
  lp.for_each(other, [&](Index k, double value) { dense[k] = value; });
  const Term front = lp.front(line);
  double ratio = dense[front.index] == 0 ? 0 : front.value / dense[front.index];
  lp.for_each(line, [&](Index k, double value) {
    if (cancelling_sum(value, -ratio * dense[k]) != 0) ratio = 0;
  });
  lp.for_each(other, [&](Index k, double) { dense[k] = 0; });
  return ratio;
}

/// Fixes `column` if `other`, of which it is `ratio` times, can always take its place for less.
bool fix_if_dominated(Reducer& reducer, Index column, Index other, double ratio) {
  const WorkingLp& lp = reducer.lp;
  const bool dearer = lp.cost(column) > ratio * lp.cost(other);
  if (!is_finite(dearer ? lp.lower(column) : lp.upper(column))) return false;
  if (is_finite(dearer == (ratio > 0) ? lp.upper(other) : lp.lower(other))) return false;
  reducer.fix_column(column, !dearer);
  return true;
}

/// A merged column that is free may end nonbasic at zero, and then both parts must rest at zero.
bool can_be_split_again(const WorkingLp& lp, Index column, Index other, double ratio) {
  const Bounds added = scaled_bounds(lp, column, ratio);
  if (is_finite(lp.lower(other) + added.lower) || is_finite(lp.upper(other) + added.upper))
    return true;
  const auto rests_at_zero = [&](Index j) { return lp.lower(j) == 0 && !is_finite(lp.upper(j)); };
  return rests_at_zero(column) && rests_at_zero(other);
}

void merge_pair(Reducer& reducer, Index line, Index other, double ratio) {
  const WorkingLp& lp = reducer.lp;
  if (lp.is_row(line)) return reducer.merge_bounds(line, other, ratio);
  if (lp.is_fixed(line) || lp.is_fixed(other)) return;
  if (cancelling_sum(lp.cost(line), -ratio * lp.cost(other)) == 0) {
    if (can_be_split_again(lp, line, other, ratio)) reducer.merge_column(line, other, ratio);
  } else if (!fix_if_dominated(reducer, line, other, ratio)) {
    fix_if_dominated(reducer, other, line, 1 / ratio);
  }
}

}  // namespace

void merge_parallel_lines(Reducer& reducer) {
  WorkingLp& lp = reducer.lp;
  struct Slot {
    std::uint32_t hash = 0;
    Index line = -1;
  };
  std::vector<Slot> table(std::bit_ceil(2 * static_cast<std::size_t>(lp.lines()) + 1));
  std::vector<double> dense(lp.lines());
  for (Index line = 0; line < lp.lines(); ++line) {
    if (lp.length(line) == 0) continue;
    const auto hash = static_cast<std::uint32_t>(direction_hash(lp, line) >> 32U);
    std::size_t at = hash & (table.size() - 1);
    while (table[at].line >= 0 && table[at].hash != hash) at = (at + 1) & (table.size() - 1);
    const Index other = table[at].line;
    if (const double ratio = other < 0 ? 0 : ratio_between(lp, line, other, dense); ratio != 0) {
      merge_pair(reducer, line, other, ratio);
    }
    if (other < 0 || !lp.is_alive(other)) table[at] = {hash, line};
  }
}

}  // namespace exactlp::presolve
