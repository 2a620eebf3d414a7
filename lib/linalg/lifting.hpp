// Exact solutions of a sparse system by p-adic lifting (Dixon 1982).
//
// One LU modulo a prime gives the solution's next digit from the residual, and the residual stays
// short: r <- (r - A * digit) / p. The work follows the size of the answer, not of the determinant.
#pragma once

#include "linalg/integer_matrix.hpp"
#include "linalg/modular_lu.hpp"

namespace exactlp::linalg {

class LiftingSolver {
 public:
  /// Tries up to `attempts` primes for one that does not divide the determinant of the square
  /// matrix. If `lu().is_singular()` after that, there is nothing to solve with.
  LiftingSolver(IntegerMatrix matrix, int attempts, const Monitor& monitor);

  [[nodiscard]] const ModularLu& lu() const { return lu_; }

  // Two solves may run at once.
  [[nodiscard]] ExactVector solve(const ExactVector& rhs) const;
  [[nodiscard]] ExactVector solve_transposed(ExactVector rhs) const;

 private:
  [[nodiscard]] ExactVector lift(const SparseMatrix<Number>& equations, bool transposed,
                                 const ExactVector& rhs) const;

  IntegerMatrix matrix_;
  ModularLu lu_;
  const Monitor& monitor_;
};

}  // namespace exactlp::linalg
