// Exact numbers: Integer and Rational for results, Number for the data of a model.
#pragma once

#include <boost/multiprecision/gmp.hpp>
#include <compare>
#include <concepts>
#include <cstdint>
#include <iosfwd>
#include <limits>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace exactlp {

// Expression templates are off, so `auto` always holds a value.
using Integer =
    boost::multiprecision::number<boost::multiprecision::gmp_int, boost::multiprecision::et_off>;
using Rational = boost::multiprecision::number<boost::multiprecision::gmp_rational,
                                               boost::multiprecision::et_off>;

/// The position of a row or a column, from 0.
using Index = int;

/// A rational number in lowest terms, or plus or minus infinity.
///
/// Nearly all LP data fits two machine words and is held that way, without allocation. A `double`
/// does not convert: say `from_decimal(0.1)` for 1/10 or `from_binary(0.1)` for the stored value.
class Number {
 public:
  Number() noexcept = default;
  template <std::integral T>
  Number(T value)
      : Number(std::cmp_less_equal(+value, word_max) && std::cmp_greater_equal(+value, -word_max)
                   ? Number(static_cast<std::int64_t>(value), 1)
                   : Number(Integer(value))) {}
  template <std::floating_point T>
  Number(T value) = delete;
  Number(const Integer& value);
  Number(const Rational& value);

  Number(const Number& other) : word_(other.word_), denominator_(other.denominator_) {
    if (is_wide()) word_.wide = new Rational(*other.word_.wide);
  }
  Number(Number&& other) noexcept
      : word_(std::exchange(other.word_, {})), denominator_(std::exchange(other.denominator_, 1)) {}
  Number& operator=(Number other) noexcept {
    std::swap(word_, other.word_);
    std::swap(denominator_, other.denominator_);
    return *this;
  }
  ~Number() {
    if (is_wide()) delete word_.wide;
  }

  /// Reads "12", "-0.1", "2.5e-3", "1/3" or "inf" exactly. Throws Error on anything else.
  static Number parse(std::string_view text);
  /// The shortest decimal that rounds to `value`: 0.1 gives 1/10. Throws Error on NaN.
  static Number from_decimal(double value);
  /// The value that the double holds: 0.1 gives 3602879701896397/2^55. Throws Error on NaN.
  static Number from_binary(double value);
  static Number infinity() noexcept { return {1, 0}; }

  [[nodiscard]] bool is_finite() const noexcept { return denominator_ != 0; }
  [[nodiscard]] bool is_zero() const noexcept { return denominator_ == 1 && word_.numerator == 0; }
  [[nodiscard]] int sign() const {
    if (is_wide()) return word_.wide->sign();
    return word_.numerator > 0 ? 1 : (word_.numerator < 0 ? -1 : 0);
  }
  /// Throws Error if infinite.
  [[nodiscard]] Rational rational() const;
  /// "p", "p/q", "inf" or "-inf".
  [[nodiscard]] std::string str() const;

  // Arithmetic throws Error where it is undefined: x/0, inf - inf, 0 * inf, inf/inf.
  Number operator-() const;
  Number& operator+=(const Number& other);
  Number& operator-=(const Number& other) { return *this += -other; }
  Number& operator*=(const Number& other);
  Number& operator/=(const Number& other);
  friend Number operator+(Number a, const Number& b) { return std::move(a += b); }
  friend Number operator-(Number a, const Number& b) { return std::move(a -= b); }
  friend Number operator*(Number a, const Number& b) { return std::move(a *= b); }
  friend Number operator/(Number a, const Number& b) { return std::move(a /= b); }
  friend Number abs(const Number& value) { return value.sign() < 0 ? -value : value; }
  friend bool operator==(const Number& a, const Number& b) {
    if (a.denominator_ != b.denominator_) return false;
    return a.is_wide() ? *a.word_.wide == *b.word_.wide : a.word_.numerator == b.word_.numerator;
  }
  friend std::strong_ordering operator<=>(const Number& a, const Number& b) {
    return a.compare(b) <=> 0;
  }
  friend std::ostream& operator<<(std::ostream& out, const Number& value);

 private:
  friend struct NumberWords;  // The library's own view of the representation.
  static constexpr std::int64_t word_max = std::numeric_limits<std::int64_t>::max();
  static constexpr std::int64_t wide_tag = -1;

  Number(std::int64_t numerator, std::int64_t denominator) noexcept
      : word_{numerator}, denominator_(denominator) {}
  [[nodiscard]] bool is_wide() const noexcept { return denominator_ == wide_tag; }
  [[nodiscard]] int compare(const Number& other) const;

  // One representation per value: words if both parts are at most word_max in size, else wide.
  union Word {
    std::int64_t numerator;
    Rational* wide;
  } word_{};
  std::int64_t denominator_ = 1;  // Positive; 0 for an infinity; or wide_tag.
};

/// Integer numerators over one positive denominator. Entries are reduced only when asked for,
/// because one gcd per entry costs far more than solving or checking does.
struct ExactVector {
  std::vector<Integer> numerators;
  Integer denominator = 1;

  /// The given finite values over their least common denominator.
  static ExactVector from(const std::vector<Number>& values);

  [[nodiscard]] Index size() const { return static_cast<Index>(numerators.size()); }
  /// One entry in lowest terms. Throws Error if there is no such entry.
  [[nodiscard]] Rational at(Index index) const;
};

}  // namespace exactlp
