#include "explain/scene.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "exactlp/error.hpp"
#include "explain/reasons.hpp"
#include "model/products.hpp"
#include "number/format.hpp"

namespace exactlp::textbook {
namespace {

constexpr int most_levels = 9;

}  // namespace

void require_plane(const Equations& equations) {
  if (const Index count = equations.model.column_count(); count != 2)
    throw Error(fmt::format("a picture needs exactly two variables, and the model has {}", count));
}

Spot spot_of(const ExactVector& point) { return {point.at(0), point.at(1)}; }

Scene::Scene(const Equations& source, const std::vector<Spot>& shown)
    : equations(source),
      halves(half_planes(source)),
      window(window_around(halves, shown)),
      canvas(window, source.name(0), source.name(1)) {
  const std::vector<Spot> region = region_in(window, halves);
  // An outline would make an unbounded region look closed, so only a flat one, with nothing to
  // fill, has it.
  const bool is_flat = std::ranges::any_of(halves, [&](const HalfPlane& half) {
    return edge_in(window, half) && std::ranges::all_of(region, [&](const Spot& spot) {
             return half.excess(spot).is_zero();
           });
  });
  canvas.polygon(region,
                 is_flat
                     ? R"(class="region" stroke="#8fd0a3" stroke-width="9" stroke-linejoin="round")"
                     : R"(class="region" fill="#bfe3c9" fill-opacity="0.8")");
  for (const HalfPlane& half : halves) {
    if (region.empty())
      canvas.polygon(region_in(window, {half.opposite()}), R"(fill="#555" fill-opacity="0.12")");
    if (const auto ends = edge_in(window, half)) {
      canvas.line(ends->first, ends->second,
                  fmt::format(R"(stroke="{}" stroke-width="1.5")", drawing::line_colour),
                  half.label);
    }
  }
}

std::string Scene::level_label(const Number& objective) const {
  constexpr std::size_t longest = 12;
  const std::string exact = exact_text(objective);
  return equations.objective_label +
         (exact.size() <= longest ? " = " + exact : " ~ " + rounded_text(objective.rational(), 6));
}

void Scene::draw_level(const Spot& through) {
  HalfPlane level{equations.members[0].cost, equations.members[1].cost, 0};
  level.c = level.excess(through);
  const auto ends = edge_in(window, level);
  if (!ends || std::ranges::count(levels, level.c) > 0) return;
  levels.push_back(level.c);
  canvas.curve({*ends},
               fmt::format(R"(class="level" stroke="{}" stroke-dasharray="5 4")", level_colour),
               level_label(level.c + equations.model.constant()), level_colour);
  const int better = -sense_sign(equations.model);
  const auto distance = [&](const Spot& end) {
    return abs(end.x - through.x) / (window.high.x - window.low.x) +
           abs(end.y - through.y) / (window.high.y - window.low.y);
  };
  const Spot& far = distance(ends->first) > distance(ends->second) ? ends->first : ends->second;
  canvas.uphill(through.towards(far, Number(2) / 3), better * level.a, better * level.b,
                level_colour);
}

bool Scene::has_room_for_level(const Spot& through, const Spot& last) const {
  const HalfPlane objective{equations.members[0].cost, equations.members[1].cost, 0};
  const Number gap = (abs(objective.a) * (window.high.x - window.low.x) +
                      abs(objective.b) * (window.high.y - window.low.y)) /
                     most_levels;
  const auto is_apart = [&](const Number& level) {
    return abs(level - objective.excess(through)) > gap;
  };
  return is_apart(objective.excess(last)) && std::ranges::all_of(levels, is_apart);
}

void Scene::draw_move(const std::vector<Spot>& path, std::size_t k, bool labels_last) {
  if (k > 0 && path[k] != path[k - 1]) canvas.arrow(path[k - 1], path[k], false);
  const bool is_new = &*std::ranges::find(path, path[k]) == &path[k];
  canvas.mark(path[k], is_new && (labels_last || path[k] != path.back()));
}

void Scene::draw_ray(const Spot& from, const ExactVector& ray) {
  const Spot way = spot_of(ray);
  Number length = Number::infinity();
  for (const auto axis : {&Spot::x, &Spot::y}) {
    if (!(way.*axis).is_zero())
      length = std::min(
          length, ((way.*axis > 0 ? window.high : window.low).*axis - from.*axis) / way.*axis);
  }
  canvas.arrow(from, {from.x + length * way.x, from.y + length * way.y}, true);
}

std::string Scene::svg(const Certificate& answer, const std::string& legend) const {
  std::string caption = "The run ended without an answer.";
  if (answer.status == Status::optimal)
    caption = fmt::format("Optimum {}, at the star.", shortened_text(answer.objective));
  if (answer.status == Status::unbounded)
    caption = "Unbounded: the objective improves without end.";
  if (answer.status == Status::infeasible) {
    caption = region_in(window, halves).empty()
                  ? "Infeasible: each line shades what it forbids, and no point is left."
                  : "Infeasible: the region has no whole point.";
  }
  if (!levels.empty())
    caption += " Dashed lines have equal objective, which improves as their arrows point.";
  std::vector<std::string> missing;
  for (const HalfPlane& half : halves) {
    if (!half.label.empty() && !edge_in(window, half)) missing.push_back(half.label);
  }
  if (!missing.empty()) caption += " Out of view: " + listed(missing) + '.';
  return canvas.svg(legend.empty() ? caption : caption + ' ' + legend);
}

}  // namespace exactlp::textbook
