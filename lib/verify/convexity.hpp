// Whether a quadratic objective curves the right way: convex if minimised, concave if maximised.
#pragma once

#include <functional>
#include <optional>
#include <string>

#include "exactlp/model.hpp"

namespace exactlp::checker {

/// A direction v with v'Qv < 0 (or > 0 when maximising), if there is one. `on_step` is called now
/// and then, and may throw to stop the work.
std::optional<ExactVector> wrong_curvature(const Model& model,
                                           const std::function<void()>& on_step = {});

/// "is not convex: along x = 1, y = -2 its second derivative is -3".
std::string curvature_text(const Model& model, const ExactVector& direction);

/// Throws Error with that text.
void require_convex(const Model& model, const std::function<void()>& on_step = {});

}  // namespace exactlp::checker
