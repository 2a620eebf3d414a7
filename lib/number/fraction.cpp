#include "number/fraction.hpp"

#include <fmt/core.h>

#include "exactlp/error.hpp"
#include "number/words.hpp"

namespace exactlp {

void Fraction::add(const Number& coefficient, const Integer& value) {
  if (value.is_zero() || coefficient.is_zero()) return;
  if (NumberWords::fit(coefficient) && NumberWords::fit(denominator_)) {
    const std::int64_t ours = NumberWords::numerator(denominator_);
    const std::int64_t theirs = NumberWords::denominator(coefficient);
    std::int64_t top = 0;
    if (ours % theirs == 0 && !__builtin_mul_overflow(std::abs(NumberWords::numerator(coefficient)),
                                                      ours / theirs, &top)) {
      (coefficient.sign() > 0 ? mpz_addmul_ui : mpz_submul_ui)(raw(numerator_), raw(value), top);
      return;
    }
  }
  // In units of 1/denominator_ the coefficient is p/q. Make the units q times finer.
  const Number scaled = coefficient * denominator_;
  const NumberView parts(scaled);
  if (mpz_cmp_ui(parts.denominator(), 1) != 0) {
    mpz_mul(raw(numerator_), raw(numerator_), parts.denominator());
    denominator_ *= NumberWords::fit(scaled) ? Number(NumberWords::denominator(scaled))
                                             : Number(Integer(parts.denominator()));
  }
  mpz_addmul(raw(numerator_), parts.numerator(), raw(value));
}

void Fraction::assign(const Integer& whole) {
  numerator_ = whole;
  denominator_ = 1;
}

void Fraction::clear() {
  if (!numerator_.is_zero()) numerator_ = 0;
  denominator_ = 1;
}

Rational Fraction::over(const Integer& divisor) const {
  Integer bottom;
  const NumberView ours(denominator_);
  mpz_mul(raw(bottom), ours.numerator(), raw(divisor));
  return ratio(numerator_, bottom);
}

ExactVector to_vector(std::span<const Fraction> values, const Integer& divisor) {
  ExactVector result = zero_vector(static_cast<Index>(values.size()));
  for (const Fraction& value : values) {
    if (value.sign() == 0) continue;
    grow_to_multiple(result.denominator, NumberView(value.denominator()).numerator());
  }
  Integer factor;
  for (Index i = 0; i < result.size(); ++i) {
    if (values[i].sign() == 0) continue;
    const NumberView bottom(values[i].denominator());
    mpz_divexact(raw(factor), raw(result.denominator), bottom.numerator());
    mpz_mul(raw(result.numerators[i]), raw(values[i].numerator()), raw(factor));
  }
  result.denominator *= divisor;
  return result;
}

ExactVector reduced(ExactVector vector) {
  Integer common = vector.denominator;
  for (const Integer& numerator : vector.numerators) {
    if (common == 1) return vector;
    if (mpz_divisible_p(raw(numerator), raw(common)) == 0) {
      mpz_gcd(raw(common), raw(common), raw(numerator));
    }
  }
  if (common == 1) return vector;
  for (Integer& numerator : vector.numerators) {
    if (!numerator.is_zero()) divide_exactly(numerator, common);
  }
  divide_exactly(vector.denominator, common);
  return vector;
}

void expand(ExactVector& vector, const Integer& factor) {
  if (factor == 1) return;
  for (Integer& numerator : vector.numerators) {
    if (!numerator.is_zero()) numerator *= factor;
  }
  vector.denominator *= factor;
}

void negate(ExactVector& vector) {
  for (Integer& numerator : vector.numerators) numerator.backend().negate();
}

ExactVector ExactVector::from(const std::vector<Number>& values) {
  ExactVector result = zero_vector(static_cast<Index>(values.size()));
  for (const Number& value : values) {
    if (value.is_zero()) continue;
    if (!value.is_finite()) throw Error("a vector cannot hold " + value.str());
    grow_to_multiple(result.denominator, NumberView(value).denominator());
  }
  Integer factor;
  for (Index i = 0; i < result.size(); ++i) {
    if (values[i].is_zero()) continue;
    const NumberView parts(values[i]);
    mpz_divexact(raw(factor), raw(result.denominator), parts.denominator());
    mpz_mul(raw(result.numerators[i]), parts.numerator(), raw(factor));
  }
  return result;
}

Rational ExactVector::at(Index index) const {
  if (index < 0 || index >= size()) {
    throw Error(fmt::format("there is no entry {} in a vector of {}", index, size()));
  }
  if (denominator.sign() <= 0) throw Error("a vector's denominator must be positive");
  return ratio(numerators[index], denominator);
}

}  // namespace exactlp
