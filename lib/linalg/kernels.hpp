// The pilot's loops over dense arrays of doubles, in the widest instructions that the processor
// has.
//
// The choice is made at run time, so the binary stays portable. Every version gives the same bits.
#pragma once

#include <span>
#include <utility>

#include "linalg/reals.hpp"

namespace exactlp::linalg {

enum class Instructions { portable, avx2, avx512 };

Instructions widest_instructions();

/// A vector kernel may write this many entries past the last that it packs.
constexpr Index pack_overrun = 8;

/// Lists the entries of `dense` that exceed `tiny` in size, and clears `dense`. Returns their
/// count.
Index pack_nonzeros(std::span<double> dense, double tiny, Index* indices, double* values,
                    Instructions instructions = widest_instructions());

template <class Real>
Index pack_nonzeros(std::span<Real> dense, const Real& tiny, Index* indices, Real* values) {
  Index count = 0;
  // It always stores and then advances by 0 or 1: a branch here would be unpredictable.
  for (Index k = 0; k < std::ssize(dense); ++k) {
    indices[count] = k;
    values[count] = std::exchange(dense[k], Real());
    count += abs(values[count]) > tiny ? 1 : 0;
  }
  return count;
}

/// target -= factor * source.
void subtract_multiple(std::span<double> target, double factor, std::span<const double> source);

template <class Real>
void subtract_multiple(std::span<Real> target, const Real& factor, std::span<const Real> source) {
  for (std::size_t k = 0; k < target.size(); ++k) target[k] -= factor * source[k];
}

}  // namespace exactlp::linalg
