// Whole numbers among exact ones.
#pragma once

#include "number/words.hpp"

namespace exactlp {

inline bool is_whole(const Number& value) {
  if (NumberWords::fit(value)) return NumberWords::denominator(value) == 1;
  return value.is_finite() && mpz_cmp_ui(NumberView(value).denominator(), 1) == 0;
}

/// floor(top / bottom), for a finite top and a finite, positive bottom.
inline Number floor_of_quotient(const Number& top, const Number& bottom) {
  if (NumberWords::fit(top) && NumberWords::fit(bottom)) {
    const Int128 above = Int128{NumberWords::numerator(top)} * NumberWords::denominator(bottom);
    const Int128 below = Int128{NumberWords::denominator(top)} * NumberWords::numerator(bottom);
    if (above >= 0 && above < below) return 0;
    const Int128 whole = above / below - (above % below < 0 ? 1 : 0);
    if (whole == static_cast<std::int64_t>(whole)) return static_cast<std::int64_t>(whole);
  }
  const NumberView first(top);
  const NumberView second(bottom);
  Integer above;
  Integer below;
  mpz_mul(raw(above), first.numerator(), second.denominator());
  mpz_mul(raw(below), first.denominator(), second.numerator());
  mpz_fdiv_q(raw(above), raw(above), raw(below));
  return above;
}

/// An infinity stays as it is.
inline Number floor_of(const Number& value) {
  return !value.is_finite() || is_whole(value) ? value : floor_of_quotient(value, 1);
}

inline Number ceil_of(const Number& value) { return -floor_of(-value); }

/// A half goes up.
inline Number nearest_whole(const Number& value) { return floor_of(value + Number(1) / 2); }

}  // namespace exactlp
