#include "linalg/expansion.hpp"

#include <algorithm>
#include <numeric>

#include "linalg/random.hpp"
#include "linalg/reconstruction.hpp"
#include "number/fraction.hpp"
#include "number/words.hpp"

namespace exactlp::linalg {
namespace {

/// The combination misses a prime q of the denominator with odds of 1/q, for q up to the weights.
constexpr unsigned weight_bits = 16;
/// Room for those missed factors, and for entries that are larger than the combination.
constexpr long spare_bits = 24;
/// An entry this long takes longer than a look at the clock.
constexpr long clocked_bits = 3000;

/// The entries times a factor, modulo the product M of the moduli m = base^count. By the Chinese
/// remainder theorem that is the sum of M/m * (entry * factor / (M/m) modulo m).
class Multiples {
 public:
  Multiples(std::span<DigitTable> tables, Index count)
      : tables_(tables), count_(count), products_(2 * tables.size()), parts_(tables.size()) {
    const std::size_t size = tables.size();
    for (std::size_t k = 0; k < size; ++k) products_[size + k] = tables[k].power(count);
    for (std::size_t node = size - 1; node > 0; --node)
      products_[node] = products_[2 * node] * products_[2 * node + 1];
    for (std::size_t k = 0; k < size; ++k) {
      Integer& weight = weights_.emplace_back(1);
      if (size == 1) break;
      for (std::size_t node = size + k; node > 1; node /= 2)
        weight = weight * products_[node ^ 1U] % products_[size + k];
      mpz_invert(raw(weight), raw(weight), raw(products_[size + k]));
    }
  }

  [[nodiscard]] const Integer& modulus() const { return products_[1]; }

  void set_factor(const Integer& factor, Index uses) {
    multipliers_.clear();
    for (std::size_t k = 0; k < tables_.size(); ++k)
      multipliers_.push_back(tables_[k].multiplier(factor * weights_[k], count_, uses));
  }

  /// It may be changed, and lasts until the next call.
  Integer& of(Index entry) {
    const std::size_t size = tables_.size();
    for (std::size_t k = 0; k < size; ++k) tables_[k].multiply(entry, multipliers_[k], parts_[k]);
    for (std::size_t width = 1; width < size; width *= 2) {
      for (std::size_t k = 0; k < size; k += 2 * width) {
        const std::size_t node = (size + k) / width;
        parts_[k] *= products_[node + 1];
        mpz_addmul(raw(parts_[k]), raw(parts_[k + width]), raw(products_[node]));
      }
    }
    if (size > 1) parts_[0] %= modulus();
    return parts_[0];
  }

  /// The short fraction that an entry times the factor is, if there is one.
  auto fraction(Index entry, const Integer& factor) {
    set_factor(factor, 1);
    return reconstruct(of(entry), modulus());
  }

 private:
  std::span<DigitTable> tables_;
  Index count_;
  std::vector<Integer> products_;  // A heap, with the moduli as its leaves.
  std::vector<Integer> weights_;
  std::vector<DigitTable::Multiplier> multipliers_;
  std::vector<Integer> parts_;
};

}  // namespace

Expansion::Expansion(Index size, std::span<const Digit> bases)
    : kept_(size), tables_(bases.begin(), bases.end()), carries_(bases.size()), weights_(size) {
  std::iota(kept_.begin(), kept_.end(), 0);
  Random random;
  for (std::uint32_t& weight : weights_) weight = 1 + (random.next() >> (32 - weight_bits));
}

void Expansion::append(std::size_t base, std::span<const Digit> digits) {
  DigitTable& table = tables_[base];
  Uint128 sum = carries_[base];
  for (std::size_t i = 0; i < digits.size(); ++i) sum += Uint128{digits[i]} * weights_[i];
  std::vector<Digit> stored(kept_.size() + 1, static_cast<Digit>(sum % table.base()));
  std::ranges::transform(kept_, stored.begin(), [&](Index i) { return digits[i]; });
  carries_[base] = sum / table.base();
  table.append(std::move(stored));
}

void Expansion::keep_only(const std::vector<Index>& entries) {
  kept_ = entries;
  for (DigitTable& table : tables_) table.keep_only(entries);
}

std::optional<ExactVector> Expansion::recover(long numerator_room, long denominator_room,
                                              const Monitor& monitor) {
  const auto size = static_cast<Index>(kept_.size());
  Multiples whole(tables_, length());
  const auto guess = whole.fraction(size, 1);
  if (!guess) return std::nullopt;
  const long bits = std::max(bit_length(guess->numerator) + numerator_room,
                             bit_length(guess->denominator) + denominator_room);
  const long digit_bits = (bit_length(whole.modulus()) - 1) / length();
  const Index count =
      std::max(least_digits_, static_cast<Index>((bits + spare_bits) / digit_bits) + 1);
  if (count > length()) return std::nullopt;
  least_digits_ = count + count / 2 + 1;

  Multiples multiples(tables_, count);
  const Integer& modulus = multiples.modulus();
  const Integer half = modulus / 2;
  const long room = bit_length(modulus) - 1;
  ExactVector result = zero_vector(size);
  result.denominator = guess->denominator;
  multiples.set_factor(result.denominator, size);
  for (Index i = 0; i < result.size(); ++i) {
    if (room > clocked_bits) monitor.check();
    Integer& value = multiples.of(i);
    if (value.is_zero()) continue;
    if (value > half) value -= modulus;
    if (bit_length(value) + numerator_room + spare_bits / 2 > room) {
      // Too long to be the numerator: this entry has a factor that the denominator still lacks.
      const auto fraction = whole.fraction(i, result.denominator);
      if (!fraction) return std::nullopt;
      expand(result, fraction->denominator);
      multiples.set_factor(result.denominator, size - i);
      value = fraction->numerator;
    }
    result.numerators[i] = value;
  }
  const auto fits = [&](const Integer& n) { return bit_length(n) + numerator_room <= room; };
  if (bit_length(result.denominator) + denominator_room > room ||
      !std::ranges::all_of(result.numerators, fits)) {
    return std::nullopt;
  }
  return result;
}

}  // namespace exactlp::linalg
