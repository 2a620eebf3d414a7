// One row of the simplex tableau: y'[A -I] over the variables that could enter.
//
// The matrix is kept by rows, each with its active entries at the front, so the work follows the
// nonzeros of y and skips basic and fixed columns.
#pragma once

#include <cstdint>
#include <vector>

#include "linalg/kernels.hpp"
#include "linalg/sparse_vector.hpp"
#include "pilot/problem.hpp"

namespace exactlp::pilot {

/// The nonzeros of a tableau row, side by side.
template <class Real>
struct PackedRow {
  explicit PackedRow(Index size)
      : variables(size + linalg::pack_overrun), values(size + linalg::pack_overrun) {}

  std::vector<Index> variables;
  std::vector<Real> values;
  Index count = 0;
};

template <class Real>
class alignas(64) RowPricer {
 public:
  /// It serves the columns from `first` to `end`, and with the last of them the logicals. Every
  /// variable starts active.
  RowPricer(const Problem<Real>& problem, Index first, Index end, Real tiny);

  [[nodiscard]] Index first() const { return first_; }
  [[nodiscard]] Index end() const { return end_; }
  [[nodiscard]] Index variable_count() const {
    return end_ - first_ + (end_ == problem_.columns() ? problem_.rows : 0);
  }

  void set_active(Index variable, bool active);
  void price(const linalg::SparseVector<Real>& y);
  [[nodiscard]] const PackedRow<Real>& row() const { return row_; }

 private:
  template <class Visit>
  void for_each_product(const linalg::SparseVector<Real>& y, Visit visit) const;

  const Problem<Real>& problem_;
  Index first_;
  Index end_;
  Real tiny_;
  PackedRow<Real> row_;
  linalg::SparseMatrix<Real> rows_;
  std::vector<Index> active_ends_;
  // Each entry's place in the other copy of the matrix, so that moving one takes no search.
  std::vector<Index> place_by_row_;
  std::vector<Index> place_by_column_;
  std::vector<std::uint8_t> active_;
  std::vector<Real> sums_;  // By column, from the first; zero between calls.
};

}  // namespace exactlp::pilot
