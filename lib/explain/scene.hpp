// What every picture of a model with two variables has: the region, its lines and the optimum.
#pragma once

#include <string>

#include "exactlp/certificate.hpp"
#include "explain/plane.hpp"

namespace exactlp::textbook {

constexpr std::string_view level_colour = "#666";

/// Throws Error unless there are two variables.
void require_plane(const Equations& equations);

Spot spot_of(const ExactVector& point);

struct Scene {
  /// The view takes in `shown`.
  Scene(const Equations& source, const std::vector<Spot>& shown);

  /// "z = 58", briefly.
  [[nodiscard]] std::string level_label(const Number& objective) const;
  /// The line of equal objective through a spot, with its value and the side that is better.
  void draw_level(const Spot& through);
  /// Whether that line would be clear of those so far, and of the one through `last`.
  [[nodiscard]] bool has_room_for_level(const Spot& through, const Spot& last) const;
  /// The arrow to one spot of a path, and its dot. The last one's label may be left to a star.
  void draw_move(const std::vector<Spot>& path, std::size_t k, bool labels_last);
  void draw_ray(const Spot& from, const ExactVector& ray);
  /// The caption states the answer, and goes on with `legend`.
  [[nodiscard]] std::string svg(const Certificate& answer, const std::string& legend) const;

  const Equations& equations;
  std::vector<HalfPlane> halves;
  Window window;
  drawing::Canvas canvas;
  std::vector<Number> levels;  ///< Those that have been drawn.
};

}  // namespace exactlp::textbook
