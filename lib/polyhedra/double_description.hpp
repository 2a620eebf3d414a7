// The generators of a cone, by the double description method (Motzkin et al.; Fukuda and Prodon).
//
// It starts from the whole space and cuts by one constraint at a time. Rays that the cut removes
// give way to their combinations with adjacent rays that it keeps. Degeneracy needs no special
// care.
#pragma once

#include <vector>

#include "exactlp/number.hpp"
#include "linalg/monitor.hpp"

namespace exactlp::polyhedra {

using WholeVector = std::vector<Integer>;

struct Cone {
  std::vector<WholeVector> rays;  ///< Extreme, once the lines are divided out. Entries are coprime.
  std::vector<WholeVector> lines;  ///< A basis.
};

/// Of {x : a'x >= 0 for each inequality, a'x = 0 for each equation}. Throws Stopped past `limit`
/// rays.
Cone generate_cone(Index size, std::vector<WholeVector> inequalities,
                   const std::vector<WholeVector>& equations, std::size_t limit,
                   const Monitor& monitor);

Integer dot(const WholeVector& a, const WholeVector& b);

}  // namespace exactlp::polyhedra
