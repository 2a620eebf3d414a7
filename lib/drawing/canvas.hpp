// A chart with axes, as SVG. Places are exact until the moment that they become pixels.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "drawing/labels.hpp"
#include "exactlp/number.hpp"

namespace exactlp::drawing {

constexpr std::string_view line_colour = "#1f5f99";
constexpr std::string_view mark_colour = "#c2410c";
constexpr std::string_view best_colour = "#15803d";

struct Spot {
  Number x;
  Number y;

  bool operator==(const Spot&) const = default;
  [[nodiscard]] Spot towards(const Spot& other, const Number& share) const {
    return {x + share * (other.x - x), y + share * (other.y - y)};
  }
};

struct Window {
  Spot low;
  Spot high;

  [[nodiscard]] bool contains(const Spot& spot) const {
    return low.x <= spot.x && spot.x <= high.x && low.y <= spot.y && spot.y <= high.y;
  }
  [[nodiscard]] std::vector<Spot> corners() const {
    return {low, {high.x, low.y}, high, {low.x, high.y}};
  }
};

/// Around at least one spot, with a margin of one part in `margin_parts` of their extent.
Window window_of(const std::vector<Spot>& spots, int margin_parts);

/// Styles are SVG attributes. Words are escaped, and placed last, when all the lines are known.
class Canvas {
 public:
  Canvas(Window window, std::string_view x_name, std::string_view y_name);

  /// What follows carries the number as `data-step`, so that a page can step through.
  void set_step(std::optional<std::size_t> step);

  void line(const Spot& from, const Spot& to, std::string_view style, const std::string& label = "",
            std::string_view colour = line_colour);
  /// The pieces of a level line or curve. Such lines lie close, so its label sits on it.
  void curve(const std::vector<std::pair<Spot, Spot>>& pieces, std::string_view style,
             const std::string& label, std::string_view colour);
  void arrow(const Spot& from, const Spot& to, bool dashed);
  /// A short arrow across a line of equal a x + b y, to the side where that is larger.
  void uphill(const Spot& at, const Number& a, const Number& b, std::string_view colour);
  void polygon(const std::vector<Spot>& spots, std::string_view style);
  /// A small one, which a label may cover.
  void dot(const Spot& spot, std::string_view style);
  /// A dot, perhaps with its coordinates after `prefix`.
  void mark(const Spot& spot, bool labelled, const std::string& prefix = "");
  void star(const Spot& spot, const std::string& prefix);
  void label(const Spot& spot, const std::string& words, std::string_view colour);

  [[nodiscard]] std::string svg(std::string_view own_caption) const;

 private:
  struct Label {
    int priority;  ///< The least is placed first.
    std::string words;
    std::string_view colour;
    std::vector<Pixel> places;
    std::optional<Pixel> dot;  ///< If it ends far from this, a thread leads to it.
    std::optional<std::size_t> step;
    bool has_ground = false;
  };

  [[nodiscard]] Pixel pixel(const Spot& spot) const;
  void label_dot(int priority, const Spot& spot, const std::string& prefix,
                 std::string_view colour);
  /// Those with no place are named in `left_out`, for the caption.
  [[nodiscard]] std::string placed_labels(std::string& left_out) const;

  Window window_;
  LabelPlacer placer_;
  std::vector<Label> labels_;
  std::optional<std::size_t> step_;
  std::string body_;
};

/// For SVG and HTML.
std::string escape_markup(std::string_view text);

}  // namespace exactlp::drawing
