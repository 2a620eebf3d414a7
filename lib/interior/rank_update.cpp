#include "interior/rank_update.hpp"

#include <algorithm>
#include <array>
#include <cstring>
#include <vector>

namespace exactlp::interior {
namespace {

using Two = double __attribute__((vector_size(16)));
using Four = double __attribute__((vector_size(32)));
using Eight = double __attribute__((vector_size(64)));

/// A tile of C is three vectors high and this wide, so that its sums fill the registers.
constexpr std::ptrdiff_t tile_columns = 4;
constexpr std::ptrdiff_t tile_vectors = 3;

struct Gram {
  double* c;
  const double* a;
  std::ptrdiff_t size;
  std::ptrdiff_t width;
  std::ptrdiff_t stride;
};

/// A in strips of `height` rows, each by columns and padded with zeros.
std::vector<double> strips_of(const Gram& gram, std::ptrdiff_t height) {
  std::vector<double> strips((gram.size + height) * gram.width);
  for (std::ptrdiff_t top = 0; top < gram.size; top += height) {
    for (std::ptrdiff_t k = 0; k < gram.width; ++k) {
      std::copy_n(gram.a + k * gram.stride + top, std::min(height, gram.size - top),
                  &strips[top * gram.width + k * height]);
    }
  }
  return strips;
}

template <class Lanes>
[[gnu::always_inline]] inline void subtract_tiles(const Gram& gram) {
  constexpr std::ptrdiff_t lanes = sizeof(Lanes) / sizeof(double);
  constexpr std::ptrdiff_t height = tile_vectors * lanes;
  const std::vector<double> tall = strips_of(gram, height);
  const std::vector<double> wide = strips_of(gram, tile_columns);
  for (std::ptrdiff_t left = 0; left < gram.size; left += tile_columns) {
    for (std::ptrdiff_t top = left / height * height; top < gram.size; top += height) {
      std::array<Lanes, tile_vectors * tile_columns> sums{};
      for (std::ptrdiff_t k = 0; k < gram.width; ++k) {
#pragma GCC unroll 12
        for (std::ptrdiff_t at = 0; at < tile_vectors * tile_columns; ++at) {
          Lanes part;
          std::memcpy(&part, &tall[top * gram.width + k * height + at % tile_vectors * lanes],
                      sizeof part);
          sums[at] += part * wide[left * gram.width + k * tile_columns + at / tile_vectors];
        }
      }
      std::array<double, height * tile_columns> tile;
      std::memcpy(tile.data(), sums.data(), sizeof tile);
      const std::ptrdiff_t rows = std::min(height, gram.size - top);
      for (std::ptrdiff_t j = 0; j < std::min(tile_columns, gram.size - left); ++j) {
        double* const column = gram.c + (left + j) * gram.stride + top;
        for (std::ptrdiff_t i = 0; i < rows; ++i) column[i] -= tile[j * height + i];
      }
    }
  }
}

#if defined(__x86_64__)
[[gnu::target("avx512f")]] void subtract_tiles_avx512(const Gram& gram) {
  subtract_tiles<Eight>(gram);
}
[[gnu::target("avx2")]] void subtract_tiles_avx2(const Gram& gram) { subtract_tiles<Four>(gram); }
#endif

}  // namespace

// NOLINTNEXTLINE(readability-non-const-parameter): `c` is written through `gram`.
void subtract_gram(double* c, const double* a, Index size, Index width, Index stride,
                   [[maybe_unused]] linalg::Instructions instructions) {
  const Gram gram{c, a, size, width, stride};
#if defined(__x86_64__)
  if (instructions == linalg::Instructions::avx512) return subtract_tiles_avx512(gram);
  if (instructions == linalg::Instructions::avx2) return subtract_tiles_avx2(gram);
#endif
  subtract_tiles<Two>(gram);
}

}  // namespace exactlp::interior
