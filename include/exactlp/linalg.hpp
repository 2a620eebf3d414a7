// Exact sparse linear algebra.
#pragma once

#include <memory>
#include <vector>

#include "exactlp/expression.hpp"
#include "exactlp/number.hpp"

namespace exactlp {

/// A fraction-free LU factorisation of a sparse rational matrix of any shape.
///
/// Every call but `rank` throws Error unless the matrix is square; `solve`, `solve_transposed` and
/// `replace_column` also need it nonsingular.
class FractionFreeLu {
 public:
  /// Each column lists its nonzeros by row, in any order.
  FractionFreeLu(Index row_count, std::vector<std::vector<Entry>> columns);
  FractionFreeLu(FractionFreeLu&& other) noexcept;
  FractionFreeLu& operator=(FractionFreeLu&& other) noexcept;
  ~FractionFreeLu();

  [[nodiscard]] Index rank() const;
  [[nodiscard]] Rational determinant() const;
  /// The x with Ax = rhs.
  [[nodiscard]] ExactVector solve(const ExactVector& rhs) const;
  /// The y with A'y = rhs.
  [[nodiscard]] ExactVector solve_transposed(const ExactVector& rhs) const;
  /// Updates the factors. If the new matrix would be singular, throws Error and changes nothing.
  void replace_column(Index position, std::vector<Entry> column);

 private:
  struct Data;
  std::unique_ptr<Data> data_;
};

}  // namespace exactlp
