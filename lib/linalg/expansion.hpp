// A rational vector known through its first p-adic digits, and the way back to the vector.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <vector>

#include "exactlp/number.hpp"
#include "linalg/monitor.hpp"
#include "number/words.hpp"

namespace exactlp::linalg {

/// Reconstructing each entry would cost a gcd each. Instead one random combination of the entries
/// is reconstructed; its denominator D is nearly always theirs, and then D * entry is a whole
/// number that half of the digits determine.
class Expansion {
 public:
  using Digit = std::uint64_t;

  Expansion(Index size, Digit prime);

  void append(const std::vector<Digit>& digits);
  /// From now on it keeps, and recovers, only these entries. The denominator is still that of all.
  void keep_only(const std::vector<Index>& entries);
  [[nodiscard]] Index length() const { return static_cast<Index>(digits_.size()); }

  /// Numerators N and a denominator D with N = D * vector modulo a power of the prime that exceeds
  /// both 2^numerator_room * |N| and 2^denominator_room * D. None if more digits are needed.
  std::optional<ExactVector> recover(long numerator_room, long denominator_room,
                                     const Monitor& monitor);

 private:
  void assemble(Index entry, Index first, Index count, Integer& result);
  void combine(Index entry, const std::vector<Integer>& places, Integer& result) const;
  const Integer& power(Index exponent);

  Digit prime_;
  std::vector<Index> kept_;
  std::vector<std::vector<Digit>>
      digits_;  // Each has the kept entries' and then the combination's.
  std::vector<std::uint32_t> weights_;
  Uint128 carry_ = 0;
  std::map<Index, Integer> powers_;  // Of the prime.
  Index least_digits_ = 1;           // Raised after each failure, so that recovery ends.
};

}  // namespace exactlp::linalg
