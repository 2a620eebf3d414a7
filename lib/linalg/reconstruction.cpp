#include "linalg/reconstruction.hpp"

#include <array>
#include <span>
#include <utility>

#include "number/words.hpp"

namespace exactlp::linalg {
namespace {

/// Taken off each of the two bounds. A chance match then has odds of about 2^-20.
constexpr long margin_bits = 10;
/// A denominator of this length leaves the numerator all the other bits.
constexpr long short_bits = 80;
/// Lehmer's method works on this many leading bits, which leaves room for the cofactors.
constexpr long leading_bits = 62;
/// From this many bits to remove, halving the task is quicker than Lehmer's method.
constexpr long halving_bits = 6000;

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

/// Long steps as a matrix, by columns.
void apply_columns(const std::array<Pair, 2>& columns, Pair& pair) {
  Integer previous = columns[0].previous * pair.previous + columns[1].previous * pair.current;
  pair.current = columns[0].current * pair.previous + columns[1].current * pair.current;
  pair.previous = std::move(previous);
}

void run_euclid(Pair& remainders, long bound, std::span<Pair> followers);

/// The steps that halve the remainders' leading part shorten the whole by as much (Schoenhage).
/// False if there are none.
bool take_leading_half(Pair& remainders, long bound, std::span<Pair> followers) {
  constexpr long guard_bits = 16;
  const long length = bit_length(remainders.previous);
  const long kept = std::min(2 * (length - bound), length / 2);
  Pair leading{remainders.previous >> (length - kept), remainders.current >> (length - kept)};
  if (bit_length(leading.current) <= kept / 2 + guard_bits) return false;
  std::array<Pair, 2> columns{Pair{1, 0}, Pair{0, 1}};
  run_euclid(leading, kept / 2 + guard_bits, columns);
  apply_columns(columns, remainders);
  for (Pair& follower : followers) apply_columns(columns, follower);
  // The last quotient may have been one too large.
  if (remainders.current.sign() < 0) {
    remainders.current += remainders.previous;
    for (Pair& follower : followers) follower.current += follower.previous;
  }
  return true;
}

/// Runs until the current remainder has at most `bound` bits. The followers take the same steps.
void run_euclid(Pair& remainders, long bound, std::span<Pair> followers) {
  Integer scratch;
  for (long excess = 0; (excess = bit_length(remainders.current) - bound) > 0;) {
    const bool is_ordered = remainders.previous > remainders.current;
    if (is_ordered && excess > halving_bits && take_leading_half(remainders, bound, followers))
      continue;
    // A batch leaves `previous` at most a word shorter, so this far out it cannot skip the answer.
    if (is_ordered && excess > 2 * leading_bits) {
      if (const Steps steps = leading_steps(remainders, scratch); steps.b != 0) {
        apply_steps(steps, remainders, scratch);
        for (Pair& follower : followers) apply_steps(steps, follower, scratch);
        continue;
      }
    }
    mpz_tdiv_qr(raw(scratch), raw(remainders.previous), raw(remainders.previous),
                raw(remainders.current));
    remainders.previous.swap(remainders.current);
    for (Pair& follower : followers) {
      mpz_submul(raw(follower.previous), raw(scratch), raw(follower.current));
      follower.previous.swap(follower.current);
    }
  }
}

}  // namespace

std::optional<Reconstruction> reconstruct(const Integer& residue, const Integer& modulus) {
  // Throughout, remainder = cofactor * residue (mod modulus).
  Pair remainders{modulus, 0};
  mpz_mod(raw(remainders.current), raw(residue), raw(modulus));
  Pair cofactors{0, 1};
  const long room = bit_length(modulus) - 2 * margin_bits;
  for (const long denominator_bits : {std::min(short_bits, room / 2), room / 2}) {
    run_euclid(remainders, room - denominator_bits, {&cofactors, 1});
    if (bit_length(cofactors.current) <= denominator_bits)
      return Reconstruction{cofactors.current.sign() * remainders.current, abs(cofactors.current)};
  }
  return std::nullopt;
}

}  // namespace exactlp::linalg
