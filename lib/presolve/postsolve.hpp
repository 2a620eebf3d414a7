// The way back from a presolved LP's optimal basis to the original's.
//
// Each step undoes one reduction, and leaves an optimal basic solution of the LP as it was before
// that reduction. The values and multipliers serve only to choose statuses: the basis that comes
// out is then solved exactly, from the model's own numbers.
#pragma once

#include <optional>
#include <span>
#include <variant>
#include <vector>

#include "presolve/working_lp.hpp"

namespace exactlp::presolve {

/// A row or a column as it stood, in the trail's store.
struct Saved {
  std::size_t start = 0;
  std::size_t size = 0;
};

struct Bounds {
  double lower;
  double upper;
};

/// A column was fixed at `value` and removed.
struct FixedColumn {
  Index column;
  double value;
  double cost;
  BasisStatus status;
  Saved entries;
};

/// `dropped`, a row, was `ratio` times the row or column `kept`, and passed on its tighter sides.
struct MergedBounds {
  Index dropped;
  Index kept;
  double ratio;
  bool gave_lower;
  bool gave_upper;
  bool became_fixed;
};

/// A row could reach one side only with every column at a bound. The columns were then fixed.
struct ForcingRow {
  Index row;
  bool at_upper;
  Saved entries;
};

/// A row was made an equation at one side, since its multiplier cannot be zero.
struct TightRow {
  Index row;
  bool at_upper;
};

/// An equation eliminated a column from the other rows and the objective. The column then became
/// the equation's slack.
struct Substitution {
  Index row;
  Index column;
  double pivot;
  double side;
  double cost;
  Saved rest_of_row;
  Saved rest_of_column;
};

/// A column was `ratio` times the variable `kept`, in [A -I] and in cost. `kept` took it in, and
/// stood for kept + ratio * dropped.
struct MergedColumn {
  Index dropped;
  Index kept;
  double ratio;
  Bounds dropped_bounds;
  Bounds kept_bounds;
  std::optional<Saved> rest_of_row;  ///< If `kept` is a row.
};

/// A row that was dropped as redundant needs no step: it is basic, with a multiplier of zero.
using Step =
    std::variant<FixedColumn, MergedBounds, ForcingRow, TightRow, Substitution, MergedColumn>;

class Trail {
 public:
  /// A line's entries, but for the one that crosses `except`.
  Saved save(WorkingLp& lp, Index line, Index except = -1);
  /// Valid until the next `save`.
  [[nodiscard]] std::span<const Term> terms(const Saved& saved) const {
    return std::span(store_).subspan(saved.start, saved.size);
  }
  void push(const Step& step) { steps_.push_back(step); }

  /// The statuses of all `count` lines, from a solution for those that were left, `origins`.
  [[nodiscard]] std::vector<BasisStatus> undo(Index count, const std::vector<Index>& origins,
                                              const pilot::Solution<double>& solution) const;

 private:
  std::vector<Step> steps_;
  std::vector<Term> store_;
};

}  // namespace exactlp::presolve
