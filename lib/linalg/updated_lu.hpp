// The fraction-free factors of a rational matrix whose columns come and go.
//
// A replacement is kept as an integer eta: w = scale * A^-1 * the new column. Its entry at the
// replaced position is the next scale, and every step through it is an exact division, just as in
// integer pivoting (Edmonds). When the etas outweigh the factors, the matrix is factored afresh.
#pragma once

#include <vector>

#include "linalg/bareiss.hpp"

namespace exactlp::linalg {

class UpdatedLu {
 public:
  /// Each column holds nonzeros only, each row at most once.
  UpdatedLu(Index row_count, std::vector<std::vector<Entry>> columns, const Monitor& monitor);

  /// As last factored. Replacements keep a nonsingular matrix so.
  [[nodiscard]] const Bareiss& factors() const { return factors_; }

  // The rest needs a nonsingular matrix.

  [[nodiscard]] Rational determinant() const;
  [[nodiscard]] ExactVector solve(const ExactVector& rhs) const;
  [[nodiscard]] ExactVector solve_transposed(ExactVector rhs) const;
  /// Returns false, having changed nothing, if the matrix would become singular.
  bool replace_column(Index position, std::vector<Entry> column);

 private:
  struct Eta {
    Index position;
    Integer pivot;
    IntegerLine others;
  };

  /// The determinant of the integer matrix after so many replacements, up to one fixed sign.
  [[nodiscard]] const Integer& scale_after(std::size_t replacements) const;
  /// The current scale times the solution for the integer matrix.
  [[nodiscard]] std::vector<Integer> solve_scaled(std::vector<Integer> b) const;
  [[nodiscard]] ExactVector over_scale(std::vector<Integer> numerators,
                                       const Integer& divisor) const;

  const Monitor& monitor_;
  std::vector<Number> column_scales_;
  std::vector<IntegerLine> columns_;
  Bareiss factors_;
  std::vector<Eta> etas_;
  std::size_t eta_entries_ = 0;
};

}  // namespace exactlp::linalg
