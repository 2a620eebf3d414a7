// Presolve, as steps of the proof: tighter bounds, and fewer and stronger rows.
#pragma once

#include "integer/restriction.hpp"

namespace exactlp::integer {

/// It may find the root empty. What takes long is tried only if it `is_first`.
void tighten_root(Relaxation& relaxation, const Run& run, bool is_first);

}  // namespace exactlp::integer
