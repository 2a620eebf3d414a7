#include "linalg/wide_float.hpp"

#include <algorithm>
#include <span>
#include <tuple>

#include "number/words.hpp"

namespace exactlp {

namespace {

/// The top Size + 2 limbs of a product, whose number it returns. Only the columns of the long
/// multiplication that reach them are summed, and a fixed size lets those loops unroll.
template <int Size>
int short_product(std::span<const mp_limb_t> left, std::span<const mp_limb_t> right,
                  mp_limb_t* result) {
  std::array<mp_limb_t, Size> left_room;
  std::array<mp_limb_t, Size> right_room;
  const auto top_limbs = [](std::span<const mp_limb_t> limbs,
                            std::array<mp_limb_t, Size>& room) -> const mp_limb_t* {
    if (limbs.size() >= Size) return limbs.last(Size).data();
    room.fill(0);
    std::ranges::copy_backward(limbs, room.end());
    return room.data();
  };
  const mp_limb_t* const a = top_limbs(left, left_room);
  const mp_limb_t* const b = top_limbs(right, right_room);
  Uint128 sum = 0;
#pragma GCC unroll 32
  for (int column = Size - 2; column < 2 * Size - 1; ++column) {
    mp_limb_t carries = 0;
#pragma GCC unroll 32
    for (int k = 0; k < Size; ++k) {
      if (k > column || column - k >= Size) continue;
      const Uint128 term = Uint128{a[k]} * b[column - k];
      sum += term;
      carries += sum < term ? 1 : 0;
    }
    *result++ = static_cast<mp_limb_t>(sum);
    sum = sum >> 64U | Uint128{carries} << 64U;
  }
  *result = static_cast<mp_limb_t>(sum);
  return Size + 2;
}

}  // namespace

__mpf_struct WideFloat::view() const {
  return {precision_, size_, exponent_, const_cast<mp_limb_t*>(limbs_.data())};
}

void WideFloat::adopt(const __mpf_struct& result) {
  size_ = result._mp_size;
  exponent_ = result._mp_exp;
}

WideFloat::WideFloat(double value) {
  __mpf_struct result = view();
  mpf_set_d(&result, value);
  adopt(result);
}

WideFloat::WideFloat(const Number& value, long exponent, int bits)
    : precision_(std::min(bits, most_bits) / 64 + 1) {
  if (!value.is_finite()) {
    *this = value.sign() > 0 ? infinity() : -infinity();
    return;
  }
  __mpf_struct result = view();
  mpf_set_q(&result, NumberView(value).whole());
  (exponent < 0 ? mpf_div_2exp : mpf_mul_2exp)(&result, &result, std::abs(exponent));
  adopt(result);
  // Short data, such as a whole number, multiplies faster without its trailing zeros.
  const auto* const first = std::find_if(limbs_.data(), limbs_.data() + std::abs(size_),
                                         [](mp_limb_t limb) { return limb != 0; });
  const auto zeros = static_cast<int>(first - limbs_.data());
  if (zeros > 0) std::copy_n(first, std::abs(size_) - zeros, limbs_.data());
  size_ += size_ > 0 ? -zeros : zeros;
}

WideFloat WideFloat::infinity() {
  WideFloat result(1);
  result.exponent_ = infinite_exponent;
  return result;
}

// The sum is formed in a window of precision + 1 limbs below the larger exponent.
WideFloat& WideFloat::add(const WideFloat& other, int signed_size) {
  if (signed_size == 0) return *this;
  precision_ = std::max(precision_, other.precision_);
  const int width = precision_ + 1;
  const long top = size_ == 0 ? other.exponent_ : std::max(exponent_, other.exponent_);
  const auto in_window = [&](const WideFloat& value) {
    const long end = width - (top - value.exponent_);
    const long count = std::clamp<long>(end, 0, std::abs(value.size_));
    return std::tuple(value.limbs_.data() + std::abs(value.size_) - count, end - count, count);
  };
  std::array<mp_limb_t, capacity + 1> sum{};
  if (const auto [limbs, start, count] = in_window(*this); count > 0)
    mpn_copyi(&sum[start], limbs, count);
  bool negative = size_ < 0 || (size_ == 0 && signed_size < 0);
  if (const auto [limbs, start, count] = in_window(other); count > 0) {
    if (negative == (signed_size < 0)) {
      sum[width] = mpn_add(&sum[start], &sum[start], width - start, limbs, count);
    } else if (mpn_sub(&sum[start], &sum[start], width - start, limbs, count) != 0) {
      mpn_neg(sum.data(), sum.data(), width);
      negative = !negative;
    }
  }
  int end = width + 1;
  while (end > 0 && sum[end - 1] == 0) --end;
  int begin = std::max(0, end - precision_);
  while (begin < end && sum[begin] == 0) ++begin;
  if (begin < end) mpn_copyi(limbs_.data(), &sum[begin], end - begin);
  size_ = negative ? begin - end : end - begin;
  exponent_ = size_ == 0 ? 0 : top + end - width;
  return *this;
}

WideFloat WideFloat::multiply(const WideFloat& a, const WideFloat& b) {
  WideFloat product;
  product.precision_ = std::max(a.precision_, b.precision_);
  if (a.size_ == 0 || b.size_ == 0) return product;
  const std::span left(a.limbs_.data(), std::abs(a.size_));
  const std::span right(b.limbs_.data(), std::abs(b.size_));
  constexpr int most = most_bits / 64 + 1;
  constexpr int half = most_bits / 128 + 1;
  int size = 0;
  if (left.size() == 1 || right.size() == 1) {
    const auto [longer, limb] =
        left.size() == 1 ? std::pair(right, left[0]) : std::pair(left, right[0]);
    const auto kept = longer.last(std::min<std::size_t>(longer.size(), product.precision_));
    product.limbs_[kept.size()] =
        mpn_mul_1(product.limbs_.data(), kept.data(), std::ssize(kept), limb);
    size = static_cast<int>(kept.size()) + 1;
  } else if (product.precision_ <= half) {
    size = short_product<half>(left, right, product.limbs_.data());
  } else {
    size = short_product<most>(left, right, product.limbs_.data());
  }
  const int unused = product.limbs_[size - 1] == 0 ? 1 : 0;
  product.exponent_ = a.exponent_ + b.exponent_ - unused;
  product.size_ = (a.size_ < 0) == (b.size_ < 0) ? size - unused : unused - size;
  return product;
}

WideFloat WideFloat::divide(const WideFloat& a, const WideFloat& b) {
  if (b.size_ == 0) return infinity();
  WideFloat quotient;
  quotient.precision_ = std::max(a.precision_, b.precision_);
  __mpf_struct result = quotient.view();
  const __mpf_struct top = a.view();
  const __mpf_struct bottom = b.view();
  mpf_div(&result, &top, &bottom);
  quotient.adopt(result);
  return quotient;
}

int WideFloat::compare(const WideFloat& a, const WideFloat& b) {
  if (a.size_ == 0 || b.size_ == 0) return a.size_ - b.size_;
  const __mpf_struct left = a.view();
  const __mpf_struct right = b.view();
  return mpf_cmp(&left, &right);
}

}  // namespace exactlp
