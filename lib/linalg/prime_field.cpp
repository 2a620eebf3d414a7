#include "linalg/prime_field.hpp"

#include <utility>

namespace exactlp::linalg {

PrimeField::Value PrimeField::prime_below(Value bound) {
  Integer candidate = bound;
  // GMP's test includes Baillie-PSW, which no composite below 2^64 passes.
  do {
    --candidate;
  } while (mpz_probab_prime_p(raw(candidate), 1) == 0);
  return mpz_get_ui(raw(candidate));
}

PrimeField::PrimeField(Value prime)
    : prime_(prime),
      word_inverse_(linalg::word_inverse(prime)),
      one_((0 - prime) % prime),
      square_(static_cast<Value>(Uint128{one_} * one_ % prime)) {}

PrimeField::Value PrimeField::encode(const Number& whole) const {
  const Value plain = NumberWords::fit(whole) ? residue(NumberWords::numerator(whole))
                                              : mpz_fdiv_ui(NumberView(whole).numerator(), prime_);
  return multiply(plain, square_);
}

PrimeField::Value PrimeField::inverse(Value value) const {
  // In plain form most pivots are small, and Euclid's algorithm ends at once.
  auto remainder = static_cast<std::int64_t>(reduce(value));
  auto previous = static_cast<std::int64_t>(prime_);
  std::int64_t factor = 1;
  std::int64_t previous_factor = 0;
  while (remainder > 1) {
    const std::int64_t quotient = previous / remainder;
    previous = std::exchange(remainder, previous - quotient * remainder);
    previous_factor = std::exchange(factor, previous_factor - quotient * factor);
  }
  return multiply(residue(factor), square_);
}

}  // namespace exactlp::linalg
