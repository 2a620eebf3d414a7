// Arithmetic modulo eight primes just below 2^30 at once, one in each lane of a vector register.
//
// It is Montgomery's, as in PrimeField, with 2^32 for the radix. Only code inside `with_lanes` may
// use it, and only if `has_lanes()`.
#pragma once

#include <array>
#include <cstdint>
#include <cstring>

#include "linalg/kernels.hpp"
#include "linalg/prime_field.hpp"

namespace exactlp::linalg {

constexpr int lane_count = 8;

/// A residue for each prime.
struct alignas(32) Lanes {
  std::array<std::uint32_t, lane_count> of{};

  friend bool operator==(const Lanes& a, const Lanes& b) {
    return std::memcmp(&a, &b, sizeof(Lanes)) == 0;
  }
  static Lanes all(std::uint32_t value) {
    Lanes result;
    result.of.fill(value);
    return result;
  }
};

/// A word for each prime, with wrapping arithmetic.
struct alignas(32) LaneWords {
  using Four = std::uint64_t __attribute__((vector_size(32)));

  static LaneWords all(std::uint64_t value) { return {Four{} + value, Four{} + value}; }
  /// The residues are the words' low halves. The high halves are not to be read.
  static LaneWords low_halves(const Lanes& lanes) {
    Four pairs;
    std::memcpy(&pairs, &lanes, sizeof(pairs));
    return {pairs, pairs >> 32U};
  }
  [[nodiscard]] Lanes high_halves() const {
    const Four pairs = even >> 32U | (odd & ~std::uint64_t{0xffffffff});
    Lanes result;
    std::memcpy(result.of.data(), &pairs, sizeof(pairs));
    return result;
  }

  [[nodiscard]] std::uint64_t get(int lane) const { return (lane % 2 == 0 ? even : odd)[lane / 2]; }
  void set(int lane, std::uint64_t value) { (lane % 2 == 0 ? even : odd)[lane / 2] = value; }

  LaneWords operator+(const LaneWords& other) const { return {even + other.even, odd + other.odd}; }
  LaneWords operator-(const LaneWords& other) const { return {even - other.even, odd - other.odd}; }
  LaneWords operator*(const LaneWords& other) const { return {even * other.even, odd * other.odd}; }
  LaneWords operator<<(unsigned bits) const { return {even << bits, odd << bits}; }
  LaneWords operator>>(unsigned bits) const { return {even >> bits, odd >> bits}; }

  Four even;
  Four odd;
};

#if defined(__x86_64__)
inline bool has_lanes() { return widest_instructions() != Instructions::portable; }

/// The products of the low halves. Compilers do not find this instruction by themselves.
[[gnu::target("avx2")]] inline LaneWords half_product(const LaneWords& a, const LaneWords& b) {
  using Halves = int __attribute__((vector_size(32)));
  using Four = LaneWords::Four;
  return {reinterpret_cast<Four>(__builtin_ia32_pmuludq256(reinterpret_cast<Halves>(a.even),
                                                           reinterpret_cast<Halves>(b.even))),
          reinterpret_cast<Four>(__builtin_ia32_pmuludq256(reinterpret_cast<Halves>(a.odd),
                                                           reinterpret_cast<Halves>(b.odd)))};
}

template <class Kernel>
[[gnu::target("avx2"), gnu::flatten]] auto with_lanes(Kernel kernel) {
  return kernel();
}
#else
// Lanes would be no quicker than one word without a widening multiplication of whole registers.
inline bool has_lanes() { return false; }

inline LaneWords half_product(const LaneWords& a, const LaneWords& b) {
  return (a << 32U >> 32U) * (b << 32U >> 32U);
}

template <class Kernel>
auto with_lanes(Kernel kernel) {
  return kernel();
}
#endif

namespace lane_field {

/// Of no special form, so that they are unlikely to divide anything that a model holds.
constexpr Lanes primes{{1069938283, 1070056453, 1070155159, 1070529791, 1070586047, 1071402089,
                        1071566347, 1073054989}};

template <class Map>
constexpr Lanes for_each_prime(Map map) {
  Lanes result;
  for (int lane = 0; lane < lane_count; ++lane)
    result.of[lane] = static_cast<std::uint32_t>(map(std::uint64_t{primes.of[lane]}));
  return result;
}

constexpr Lanes twice_primes = for_each_prime([](std::uint64_t p) { return 2 * p; });
constexpr Lanes prime_inverses = for_each_prime(word_inverse);
/// 2^32, the Montgomery form of 1, and its square.
constexpr Lanes one = for_each_prime([](std::uint64_t p) { return (std::uint64_t{1} << 32U) % p; });
constexpr Lanes square = for_each_prime([](std::uint64_t p) { return (0 - p) % p; });

inline LaneWords product(const Lanes& a, const Lanes& b) {
  return half_product(LaneWords::low_halves(a), LaneWords::low_halves(b));
}

/// a - b, where that is not negative; otherwise a - b + wrap.
inline Lanes difference(const Lanes& a, const Lanes& b, const Lanes& wrap) {
  using Eight = std::uint32_t __attribute__((vector_size(32)));
  Eight left;
  Eight right;
  Eight added;
  std::memcpy(&left, &a, sizeof(left));
  std::memcpy(&right, &b, sizeof(right));
  std::memcpy(&added, &wrap, sizeof(added));
  left -= right;
  added += left;
  left = left < added ? left : added;
  Lanes result;
  std::memcpy(result.of.data(), &left, sizeof(left));
  return result;
}

inline Lanes subtract(const Lanes& a, const Lanes& b) { return difference(a, b, primes); }

/// value / 2^32, for a value below 4 * prime * 2^32. That leaves room for 16 products.
inline Lanes reduce(const LaneWords& value) {
  const LaneWords quotient = half_product(value, LaneWords::low_halves(prime_inverses));
  const Lanes high = difference(value.high_halves(), twice_primes, twice_primes);
  return subtract(subtract(high, primes),
                  half_product(quotient, LaneWords::low_halves(primes)).high_halves());
}

inline Lanes multiply(const Lanes& a, const Lanes& b) { return reduce(product(a, b)); }

/// value / 2^32, for a value in two's complement whose size is below 1.5 * 2^62.
inline Lanes reduce_signed(const LaneWords& value) {
  return reduce(value + (LaneWords::low_halves(twice_primes) << 32U));
}

/// Of a value in Montgomery form, and in that form, by Fermat's little theorem.
inline Lanes inverse(const Lanes& value) {
  if (value == one || value == subtract({}, one)) return value;
  Lanes result = one;
  Lanes power = value;
  for (unsigned bit = 0; bit < 30; ++bit) {
    Lanes factor;
    for (int lane = 0; lane < lane_count; ++lane)
      factor.of[lane] = ((primes.of[lane] - 2) >> bit & 1U) != 0 ? power.of[lane] : one.of[lane];
    result = multiply(result, factor);
    power = multiply(power, power);
  }
  return result;
}

}  // namespace lane_field
}  // namespace exactlp::linalg
