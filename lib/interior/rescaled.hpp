// The LP in the units that suit the interior-point method.
//
// Its steps do not depend on the units, but its start and its regularisation do. They do best after
// geometric scaling, where the simplex method does best after plain equilibration.
#pragma once

#include "interior/path_following.hpp"

namespace exactlp::interior {

class Rescaled {
 public:
  explicit Rescaled(const pilot::Problem<double>& original);

  [[nodiscard]] const pilot::Problem<double>& problem() const {
    return factors_.empty() ? original_ : scaled_;
  }
  /// In the original's units.
  [[nodiscard]] Estimate restore(Estimate estimate) const;

 private:
  const pilot::Problem<double>& original_;
  pilot::Problem<double> scaled_;
  Reals factors_;  // A variable here is the original's times its factor. Empty if all are 1.
  double cost_factor_ = 1;
};

}  // namespace exactlp::interior
