#include <fmt/core.h>

#include "drawing/canvas.hpp"
#include "exactlp/analysis.hpp"
#include "exactlp/error.hpp"

namespace exactlp {

std::string plot_sweep(const std::vector<Piece>& pieces) {
  using namespace drawing;
  if (pieces.empty()) throw Error("there is nothing to plot");
  std::vector<Spot> corners;
  for (const Piece& piece : pieces) {
    if (piece.status != Status::optimal) continue;
    if (corners.empty()) corners.push_back({piece.from, piece.objective});
    corners.push_back({piece.to, piece.objective_at(piece.to)});
  }
  std::vector<Spot> shown = corners;
  for (const Number& t : {pieces.front().from, pieces.back().to})
    shown.push_back({t, corners.empty() ? 0 : corners[0].y});
  constexpr int margin_parts = 10;
  const Window window = window_of(shown, margin_parts);

  Canvas canvas(window, "t", "optimal value");
  for (const Piece& piece : pieces) {
    if (piece.status == Status::optimal) {
      canvas.line({piece.from, piece.objective}, {piece.to, piece.objective_at(piece.to)},
                  fmt::format(R"(stroke="{}" stroke-width="2.5")", line_colour));
      continue;
    }
    const Spot low{piece.from, window.low.y};
    const Spot high{piece.to, window.high.y};
    canvas.polygon({low, {high.x, low.y}, high, {low.x, high.y}},
                   R"(fill="#555" fill-opacity="0.15")");
    canvas.label({(low.x + high.x) / 2, (low.y + high.y) / 2}, std::string(to_string(piece.status)),
                 "#444");
  }
  // More labels than this would only cover each other.
  constexpr std::size_t most_labelled = 12;
  for (const Spot& corner : corners) canvas.mark(corner, corners.size() <= most_labelled);
  return canvas.svg("The optimal value as t moves.");
}

}  // namespace exactlp
