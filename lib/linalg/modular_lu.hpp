// A sparse LU factorisation modulo a prime.
#pragma once

#include <vector>

#include "linalg/monitor.hpp"
#include "linalg/prime_field.hpp"

namespace exactlp::linalg {

class ModularLu {
 public:
  using Value = PrimeField::Value;

  /// The solve in one direction: each pivot's equation and unknown, and the triangles by equation.
  /// The lines of `forward` are in ascending order.
  struct Pattern {
    const std::vector<Index>& equations;
    const std::vector<Index>& unknowns;
    const SparseMatrix<Value>& forward;
    const SparseMatrix<Value>& backward;
  };

  /// The matrix is square, by columns, with whole entries.
  ModularLu(const SparseMatrix<Number>& matrix, Value prime, const Monitor& monitor);

  [[nodiscard]] const PrimeField& field() const { return field_; }
  /// These rows and columns form a nonsingular submatrix, over the rationals too. The converse
  /// fails when the prime happens to divide a minor.
  [[nodiscard]] const std::vector<Index>& pivot_rows() const { return rows_; }
  [[nodiscard]] const std::vector<Index>& pivot_columns() const { return columns_; }
  [[nodiscard]] bool is_singular() const { return std::ssize(rows_) < size_; }

  [[nodiscard]] Pattern pattern(bool transposed) const;

  /// Solves Ax = b or A'x = b in place, for a nonsingular matrix. `work` is scratch space.
  void solve(bool transposed, std::vector<Value>& vector, std::vector<Value>& work) const;

 private:
  PrimeField field_;
  Index size_;
  std::vector<Index> rows_;
  std::vector<Index> columns_;
  // A = L D U with unit triangles, in pivot order. Each is kept both ways, so that every step of
  // either solve is a dot product with one reduction.
  std::vector<Value> negated_inverse_pivots_;
  SparseMatrix<Value> lower_rows_;
  SparseMatrix<Value> lower_columns_;
  SparseMatrix<Value> upper_rows_;
  SparseMatrix<Value> upper_columns_;
};

}  // namespace exactlp::linalg
