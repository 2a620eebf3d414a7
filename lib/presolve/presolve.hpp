// Presolve: a smaller LP for the pilot, and the way from its basis back to the model's.
//
// It works in floating point, like the pilot, because all that it hands on is a basis of the
// original model. A wrong reduction gives a basis that fails verification, and so costs only time.
#pragma once

#include <vector>

#include "linalg/monitor.hpp"
#include "presolve/postsolve.hpp"

namespace exactlp::presolve {

class Presolved {
 public:
  Presolved(const pilot::Problem<double>& original, const Monitor& monitor);

  [[nodiscard]] const pilot::Problem<double>& problem() const { return problem_; }

  /// A basis of the original, which is optimal if `solution` is. Without values in `solution`, it
  /// is still a basis.
  [[nodiscard]] std::vector<BasisStatus> original_basis(
      const pilot::Solution<double>& solution) const {
    return trail_.undo(original_variables_, origins_, solution);
  }

 private:
  Index original_variables_;
  Trail trail_;
  std::vector<Index> origins_;
  pilot::Problem<double> problem_;
};

}  // namespace exactlp::presolve
