// Starting bases for the pilot.
#pragma once

#include <vector>

#include "linalg/monitor.hpp"
#include "pilot/problem.hpp"

namespace exactlp::pilot {

/// The cold start. Its steepest-edge weights are known, and that outweighs what a triangular crash
/// saves.
std::vector<BasisStatus> logical_basis(const Problem<double>& problem);

/// Makes a basis of any set of basic variables, such as a point's inactive ones. It keeps the basic
/// logicals and as many of the columns as are independent, and fills up with logicals.
void complete_basis(const Problem<double>& problem, std::vector<BasisStatus>& statuses,
                    const Monitor& monitor);

}  // namespace exactlp::pilot
