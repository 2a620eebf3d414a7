// Where a chart's labels go: never on each other, and off its lines and dots if there is room.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

namespace exactlp::drawing {

struct Pixel {
  double x;
  double y;
};

struct Box {
  Pixel centre;
  Pixel reach;  ///< Half the width and half the height.
};

/// The width that words are set to, which is about their own in any sans-serif font.
double text_width(std::string_view words);

/// A label's possible centres, best first.
std::vector<Pixel> places_around(Pixel dot, Pixel reach);
std::vector<Pixel> places_along(Pixel from, Pixel to, Pixel reach);

class LabelPlacer {
 public:
  explicit LabelPlacer(Box frame) : frame_(frame) {}

  /// Something that has been drawn. `weight` is the harm in covering it; a plain line's is 1.
  void avoid(Pixel from, Pixel to, double weight) { strokes_.push_back({from, to, weight}); }
  /// Takes the best of the centres. None if each is on an earlier label or outside the frame.
  /// The way from the label's `dot`, if it has one, should miss the earlier labels too.
  std::optional<Pixel> place(const std::vector<Pixel>& centres, Pixel reach,
                             std::optional<Pixel> dot);

 private:
  struct Stroke {
    Pixel from;
    Pixel to;
    double weight;
  };

  Box frame_;
  std::vector<Stroke> strokes_;
  std::vector<Box> taken_;
};

}  // namespace exactlp::drawing
