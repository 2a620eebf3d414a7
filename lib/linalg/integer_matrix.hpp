// A rational matrix with each column scaled to whole numbers, for the exact solvers.
//
// With C the diagonal of scales, Ax = b is (AC)(x/C) = b and A'y = c is (AC)'y = Cc. Scaling
// columns, not rows, lets a new column come in without disturbing the others.
#pragma once

#include <span>
#include <vector>

#include "exactlp/expression.hpp"
#include "linalg/sparse_matrix.hpp"

namespace exactlp::linalg {

/// Multiplies the entries by the lcm of their denominators, and returns it.
Number clear_denominators(std::span<Entry> column);

/// Multiplies each entry by its scale, a whole number.
void apply_scales(ExactVector& vector, const std::vector<Number>& scales);

struct IntegerMatrix {
  SparseMatrix<Number> columns;
  std::vector<Number> scales;

  /// Takes a rational column, and leaves it scaled.
  void add_column(std::span<Entry> column);
};

}  // namespace exactlp::linalg
