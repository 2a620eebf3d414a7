// A set of small integers that can be walked in order while it grows.
//
// A triangular solve must visit the nonzeros of its result in pivot order, and learns of them only
// as it goes. One bit for each pivot does that at 64 pivots a step, with none of the depth-first
// search that hypersparse solves usually need.
#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <vector>

#include "exactlp/number.hpp"

namespace exactlp::linalg {

class SlotSet {
 public:
  /// Makes room in an empty set for the numbers below `size`.
  void resize(Index size) { words_.resize(size / 64 + 1); }

  void insert(Index slot) {
    const auto bits = static_cast<unsigned>(slot);
    words_[bits / 64] |= std::uint64_t{1} << (bits % 64);
  }

  /// Visits the members from `first` up. `visit` may insert larger ones.
  template <class Visit>
  [[gnu::always_inline]] void ascend(Index first, Visit visit) {
    std::uint64_t mask = ~std::uint64_t{0} << (first % 64);
    for (std::size_t w = first / 64; w < words_.size(); ++w, mask = ~std::uint64_t{0}) {
      while (const std::uint64_t left = words_[w] & mask) {
        const int bit = std::countr_zero(left);
        mask = ~std::uint64_t{1} << bit;
        visit(static_cast<Index>(64 * w) + bit);
      }
    }
  }

  /// Visits and removes every member, largest first. `visit` may insert smaller ones.
  template <class Visit>
  [[gnu::always_inline]] void drain_descending(Visit visit) {
    for (std::size_t w = words_.size(); w-- > 0;) {
      while (const std::uint64_t left = words_[w]) {
        const int bit = 63 - std::countl_zero(left);
        words_[w] = left ^ (std::uint64_t{1} << bit);
        visit(static_cast<Index>(64 * w) + bit);
      }
    }
  }

 private:
  std::vector<std::uint64_t> words_;
};

}  // namespace exactlp::linalg
