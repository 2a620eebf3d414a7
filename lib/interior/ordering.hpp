// The order in which to eliminate a symmetric matrix's rows, and the shape of the factor in it.
#pragma once

#include <vector>

#include "linalg/sparse_matrix.hpp"

namespace exactlp::interior {

/// A symmetric matrix's pattern, without the diagonal.
struct Graph {
  /// `lower` is one triangle.
  explicit Graph(const linalg::SparseMatrix<double>& lower);

  [[nodiscard]] Index size() const { return static_cast<Index>(starts.size()) - 1; }

  std::vector<Index> starts;
  std::vector<Index> neighbours;
};

/// The elimination tree, numbered so that each subtree is a stretch that ends in its root.
struct Ordering {
  Ordering() = default;
  /// Renumbers `rows` in a way that changes no fill.
  Ordering(const Graph& graph, const std::vector<Index>& rows);

  std::vector<Index> order;    ///< The matrix's row for each column of the factor.
  std::vector<Index> parents;  ///< -1 for a root.
  std::vector<Index> counts;   ///< Entries below the diagonal.
  double entries = 0;
  double products = 0;  ///< The multiplications of one factorisation.

  /// What that costs, in sparse multiplications.
  [[nodiscard]] double work() const;
};

/// Approximate minimum degree, by Eigen.
Ordering minimum_degree(const Graph& graph);

/// What `dissected_if_better` would cost, in sparse multiplications; 0 if it is not worth that.
double dissection_work(Index size, Index edges, const Ordering& so_far);

/// The better of `so_far` and METIS's nested dissection. That needs a library built with METIS.
Ordering dissected_if_better(const Graph& graph, Ordering so_far);

}  // namespace exactlp::interior
