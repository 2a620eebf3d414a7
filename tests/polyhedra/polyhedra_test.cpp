#include <algorithm>

#include <set>
#include "polyhedra/inner_cone.hpp"
#include "support/files.hpp"
#include "support/models.hpp"

namespace exactlp::test {
namespace {

std::vector<Vector> sorted(std::vector<Vector> vectors) {
  std::sort(vectors.begin(), vectors.end());
  return vectors;
}

/// b * weight + a'x for the row (b, a).
Number value_at(const Vector& row, const Vector& x, int weight) {
  Number sum = weight * row[0];
  for (std::size_t j = 0; j < x.size(); ++j) sum += row[j + 1] * x[j];
  return sum;
}

Vector random_vector(Random& random, int size) {
  Vector vector;
  while (std::ssize(vector) < size) vector.emplace_back(draw(random, -2, 2));
  return vector;
}

Halfspaces random_halfspaces(Random& random) {
  Halfspaces halfspaces{draw(random, 1, 4)};
  for (int k = draw(random, 0, 8); k > 0; --k) {
    (draw(random, 0, 9) == 0 ? halfspaces.equations : halfspaces.inequalities)
        .push_back(random_vector(random, halfspaces.dimension + 1));
  }
  return halfspaces;
}

/// The least of b + a'x over the hull, by looking at each generator.
Truth least_over(const Hull& hull, const Vector& row) {
  if (hull.points.empty()) return {Status::infeasible};
  if (std::ranges::any_of(hull.rays,
                          [&](const Vector& ray) { return value_at(row, ray, 0) < 0; }) ||
      std::ranges::any_of(hull.lines,
                          [&](const Vector& line) { return value_at(row, line, 0) != 0; })) {
    return {Status::unbounded};
  }
  Number least = Number::infinity();
  for (const Vector& point : hull.points) least = std::min(least, value_at(row, point, 1));
  return {Status::optimal, least.rational()};
}

TEST_CASE("vertices and facets describe the same set as a verified LP sees") {
  Random random(1);
  for (int trial = 0; trial < 400; ++trial) {
    const Halfspaces given = random_halfspaces(random);
    const Hull hull = vertices(given).value();
    const Halfspaces back = facets(hull).value();
    for (int direction = 0; direction < 10; ++direction) {
      Vector goal = random_vector(random, given.dimension + 1);
      goal[0] = 0;
      for (Model model : {model_of(given), model_of(back)}) {
        for (Index j = 0; j < given.dimension; ++j) model.set_cost({j}, goal[j + 1]);
        CHECK(truth_of(solve(model)) == least_over(hull, goal));
      }
    }
    if (hull.points.empty()) continue;
    CHECK(redundant_rows(model_of(back)).value().rows.empty());
    CHECK(dimension_of(model_of(given)).value().dimension ==
          given.dimension - std::ssize(back.equations));
    for (std::size_t k = 0; k < hull.points.size() && hull.points.size() > 1; ++k) {
      Hull others = hull;
      others.points.erase(others.points.begin() + static_cast<std::ptrdiff_t>(k));
      CHECK_FALSE(membership(others, hull.points[k]).value().is_inside);
    }
  }
}

TEST_CASE("growing a cone from inside gives the rays that cutting does") {
  using polyhedra::WholeVector;
  Random random(4);
  int completed = 0;
  for (int trial = 0; trial < 400; ++trial) {
    const int size = draw(random, 1, 4);
    std::vector<WholeVector> inequalities(draw(random, 1, 14));
    std::vector<WholeVector> equations(draw(random, 0, 3) / 3);
    for (auto* rows : {&inequalities, &equations}) {
      for (WholeVector& row : *rows) {
        row = ExactVector::from(random_vector(random, size)).numerators;
        if (trial % 4 != 0) row[0] = abs(row[0]);
        if (trial % 5 == 0) row.back() = 0;
      }
    }
    Budget budget({});
    polyhedra::InnerCone inner(size, inequalities, equations, 1000, budget);
    while (inner.is_promising() && inner.grow()) {
    }
    if (!inner.is_promising()) continue;
    ++completed;
    // Rays are fixed only up to the lines, which the inequalities do not see.
    const auto seen = [&](const polyhedra::Cone& cone) {
      std::multiset<WholeVector> slacks;
      for (const WholeVector& ray : cone.rays) {
        WholeVector slack;
        for (const WholeVector& row : inequalities) slack.push_back(polyhedra::dot(row, ray));
        polyhedra::make_coprime(slack);
        slacks.insert(slack);
      }
      return std::pair(slacks, cone.lines.size());
    };
    CHECK(seen(inner.cone()) == seen(polyhedra::generate_cone(size, inequalities, equations, {})));
  }
  CHECK(completed > 250);
}

TEST_CASE("membership gives a short combination or a separating hyperplane") {
  Random random(2);
  for (int trial = 0; trial < 400; ++trial) {
    Hull hull{3};
    for (int k = 0; k < 9; ++k)
      (trial % 2 == 0 && k < 8 ? hull.points : hull.rays).push_back(random_vector(random, 3));
    Vector point = random_vector(random, 3);
    const Membership answer = membership(hull, point).value();
    if (!answer.is_inside) {
      CHECK(value_at(answer.separator, point, 1) < 0);
      if (hull.points.empty()) hull.points.emplace_back(3);
      CHECK(least_over(hull, answer.separator).objective.value() >= 0);
      continue;
    }
    CHECK(answer.weights.size() <= 4);
    for (const auto& [k, weight] : answer.weights) {
      CHECK(weight > 0);
      const Vector& generator =
          k < std::ssize(hull.points) ? hull.points[k] : hull.rays[k - hull.points.size()];
      for (int j = 0; j < 3; ++j) point[j] -= weight * generator[j];
    }
    CHECK(point == Vector(3));
  }
}

/// The bound that the multipliers give, after checking that they add up to the row or column.
Number implied_bound(const Model& model, const Implication& proof) {
  Number bound;
  const auto use = [&](const auto& line, const Number& multiplier) {
    bound += multiplier * ((multiplier > 0) == proof.is_upper ? line.upper : line.lower);
  };
  Vector by_row(model.row_count());
  Vector rest(model.column_count());
  (proof.is_row ? by_row : rest)[proof.index] = -1;
  for (const auto& [i, multiplier] : proof.rows) {
    use(model.rows()[i], multiplier);
    by_row[i] += multiplier;
  }
  for (const auto& [j, multiplier] : proof.bounds) {
    use(model.columns()[j], multiplier);
    rest[j] += multiplier;
  }
  for (Index j = 0; j < model.column_count(); ++j) {
    for (const auto& [i, value] : model.entries({j})) rest[j] += by_row[i] * value;
  }
  CHECK(rest == Vector(rest.size()));
  return bound;
}

TEST_CASE("the multipliers for redundant rows and implied equations prove them") {
  Random random(3);
  std::size_t proofs = 0;
  for (int trial = 0; trial < 600; ++trial) {
    const Model model = random_model(random, 5, 3);
    const Dimension dimension = dimension_of(model).value();
    CHECK((dimension.dimension < 0) == (solve(model).status() == Status::infeasible));
    if (dimension.dimension < 0) continue;
    for (const Implication& proof : dimension.implied_equations) {
      const auto far_side = [&](const auto& line) {
        return proof.is_upper ? line.lower : line.upper;
      };
      CHECK(implied_bound(model, proof) == (proof.is_row ? far_side(model.rows()[proof.index])
                                                         : far_side(model.columns()[proof.index])));
    }
    const Redundancy redundancy = redundant_rows(model).value();
    for (const Implication& proof : redundancy.proofs) {
      const Number bound = implied_bound(model, proof);
      CHECK((proof.is_upper ? bound <= model.rows()[proof.index].upper
                            : bound >= model.rows()[proof.index].lower));
    }
    proofs += dimension.implied_equations.size() + redundancy.proofs.size();
  }
  CHECK(proofs > 100);
}

TEST_CASE("the polar of a quadrant is the opposite one") {
  const Hull polar =
      vertices(std::get<Halfspaces>(polar_cone(Hull{2, {}, {{1, 0}, {0, 1}}}))).value();
  CHECK(sorted(polar.rays) == std::vector<Vector>{{-1, 0}, {0, -1}});
  CHECK(std::get<Hull>(polar_cone(Halfspaces{2, {{0, 1, 0}, {0, 0, 1}}})).rays ==
        sorted(polar.rays));
  CHECK(contains(error_of([] { polar_cone(Halfspaces{1, {{1, 1}}}); }), "not a cone"));
}

TEST_CASE("the polyhedra set has the expected counts, and converts back") {
  for (auto row : data_set("polyhedra")) {
    CAPTURE(row[0]);
    // The set's 15 is the count of lrs, which prints one of the nine axes seven times.
    if (row[0].ends_with("/sampleh8.ine")) row[2] = "9";
    const Polyhedron given = read_polyhedron(row[0]);
    if (const auto* points = std::get_if<Hull>(&given)) {
      const Halfspaces sides = facets(*points).value();
      CHECK(std::to_string(sides.inequalities.size()) == row[4]);
      const Hull back = vertices(sides).value();
      CHECK(sorted(facets(back).value().inequalities) == sorted(sides.inequalities));
      CHECK((points->points.empty() ||
             std::ranges::includes(sorted(points->points), sorted(back.points))));
      CHECK(sorted(back.rays) == sorted(points->rays));
      continue;
    }
    const auto& halfspaces = std::get<Halfspaces>(given);
    const Hull hull = vertices(halfspaces).value();
    CHECK(std::vector{std::to_string(hull.points.size()), std::to_string(hull.rays.size()),
                      std::to_string(hull.lines.size())} == std::vector{row[1], row[2], row[3]});

    const Hull again = vertices(facets(hull).value()).value();
    CHECK(again.lines.size() == hull.lines.size());
    if (hull.lines.empty())
      CHECK(std::pair(sorted(again.points), sorted(again.rays)) ==
            std::pair(sorted(hull.points), sorted(hull.rays)));
  }
}

TEST_CASE("the funnel has three vertices and two rays") {
  for (const auto& row : data_set("textbook")) {
    if (!row[0].ends_with("/funnel.lp")) continue;
    const Hull hull = vertices(halfspaces_of(read_model(row[0]))).value();
    CHECK(sorted(hull.points) == std::vector<Vector>{{0, 3}, {1, 3}, {2, 2}});
    CHECK(sorted(hull.rays) == std::vector<Vector>{{-2, -1}, {-1, -1}});
  }
}

TEST_CASE("the polyhedra commands read what they write, and stop at the limit") {
  const Scratch scratch;
  const std::string model = source_file("docs/examples/production.lp");
  const std::string generators = scratch.path("p.ext");
  CHECK(run_exactlp({"vertices", model, "--output", generators}).out ==
        "* 5 points, 0 rays, 0 lines\n");
  CHECK(run_exactlp({"facets", generators, "--json"}).json().find("facets")->items.size() == 5);
  CHECK(run_exactlp({"contains", generators, "--point", "10,6", "--json"}).field("inside") ==
        "true");
  CHECK(run_exactlp({"contains", generators, "--point", "-1,6", "--json"}).field("inside") ==
        "false");
  CHECK(run_exactlp({"vertices", model, "--limit", "2"}).exit_code == 3);
  CHECK(run_exactlp({"vertices", generators}).exit_code == 2);
  CHECK(
      contains(run_exactlp({"vertices", scratch.file("cut.ine", "begin\n2 2 integer\n1 1\n")}).err,
               "cut short"));
}

TEST_CASE("redundant rows and implied equations come with their multipliers") {
  const Scratch scratch;
  const std::string square =
      scratch.file("s.lp", "max x\nst\n a: x <= 1\n b: y <= 1\n c: 2 x + 3 y <= 6\nend\n");
  CHECK(run_exactlp({"redundant", square}).out ==
        "1 row can be dropped.\nrow c is bounded above by (2) row a + (3) row b\n");
  const std::string corner = scratch.file("c.lp", "max z\nst\n a: x + y <= 0\nend\n");
  const Run flat = run_exactlp({"dimension", corner});
  CHECK(contains(flat.out, "Dimension 1, with 3 implied equations."));
  CHECK(contains(flat.out, "column x is bounded above by (1) row a + (-1) column y"));
}

}  // namespace
}  // namespace exactlp::test
