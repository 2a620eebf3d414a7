// A sum in two machine words, on its way into GMP.
#pragma once

#include <array>

#include "number/words.hpp"

namespace exactlp {

/// Two words as a GMP operand.
class DoubleWordView {
 public:
  explicit DoubleWordView(Int128 value) {
    const Uint128 size = value < 0 ? -static_cast<Uint128>(value) : value;
    limbs_ = {static_cast<mp_limb_t>(size), static_cast<mp_limb_t>(size >> 64U)};
    mpz_roinit_n(&whole_, limbs_.data(), value < 0 ? -2 : 2);
  }
  DoubleWordView(const DoubleWordView&) = delete;
  DoubleWordView& operator=(const DoubleWordView&) = delete;
  ~DoubleWordView() = default;

  [[nodiscard]] mpz_srcptr whole() const { return &whole_; }

 private:
  std::array<mp_limb_t, 2> limbs_{};
  __mpz_struct whole_{};
};

}  // namespace exactlp
