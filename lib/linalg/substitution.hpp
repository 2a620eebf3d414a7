// The entries of a sparse system's solution that follow from the others, an equation at a time.
//
// That takes a few additions of long numbers for each, where recovering one from its digits takes
// long multiplications. In a simplex basis all but a few entries, the spikes, follow so.
#pragma once

#include <vector>

#include "linalg/monitor.hpp"
#include "linalg/sparse_matrix.hpp"

namespace exactlp::linalg {

class Substitution {
 public:
  /// The system is square and whole, and must outlive this.
  explicit Substitution(const SparseMatrix<Number>& equations);

  [[nodiscard]] const std::vector<Index>& spikes() const { return spikes_; }

  /// The solution whose spikes are `known`, if there is one.
  [[nodiscard]] std::optional<ExactVector> complete(ExactVector known,
                                                    const std::vector<Integer>& rhs,
                                                    const Monitor& monitor) const;

 private:
  struct Step {
    Index equation;
    Index entry;  ///< Of the unknown that it gives, or -1 if it is left as a check.
  };

  const SparseMatrix<Number>& equations_;
  std::vector<Index> spikes_;
  std::vector<Step> steps_;
};

}  // namespace exactlp::linalg
