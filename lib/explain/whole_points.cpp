#include "explain/whole_points.hpp"

#include <fmt/core.h>

#include "exactlp/error.hpp"
#include "exactlp/solve.hpp"
#include "explain/reasons.hpp"
#include "explain/scene.hpp"
#include "explain/views.hpp"
#include "model/products.hpp"
#include "number/rounding.hpp"
#include "solve/ladder.hpp"

namespace exactlp::textbook {
namespace {

/// A small model that takes more has a search with no end.
constexpr std::int64_t most_solver_nodes = 200'000;
/// More whole numbers on an axis would only shade the picture.
constexpr int most_lattice_lines = 45;
constexpr std::string_view narrowing_colour = "#7e22ce";

std::vector<Number> whole_numbers(const Number& low, const Number& high) {
  std::vector<Number> numbers;
  for (Number k = ceil_of(low); high - low <= most_lattice_lines && k <= high; k += 1)
    numbers.push_back(k);
  return numbers;
}

/// Returns what the caption says of it.
std::string paint_lattice(Scene& scene, bool x_is_whole, bool y_is_whole) {
  const auto& [low, high] = scene.window;
  const std::vector<Number> xs = x_is_whole ? whole_numbers(low.x, high.x) : std::vector<Number>();
  const std::vector<Number> ys = y_is_whole ? whole_numbers(low.y, high.y) : std::vector<Number>();
  if (xs.empty() == x_is_whole || ys.empty() == y_is_whole)
    return "The whole points are too many to draw.";
  if (!x_is_whole || !y_is_whole) {
    for (const Number& k : x_is_whole ? xs : ys) {
      const HalfPlane line{x_is_whole ? 1 : 0, x_is_whole ? 0 : 1, k};
      if (const auto ends = edge_in(scene.window, line, scene.halves))
        scene.canvas.polygon({ends->first, ends->second},
                             R"(class="lattice" stroke="#14532d" stroke-width="2")");
    }
    return "The feasible points are on the dark lines.";
  }
  for (const Number& x : xs) {
    for (const Number& y : ys) {
      const bool is_inside = std::ranges::all_of(scene.halves, [&](const HalfPlane& half) {
        return half.excess({x, y}) <= 0;
      });
      scene.canvas.dot({x, y}, is_inside ? R"(class="lattice" r="2.6" fill="#14532d")"
                                         : R"(r="1.4" fill="#aaa")");
    }
  }
  return "Dark dots are the feasible whole points.";
}

void paint_narrowing(Scene& scene, const Narrowing& narrowing) {
  std::vector<HalfPlane> lost = scene.halves;
  lost.insert(lost.end(), narrowing.within.begin(), narrowing.within.end());
  for (const HalfPlane& half : narrowing.added) lost.push_back(half.opposite());
  if (!narrowing.added.empty()) {
    scene.canvas.polygon(region_in(scene.window, lost), R"(fill="#d8b4fe" fill-opacity="0.7")");
  }
  for (const HalfPlane& half : narrowing.added) {
    // A branch holds only in its own node, and a cut everywhere.
    if (const auto ends =
            edge_in(scene.window, half,
                    narrowing.added.size() > 1 ? narrowing.within : std::vector<HalfPlane>())) {
      scene.canvas.line(
          ends->first, ends->second,
          fmt::format(R"(class="narrowing" stroke="{}" stroke-width="1.5")", narrowing_colour),
          half.label, narrowing_colour);
    }
  }
}

std::string lattice_picture(const Equations& equations, bool x_is_whole, bool y_is_whole,
                            const std::vector<Narrowing>& narrowings, const Certificate& answer) {
  std::vector<Spot> shown;
  for (const Narrowing& narrowing : narrowings) {
    if (narrowing.point.empty()) continue;
    const Spot& spot = shown.emplace_back(Spot{narrowing.point[0], narrowing.point[1]});
    shown.push_back({x_is_whole ? ceil_of(spot.x) : spot.x, y_is_whole ? ceil_of(spot.y) : spot.y});
  }
  const auto best =
      answer.status == Status::optimal ? std::optional(spot_of(answer.primal)) : std::nullopt;
  if (best) shown.push_back(*best);
  Scene scene(equations, shown);
  const std::string lattice = paint_lattice(scene, x_is_whole, y_is_whole);
  for (const Narrowing& narrowing : narrowings) {
    scene.canvas.set_step(narrowing.step);
    paint_narrowing(scene, narrowing);
    if (narrowing.point.empty()) continue;
    const Spot spot{narrowing.point[0], narrowing.point[1]};
    scene.canvas.mark(spot, spot != best, narrowing.name + ": ");
  }
  if (best) {
    scene.draw_level(*best);
    scene.canvas.star(*best, "optimum ");
  }
  return scene.svg(answer,
                   lattice + " Orange ones are the LPs' optima, and what is cut away is purple.");
}

}  // namespace

Section integer_statement(const Model& model, const Equations& equations, std::string method) {
  Section section = statement_section(equations);
  std::vector<std::string> names;
  for (Index j = 0; j < model.column_count(); ++j) {
    if (model.is_integer({j})) names.push_back(equations.name(j));
  }
  if (!names.empty())
    std::get<List>(section.blocks.back()).items.push_back(listed(names) + " whole");
  section.blocks.emplace_back(std::move(method));
  return section;
}

io::Json values_json(const Equations& equations, const std::vector<Number>& point) {
  io::Json object = io::Json::object();
  for (Index j = 0; j < std::ssize(point); ++j) object.add(equations.name(j), point[j].str());
  return object;
}

void conclude(Lesson& lesson, const Model& model, const Equations& equations,
              const Finding& finding) {
  Certificate& proof = lesson.certificate =
      solve(model, {.node_limit = most_solver_nodes}).certificate();
  Section& section = lesson.document.sections.emplace_back(Section{"Certificate"});
  if (proof.status == Status::stopped) {
    proof = {};
    section = {"No answer",
               {std::string("The solver's search does not end soon, so nothing is claimed.")}};
    return;
  }
  if (finding.is_complete) {
    if (proof.status != (finding.best ? Status::optimal : Status::infeasible))
      throw VerificationError("the worked solution disagrees with the solver");
    if (finding.best) proof.primal = ExactVector::from(*finding.best);
    require_verified(model, proof);
  }
  std::string words =
      finding.is_complete
          ? ""
          : "The steps above do not settle it, so the solver's own search goes on. ";
  if (proof.status == Status::optimal) {
    words += fmt::format("The optimum is {}, at {}.", proof.objective.str(),
                         assignment(equations, proof.primal));
  } else if (proof.status == Status::unbounded) {
    words += fmt::format("The model is unbounded, from the point {} along the ray {}.",
                         assignment(equations, proof.primal), assignment(equations, proof.ray));
  } else {
    words += "The model is infeasible: no point of its LP is whole where it must be.";
  }
  section.blocks = {
      words,
      std::string(
          "The solver has written a proof of that. The independent checker has verified this.")};
}

void draw_lattice(Lesson& lesson, const Model& model, std::shared_ptr<const Equations> equations,
                  std::vector<Narrowing> narrowings) {
  lesson.plot = [model, equations = std::move(equations), narrowings = std::move(narrowings),
                 answer = lesson.certificate] {
    require_plane(*equations);
    return lattice_picture(*equations, model.is_integer({0}), model.is_integer({1}), narrowings,
                           answer);
  };
}

}  // namespace exactlp::textbook
