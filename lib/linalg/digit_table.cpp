#include "linalg/digit_table.hpp"

#include <algorithm>

#include "number/words.hpp"

namespace exactlp::linalg {
namespace {

/// Up to this many digits Horner's rule beats splitting in two.
constexpr Index horner_digits = 48;
/// Up to this many digits, summing tabulated place values beats assembling, multiplying and
/// dividing.
constexpr Index tabulated_digits = 220;
/// Fewer numbers do not repay the table.
constexpr Index tabulated_uses = 4;

}  // namespace

void DigitTable::keep_only(const std::vector<Index>& entries) {
  for (std::vector<Digit>& all : digits_) {
    std::vector<Digit> some(entries.size() + 1, all.back());
    std::ranges::transform(entries, some.begin(), [&](Index i) { return all[i]; });
    all = std::move(some);
  }
}

const Integer& DigitTable::power(Index exponent) {
  Integer& result = powers_[exponent];
  if (result.is_zero()) mpz_ui_pow_ui(raw(result), base_, exponent);
  return result;
}

/// The number whose digits are an entry's from `first` on.
void DigitTable::assemble(Index entry, Index first, Index count, Integer& result) {
  if (count > horner_digits) {
    const Index low = count / 2;
    Integer high;
    assemble(entry, first + low, count - low, high);
    assemble(entry, first, low, result);
    mpz_addmul(raw(result), raw(high), raw(power(low)));
    return;
  }
  mp_limb_t* const limbs = mpz_limbs_write(raw(result), count + 1);
  mp_size_t size = 1;
  limbs[0] = digits_[first + count - 1][entry];
  for (Index k = first + count - 1; k-- > first;) {
    limbs[size] = mpn_mul_1(limbs, limbs, size, base_);
    mpn_add_1(limbs, limbs, size + 1, digits_[k][entry]);
    if (limbs[size] != 0) ++size;
  }
  mpz_limbs_finish(raw(result), size);
}

DigitTable::Multiplier DigitTable::multiplier(const Integer& factor, Index count, Index uses) {
  const Integer& modulus = power(count);
  Multiplier result{count, factor % modulus, {}};
  if (count > tabulated_digits || uses < tabulated_uses) return result;
  result.places.push_back(result.factor);
  while (std::ssize(result.places) < count)
    result.places.push_back(result.places.back() * base_ % modulus);
  return result;
}

void DigitTable::multiply(Index entry, const Multiplier& by, Integer& result) {
  if (by.places.empty()) {
    assemble(entry, 0, by.count, result);
    result *= by.factor;
  } else {
    result = 0;
    for (Index k = 0; k < by.count; ++k)
      mpz_addmul_ui(raw(result), raw(by.places[k]), digits_[k][entry]);
  }
  if (!result.is_zero()) result %= power(by.count);
}

}  // namespace exactlp::linalg
