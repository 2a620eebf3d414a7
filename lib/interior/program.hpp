// What the interior-point method minimises.
#pragma once

#include <vector>

#include "pilot/problem.hpp"

namespace exactlp::interior {

using Reals = std::vector<double>;

/// The pilot's LP, Ez = 0 for E = [A -I], with z'Qz / 2 added to the objective.
struct Program {
  const pilot::Problem<double>& lp;
  linalg::SparseMatrix<double> q{};  ///< Both triangles, by column; no lines for an LP.

  [[nodiscard]] bool is_quadratic() const { return q.line_count() > 0; }
  [[nodiscard]] bool is_fixed(Index k) const { return lp.lower[k] == lp.upper[k]; }
  /// Entry k of Qz, and of E'y.
  [[nodiscard]] double curve(Index k, const Reals& z) const {
    return k < q.line_count() ? linalg::sparse_dot(q, k, z.data()) : 0;
  }
  [[nodiscard]] double price(Index k, const Reals& y) const {
    return k < lp.columns() ? linalg::sparse_dot(lp.matrix, k, y.data()) : -y[k - lp.columns()];
  }
};

}  // namespace exactlp::interior
