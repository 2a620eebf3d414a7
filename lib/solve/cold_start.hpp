// The first floating-point run on an LP: by the simplex method, or by the interior-point method.
#pragma once

#include "pilot/pilot.hpp"
#include "solve/journal.hpp"

namespace exactlp {

/// `solution` comes with the logical basis, and has the last one even if the run is stopped.
pilot::Outcome start_cold(const pilot::Problem<double>& problem, SolveMethod method,
                          pilot::Solution<double>& solution, Journal& journal);

inline pilot::Opening opening_for(SolveMethod method) {
  return method == SolveMethod::primal ? pilot::Opening::primal : pilot::Opening::dual;
}

}  // namespace exactlp
