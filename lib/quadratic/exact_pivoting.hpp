// The simplex method for convex quadratic programs (Dantzig; van de Panne and Whinston), in exact
// arithmetic on the Kuhn-Tucker system.
//
// It keeps the values feasible. It drives one value whose multiplier has the wrong sign until that
// multiplier is zero. A value that meets a bound on the way leaves the basis, and its multiplier
// enters. Each such round ends, since values only leave. A round that moves lowers the objective,
// and among rounds that do not, Bland's rule keeps any from recurring (Chang and Cottle 1980).
#pragma once

#include <cstdint>

#include "quadratic/kuhn_tucker.hpp"
#include "simplex/basis_factor.hpp"

namespace exactlp::quadratic {

/// `vertex` is a feasible basis of the program's rows. The answer is optimal or unbounded, and is
/// still to be verified. `pivots` counts on.
Certificate pivot_from(const KuhnTucker& conditions, const simplex::Statuses& vertex,
                       simplex::Method method, std::int64_t& pivots, const Monitor& monitor);

}  // namespace exactlp::quadratic
