// Probing (Savelsbergh 1994): each binary column is tried at both values.
//
// A value that propagation refutes is ruled out, and a bound that both values give holds outright.
#pragma once

#include "integer/core.hpp"
#include "linalg/monitor.hpp"

namespace exactlp::integer {

/// Returns whether it has given the relaxation a bound.
bool probe(Relaxation& relaxation, const Core& core, const Monitor& monitor);

}  // namespace exactlp::integer
