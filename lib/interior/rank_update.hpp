// The one dense loop that holds most of a factorisation's work, in the widest instructions that the
// processor has. Eigen's own is fixed at compile time, and several times slower for that.
#pragma once

#include "linalg/kernels.hpp"

namespace exactlp::interior {

/// C -= AA' on the lower triangle of C; the upper one is scratch. C is `size` square and A is
/// `size` by `width`, both by columns that are `stride` apart. Every version gives the same bits.
void subtract_gram(double* c, const double* a, Index size, Index width, Index stride,
                   linalg::Instructions instructions = linalg::widest_instructions());

}  // namespace exactlp::interior
