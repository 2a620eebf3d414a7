#include "linalg/reals.hpp"

#include <algorithm>
#include <bit>

#include "number/words.hpp"

namespace exactlp {
namespace {

/// A finite value as mantissa * 2^exponent, with the mantissa well inside a double's range.
std::pair<double, long> split(const Number& value) {
  if (NumberWords::fit(value)) {
    return {static_cast<double>(NumberWords::numerator(value)) /
                static_cast<double>(NumberWords::denominator(value)),
            0};
  }
  const NumberView parts(value);
  long top_exponent = 0;
  long bottom_exponent = 0;
  const double top = mpz_get_d_2exp(&top_exponent, parts.numerator());
  const double bottom = mpz_get_d_2exp(&bottom_exponent, parts.denominator());
  return {top / bottom, top_exponent - bottom_exponent};
}

constexpr int exponent_bias = 1023;
constexpr int mantissa_bits = 52;

}  // namespace

double scaled_double(const Number& value, long exponent) {
  if (value.is_zero()) return 0;
  if (!value.is_finite()) return value.sign() * infinite<double>();
  const auto [mantissa, own] = split(value);
  // Clamping keeps the result finite and nonzero, and so keeps the shape of the problem.
  constexpr long widest = 400;
  const long total = std::clamp(exponent + own, -widest, widest);
  return mantissa * std::bit_cast<double>((total + exponent_bias) << mantissa_bits);
}

double log2_size(const Number& value) {
  const auto [mantissa, own] = split(value);
  // A double's bits, read as a fixed-point number, are its logarithm to within 0.09.
  const auto bits = std::bit_cast<std::int64_t>(std::abs(mantissa));
  return std::ldexp(1.0, -mantissa_bits) * static_cast<double>(bits) - exponent_bias +
         static_cast<double>(own);
}

}  // namespace exactlp
