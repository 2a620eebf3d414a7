#include "explain/picture.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "exactlp/error.hpp"
#include "explain/central_path.hpp"
#include "explain/plane.hpp"
#include "number/format.hpp"

namespace exactlp::textbook {
namespace {

using drawing::Canvas;
using drawing::line_colour;

std::string caption(const Certificate& proof) {
  switch (proof.status) {
    case Status::optimal:
      return fmt::format("Optimum {}. Dashed lines have equal objective.",
                         shortened_text(proof.objective));
    case Status::infeasible:
      return "Infeasible: each line shades what it forbids, and no point is left.";
    case Status::unbounded: return "Unbounded: the objective improves along the ray without end.";
    case Status::stopped: break;
  }
  return "The run ended without an answer.";
}

void paint_region(Canvas& canvas, const Window& window, const std::vector<HalfPlane>& halves) {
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
      canvas.polygon(region_in(window, {{-half.a, -half.b, -half.c}}),
                     R"(fill="#555" fill-opacity="0.12")");
    if (const auto ends = edge_in(window, half)) {
      canvas.line(ends->first, ends->second,
                  fmt::format(R"(stroke="{}" stroke-width="1.5")", line_colour));
    }
  }
}

void label_edge(Canvas& canvas, const Window& window, const HalfPlane& half) {
  const auto ends = edge_in(window, half);
  if (!ends || half.label.empty()) return;
  std::vector<Spot> places;
  for (const int tenths : {9, 1, 8, 2, 7, 3, 6, 4, 5})
    places.push_back(ends->first.towards(ends->second, Number(tenths) / 10));
  canvas.label(places, half.label, line_colour);
}

void paint_ray(Canvas& canvas, const Window& window, const Spot& from, const ExactVector& ray) {
  const Spot way{ray.at(0), ray.at(1)};
  // The window's margin is a sixth of it, so a seventh of it is always inside.
  const Number length = 7 * std::max(abs(way.x) / (window.high.x - window.low.x),
                                     abs(way.y) / (window.high.y - window.low.y));
  canvas.arrow(from, {from.x + way.x / length, from.y + way.y / length}, true);
}

std::vector<HalfPlane> halves_to_draw(const Equations& equations) {
  if (const Index count = equations.model.column_count(); count != 2)
    throw Error(fmt::format("a picture needs exactly two variables, and the model has {}", count));
  return half_planes(equations);
}

}  // namespace

std::string draw(const Equations& equations, const std::vector<Spot>& iterates,
                 const Certificate& answer) {
  const std::vector<HalfPlane> halves = halves_to_draw(equations);
  const bool is_optimal = answer.status == Status::optimal;
  std::vector<Spot> shown;
  if (is_optimal) shown = {iterates.front(), {answer.primal.at(0), answer.primal.at(1)}};
  const Window window = window_around(halves, shown);

  Canvas canvas(window, equations.name(0), equations.name(1));
  paint_region(canvas, window, halves);
  const std::vector<Spot> path =
      is_optimal ? central_path(equations, halves, window) : std::vector<Spot>();
  for (std::size_t k = 1; k < path.size(); ++k)
    canvas.line(path[k - 1], path[k],
                R"(class="central" stroke="#166534" stroke-width="2.5" stroke-linecap="round")");
  for (std::size_t step = 0; is_optimal && step < iterates.size(); ++step) {
    if (!window.contains(iterates[step])) continue;
    canvas.append(fmt::format("<g data-step=\"{}\">\n", step));
    if (step > 0 && window.contains(iterates[step - 1]))
      canvas.line(iterates[step - 1], iterates[step],
                  fmt::format(R"(stroke="{}")", drawing::mark_colour));
    canvas.mark(iterates[step], false);
    canvas.append("</g>\n");
  }
  if (is_optimal) canvas.mark(shown.back(), true);
  for (const HalfPlane& half : halves) label_edge(canvas, window, half);
  if (!is_optimal)
    return canvas.svg(
        fmt::format("The model is {}, so it has no central path.", to_string(answer.status)));
  return canvas.svg(fmt::format("Optimum {}. Dots are the iterates{}.",
                                shortened_text(answer.objective),
                                path.empty() ? "" : ", and the dark curve the central path"));
}

std::string draw(const Equations& equations, const Run& run) {
  const std::vector<HalfPlane> halves = halves_to_draw(equations);
  std::vector<Spot> path;
  for (const Frame& frame : run.frames)
    path.push_back({frame.tableau.value(0), frame.tableau.value(1)});
  const Window window = window_around(halves, path);

  Canvas canvas(window, equations.name(0), equations.name(1));
  paint_region(canvas, window, halves);
  for (std::size_t step = 0; step < path.size(); ++step) {
    canvas.append(fmt::format("<g data-step=\"{}\">\n", step));
    if (step == 0 || path[step] != path[step - 1]) {
      HalfPlane level{equations.members[0].cost, equations.members[1].cost, 0};
      level.c = level.excess(path[step]);
      if (const auto ends = edge_in(window, level))
        canvas.line(ends->first, ends->second, R"(stroke="#888" stroke-dasharray="5 4")");
      if (step > 0) canvas.arrow(path[step - 1], path[step], false);
      canvas.mark(path[step], true);
    }
    if (step + 1 == path.size() && run.certificate.status == Status::unbounded)
      paint_ray(canvas, window, path[step], run.certificate.ray);
    canvas.append("</g>\n");
  }
  for (const HalfPlane& half : halves) label_edge(canvas, window, half);
  return canvas.svg(caption(run.certificate));
}

}  // namespace exactlp::textbook
