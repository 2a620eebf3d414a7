// Exact solutions of a sparse system by p-adic lifting (Dixon 1982).
//
// One LU modulo a prime gives the solution's next digit from the residual, and the residual stays
// short: r <- (r - A * digit) / p. The work follows the size of the answer, not of the determinant.
// An answer that turns out long is begun again for eight primes at once, in vector registers.
#pragma once

#include <array>
#include <mutex>
#include <optional>

#include "linalg/integer_matrix.hpp"
#include "linalg/modular_lu.hpp"
#include "linalg/residual.hpp"
#include "linalg/substitution.hpp"

namespace exactlp::linalg {

class LiftingSolver {
 public:
  /// Tries up to `attempts` primes for one that does not divide the determinant of the square
  /// matrix. If `lu().is_singular()` after that, there is nothing to solve with.
  LiftingSolver(IntegerMatrix matrix, int attempts, const Monitor& monitor);

  [[nodiscard]] const ModularLu& lu() const { return lu_; }

  /// Prepares for about that many solves with short right sides, if it pays, and says whether it
  /// did. `denominator` is near that of their answers. The two directions may be prepared at once.
  bool tabulate(bool transposed, Index solves, const Integer& denominator);

  // Solves may run at once.
  [[nodiscard]] ExactVector solve(const ExactVector& rhs) const;
  [[nodiscard]] ExactVector solve_transposed(ExactVector rhs) const;

 private:
  /// What the solves with the matrix share, or those with its transpose. Each part is made when it
  /// is first needed.
  struct System {
    std::once_flag has_words;
    SparseMatrix<Number> rows;  ///< Empty for the transpose, whose equations are the columns.
    WordEquations words;
    std::once_flag has_substitution;
    std::optional<Substitution> substitution;
    /// If tabulated: the inverse's row for each spike, over `table_denominator`.
    std::vector<std::vector<Integer>> table;
    Integer table_denominator;  ///< Otherwise zero.
  };

  [[nodiscard]] const SparseMatrix<Number>& equations_of(bool transposed) const;
  [[nodiscard]] const Substitution& substitution_of(bool transposed) const;
  [[nodiscard]] ExactVector answer(bool transposed, const ExactVector& rhs) const;
  [[nodiscard]] ExactVector lift(bool transposed, const ExactVector& rhs) const;
  [[nodiscard]] std::optional<ExactVector> spikes_by_lanes(bool transposed,
                                                           const std::vector<Integer>& rhs,
                                                           Index digits) const;

  IntegerMatrix matrix_;
  ModularLu lu_;
  const Monitor& monitor_;
  mutable std::array<System, 2> systems_;
};

}  // namespace exactlp::linalg
