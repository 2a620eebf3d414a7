// Eight doubles as one value, in whichever vector registers a kernel is compiled for.
#pragma once

#include <array>
#include <cstring>
#include <type_traits>

#include "linalg/kernels.hpp"

namespace exactlp::linalg {

template <class Lanes>
struct Strip {
  static constexpr std::size_t lanes = sizeof(Lanes) / sizeof(double);
  static constexpr std::size_t count = 8 / lanes;

  [[gnu::always_inline]] static Strip load(const double* from) {
    Strip result;
    for (std::size_t k = 0; k < count; ++k)
      std::memcpy(&result.parts[k], from + k * lanes, sizeof(Lanes));
    return result;
  }
  [[gnu::always_inline]] void store(double* to) const {
    for (std::size_t k = 0; k < count; ++k) std::memcpy(to + k * lanes, &parts[k], sizeof(Lanes));
  }
  [[gnu::always_inline]] void add_product(const Strip& other, double factor) {
    for (std::size_t k = 0; k < count; ++k) parts[k] += other.parts[k] * factor;
  }
  [[gnu::always_inline]] void add_product(const Strip& a, const Strip& b) {
    for (std::size_t k = 0; k < count; ++k) parts[k] += a.parts[k] * b.parts[k];
  }
  [[gnu::always_inline]] void scale(double factor) {
    for (Lanes& part : parts) part *= factor;
  }
  [[gnu::always_inline]] void subtract_from(double* target) const {
    Strip result = load(target);
    for (std::size_t k = 0; k < count; ++k) result.parts[k] -= parts[k];
    result.store(target);
  }
  [[gnu::always_inline]] [[nodiscard]] std::array<double, 8> entries() const {
    std::array<double, 8> result;
    store(result.data());
    return result;
  }
  [[gnu::always_inline]] [[nodiscard]] double sum() const {
    const std::array<double, 8> e = entries();
    return ((e[0] + e[4]) + (e[2] + e[6])) + ((e[1] + e[5]) + (e[3] + e[7]));
  }

  Lanes parts[count];  // NOLINT(modernize-avoid-c-arrays): GCC keeps only these in registers.
};

namespace strips {

using Two = double __attribute__((vector_size(16)));
using Four = double __attribute__((vector_size(32)));
using Eight = double __attribute__((vector_size(64)));

#if defined(__x86_64__)
template <class Kernel>
[[gnu::target("avx512f"), gnu::flatten]] void run_avx512(Kernel& kernel) {
  kernel(std::type_identity<Strip<Eight>>());
}
template <class Kernel>
[[gnu::target("avx2"), gnu::flatten]] void run_avx2(Kernel& kernel) {
  kernel(std::type_identity<Strip<Four>>());
}
#endif

}  // namespace strips

/// Calls `kernel(std::type_identity<S>)`, compiled for the instructions and with their Strip as S.
template <class Kernel>
void with_strips([[maybe_unused]] Instructions instructions, Kernel kernel) {
#if defined(__x86_64__)
  if (instructions == Instructions::avx512) return strips::run_avx512(kernel);
  if (instructions == Instructions::avx2) return strips::run_avx2(kernel);
#endif
  kernel(std::type_identity<Strip<strips::Two>>());
}

}  // namespace exactlp::linalg
