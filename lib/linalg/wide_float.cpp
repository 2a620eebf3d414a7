#include "linalg/wide_float.hpp"

#include <algorithm>

#include "number/words.hpp"

namespace exactlp {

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

WideFloat WideFloat::apply(void (*operation)(mpf_ptr, mpf_srcptr, mpf_srcptr), const WideFloat& a,
                           const WideFloat& b) {
  WideFloat value;
  value.precision_ = std::max(a.precision_, b.precision_);
  __mpf_struct result = value.view();
  const __mpf_struct left = a.view();
  const __mpf_struct right = b.view();
  operation(&result, &left, &right);
  value.adopt(result);
  return value;
}

int WideFloat::compare(const WideFloat& a, const WideFloat& b) {
  if (a.size_ == 0 || b.size_ == 0) return a.size_ - b.size_;
  const __mpf_struct left = a.view();
  const __mpf_struct right = b.view();
  return mpf_cmp(&left, &right);
}

}  // namespace exactlp
