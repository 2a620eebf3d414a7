#include "number/format.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstring>

#include "number/words.hpp"

namespace exactlp {
namespace {

/// More zeros than this after the point read better as an exponent.
constexpr long most_leading_zeros = 4;

std::string digits_of(const Integer& value) {
  std::string text;
  append_integer(text, value);
  return text;
}

/// digits * 10^-places, written with a point.
std::string with_point(std::string digits, long places) {
  if (places <= 0) return digits.append(-places, '0');
  if (std::ssize(digits) <= places) digits.insert(0, places + 1 - digits.size(), '0');
  return digits.insert(digits.size() - places, 1, '.');
}

std::string with_exponent(const std::string& digits, long places) {
  const long after_point = std::ssize(digits) - 1;
  return fmt::format("{}e{}", with_point(digits, after_point), after_point - places);
}

std::string shortened(const Integer& value) {
  constexpr std::size_t longest = 40;
  constexpr std::size_t kept = 12;
  std::string digits = digits_of(value);
  if (digits.size() <= longest) return digits;
  return fmt::format("{}...{}[{} digits]", digits.substr(0, kept),
                     digits.substr(digits.size() - kept), digits.size());
}

}  // namespace

void append_integer(std::string& text, const Integer& value) {
  const std::size_t start = text.size();
  text.resize(start + mpz_sizeinbase(raw(value), 10) + 2);  // With room for a sign and a NUL.
  mpz_get_str(&text[start], 10, raw(value));
  text.resize(start + std::strlen(&text[start]));
}

std::string exact_text(const Number& value) {
  if (!value.is_finite()) return value.str();
  const Rational exact = value.rational();
  Integer rest = denominator(exact);
  const Integer two = 2;
  const Integer five = 5;
  const auto twos = mpz_remove(raw(rest), raw(rest), raw(two));
  const auto fives = mpz_remove(raw(rest), raw(rest), raw(five));
  if (rest != 1) return value.str();
  const auto places = static_cast<long>(std::max(twos, fives));
  const std::string digits =
      digits_of(abs(numerator(exact)) * power_of_ten(places) / denominator(exact));
  const bool tiny = places - std::ssize(digits) > most_leading_zeros;
  // The reader limits exponents, so a far tinier number goes out as a fraction.
  constexpr long most_places = 1000;
  if (tiny && places > most_places) return value.str();
  return (value.sign() < 0 ? "-" : "") +
         (tiny ? with_exponent(digits, places) : with_point(digits, places));
}

std::string rounded_text(const Rational& value, int digits) {
  if (value.is_zero()) return "0";
  const Integer top = abs(numerator(value));
  const Integer bottom = denominator(value);
  // GMP's digit counts may be one too large, so start with places to spare and come down.
  long places = digits + 2 + static_cast<long>(mpz_sizeinbase(raw(bottom), 10)) -
                static_cast<long>(mpz_sizeinbase(raw(top), 10));
  std::string text;
  do {
    --places;
    const Integer scale = power_of_ten(std::abs(places));
    const Integer divisor = places < 0 ? bottom * scale : bottom;
    text = digits_of((2 * (places < 0 ? top : top * scale) + divisor) / (2 * divisor));
  } while (std::ssize(text) > digits);
  for (; text.back() == '0'; --places) text.pop_back();
  const long before_point = std::ssize(text) - places;
  const bool plain = before_point <= digits && -before_point <= most_leading_zeros;
  return (value.sign() < 0 ? "-" : "") +
         (plain ? with_point(text, places) : with_exponent(text, places));
}

std::string shortened_text(const Rational& value) {
  const std::string top = (value.sign() < 0 ? "-" : "") + shortened(abs(numerator(value)));
  return denominator(value) == 1 ? top : top + '/' + shortened(denominator(value));
}

}  // namespace exactlp
