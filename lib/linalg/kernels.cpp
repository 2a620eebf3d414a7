#include "linalg/kernels.hpp"

#include <array>
#include <bit>
#include <cstdint>

#if defined(__x86_64__)
#include <immintrin.h>
#endif

namespace exactlp::linalg {
namespace {

/// Packs what a vector kernel left after `done` entries, of which it kept `count`.
Index pack_rest(std::span<double> dense, Index done, double tiny, Index* indices, double* values,
                Index count) {
  const Index kept =
      pack_nonzeros<double>(dense.subspan(done), tiny, indices + count, values + count);
  for (Index k = count; k < count + kept; ++k) indices[k] += done;
  return count + kept;
}

#if defined(__x86_64__)
// NOLINTBEGIN(portability-simd-intrinsics): no portable code compiles to a compressing store.

[[gnu::target("avx512f,avx2,popcnt")]] Index pack_avx512(std::span<double> dense, double tiny,
                                                         Index* indices, double* values) {
  const __m512d limit = _mm512_set1_pd(tiny);
  __m512i places = _mm512_setr_epi64(0, 1, 2, 3, 4, 5, 6, 7);
  Index count = 0;
  Index k = 0;
  for (; k + 8 <= std::ssize(dense); k += 8) {
    const __m512d block = _mm512_loadu_pd(&dense[k]);
    const __mmask8 keep = _mm512_cmp_pd_mask(_mm512_abs_pd(block), limit, _CMP_GT_OQ);
    _mm512_storeu_pd(&dense[k], _mm512_setzero_pd());
    _mm512_storeu_pd(values + count, _mm512_maskz_compress_pd(keep, block));
    _mm256_storeu_si256(
        reinterpret_cast<__m256i*>(indices + count),
        _mm512_maskz_cvtepi64_epi32(0xff, _mm512_maskz_compress_epi64(keep, places)));
    places = _mm512_add_epi64(places, _mm512_set1_epi64(8));
    count += std::popcount(keep);
  }
  return pack_rest(dense, k, tiny, indices, values, count);
}

/// For each set of four lanes: its members in order, and the halves of their doubles.
struct LaneOrder {
  std::array<int, 4> lanes{};
  std::array<int, 8> halves{};
};

constexpr std::array<LaneOrder, 16> lane_orders = [] {
  std::array<LaneOrder, 16> orders{};
  for (unsigned set = 0; set < orders.size(); ++set) {
    for (int lane = 0, count = 0; lane < 4; ++lane) {
      if ((set >> lane & 1U) == 0) continue;
      orders[set].halves[2 * count] = 2 * lane;
      orders[set].halves[2 * count + 1] = 2 * lane + 1;
      orders[set].lanes[count++] = lane;
    }
  }
  return orders;
}();

[[gnu::target("avx2,popcnt")]] Index pack_avx2(std::span<double> dense, double tiny, Index* indices,
                                               double* values) {
  const __m256d limit = _mm256_set1_pd(tiny);
  const __m256d sign = _mm256_set1_pd(-0.0);
  Index count = 0;
  Index k = 0;
  for (; k + 4 <= std::ssize(dense); k += 4) {
    const __m256d block = _mm256_loadu_pd(&dense[k]);
    const auto keep = static_cast<unsigned>(
        _mm256_movemask_pd(_mm256_cmp_pd(_mm256_andnot_pd(sign, block), limit, _CMP_GT_OQ)));
    const LaneOrder& order = lane_orders[keep];
    const __m256i halves =
        _mm256_loadu_si256(reinterpret_cast<const __m256i*>(order.halves.data()));
    const __m128i lanes = _mm_loadu_si128(reinterpret_cast<const __m128i*>(order.lanes.data()));
    _mm256_storeu_pd(&dense[k], _mm256_setzero_pd());
    _mm256_storeu_pd(values + count,
                     _mm256_castps_pd(_mm256_permutevar8x32_ps(_mm256_castpd_ps(block), halves)));
    _mm_storeu_si128(reinterpret_cast<__m128i*>(indices + count),
                     _mm_add_epi32(lanes, _mm_set1_epi32(k)));
    count += std::popcount(keep);
  }
  return pack_rest(dense, k, tiny, indices, values, count);
}

// NOLINTEND(portability-simd-intrinsics)

[[gnu::target("avx2"), gnu::flatten]] void subtract_multiple_avx2(std::span<double> target,
                                                                  double factor,
                                                                  std::span<const double> source) {
  subtract_multiple<double>(target, factor, source);
}
#endif

}  // namespace

Instructions widest_instructions() {
#if defined(__x86_64__)
  if (static_cast<bool>(__builtin_cpu_supports("avx512f"))) return Instructions::avx512;
  if (static_cast<bool>(__builtin_cpu_supports("avx2"))) return Instructions::avx2;
#endif
  return Instructions::portable;
}

Index pack_nonzeros(std::span<double> dense, double tiny, Index* indices, double* values,
                    [[maybe_unused]] Instructions instructions) {
#if defined(__x86_64__)
  if (instructions == Instructions::avx512) return pack_avx512(dense, tiny, indices, values);
  if (instructions == Instructions::avx2) return pack_avx2(dense, tiny, indices, values);
#endif
  return pack_rest(dense, 0, tiny, indices, values, 0);
}

void subtract_multiple(std::span<double> target, double factor, std::span<const double> source) {
#if defined(__x86_64__)
  if (widest_instructions() != Instructions::portable)
    return subtract_multiple_avx2(target, factor, source);
#endif
  subtract_multiple<double>(target, factor, source);
}

}  // namespace exactlp::linalg
