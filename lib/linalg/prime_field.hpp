// Arithmetic modulo a prime just below 2^61, by Montgomery's reduction.
//
// Matrix entries are kept in Montgomery form (times 2^64) and vectors plain, so that one reduction
// of a sum of products gives a plain result. Three spare bits let eight products share it.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>

#include "linalg/sparse_matrix.hpp"
#include "number/words.hpp"

namespace exactlp::linalg {

/// 1/odd modulo 2^64. An odd number is its own inverse modulo 8, and each Newton step doubles the
/// bits.
constexpr std::uint64_t word_inverse(std::uint64_t odd) {
  std::uint64_t inverse = odd;
  for (int bits = 3; bits < 64; bits *= 2) inverse *= 2 - odd * inverse;
  return inverse;
}

class PrimeField {
 public:
  using Value = std::uint64_t;
  using Size = int;

  /// Of no special form, so that it is unlikely to divide anything that a model holds.
  static constexpr Value first_prime = 0x1f3c6ef372fe94e5;
  static Value prime_below(Value bound);

  explicit PrimeField(Value prime);

  [[nodiscard]] Value prime() const { return prime_; }
  /// 1/prime modulo 2^64: multiplying by it divides a multiple of the prime exactly.
  [[nodiscard]] Value word_inverse() const { return word_inverse_; }

  [[nodiscard]] Value residue(std::int64_t value) const {
    // The prime is above 2^60, so a word holds fewer than eight of it.
    Value rest = static_cast<Value>(value) + (value < 0 ? 8 * prime_ : 0);
    for (const Value multiple : {4 * prime_, 2 * prime_, prime_})
      rest = std::min(rest, rest - multiple);
    return rest;
  }
  /// The Montgomery form of a whole number.
  [[nodiscard]] Value encode(const Number& whole) const;

  [[nodiscard]] Value subtract(Value a, Value b) const { return std::min(a - b, a - b + prime_); }
  [[nodiscard]] Value multiply(Value a, Value b) const { return reduce(Uint128{a} * b); }
  /// Of a value in Montgomery form, and in that form.
  [[nodiscard]] Value inverse(Value value) const;

  /// One line of a matrix times a plain vector, plus at most one product in `sum`.
  [[nodiscard]] Value dot(const SparseMatrix<Value>& matrix, Index line, const Value* dense,
                          Uint128 sum = 0) const {
    constexpr int batch = 8;
    const Index* const index = matrix.indices.data();
    const Value* const value = matrix.values.data();
    const Index end = matrix.starts[line + 1];
    Index k = matrix.starts[line];
    for (; k + batch <= end; k += batch) {
      for (int step = 0; step < batch; ++step)
        sum += Uint128{value[k + step]} * dense[index[k + step]];
      sum = fold(sum);
    }
    for (; k < end; ++k) sum += Uint128{value[k]} * dense[index[k]];
    return reduce(fold(sum));
  }

  // What Markowitz needs besides. Every nonzero is as good a pivot as any other.
  static Size size(Value value) { return value != 0 ? 1 : 0; }
  static bool is_zero(Value value) { return value == 0; }
  static bool can_pivot(Size size, Size /*largest*/) { return size != 0; }
  void subtract_product(Value& target, Value a, Value b) const {
    target = subtract(target, multiply(a, b));
  }
  void subtract_multiple(std::span<Value> target, Value factor,
                         std::span<const Value> source) const {
    const PrimeField field = *this;  // A local copy cannot alias the target.
    for (std::size_t k = 0; k < target.size(); ++k)
      field.subtract_product(target[k], factor, source[k]);
  }

 private:
  /// Brings a value below 2 * prime * 2^64 under half of that.
  [[nodiscard]] Uint128 fold(Uint128 value) const {
    const auto high = static_cast<Value>(value >> 64U);
    return Uint128{std::min(high, high - prime_)} << 64U | static_cast<Value>(value);
  }
  /// value / 2^64, for a value below prime * 2^64.
  [[nodiscard]] Value reduce(Uint128 value) const {
    const Value quotient = static_cast<Value>(value) * word_inverse_;
    return subtract(static_cast<Value>(value >> 64U),
                    static_cast<Value>((Uint128{quotient} * prime_) >> 64U));
  }

  Value prime_;
  Value word_inverse_;
  Value one_;     // 2^64, the Montgomery form of 1.
  Value square_;  // 2^128.
};

}  // namespace exactlp::linalg
