#include "explain/plane.hpp"

#include <algorithm>

#include "explain/views.hpp"

namespace exactlp::textbook {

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

  return drawing::window_of(also, 4);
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

std::optional<std::pair<Spot, Spot>> edge_in(const Window& window, const HalfPlane& half) {
  if (half.a.is_zero() && half.b.is_zero()) return std::nullopt;
  const std::vector<Spot> ends = region_in(window, {half, {-half.a, -half.b, -half.c}});
  const auto other = std::ranges::find_if(ends, [&](const Spot& spot) { return spot != ends[0]; });
  return other == ends.end() ? std::nullopt : std::optional(std::pair(ends[0], *other));
}

}  // namespace exactlp::textbook
