// Exact plane geometry for the picture of a model with two variables.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "drawing/canvas.hpp"
#include "explain/equations.hpp"

namespace exactlp::textbook {

using drawing::Spot;
using drawing::Window;

/// a x + b y <= c.
struct HalfPlane {
  Number a;
  Number b;
  Number c;
  std::string label{};

  [[nodiscard]] Number excess(const Spot& spot) const { return a * spot.x + b * spot.y - c; }
  [[nodiscard]] HalfPlane opposite() const { return {-a, -b, -c}; }
};

/// One for each finite side and bound. Those of x >= 0 and y >= 0 have no label.
std::vector<HalfPlane> half_planes(const Equations& equations);

/// A view of `also`, and of the region's vertices or, if there are none, of where the lines meet.
/// It follows an open region outwards, and takes in the lines that miss the region unless they are
/// far.
Window window_around(const std::vector<HalfPlane>& halves, std::vector<Spot> also);

/// The part of the window that is in every half-plane: a polygon, perhaps flat, or nothing.
std::vector<Spot> region_in(const Window& window, const std::vector<HalfPlane>& halves);

/// The ends of a half-plane's edge in the window, and in `within`.
std::optional<std::pair<Spot, Spot>> edge_in(const Window& window, const HalfPlane& half,
                                             std::vector<HalfPlane> within = {});

}  // namespace exactlp::textbook
