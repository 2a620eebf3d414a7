#include "linalg/integer_matrix.hpp"

#include "number/words.hpp"

namespace exactlp::linalg {
namespace {

Number denominator_of(const Number& value) {
  if (NumberWords::fit(value)) return NumberWords::denominator(value);
  return denominator(NumberWords::wide(value));
}

/// value * scale, quickly in the usual case that the product is a whole word.
Number times(const Number& value, const Number& scale) {
  if (NumberWords::fit(value) && NumberWords::fit(scale)) {
    const std::int64_t whole = NumberWords::numerator(scale);
    const std::int64_t bottom = NumberWords::denominator(value);
    std::int64_t product = 0;
    if (whole % bottom == 0 &&
        !__builtin_mul_overflow(NumberWords::numerator(value), whole / bottom, &product)) {
      return product;
    }
  }
  return value * scale;
}

}  // namespace

Number clear_denominators(std::span<Entry> column) {
  Number scale = 1;
  for (const Entry& entry : column) {
    const Number missing = denominator_of(times(entry.value, scale));
    if (missing != 1) scale *= missing;
  }
  if (scale == 1) return scale;
  for (Entry& entry : column) entry.value = times(entry.value, scale);
  return scale;
}

void apply_scales(ExactVector& vector, const std::vector<Number>& scales) {
  for (Index j = 0; j < vector.size(); ++j) {
    Integer& value = vector.numerators[j];
    if (value.is_zero() || scales[j] == 1) continue;
    mpz_mul(raw(value), raw(value), NumberView(scales[j]).numerator());
  }
}

void IntegerMatrix::add_column(std::span<Entry> column) {
  scales.push_back(clear_denominators(column));
  for (const auto& [row, value] : column) columns.push(row, value);
  columns.end_line();
}

}  // namespace exactlp::linalg
