// The picture of a quadratic program with two variables.
#pragma once

#include <string>
#include <vector>

#include "exactlp/certificate.hpp"
#include "explain/plane.hpp"

namespace exactlp::textbook {

/// SVG of the region, the objective's level curves and a path. `equations` are those of the model's
/// linear part, and the path's first spot belongs to step `first_step`.
std::string draw_level_curves(const Model& model, const Equations& equations,
                              const std::vector<Spot>& path, std::size_t first_step,
                              const Certificate& answer);

}  // namespace exactlp::textbook
