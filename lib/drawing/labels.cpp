#include "drawing/labels.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <span>

#include "number/text.hpp"

namespace exactlp::drawing {
namespace {

/// The last place on a list is as bad as covering this much of a line.
constexpr double worst_rank = 0.8;
/// In pixels, around a line.
constexpr double clearance = 2.5;

/// Liang and Barsky's clipping.
bool crosses(const Box& box, Pixel from, Pixel to) {
  double first = 0;
  double last = 1;
  for (const auto axis : {&Pixel::x, &Pixel::y}) {
    const double start = from.*axis - box.centre.*axis;
    const double run = to.*axis - from.*axis;
    const double reach = box.reach.*axis + clearance;
    if (run == 0 && std::abs(start) > reach) return false;
    if (run == 0) continue;
    first = std::max(first, std::min((-reach - start) / run, (reach - start) / run));
    last = std::min(last, std::max((-reach - start) / run, (reach - start) / run));
  }
  return first <= last;
}

/// The centre of a box that is `gap` beyond a point, in a direction of length 1.
Pixel beyond(Pixel at, Pixel way, double gap, Pixel reach) {
  const double distance = gap + std::abs(way.x) * reach.x + std::abs(way.y) * reach.y;
  return {at.x + distance * way.x, at.y + distance * way.y};
}

}  // namespace

double text_width(std::string_view words) {
  double width = 0;
  for (const char c : words) {
    if (is_continuation(c)) continue;
    const bool is_narrow = std::string_view(" (),./:;'-fijlrt").find(c) != std::string_view::npos;
    const bool is_wide = !is_ascii(c) || (c >= 'A' && c <= 'Z') || c == 'm' || c == 'w';
    width += is_narrow ? 4.4 : (is_wide ? 10 : 7.7);
  }
  return width;
}

std::vector<Pixel> places_around(Pixel dot, Pixel reach) {
  constexpr std::array<Pixel, 8> sides{
      {{1, -1}, {1, 1}, {-1, -1}, {-1, 1}, {1, 0}, {0, -1}, {0, 1}, {-1, 0}}};
  std::vector<Pixel> places;
  for (const double gap : {9, 14, 20, 28, 38, 50, 65, 85, 110}) {
    for (const Pixel side : sides) {
      const double step = side.x * side.y == 0 ? gap + 2 : 0.7 * gap;
      places.push_back({dot.x + side.x * (step + reach.x), dot.y + side.y * (step + reach.y)});
    }
    // Beside the dot but a little high or low, which fits between two slanting lines.
    for (const Pixel side : std::span(sides).first(4))
      places.push_back({dot.x + side.x * (gap + reach.x), dot.y + side.y * reach.y});
  }
  // In a crowd, any clear place that a thread can reach.
  constexpr int directions = 24;
  for (const double gap : {60, 90, 125, 165}) {
    for (int k = 0; k < directions; ++k) {
      const double angle = 2 * std::numbers::pi * k / directions;
      places.push_back(beyond(dot, {std::cos(angle), -std::sin(angle)}, gap, reach));
    }
  }
  return places;
}

std::vector<Pixel> places_along(Pixel from, Pixel to, Pixel reach) {
  const double length = std::hypot(to.x - from.x, to.y - from.y);
  if (length < 1) return places_around(from, reach);
  const Pixel normal{(from.y - to.y) / length, (to.x - from.x) / length};
  std::vector<Pixel> places;
  constexpr int steps = 16;
  for (int step = 1; step <= steps; ++step) {
    for (const double share : {1 - 0.5 * step / steps, 0.5 * step / steps}) {
      const Pixel at{from.x + share * (to.x - from.x), from.y + share * (to.y - from.y)};
      for (const double side : {1, -1})
        places.push_back(beyond(at, {side * normal.x, side * normal.y}, 2 * clearance, reach));
    }
  }
  return places;
}

std::optional<Pixel> LabelPlacer::place(const std::vector<Pixel>& centres, Pixel reach,
                                        std::optional<Pixel> dot) {
  std::optional<Pixel> best;
  double least = HUGE_VAL;
  for (std::size_t k = 0; k < centres.size(); ++k) {
    const Pixel at = centres[k];
    const auto is_near = [&](const Box& box) {
      return std::abs(box.centre.x - at.x) < box.reach.x + reach.x + 2 * clearance &&
             std::abs(box.centre.y - at.y) < box.reach.y + reach.y;
    };
    if (std::abs(at.x - frame_.centre.x) + reach.x > frame_.reach.x ||
        std::abs(at.y - frame_.centre.y) + reach.y > frame_.reach.y ||
        std::ranges::any_of(taken_, is_near))
      continue;
    double harm = worst_rank * static_cast<double>(k) / static_cast<double>(centres.size());
    for (const auto& [from, to, weight] : strokes_)
      harm += crosses({at, reach}, from, to) ? weight : 0;
    for (const Box& box : taken_) harm += dot && crosses(box, *dot, at) ? 1 : 0;
    if (harm < least) best = at;
    least = std::min(least, harm);
  }
  if (best) taken_.push_back({*best, reach});
  return best;
}

}  // namespace exactlp::drawing
