#include "explain/picture.hpp"

#include <fmt/core.h>

#include "explain/central_path.hpp"
#include "explain/scene.hpp"

namespace exactlp::textbook {

std::string draw(const Equations& equations, const std::vector<Spot>& iterates,
                 const Certificate& answer) {
  require_plane(equations);
  if (answer.status != Status::optimal)
    return Scene(equations, {}).svg(answer, "It has no central path.");
  const Spot best = spot_of(answer.primal);
  Scene scene(equations, {iterates.front(), best});
  const std::vector<Spot> path = central_path(equations, scene.halves, scene.window);
  for (std::size_t k = 1; k < path.size(); ++k)
    scene.canvas.line(
        path[k - 1], path[k],
        R"(class="central" stroke="#166534" stroke-width="2.5" stroke-linecap="round")");
  scene.draw_level(best);
  for (std::size_t step = 0; step < iterates.size(); ++step) {
    if (!scene.window.contains(iterates[step])) continue;
    scene.canvas.set_step(step);
    if (step > 0 && scene.window.contains(iterates[step - 1]))
      scene.canvas.line(iterates[step - 1], iterates[step],
                        fmt::format(R"(stroke="{}")", drawing::mark_colour));
    scene.canvas.mark(iterates[step], false);
  }
  scene.canvas.set_step({});
  scene.canvas.star(best, "optimum ");
  return scene.svg(answer,
                   fmt::format("Dots are the iterates{}.",
                               path.empty() ? "" : ", and the dark curve the central path"));
}

std::string draw(const Equations& equations, const Run& run) {
  require_plane(equations);
  std::vector<Spot> path;
  for (const Frame& frame : run.frames)
    path.push_back({frame.tableau.value(0), frame.tableau.value(1)});
  const Certificate& answer = run.certificate;
  Scene scene(equations, path);
  for (std::size_t step = 0; step < path.size(); ++step) {
    const Spot& spot = path[step];
    scene.canvas.set_step(step);
    if (spot == path.back() || scene.has_room_for_level(spot, path.back())) scene.draw_level(spot);
    scene.draw_move(path, step, answer.status != Status::optimal);
  }
  if (answer.status == Status::optimal) scene.canvas.star(path.back(), "optimum ");
  if (answer.status == Status::unbounded) scene.draw_ray(path.back(), answer.ray);
  return scene.svg(answer, "");
}

}  // namespace exactlp::textbook
