// A rational vector known through its first p-adic digits, for one prime or several, and the way
// back to the vector.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "linalg/digit_table.hpp"
#include "linalg/monitor.hpp"
#include "number/words.hpp"

namespace exactlp::linalg {

/// Reconstructing each entry would cost a gcd each. Instead one random combination of the entries
/// is reconstructed; its denominator D is nearly always theirs, and then D * entry is a whole
/// number that half of the digits determine.
class Expansion {
 public:
  using Digit = DigitTable::Digit;

  /// The bases are coprime, and their count is a power of two.
  Expansion(Index size, std::span<const Digit> bases);

  /// Takes each entry's next digit in the base with that index. Each base must have its turn.
  void append(std::size_t base, std::span<const Digit> digits);
  /// From now on it keeps, and recovers, only these entries. The denominator is still that of all.
  void keep_only(const std::vector<Index>& entries);
  [[nodiscard]] Index length() const { return tables_.back().length(); }

  /// Numerators N and a denominator D with N = D * vector modulo a number that exceeds
  /// both 2^numerator_room * |N| and 2^denominator_room * D. None if more digits are needed.
  std::optional<ExactVector> recover(long numerator_room, long denominator_room,
                                     const Monitor& monitor);

 private:
  std::vector<Index> kept_;
  std::vector<DigitTable> tables_;  // For each base: the kept entries and then the combination.
  std::vector<Uint128> carries_;
  std::vector<std::uint32_t> weights_;
  Index least_digits_ = 1;  // Raised after each failure, so that recovery ends.
};

}  // namespace exactlp::linalg
