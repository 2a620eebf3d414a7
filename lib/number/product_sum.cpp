#include "number/product_sum.hpp"

#include <optional>
#include "number/double_word.hpp"

#include "number/rounding.hpp"

namespace exactlp {
namespace {

/// None unless it is whole and of two words, with a bit to spare.
std::optional<Int128> double_word_of(const Number& value) {
  if (NumberWords::fit(value)) return std::nullopt;
  const mpq_srcptr parts = raw(NumberWords::wide(value));
  const mpz_srcptr top = mpq_numref(parts);
  if (mpz_size(mpq_denref(parts)) > 1 || mpz_getlimbn(mpq_denref(parts), 0) != 1 ||
      mpz_size(top) > 2 || mpz_getlimbn(top, 1) >> 63U != 0)
    return std::nullopt;
  return mpz_sgn(top) *
         static_cast<Int128>(Uint128{mpz_getlimbn(top, 1)} << 64U | mpz_getlimbn(top, 0));
}

}  // namespace

void ProductSum::widen() {
  if (std::exchange(is_short_, false)) mpz_set(raw(wide_), DoubleWordView(words_).whole());
}

void ProductSum::add_slowly(const Number& a, const Number& b) {
  if (const std::optional<Int128> first = is_word(b) ? double_word_of(a) : std::nullopt) {
    Int128 product = 0;
    if (!__builtin_mul_overflow(*first, NumberWords::numerator(b), &product) && add_words(product))
      return;
  }
  widen();
  if (is_whole(a) && is_whole(b)) {
    mpz_addmul(raw(wide_), NumberView(a).numerator(), NumberView(b).numerator());
  } else {
    fractions_ += a * b;
  }
}

void ProductSum::add_slowly(const ProductSum& a, const Number& b) {
  if (!a.fractions_.is_zero() || !is_whole(b)) return add_slowly(a.value(), b);
  widen();
  mpz_addmul(raw(wide_), a.is_short_ ? DoubleWordView(a.words_).whole() : raw(a.wide_),
             NumberView(b).numerator());
}

Number ProductSum::value() const {
  if (!is_short_) return fractions_.is_zero() ? Number(wide_) : Number(wide_) + fractions_;
  const auto low = static_cast<std::int64_t>(words_);
  return low == words_ ? Number(low) : Number(Integer(DoubleWordView(words_).whole()));
}

}  // namespace exactlp
