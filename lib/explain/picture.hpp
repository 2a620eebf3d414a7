// The picture of a model with two variables.
#pragma once

#include <string>

#include "explain/plane.hpp"
#include "explain/run.hpp"

namespace exactlp::textbook {

/// SVG. Throws Error unless there are two variables. What belongs to a frame carries its number as
/// `data-step`, so that a page can step through.
std::string draw(const Equations& equations, const Run& run);

/// The same with the central path, and with interior iterates in place of frames.
std::string draw(const Equations& equations, const std::vector<Spot>& iterates,
                 const Certificate& answer);

}  // namespace exactlp::textbook
