// What runs when, for a quadratic program.
//
// The interior-point method guesses which bounds are active, and that makes the Kuhn-Tucker
// conditions a linear system for the LP ladder. If it has no solution, exact pivoting takes over.
#pragma once

#include "solve/journal.hpp"

namespace exactlp {

/// The certificate has been verified. Throws Stopped, or Error if the objective is not convex.
Certificate solve_quadratic(const Model& model, const SolveOptions& options, Journal& journal);

}  // namespace exactlp
