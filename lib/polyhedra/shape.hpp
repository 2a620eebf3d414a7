// Whether a polyhedron's vectors have the length that its dimension calls for. Each throws Error.
#pragma once

#include "exactlp/polyhedra.hpp"

namespace exactlp::polyhedra {

void require_length(const std::vector<Vector>& vectors, Index length);
void require_shape(const Halfspaces& halfspaces);
/// Also returns the hull with the origin as its point, if it has other generators but no point.
Hull with_point(Hull hull);

/// `vector` after one more entry.
inline Vector headed(const Number& head, Vector vector) {
  vector.insert(vector.begin(), head);
  return vector;
}

}  // namespace exactlp::polyhedra
