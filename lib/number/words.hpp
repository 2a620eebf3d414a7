// Access below Boost and Number, for loops that work in machine words and GMP's own calls.
#pragma once

#include <gmp.h>

#include <cstdint>

#include "exactlp/number.hpp"

namespace exactlp {

static_assert(sizeof(long) == 8 && GMP_NUMB_BITS == 64, "exactlp needs 64-bit longs and limbs");

__extension__ using Int128 = __int128;
__extension__ using Uint128 = unsigned __int128;

inline mpz_ptr raw(Integer& value) { return value.backend().data(); }
inline mpz_srcptr raw(const Integer& value) { return value.backend().data(); }
inline mpq_ptr raw(Rational& value) { return value.backend().data(); }
inline mpq_srcptr raw(const Rational& value) { return value.backend().data(); }

/// The two forms of a finite Number: a pair of words, or else a Rational.
struct NumberWords {
  static bool fit(const Number& value) { return value.denominator_ > 0; }
  static std::int64_t numerator(const Number& value) { return value.word_.numerator; }
  static std::int64_t denominator(const Number& value) { return value.denominator_; }
  static const Rational& wide(const Number& value) { return *value.word_.wide; }
  /// The parts must be coprime, the denominator positive, and neither the least int64.
  static Number reduced(std::int64_t numerator, std::int64_t denominator) {
    return {numerator, denominator};
  }
};

/// A finite Number's numerator and denominator as GMP operands, without copying or allocating.
class NumberView {
 public:
  explicit NumberView(const Number& value) {
    if (NumberWords::fit(value)) {
      const std::int64_t top = NumberWords::numerator(value);
      top_limb_ = static_cast<mp_limb_t>(top < 0 ? -top : top);
      bottom_limb_ = static_cast<mp_limb_t>(NumberWords::denominator(value));
      // These are the fields that GMP's MPZ_ROINIT_N sets.
      parts_._mp_num = {0, value.sign(), &top_limb_};
      parts_._mp_den = {0, 1, &bottom_limb_};
    } else {
      parts_ = *raw(NumberWords::wide(value));
    }
  }
  NumberView(const NumberView&) = delete;
  NumberView& operator=(const NumberView&) = delete;
  ~NumberView() = default;

  [[nodiscard]] mpq_srcptr whole() const { return &parts_; }
  [[nodiscard]] mpz_srcptr numerator() const { return mpq_numref(&parts_); }
  [[nodiscard]] mpz_srcptr denominator() const { return mpq_denref(&parts_); }

 private:
  mp_limb_t top_limb_ = 0;
  mp_limb_t bottom_limb_ = 0;
  __mpq_struct parts_{};
};

/// The number of bits in |value|; 0 for zero.
inline long bit_length(mpz_srcptr value) {
  return mpz_sgn(value) == 0 ? 0 : static_cast<long>(mpz_sizeinbase(value, 2));
}
inline long bit_length(const Integer& value) { return bit_length(raw(value)); }

/// value /= divisor, where the division is known to leave no remainder.
inline void divide_exactly(Integer& value, const Integer& divisor) {
  mpz_divexact(raw(value), raw(value), raw(divisor));
}

/// multiple = lcm(multiple, factor), quickly when nothing changes.
inline void grow_to_multiple(Integer& multiple, mpz_srcptr factor) {
  if (mpz_divisible_p(raw(multiple), factor) == 0) mpz_lcm(raw(multiple), raw(multiple), factor);
}

/// numerator / denominator in lowest terms. The denominator is not zero.
inline Rational ratio(const Integer& numerator, const Integer& denominator) {
  Rational result;
  mpq_set_num(raw(result), raw(numerator));
  mpq_set_den(raw(result), raw(denominator));
  mpq_canonicalize(raw(result));
  return result;
}

inline Integer power_of_ten(unsigned long exponent) {
  Integer result;
  mpz_ui_pow_ui(raw(result), 10, exponent);
  return result;
}

}  // namespace exactlp
