#include "linalg/reconstruction.hpp"

#include <utility>

#include "number/words.hpp"

namespace exactlp::linalg {
namespace {

/// Taken off each of the two bounds. A chance match then has odds of about 2^-20.
constexpr long margin_bits = 10;
/// Lehmer's method works on this many leading bits, which leaves room for the cofactors.
constexpr long leading_bits = 62;

/// Two neighbours in Euclid's algorithm.
struct Pair {
  Integer previous;
  Integer current;
};

/// Several steps of Euclid's algorithm as one matrix.
struct Steps {
  long a = 1;
  long b = 0;
  long c = 0;
  long d = 1;
};

/// The steps that the leading bits alone decide (Lehmer; Knuth's Algorithm 4.5.2L).
Steps leading_steps(const Pair& remainders, Integer& scratch) {
  const long shift = bit_length(remainders.previous) - leading_bits;
  mpz_tdiv_q_2exp(raw(scratch), raw(remainders.previous), shift);
  long x = mpz_get_si(raw(scratch));
  mpz_tdiv_q_2exp(raw(scratch), raw(remainders.current), shift);
  long y = mpz_get_si(raw(scratch));
  Steps s;
  while (y + s.c != 0 && y + s.d != 0) {
    const long quotient = (x + s.a) / (y + s.c);
    if (quotient != (x + s.b) / (y + s.d)) break;
    s = {s.c, s.d, s.a - quotient * s.c, s.b - quotient * s.d};
    x = std::exchange(y, x - quotient * y);
  }
  return s;
}

void add_multiple(Integer& target, const Integer& value, long factor) {
  (factor < 0 ? mpz_submul_ui : mpz_addmul_ui)(raw(target), raw(value), std::abs(factor));
}

void apply_steps(const Steps& steps, Pair& pair, Integer& scratch) {
  mpz_mul_si(raw(scratch), raw(pair.previous), steps.a);
  add_multiple(scratch, pair.current, steps.b);
  mpz_mul_si(raw(pair.current), raw(pair.current), steps.d);
  add_multiple(pair.current, pair.previous, steps.c);
  pair.previous.swap(scratch);
}

}  // namespace

std::optional<Reconstruction> reconstruct(const Integer& residue, const Integer& modulus) {
  const long bound = bit_length(modulus) / 2 - margin_bits;
  // Throughout, remainder = cofactor * residue (mod modulus).
  Pair remainders{modulus, 0};
  mpz_mod(raw(remainders.current), raw(residue), raw(modulus));
  Pair cofactors{0, 1};
  Integer scratch;
  while (bit_length(remainders.current) > bound) {
    // A batch leaves `previous` at most a word shorter, so this far out it cannot skip the answer.
    if (bit_length(remainders.current) > bound + 2 * leading_bits) {
      if (const Steps steps = leading_steps(remainders, scratch); steps.b != 0) {
        apply_steps(steps, remainders, scratch);
        apply_steps(steps, cofactors, scratch);
        continue;
      }
    }
    mpz_tdiv_qr(raw(scratch), raw(remainders.previous), raw(remainders.previous),
                raw(remainders.current));
    mpz_submul(raw(cofactors.previous), raw(scratch), raw(cofactors.current));
    remainders.previous.swap(remainders.current);
    cofactors.previous.swap(cofactors.current);
  }
  if (bit_length(cofactors.current) > bound) return std::nullopt;
  return Reconstruction{cofactors.current.sign() * remainders.current, abs(cofactors.current)};
}

}  // namespace exactlp::linalg
