// The lowest digits of some numbers, in one base.
#pragma once

#include <cstdint>
#include <map>
#include <vector>

#include "exactlp/number.hpp"

namespace exactlp::linalg {

class DigitTable {
 public:
  using Digit = std::uint64_t;

  /// Multiplication by one factor, modulo base^count.
  struct Multiplier {
    Index count;
    Integer factor;
    std::vector<Integer> places;  ///< If tabulated: factor * base^k, for each k below `count`.
  };

  explicit DigitTable(Digit base) : base_(base) {}

  [[nodiscard]] Digit base() const { return base_; }
  [[nodiscard]] Index length() const { return static_cast<Index>(digits_.size()); }
  const Integer& power(Index exponent);

  /// Takes the next digit of each number.
  void append(std::vector<Digit> digits) { digits_.push_back(std::move(digits)); }
  /// Drops the other numbers. These are numbered from 0, and the last one stays the last.
  void keep_only(const std::vector<Index>& entries);

  /// For about `uses` numbers.
  Multiplier multiplier(const Integer& factor, Index count, Index uses);
  void multiply(Index entry, const Multiplier& by, Integer& result);

 private:
  void assemble(Index entry, Index first, Index count, Integer& result);

  Digit base_;
  std::vector<std::vector<Digit>> digits_;  // By place, and then by number.
  std::map<Index, Integer> powers_;
};

}  // namespace exactlp::linalg
