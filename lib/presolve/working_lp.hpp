// An LP that presolve can edit: rows and columns go, and multiples of one row are added to others.
//
// Every edit marks the rows and columns that it touches, so that rules look only at what changed.
#pragma once

#include <algorithm>
#include <array>
#include <vector>

#include "pilot/problem.hpp"

namespace exactlp::presolve {

/// One nonzero of a row or a column.
struct Term {
  Index index;
  double value;
};

/// The range of a row's activity over the column bounds.
struct Activity {
  /// One end: a finite part, and the number of infinite terms.
  struct End {
    double sum = 0;
    Index infinite = 0;

    void add(double term) {
      sum += is_finite(term) ? term : 0;
      infinite += is_finite(term) ? 0 : 1;
    }
    /// The end without one of its terms, or `unbounded` if that is infinite.
    [[nodiscard]] double without(double term, double unbounded) const {
      if (infinite > (is_finite(term) ? 0 : 1)) return unbounded;
      return is_finite(term) ? sum - term : sum;
    }
  };
  End least;
  End most;
};

/// Rows and columns are both "lines", numbered as the pilot's variables: columns first.
class WorkingLp {
 public:
  explicit WorkingLp(const pilot::Problem<double>& problem);

  [[nodiscard]] Index columns() const { return columns_; }
  [[nodiscard]] Index lines() const { return static_cast<Index>(lists_.size()); }
  [[nodiscard]] bool is_row(Index line) const { return line >= columns_; }
  [[nodiscard]] bool is_alive(Index line) const { return lists_[line].alive; }
  [[nodiscard]] Index length(Index line) const { return lists_[line].length; }
  [[nodiscard]] double lower(Index line) const { return lower_[line]; }
  [[nodiscard]] double upper(Index line) const { return upper_[line]; }
  [[nodiscard]] bool is_fixed(Index line) const { return lower_[line] == upper_[line]; }
  [[nodiscard]] double cost(Index column) const { return cost_[column]; }

  /// Calls `visit(crossing line, value)`, which must not add entries.
  template <class Visit>
  void for_each(Index line, Visit visit) {
    List& list = lists_[line];
    if (list.used > list.length) compact(list);
    for (Index k = list.start, end = list.start + list.used; k < end; ++k) {
      const Cell& cell = cells_[members_[k]];
      if (cell.value != 0) visit(cell.ends ^ line, cell.value);
    }
  }
  /// The first entry of a line that has one.
  [[nodiscard]] Term front(Index line);
  [[nodiscard]] double coefficient(Index row, Index column);

  const Activity& activity(Index row);
  /// Whether `activity` would have to pass over the row.
  [[nodiscard]] bool activity_is_stale(Index row) const { return lists_[row].stale; }

  void set_bounds(Index line, double lower, double upper);
  /// Moves both of a row's sides.
  void shift(Index row, double amount);
  void add_cost(Index column, double amount);
  void add_entry(Index row, Index column, double amount);
  void remove(Index line);

  /// The rows, or the columns, that changed since they were last taken.
  std::vector<Index> take_changed(bool rows);
  /// Has the rules look at a line again.
  void touch(Index line);

  /// What is left, and the line that each of its variables is.
  pilot::Problem<double> remainder(std::vector<Index>& origins);

 private:
  struct Cell {
    double value;  // Zero once removed.
    Index ends;    // Its row XOR its column, so that either gives the other.
  };

  /// A stretch of `members_`, which may still hold removed cells.
  struct List {
    Index start = 0;
    Index used = 0;
    Index capacity = 0;
    Index length = 0;
    bool alive = true;
    bool changed = false;
    bool stale = true;
  };

  void compact(List& list);
  void append(Index line, Index cell);
  Cell* find(Index row, Index column);

  Index columns_;
  std::vector<double> lower_;
  std::vector<double> upper_;
  std::vector<double> cost_;
  std::vector<Cell> cells_;
  std::vector<List> lists_;
  std::vector<Index> members_;
  std::vector<Activity> activities_;
  std::array<std::vector<Index>, 2> changed_;  // Columns, rows.
};

/// a + b, or zero if that is what is left of the two but for rounding.
inline double cancelling_sum(double a, double b) {
  constexpr double rounding = 1e-12;
  const double sum = a + b;
  return std::abs(sum) < rounding * std::abs(a) ? 0 : sum;
}

/// Whether a <= b but for rounding. The margin is well inside the pilot's finest tolerance.
inline bool at_most(double a, double b) {
  constexpr double rounding = 1e-13;
  return a <= b || a - b < rounding * (1 + std::min(std::abs(a), std::abs(b)));
}

}  // namespace exactlp::presolve
