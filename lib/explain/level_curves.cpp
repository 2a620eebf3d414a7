#include "explain/level_curves.hpp"

#include <fmt/core.h>

#include <array>

#include "explain/scene.hpp"
#include "model/products.hpp"
#include "number/rounding.hpp"

namespace exactlp::textbook {
namespace {

constexpr int grid_cells = 56;
constexpr int other_levels = 4;

Number objective_of(const Model& model, const Spot& spot) {
  return objective_at(model, ExactVector::from({spot.x, spot.y}));
}

/// The objective at the corners of a grid over the window.
class Relief {
 public:
  Relief(const Model& model, const Window& window) {
    for (int i = 0; i <= grid_cells; ++i) {
      for (int j = 0; j <= grid_cells; ++j) {
        const Spot spot{window.low.towards(window.high, Number(i) / grid_cells).x,
                        window.low.towards(window.high, Number(j) / grid_cells).y};
        corners_.push_back({spot, objective_of(model, spot)});
      }
    }
  }

  [[nodiscard]] Number least() const {
    return std::ranges::min(corners_, {}, &Corner::height).height;
  }
  [[nodiscard]] Number most() const {
    return std::ranges::max(corners_, {}, &Corner::height).height;
  }

  /// By marching squares.
  [[nodiscard]] std::vector<std::pair<Spot, Spot>> contour(const Number& level) const {
    std::vector<std::pair<Spot, Spot>> pieces;
    constexpr int width = grid_cells + 1;
    for (int first = 0; first < grid_cells * width; ++first) {
      if (first % width == grid_cells) continue;
      const std::array round{first, first + 1, first + width + 1, first + width, first};
      std::vector<Spot> crossings;
      for (std::size_t k = 1; k < round.size(); ++k) {
        const Corner& from = corners_[round[k - 1]];
        const Corner& to = corners_[round[k]];
        if ((from.height < level) != (to.height < level))
          crossings.push_back(
              from.spot.towards(to.spot, (level - from.height) / (to.height - from.height)));
      }
      for (std::size_t k = 1; k < crossings.size(); k += 2)
        pieces.emplace_back(crossings[k - 1], crossings[k]);
    }
    return pieces;
  }

 private:
  struct Corner {
    Spot spot;
    Number height;
  };

  std::vector<Corner> corners_;
};

/// A nearby number with few digits, to within a tenth of `spacing`.
Number round_level(const Number& level, const Number& spacing) {
  Number unit = 1;
  while (unit < spacing) unit *= 10;
  while (2 * unit > spacing) unit /= 10;
  return nearest_whole(level / unit) * unit;
}

/// Where the objective is best with no constraints, if that is one point.
std::optional<Spot> centre_of(const Model& model) {
  std::array<Spot, 2> q;
  for (const Index j : {0, 1}) {
    for (const auto& [i, value] : model.quadratic_entries({j})) (i == 0 ? q[j].x : q[j].y) = value;
  }
  const Number determinant = q[0].x * q[1].y - q[0].y * q[1].x;
  if (determinant.is_zero()) return std::nullopt;
  const Spot c{model.columns()[0].cost, model.columns()[1].cost};
  return Spot{(q[1].x * c.y - q[1].y * c.x) / determinant,
              (q[0].y * c.x - q[0].x * c.y) / determinant};
}

}  // namespace

std::string draw_level_curves(const Model& model, const Equations& equations,
                              const std::vector<Spot>& path, std::size_t first_step,
                              const Certificate& answer) {
  const bool is_optimal = answer.status == Status::optimal;
  std::vector<Spot> shown = path;
  const std::optional<Spot> centre = centre_of(model);
  const Window near = drawing::window_of(window_around(half_planes(equations), path).corners(), 1);
  if (centre && near.contains(*centre)) shown.push_back(*centre);
  Scene scene(equations, shown);

  const Relief relief(model, scene.window);
  const bool minimizes = model.sense() == Sense::minimize;
  const Number best = minimizes ? relief.least() : relief.most();
  // With squares for shares, the curves are evenly spaced.
  const Number unit = ((minimizes ? relief.most() : relief.least()) - best) /
                      ((other_levels + 2) * (other_levels + 2));
  for (int k = 1; k <= other_levels && !unit.is_zero(); ++k) {
    const Number level = round_level(best + k * k * unit, abs(k * unit));
    if (is_optimal && 2 * abs(level - answer.objective) < abs(k * unit)) continue;
    scene.canvas.curve(relief.contour(level), R"(class="level" stroke="#999")",
                       scene.level_label(level), level_colour);
  }
  if (is_optimal) {
    scene.canvas.curve(
        relief.contour(answer.objective),
        fmt::format(R"(class="level" stroke="{}" stroke-width="1.5")", drawing::best_colour),
        scene.level_label(answer.objective), drawing::best_colour);
  }
  if (centre && scene.window.contains(*centre)) scene.canvas.dot(*centre, R"(r="3" fill="#666")");
  for (std::size_t k = 0; k < path.size(); ++k) {
    scene.canvas.set_step(first_step + k);
    scene.draw_move(path, k, !is_optimal);
  }
  if (is_optimal) scene.canvas.star(spot_of(answer.primal), "optimum ");
  return scene.svg(
      answer,
      "Each curve has one value of the objective. The pivots may leave the region on their way.");
}

}  // namespace exactlp::textbook
