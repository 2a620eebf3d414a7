// From an interior estimate of an LP's optimum to a basis (Megiddo 1991; Bixby and Saltzman 1994).
//
// The estimate lies inside the optimal faces. Each reduced cost of a basic variable is pushed to
// zero, and then each nonbasic value to a bound. A push that is blocked is a pivot, and none
// changes the objective.
#pragma once

#include <cstdint>

#include "interior/path_following.hpp"

namespace exactlp::interior {

/// The basis is optimal but for the estimate's errors, which the simplex method is to mend.
std::vector<BasisStatus> cross_over(const pilot::Problem<double>& problem, Estimate estimate,
                                    std::int64_t& pivots, const Monitor& monitor,
                                    linalg::Partner& partner);

}  // namespace exactlp::interior
