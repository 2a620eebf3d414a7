// A float of up to 1,024 bits with an exponent that never overflows, laid out like GMP's mpf_t.
//
// The limbs are held inline, so arithmetic never allocates. Sums and products are our own, since at
// these sizes they take half as long as mpf_add and mpf_mul. A result has the precision of its more
// precise operand: one compiled pilot serves every precision, with no global setting.
#pragma once

#include <gmp.h>

#include <array>
#include <compare>

#include "exactlp/number.hpp"

namespace exactlp {

class WideFloat {
 public:
  static constexpr int most_bits = 1024;

  // Limbs beyond the size are never read, and clearing them would cost as much as the arithmetic.
  WideFloat() {}  // NOLINT(modernize-use-equals-default)
  explicit WideFloat(int value)
      : size_(value > 0 ? 1 : (value < 0 ? -1 : 0)), exponent_(value != 0 ? 1 : 0) {
    limbs_[0] = std::abs(value);
  }
  explicit WideFloat(double value);
  /// value * 2^exponent, to at least `bits` bits.
  WideFloat(const Number& value, long exponent, int bits);
  static WideFloat infinity();

  WideFloat(const WideFloat& other) { *this = other; }
  WideFloat& operator=(const WideFloat& other) {  // NOLINT(bugprone-unhandled-self-assignment)
    precision_ = other.precision_;
    size_ = other.size_;
    exponent_ = other.exponent_;
    for (int k = 0; k < std::abs(size_); ++k) limbs_[k] = other.limbs_[k];
    return *this;
  }
  ~WideFloat() = default;

  friend bool is_finite(const WideFloat& value) { return value.exponent_ < infinite_exponent / 2; }
  friend WideFloat abs(WideFloat value) {
    value.size_ = std::abs(value.size_);
    return value;
  }
  friend WideFloat operator-(WideFloat value) {
    value.size_ = -value.size_;
    return value;
  }
  friend WideFloat operator+(WideFloat a, const WideFloat& b) { return a += b; }
  friend WideFloat operator-(WideFloat a, const WideFloat& b) { return a -= b; }
  friend WideFloat operator*(const WideFloat& a, const WideFloat& b) { return multiply(a, b); }
  /// Dividing by zero gives infinity.
  friend WideFloat operator/(const WideFloat& a, const WideFloat& b) { return divide(a, b); }
  WideFloat& operator+=(const WideFloat& other) { return add(other, other.size_); }
  WideFloat& operator-=(const WideFloat& other) { return add(other, -other.size_); }
  friend bool operator==(const WideFloat& a, const WideFloat& b) { return compare(a, b) == 0; }
  friend std::strong_ordering operator<=>(const WideFloat& a, const WideFloat& b) {
    return compare(a, b) <=> 0;
  }

 private:
  /// In limbs: the precision, and two more that a product may have.
  static constexpr int capacity = most_bits / 64 + 3;
  /// In limbs. Sums and products of a few such numbers stay far from overflow, and from the finite.
  static constexpr long infinite_exponent = 1L << 40U;

  [[nodiscard]] __mpf_struct view() const;
  void adopt(const __mpf_struct& result);
  WideFloat& add(const WideFloat& other, int signed_size);
  static WideFloat multiply(const WideFloat& a, const WideFloat& b);
  static WideFloat divide(const WideFloat& a, const WideFloat& b);
  static int compare(const WideFloat& a, const WideFloat& b);

  // As in an mpf_t, whose top limb may hold a single bit.
  int precision_ = 2;
  int size_ = 0;
  long exponent_ = 0;
  std::array<mp_limb_t, capacity> limbs_;
};

}  // namespace exactlp
