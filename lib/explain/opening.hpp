// Where a run starts: the equations that the options call for, the first tableau and its phase.
#pragma once

#include <optional>

#include "exactlp/explain.hpp"
#include "explain/moves.hpp"

namespace exactlp::textbook {

/// Every name that the pivots and the basis have.
std::vector<std::string> names_in(const ExplainOptions& options);

Setup setup_for(const Model& model, const ExplainOptions& options);

struct Opening {
  Tableau tableau;
  Phase phase;
};

/// Throws Error if the options' start or basis does not apply.
Opening opening_for(const Equations& equations, const ExplainOptions& options);

/// By the primal method if it is feasible, or else by the dual if that can start there.
Opening opening_at(const Tableau& tableau);

}  // namespace exactlp::textbook
