#include "polyhedra/incidence.hpp"

#include <bit>

namespace exactlp::polyhedra {
namespace {

/// Without the instruction for it, std::popcount is a call; this stays inline.
int count_bits(std::uint64_t word) {
  word -= (word >> 1U) & 0x5555555555555555U;
  word = (word & 0x3333333333333333U) + ((word >> 2U) & 0x3333333333333333U);
  return static_cast<int>((((word + (word >> 4U)) & 0x0f0f0f0f0f0f0f0fU) * 0x0101010101010101U) >>
                          56U);
}

template <class Visit>
void each_bit(std::uint64_t word, std::size_t position, Visit visit) {
  for (; word != 0; word &= word - 1) visit(64 * position + std::countr_zero(word));
}

}  // namespace

Incidence::Pattern Incidence::pattern(std::size_t ray, std::size_t constraints) const {
  const Word* const first = &by_ray_[ray * words_];
  return {first, first + constraints / 64 + 1};
}

Incidence Incidence::transposed(std::size_t constraints) const {
  const std::size_t rays = by_ray_.size() / words_;
  Incidence result(rays);
  result.resize(constraints);
  for (std::size_t ray = 0; ray < rays; ++ray) {
    for (std::size_t w = 0; w < words_; ++w)
      each_bit(word(ray, w), w, [&](std::size_t met) { result.mark(met, ray); });
  }
  return result;
}

void Incidence::add_between(std::size_t a, std::size_t b) {
  for (std::size_t w = 0; w < words_; ++w) by_ray_.push_back(word(a, w) & word(b, w));
}

void Incidence::copy(std::size_t from, std::size_t to) {
  for (std::size_t w = 0; w < words_; ++w) by_ray_[to * words_ + w] = word(from, w);
}

int Incidence::shared(std::size_t a, std::size_t b) const {
  int count = 0;
  for (std::size_t w = 0; w < words_; ++w) count += count_bits(word(a, w) & word(b, w));
  return count;
}

void Incidence::index() {
  indexed_ = by_ray_.size() / words_;
  blocks_ = indexed_ / 64 + 1;
  by_constraint_.assign(64 * words_ * blocks_, 0);
  for (std::size_t ray = 0; ray < indexed_; ++ray) {
    for (std::size_t w = 0; w < words_; ++w) {
      each_bit(word(ray, w), w, [&](std::size_t constraint) {
        by_constraint_[constraint * blocks_ + ray / 64] |= Word{1} << ray % 64;
      });
    }
  }
}

void Incidence::count_misses(std::size_t ray, std::size_t allowed) {
  const std::size_t blocks = blocks_;
  missing_.assign((allowed + 1) * blocks, 0);
  const auto count = [&](std::size_t constraint) {
    const Word* meets = &by_constraint_[constraint * blocks];
    for (std::size_t at = allowed * blocks; at > 0; at -= blocks) {
      for (std::size_t b = 0; b < blocks; ++b)
        missing_[at + b] |= missing_[at - blocks + b] & ~meets[b];
    }
    for (std::size_t b = 0; b < blocks; ++b) missing_[b] |= ~meets[b];
  };
  for (std::size_t w = 0; w < words_; ++w) each_bit(word(ray, w), w, count);
}

void Incidence::find_near(std::size_t ray, int least, std::vector<std::size_t>& near) {
  near.clear();
  const int met = shared(ray, ray);
  const std::size_t allowed = met - least;
  // Counting misses takes 64 rays at a time, but a pass for each constraint and each allowed miss.
  constexpr std::size_t passes_per_word = 400;
  if (met * (allowed + 1) > passes_per_word * words_) {
    for (std::size_t other = 0; other < indexed_; ++other) {
      if (shared(other, ray) >= least && other != ray) near.push_back(other);
    }
    return;
  }
  count_misses(ray, allowed);
  for (std::size_t b = 0; b < blocks_; ++b) {
    each_bit(~missing_[allowed * blocks_ + b], b, [&](std::size_t other) {
      if (other < indexed_ && other != ray) near.push_back(other);
    });
  }
}

}  // namespace exactlp::polyhedra
