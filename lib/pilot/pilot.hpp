// The pilot: a floating-point simplex whose only product is a basis for the exact stages to try.
#pragma once

#include <cstdint>
#include <vector>

#include "linalg/monitor.hpp"
#include "pilot/problem.hpp"

namespace exactlp::pilot {

/// Pivots from the statuses in `solution`, which have as many basic variables as there are rows,
/// and leaves the last solution there even if the monitor stops it. `pivots` counts on.
template <class Real>
Outcome run(const Problem<Real>& problem, const Tolerances<Real>& tolerances,
            Solution<Real>& solution, std::int64_t& pivots, const Monitor& monitor);

}  // namespace exactlp::pilot
