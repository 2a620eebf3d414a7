// A feasible point that is kept from one warm solve to the next.
//
// After a change of costs the pivots are often degenerate. The new basis then has the old point,
// and only its prices need lifting.
#pragma once

#include <optional>

#include "simplex/variables.hpp"

namespace exactlp {

class KnownVertex {
 public:
  /// `point` is the feasible basic solution of `statuses`.
  KnownVertex(const ExactVector& point, simplex::Statuses statuses);

  /// The point, if it is plainly that of this basis too. The bounds must be as they were.
  [[nodiscard]] std::optional<ExactVector> point_for(const simplex::Variables& variables,
                                                     const simplex::Statuses& statuses) const;

 private:
  ExactVector point_;
  simplex::Statuses statuses_;
};

}  // namespace exactlp
