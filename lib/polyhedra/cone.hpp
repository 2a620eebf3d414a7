// From the inequalities of a cone to its generators.
#pragma once

#include <vector>

#include "exactlp/polyhedra.hpp"

namespace exactlp::polyhedra {

using WholeVector = std::vector<Integer>;

struct Cone {
  std::vector<WholeVector> rays;  ///< Extreme, once the lines are divided out. Entries are coprime.
  std::vector<WholeVector> lines;  ///< A basis.
};

/// Of {x : a'x >= 0 for each inequality, a'x = 0 for each equation}. Throws Stopped at a limit.
Cone generate_cone(Index size, std::vector<WholeVector> inequalities,
                   const std::vector<WholeVector>& equations, const EnumerationOptions& options);

Integer dot(const WholeVector& a, const WholeVector& b);

/// Divides out the entries' common factor.
void make_coprime(WholeVector& vector);

}  // namespace exactlp::polyhedra
