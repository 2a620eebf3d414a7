// The reductions themselves. Each edits the LP and records its way back; the rules decide when.
#pragma once

#include "presolve/postsolve.hpp"
#include "presolve/working_lp.hpp"

namespace exactlp::presolve {

class Reducer {
 public:
  Reducer(WorkingLp& working, Trail& trail) : lp(working), trail_(trail) {}

  /// The bound is finite, or the column is empty and free.
  void fix_column(Index column, bool at_upper);
  /// Removes a row that is `ratio` times another line, unless their bounds contradict each other.
  void merge_bounds(Index row, Index kept, double ratio);
  void force_row(Index row, bool at_upper);
  void make_equation(Index row, bool at_upper);
  /// Eliminates a column by an equation. If `implied_free`, its bounds are dropped with the row.
  void substitute(Index row, Index column, bool implied_free);
  /// Removes a column that is `ratio` times the variable `kept`, cost and all.
  void merge_column(Index column, Index kept, double ratio);

  WorkingLp& lp;

 private:
  Trail& trail_;
};

// The rules. Each looks at one line, or at the whole LP, and makes the reductions that it can.
// A contradiction or a ray is left in place for the pilot to find.

void reduce_row(Reducer& reducer, Index row);
void reduce_column(Reducer& reducer, Index column);
void eliminate_implied_free(Reducer& reducer, Index column);
void reduce_by_dual_bounds(Reducer& reducer);
void merge_parallel_lines(Reducer& reducer);

/// The range of `ratio` times a line's value.
inline Bounds scaled_bounds(const WorkingLp& lp, Index line, double ratio) {
  const double first = ratio * lp.lower(line);
  const double second = ratio * lp.upper(line);
  return {std::min(first, second), std::max(first, second)};
}

}  // namespace exactlp::presolve
