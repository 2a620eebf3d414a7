// Whether the numbers that a solver printed belong together, allowing for their rounding.
#pragma once

#include <vector>

#include "exactlp/claim.hpp"
#include "exactlp/model.hpp"

namespace exactlp {

/// The significant digits of a claim's point: as it says, or else the most that any value has.
int digits_of(const Claim& claim);

/// How far, relatively, a value with so many digits may be from the exact one that it stands for.
Number relative_rounding(int digits);

/// Whether `stated` can be the objective at the claim's point.
bool states_objective_of(const Model& model, const Claim& claim, const Number& stated);

/// Whether `stated` can be the rows' activities at the claim's point.
bool states_activities_of(const Model& model, const Claim& claim,
                          const std::vector<Number>& stated);

}  // namespace exactlp
