// Whether the numbers that a solver printed belong together.
#pragma once

#include <vector>

#include "exactlp/model.hpp"

namespace exactlp {

/// Whether `stated` can be the objective at `point`, allowing for both being rounded to six digits,
/// for programs that drop the constant or read its sign the other way, and for those that report a
/// maximum negated. This only tells whether a file is whole: it decides no answer.
bool states_objective_of(const Model& model, const Number& stated,
                         const std::vector<Number>& point);

/// The same for the rows' activities.
bool states_activities_of(const Model& model, const std::vector<Number>& stated,
                          const std::vector<Number>& point);

}  // namespace exactlp
