// The central path of a model with two variables, for its picture: the points that minimise
// objective / mu - sum of log(slack), as mu falls to zero.
#pragma once

#include <vector>

#include "explain/plane.hpp"

namespace exactlp::textbook {

/// The part in the window, as a chain of spots. Empty if the region has no inside.
std::vector<Spot> central_path(const Equations& equations, const std::vector<HalfPlane>& halves,
                               const Window& window);

}  // namespace exactlp::textbook
