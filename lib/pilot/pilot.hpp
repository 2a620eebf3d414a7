// The pilot: a floating-point simplex whose only product is a basis for the exact stages to try.
#pragma once

#include <cstdint>
#include <vector>

#include "linalg/monitor.hpp"
#include "linalg/partner.hpp"
#include "pilot/simplex_state.hpp"

namespace exactlp::pilot {

/// How a run begins. Both simplex methods then take turns until the basis is optimal.
enum class Opening {
  dual,      ///< Unless a warm basis is feasible either way.
  primal,    ///< With a phase 1 if it needs one.
  clean_up,  ///< For a basis that is optimal but for small errors.
};

struct Company {
  linalg::Partner* partner = nullptr;
  GivesUp gives_up{};
};

/// Pivots from the statuses in `solution`, which have as many basic variables as there are rows,
/// and leaves the last solution there even if the monitor stops it. `pivots` counts on.
template <class Real>
Outcome run(const Problem<Real>& problem, const Tolerances<Real>& tolerances, Opening opening,
            Solution<Real>& solution, std::int64_t& pivots, const Monitor& monitor,
            const Company& company = {});

/// The same in a state that is kept from run to run, while its problem's costs and bounds change.
/// One that has been stopped cannot be used again.
Outcome run_again(SimplexState<double>& state, Opening opening, Solution<double>& solution,
                  const Company& company);

}  // namespace exactlp::pilot
