// A fraction that is never reduced.
//
// An exact vector has long numerators, a model has short coefficients, and their products are
// summed. The sum's denominator is the lcm of the coefficients' denominators, so it stays short,
// and no gcd of long numbers is ever taken.
#pragma once

#include <span>

#include "exactlp/number.hpp"

namespace exactlp {

/// Every Number passed in must be finite.
class Fraction {
 public:
  Fraction() = default;
  explicit Fraction(Integer whole) : numerator_(std::move(whole)) {}

  /// Adds, or subtracts, coefficient * value.
  void add(const Number& coefficient, const Integer& value);
  void subtract(const Number& coefficient, const Integer& value) { add(-coefficient, value); }
  void negate() { numerator_.backend().negate(); }
  /// Sets the value, keeping the storage.
  void assign(const Integer& whole);
  void assign(const Fraction& other) { *this = other; }
  void clear();

  [[nodiscard]] int sign() const { return numerator_.sign(); }
  [[nodiscard]] const Integer& numerator() const { return numerator_; }
  /// A positive whole number.
  [[nodiscard]] const Number& denominator() const { return denominator_; }
  /// This value over `divisor`, in lowest terms.
  [[nodiscard]] Rational over(const Integer& divisor) const;

 private:
  Integer numerator_;
  Number denominator_ = 1;
};

/// The vector whose entries are values[i] / divisor.
ExactVector to_vector(std::span<const Fraction> values, const Integer& divisor);

/// The same vector without any factor that the denominator shares with all the numerators.
ExactVector reduced(ExactVector vector);

/// Multiplies the numerators and the denominator alike.
void expand(ExactVector& vector, const Integer& factor);

void negate(ExactVector& vector);

inline ExactVector zero_vector(Index size) { return {std::vector<Integer>(size)}; }

}  // namespace exactlp
