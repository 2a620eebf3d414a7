#include "explain/plane.hpp"

#include <algorithm>

#include "explain/views.hpp"

namespace exactlp::textbook {
namespace {

constexpr int margin_parts = 7;
/// A line that misses the region is shown if it is within this many of the view's widths.
constexpr int furthest_line = 3;

Spot size_of(const Window& window) {
  return {window.high.x - window.low.x, window.high.y - window.low.y};
}

/// Adds where an open region leaves a view that is as wide as the lines' intercepts are apart.
void follow_open_region(const std::vector<HalfPlane>& halves, std::vector<Spot>& spots) {
  std::vector<Spot> intercepts = spots;
  for (const HalfPlane& half : halves) {
    if (!half.a.is_zero()) intercepts.push_back({half.c / half.a, 0});
    if (!half.b.is_zero()) intercepts.push_back({0, half.c / half.b});
  }
  const Spot own = size_of(drawing::window_of(spots, margin_parts));
  const Spot wide = size_of(drawing::window_of(intercepts, margin_parts));
  const Number most = 4 * std::max(own.x, own.y);
  const Spot reach{std::min(wide.x, most) / 2, std::min(wide.y, most) / 2};
  Window view = drawing::window_of(spots, margin_parts);
  view = {{view.low.x - reach.x, view.low.y - reach.y},
          {view.high.x + reach.x, view.high.y + reach.y}};
  std::ranges::copy(region_in(view, halves), std::back_inserter(spots));
}

void take_in_lines(const std::vector<HalfPlane>& halves, std::vector<Spot>& spots) {
  const Window view = drawing::window_of(spots, 100);
  const Spot size = size_of(view);
  const Spot middle = view.low.towards(view.high, Number(1) / 2);
  for (const HalfPlane& half : halves) {
    const Spot slope{half.a * size.x, half.b * size.y};
    const Number norm = slope.x * slope.x + slope.y * slope.y;
    if (norm.is_zero() || half.label.empty() || edge_in(view, half)) continue;
    const Spot shift{-half.excess(middle) * slope.x / norm, -half.excess(middle) * slope.y / norm};
    if (std::max(abs(shift.x), abs(shift.y)) <= furthest_line)
      spots.push_back({middle.x + shift.x * size.x, middle.y + shift.y * size.y});
  }
}

}  // namespace

std::vector<HalfPlane> half_planes(const Equations& equations) {
  std::vector<HalfPlane> halves;
  const auto add = [&](const Number& a, const Number& b, const auto& line, const std::string& lower,
                       const std::string& upper) {
    if (line.lower.is_finite()) halves.push_back({-a, -b, -line.lower, lower});
    if (line.upper.is_finite())
      halves.push_back({a, b, line.upper, line.lower == line.upper ? "" : upper});
  };
  const Model& model = equations.model;
  for (Index i = 0; i < model.row_count(); ++i) {
    const std::string& name = equations.name(equations.slack_of(i));
    add(model.coefficient({i}, {0}), model.coefficient({i}, {1}), model.rows()[i], name, name);
  }
  for (const Index j : {0, 1}) {
    const Member& column = equations.members[j];
    const Number inf = Number::infinity();
    add(1 - j, j, column,
        column.lower.is_zero() ? ""
                               : bounded_text(column.name, column.lower,
                                              column.lower == column.upper ? column.upper : inf),
        bounded_text(column.name, -inf, column.upper));
  }
  return halves;
}

Window window_around(const std::vector<HalfPlane>& halves, std::vector<Spot> also) {
  std::vector<Spot> corners;
  std::vector<Spot> vertices;
  for (const HalfPlane& p : halves) {
    for (const HalfPlane& q : halves) {
      const Number determinant = p.a * q.b - p.b * q.a;
      if (determinant <= 0) continue;
      const Spot& corner = corners.emplace_back(
          Spot{(p.c * q.b - p.b * q.c) / determinant, (p.a * q.c - p.c * q.a) / determinant});
      if (std::ranges::all_of(halves,
                              [&](const HalfPlane& half) { return half.excess(corner) <= 0; }))
        vertices.push_back(corner);
    }
  }
  // Parallel lines never meet, so each is then shown at its nearest to the origin.
  for (const HalfPlane& half : corners.empty() ? halves : std::vector<HalfPlane>()) {
    const Number norm = half.a * half.a + half.b * half.b;
    if (!norm.is_zero()) also.push_back({half.a * half.c / norm, half.b * half.c / norm});
  }
  for (const Spot& spot : vertices.empty() ? corners : vertices) also.push_back(spot);
  if (also.empty()) also.emplace_back();
  follow_open_region(halves, also);
  take_in_lines(halves, also);
  return drawing::window_of(also, margin_parts);
}

// Sutherland and Hodgman's clipping.
std::vector<Spot> region_in(const Window& window, const std::vector<HalfPlane>& halves) {
  std::vector<Spot> polygon = window.corners();
  for (const HalfPlane& half : halves) {
    std::vector<Spot> kept;
    for (std::size_t k = 0; k < polygon.size(); ++k) {
      const Spot& from = polygon[k];
      const Spot& to = polygon[(k + 1) % polygon.size()];
      const Number before = half.excess(from);
      const Number after = half.excess(to);
      if (before <= 0) kept.push_back(from);
      if (before.sign() * after.sign() < 0)
        kept.push_back(from.towards(to, before / (before - after)));
    }
    polygon = std::move(kept);
  }
  return polygon;
}

std::optional<std::pair<Spot, Spot>> edge_in(const Window& window, const HalfPlane& half,
                                             std::vector<HalfPlane> within) {
  if (half.a.is_zero() && half.b.is_zero()) return std::nullopt;
  within.insert(within.end(), {half, half.opposite()});
  const std::vector<Spot> ends = region_in(window, within);
  if (ends.empty()) return std::nullopt;
  const auto [first, last] = std::ranges::minmax(
      ends, {}, [&](const Spot& spot) { return half.b.is_zero() ? spot.y : spot.x; });
  return first == last ? std::nullopt : std::optional(std::pair(first, last));
}

}  // namespace exactlp::textbook
