#include "linalg/expansion.hpp"

#include <algorithm>
#include <bit>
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
/// Up to this many digits Horner's rule beats splitting in two.
constexpr Index horner_digits = 48;

/// Up to this many digits, summing tabulated place values beats assembling, multiplying and
/// dividing.
constexpr Index tabulated_digits = 220;

/// factor * prime^k modulo `modulus`, for each k below `count`.
std::vector<Integer> place_values(const Integer& factor, Index count, Expansion::Digit prime,
                                  const Integer& modulus) {
  std::vector<Integer> places{factor % modulus};
  while (std::ssize(places) < count) places.push_back(places.back() * prime % modulus);
  return places;
}

}  // namespace

Expansion::Expansion(Index size, Digit prime) : prime_(prime), kept_(size), weights_(size) {
  std::iota(kept_.begin(), kept_.end(), 0);
  Random random;
  for (std::uint32_t& weight : weights_) weight = 1 + (random.next() >> (32 - weight_bits));
}

void Expansion::append(const std::vector<Digit>& digits) {
  for (std::size_t i = 0; i < digits.size(); ++i) carry_ += Uint128{digits[i]} * weights_[i];
  std::vector<Digit>& stored = digits_.emplace_back(kept_.size() + 1);
  std::ranges::transform(kept_, stored.begin(), [&](Index i) { return digits[i]; });
  stored.back() = static_cast<Digit>(carry_ % prime_);
  carry_ /= prime_;
}

void Expansion::keep_only(const std::vector<Index>& entries) {
  kept_ = entries;
  for (std::vector<Digit>& all : digits_) {
    std::vector<Digit> some(kept_.size() + 1, all.back());
    std::ranges::transform(kept_, some.begin(), [&](Index i) { return all[i]; });
    all = std::move(some);
  }
}

const Integer& Expansion::power(Index exponent) {
  Integer& result = powers_[exponent];
  if (result.is_zero()) mpz_ui_pow_ui(raw(result), prime_, exponent);
  return result;
}

/// The number whose digits are an entry's from `first` on.
void Expansion::assemble(Index entry, Index first, Index count, Integer& result) {
  if (count > horner_digits) {
    const Index low = count / 2;
    Integer high;
    assemble(entry, first + low, count - low, high);
    assemble(entry, first, low, result);
    mpz_addmul(raw(result), raw(high), raw(power(low)));
    return;
  }
  mp_limb_t* const limbs = mpz_limbs_write(raw(result), count + 1);
  mp_size_t size = 1;
  limbs[0] = digits_[first + count - 1][entry];
  for (Index k = first + count - 1; k-- > first;) {
    limbs[size] = mpn_mul_1(limbs, limbs, size, prime_);
    mpn_add_1(limbs, limbs, size + 1, digits_[k][entry]);
    if (limbs[size] != 0) ++size;
  }
  mpz_limbs_finish(raw(result), size);
}

/// The sum of an entry's digits times their place values.
void Expansion::combine(Index entry, const std::vector<Integer>& places, Integer& result) const {
  result = 0;
  for (std::size_t k = 0; k < places.size(); ++k)
    mpz_addmul_ui(raw(result), raw(places[k]), digits_[k][entry]);
}

std::optional<ExactVector> Expansion::recover(long numerator_room, long denominator_room,
                                              const Monitor& monitor) {
  const auto size = static_cast<Index>(kept_.size());
  Integer value;
  assemble(size, 0, length(), value);
  const auto guess = reconstruct(value, power(length()));
  if (!guess) return std::nullopt;
  const long bits = std::max(bit_length(guess->numerator) + numerator_room,
                             bit_length(guess->denominator) + denominator_room);
  const long digit_bits = static_cast<long>(std::bit_width(prime_)) - 1;
  const Index count =
      std::max(least_digits_, static_cast<Index>((bits + spare_bits) / digit_bits) + 1);
  if (count > length()) return std::nullopt;
  least_digits_ = count + count / 2 + 1;

  const Integer& modulus = power(count);
  const Integer half = modulus / 2;
  const long room = bit_length(modulus) - 1;
  ExactVector result = zero_vector(size);
  result.denominator = guess->denominator;
  std::vector<Integer> places;
  for (Index i = 0; i < result.size(); ++i) {
    if (count > horner_digits) monitor.check();
    if (count > tabulated_digits) {
      assemble(i, 0, count, value);
      value *= result.denominator;
    } else {
      if (places.empty()) places = place_values(result.denominator, count, prime_, modulus);
      combine(i, places, value);
    }
    if (value.is_zero()) continue;
    value %= modulus;
    if (value > half) value -= modulus;
    if (bit_length(value) + numerator_room + spare_bits / 2 > room) {
      // Too long to be the numerator: this entry has a factor that the denominator still lacks.
      assemble(i, 0, length(), value);
      auto fraction = reconstruct(value * result.denominator, power(length()));
      if (!fraction) return std::nullopt;
      expand(result, fraction->denominator);
      places.clear();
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
