// A modular LU computed again for the eight primes of the lanes.
//
// The pivots and the pattern are those of the LU modulo a word's prime, so there is no search, and
// a solve reads each index once for 240 bits of the answer instead of 61.
#pragma once

#include <optional>

#include "linalg/lane_field.hpp"
#include "linalg/modular_lu.hpp"

namespace exactlp::linalg {

class LaneLu {
 public:
  /// `equations` are those that `pattern` solves, and `pattern`'s LU must outlive the result. There
  /// is none if one of the primes divides a pivot, or the word's prime an entry of the factors.
  static std::optional<LaneLu> factor(const SparseMatrix<Number>& equations,
                                      const ModularLu::Pattern& pattern, const Monitor& monitor);

  /// The solution for right sides in two's complement, as `lane_field::reduce_signed` takes them.
  void solve(const std::vector<LaneWords>& rhs, std::vector<Lanes>& solution);

 private:
  explicit LaneLu(const ModularLu::Pattern& pattern);

  bool factor_row(Index k, const SparseMatrix<Number>& equations, const std::vector<Index>& places);

  ModularLu::Pattern pattern_;
  std::vector<Lanes> forward_;  // The values for the pattern's two triangles.
  std::vector<Lanes> backward_;
  std::vector<Lanes> negated_inverse_pivots_;
  std::vector<Lanes> work_;  // In pivot order.
};

}  // namespace exactlp::linalg
