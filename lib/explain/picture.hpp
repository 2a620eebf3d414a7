// The picture of a model with two variables.
#pragma once

#include <string>

#include "explain/run.hpp"

namespace exactlp::textbook {

/// SVG. What belongs to a frame carries its number as `data-step`, so that a page can step through.
std::string draw(const Equations& equations, const Run& run);

}  // namespace exactlp::textbook
