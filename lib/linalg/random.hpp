// Random numbers that are the same on every machine, which the standard distributions are not.
#pragma once

#include <cstdint>

namespace exactlp {

/// Knuth's 64-bit linear congruential generator. Only the high bits are used.
class Random {
 public:
  explicit Random(std::uint64_t seed = 1) : state_(seed) {}

  std::uint32_t next() {
    state_ = state_ * 6364136223846793005U + 1442695040888963407U;
    return static_cast<std::uint32_t>(state_ >> 32U);
  }
  /// In [0, 1).
  double fraction() { return next() * 0x1p-32; }

 private:
  std::uint64_t state_;
};

}  // namespace exactlp
