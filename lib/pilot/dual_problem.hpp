// The dual of the pilot's LP, and the way from its bases back to the LP's.
//
// It has a row for each column, so on a tall LP both the bases and the normal equations are small.
// Each variable's reduced cost becomes a variable whose sign suits one bound, the anchor. A second
// bound adds a column for the part of the other sign.
#pragma once

#include <vector>

#include "pilot/problem.hpp"

namespace exactlp::pilot {

class DualProblem {
 public:
  explicit DualProblem(const Problem<double>& primal);

  [[nodiscard]] const Problem<double>& problem() const { return problem_; }
  /// The complementary basis, which is optimal if that of the dual is.
  [[nodiscard]] std::vector<BasisStatus> primal_basis(
      const std::vector<BasisStatus>& statuses) const;

 private:
  /// The primal variable that rests, and where, while a dual one is basic.
  struct Complement {
    Index variable;
    BasisStatus status;
  };

  Index primal_variables_;
  Problem<double> problem_;
  std::vector<Complement> complements_;
};

}  // namespace exactlp::pilot
