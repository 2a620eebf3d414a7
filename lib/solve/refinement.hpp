// LP iterative refinement (Gleixner, Steffy and Wolter 2016).
//
// Moving the origin to a basis's exact solution, and taking its exact reduced costs as the costs,
// gives the same LP. What is wrong with the basis is then all that is small in the data. Magnified,
// it is in plain view of the pilot.
#pragma once

#include "exactlp/certificate.hpp"
#include "pilot/scaling.hpp"
#include "simplex/exact_basis.hpp"

namespace exactlp {

/// How wrong a basis is: about log2 of its largest violation of each kind, in the pilot's units.
struct Violations {
  std::optional<long> primal;
  std::optional<long> dual;

  [[nodiscard]] long worst() const;
};

/// Replaces the bounds and costs of `problem`, which is the scaled model. `proposal` is the basis's
/// rejected certificate of optimality.
Violations magnify(const simplex::ExactBasis& basis, const Certificate& proposal,
                   const pilot::Scaling& scaling, pilot::Problem<double>& problem, int threads);

}  // namespace exactlp
