// Exact sums of products. Those of machine words, which are nearly all, take no allocation.
#pragma once

#include <algorithm>
#include <vector>

#include "number/words.hpp"

namespace exactlp {

/// It is quick for whole numbers. All must be finite.
class ProductSum {
 public:
  void add(const Number& a, const Number& b) {
    if (!(is_word(a) && is_word(b) &&
          add_words(Int128{NumberWords::numerator(a)} * NumberWords::numerator(b))))
      add_slowly(a, b);
  }
  void add(const ProductSum& a, const Number& b) {
    Int128 product = 0;
    if (!(a.is_short_ && is_word(b) &&
          !__builtin_mul_overflow(a.words_, NumberWords::numerator(b), &product) &&
          add_words(product)))
      add_slowly(a, b);
  }

  [[nodiscard]] int sign() const {
    if (!is_short_) return fractions_.is_zero() ? wide_.sign() : value().sign();
    return words_ > 0 ? 1 : (words_ < 0 ? -1 : 0);
  }
  [[nodiscard]] Number value() const;
  void clear() {
    words_ = 0;
    if (!std::exchange(is_short_, true)) fractions_ = 0;
  }
  /// Returns the sum, and starts again from zero.
  Number take() {
    Number sum = value();
    clear();
    return sum;
  }

 private:
  static bool is_word(const Number& value) { return NumberWords::denominator(value) == 1; }
  /// False, with nothing changed, if the sum would not be short.
  bool add_words(Int128 term) {
    Int128 sum = 0;
    if (!is_short_ || __builtin_add_overflow(words_, term, &sum)) return false;
    words_ = sum;
    return true;
  }
  void add_slowly(const Number& a, const Number& b);
  void add_slowly(const ProductSum& a, const Number& b);
  void widen();

  // The sum is the first while it is short, and then the other two.
  Int128 words_ = 0;
  Integer wide_;
  Number fractions_;
  bool is_short_ = true;
};

/// The same where the second factors are often fractions: each denominator has a sum of its own.
class FractionSum {
 public:
  template <class Factor>
  void add(const Factor& a, const Number& b) {
    const std::int64_t denominator = NumberWords::denominator(b);
    if (denominator == 1 || !NumberWords::fit(b)) return wholes_.add(a, b);
    auto part = std::ranges::find(parts_, denominator, &Part::first);
    if (part == parts_.end() && parts_.size() == most_parts) return wholes_.add(a, b);
    if (part == parts_.end()) part = parts_.insert(part, {denominator, {}});
    part->second.add(a, NumberWords::numerator(b));
  }

  [[nodiscard]] Number value() const {
    Number sum = wholes_.value();
    for (const auto& [denominator, numerator] : parts_) sum += numerator.value() / denominator;
    return sum;
  }

 private:
  using Part = std::pair<std::int64_t, ProductSum>;
  static constexpr std::size_t most_parts = 64;

  ProductSum wholes_;
  std::vector<Part> parts_;
};

}  // namespace exactlp
