#include "exactlp/number.hpp"

#include <array>
#include <charconv>
#include <cmath>
#include <numeric>
#include <ostream>

#include "exactlp/error.hpp"
#include "number/words.hpp"

namespace exactlp {
namespace {

bool fits_word(mpz_srcptr value) { return bit_length(value) < 64; }

bool fits_word(Int128 value) {
  constexpr Int128 limit = std::numeric_limits<std::int64_t>::max();
  return -limit <= value && value <= limit;
}

Number signed_infinity(int sign) { return sign > 0 ? Number::infinity() : -Number::infinity(); }

}  // namespace

Number::Number(const Integer& value) {
  if (fits_word(raw(value))) {
    word_.numerator = mpz_get_si(raw(value));
  } else {
    word_.wide = new Rational(value);
    denominator_ = wide_tag;
  }
}

Number::Number(const Rational& value) {
  if (fits_word(mpq_numref(raw(value))) && fits_word(mpq_denref(raw(value)))) {
    word_.numerator = mpz_get_si(mpq_numref(raw(value)));
    denominator_ = mpz_get_si(mpq_denref(raw(value)));
  } else {
    word_.wide = new Rational(value);
    denominator_ = wide_tag;
  }
}

Number Number::from_decimal(double value) {
  if (!std::isfinite(value)) return from_binary(value);
  std::array<char, 32> text{};
  const auto written =
      std::to_chars(text.data(), text.data() + text.size(), value, std::chars_format::scientific);
  return parse({text.data(), written.ptr});
}

Number Number::from_binary(double value) {
  if (std::isnan(value)) throw Error("NaN is not a number that a model can hold");
  if (std::isinf(value)) return signed_infinity(value > 0 ? 1 : -1);
  Rational result;
  mpq_set_d(raw(result), value);
  return result;
}

Rational Number::rational() const {
  if (!is_finite()) throw Error(str() + " has no rational value");
  Rational result;
  const NumberView view(*this);
  mpq_set(raw(result), view.whole());
  return result;
}

std::string Number::str() const {
  if (is_wide()) return word_.wide->str();
  if (!is_finite()) return sign() > 0 ? "inf" : "-inf";
  const std::string top = std::to_string(word_.numerator);
  return denominator_ == 1 ? top : top + '/' + std::to_string(denominator_);
}

Number Number::operator-() const {
  return is_wide() ? Number(-*word_.wide) : Number(-word_.numerator, denominator_);
}

Number& Number::operator+=(const Number& other) {
  if (denominator_ == 1 && other.denominator_ == 1) {
    const Int128 sum = Int128{word_.numerator} + other.word_.numerator;
    if (fits_word(sum)) return *this = Number(static_cast<std::int64_t>(sum), 1);
  }
  if (!is_finite() || !other.is_finite()) {
    if (!is_finite() && *this == -other) throw Error("inf - inf is undefined");
    return is_finite() ? *this = other : *this;
  }
  if (!is_wide() && !other.is_wide()) {
    const Int128 top =
        Int128{word_.numerator} * other.denominator_ + Int128{other.word_.numerator} * denominator_;
    const Int128 bottom = Int128{denominator_} * other.denominator_;
    if (fits_word(top) && fits_word(bottom)) {
      const auto p = static_cast<std::int64_t>(top);
      const auto q = static_cast<std::int64_t>(bottom);
      const std::int64_t common = q == 1 ? 1 : std::gcd(p, q);
      return *this = Number(p / common, q / common);
    }
  }
  return *this = rational() + other.rational();
}

Number& Number::operator*=(const Number& other) {
  if (!is_finite() || !other.is_finite()) {
    if (is_zero() || other.is_zero()) throw Error("0 * inf is undefined");
    return *this = signed_infinity(sign() * other.sign());
  }
  if (denominator_ == 1 && other.denominator_ == 1) {
    const Int128 product = Int128{word_.numerator} * other.word_.numerator;
    if (fits_word(product)) return *this = Number(static_cast<std::int64_t>(product), 1);
  } else if (!is_wide() && !other.is_wide()) {
    const std::int64_t first = std::gcd(word_.numerator, other.denominator_);
    const std::int64_t second = std::gcd(other.word_.numerator, denominator_);
    const Int128 top = Int128{word_.numerator / first} * (other.word_.numerator / second);
    const Int128 bottom = Int128{denominator_ / second} * (other.denominator_ / first);
    if (fits_word(top) && fits_word(bottom)) {
      return *this = Number(static_cast<std::int64_t>(top), static_cast<std::int64_t>(bottom));
    }
  }
  return *this = rational() * other.rational();
}

Number& Number::operator/=(const Number& other) {
  if (other.is_zero()) throw Error("division by zero");
  if (other.is_wide()) return *this *= Rational(1) / *other.word_.wide;
  if (!is_finite() && !other.is_finite()) throw Error("inf / inf is undefined");
  return *this *= Number(other.sign() * other.denominator_, std::abs(other.word_.numerator));
}

int Number::compare(const Number& other) const {
  if (!is_finite() || !other.is_finite()) {
    return (is_finite() ? 0 : sign()) - (other.is_finite() ? 0 : other.sign());
  }
  if (is_wide() || other.is_wide()) {
    const NumberView left(*this);
    const NumberView right(other);
    return mpq_cmp(left.whole(), right.whole());
  }
  const Int128 left = Int128{word_.numerator} * other.denominator_;
  const Int128 right = Int128{other.word_.numerator} * denominator_;
  return left < right ? -1 : (left > right ? 1 : 0);
}

std::ostream& operator<<(std::ostream& out, const Number& value) { return out << value.str(); }

}  // namespace exactlp
