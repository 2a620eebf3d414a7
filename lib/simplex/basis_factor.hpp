// Exact solves with a basis, by either of two methods.
//
// A basic logical only takes up its row's activity. What has to be solved is the square kernel K:
// the basic columns on the rows whose logicals are nonbasic.
#pragma once

#include <memory>

#include "linalg/monitor.hpp"
#include "simplex/variables.hpp"

namespace exactlp::simplex {

enum class Method {
  fraction_free,  ///< Integer elimination, updated from pivot to pivot.
  lifting,        ///< p-adic lifting from a fresh modular LU: far quicker on a large basis.
};

class BasisFactor {
 public:
  BasisFactor() = default;
  BasisFactor(const BasisFactor&) = delete;
  BasisFactor& operator=(const BasisFactor&) = delete;
  virtual ~BasisFactor() = default;

  /// Kx = b. `by_row` is read on K's rows only; the result is by column, and zero outside K.
  [[nodiscard]] virtual ExactVector solve(ExactVector by_row) const = 0;
  /// K'y = c. `by_column` is read on K's columns only; the result is by row, and zero outside K.
  [[nodiscard]] virtual ExactVector solve_transposed(ExactVector by_column) const = 0;
  /// As in LiftingSolver.
  virtual bool tabulate(bool /*transposed*/, Index /*solves*/, const Integer& /*denominator*/) {
    return false;
  }
  /// Follows a pivot that `statuses` already shows. The new basis is nonsingular.
  virtual void exchange(Index leaving, Index entering, const Statuses& statuses) = 0;
};

/// If the basis is singular, first puts logicals in `statuses` in place of dependent columns.
std::unique_ptr<BasisFactor> factor_basis(Method method, const Variables& variables,
                                          Statuses& statuses, const Monitor& monitor);

}  // namespace exactlp::simplex
