// The pilot: a floating-point simplex whose only product is a basis for the exact stages to try.
#pragma once

#include <cstdint>
#include <vector>

#include "linalg/monitor.hpp"
#include "pilot/problem.hpp"

namespace exactlp::pilot {

/// Pivots from `statuses`, which has as many basic variables as there are rows, and leaves the last
/// basis there even if the monitor stops it. `pivots` counts on.
template <class Real>
Outcome run(const Problem<Real>& problem, const Tolerances<Real>& tolerances,
            std::vector<BasisStatus>& statuses, std::int64_t& pivots, const Monitor& monitor);

}  // namespace exactlp::pilot
