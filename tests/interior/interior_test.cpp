#include "interior/crossover.hpp"
#include "support/files.hpp"
#include "support/models.hpp"

namespace exactlp::test {
namespace {

TEST_CASE("every method gives the answer that trying each vertex does") {
  Random random(1);
  for (int trial = 0; trial < 600; ++trial) {
    const Model model = random_model(random, 5, 4);
    const Truth truth = enumerate_vertices(model);
    for (const auto method : {SolveMethod::primal, SolveMethod::dual, SolveMethod::interior})
      CHECK(truth_of(solve(model, {.method = method})) == truth);
  }
}

TEST_CASE("on degenerate sparse LPs the interior-point method converges, and saves pivots") {
  Random random(2);
  std::int64_t pivots_saved = 0;
  for (int trial = 0; trial < 10; ++trial) {
    const Model model = random_feasible_model(random, 150, 250);
    const Result by_interior = solve(model, {.method = SolveMethod::interior});
    const Result by_simplex = solve(model, {.method = SolveMethod::dual});
    CHECK(by_interior.statistics().interior_converged);
    CHECK(by_simplex.statistics().interior_iterations == 0);
    CHECK(truth_of(by_interior) == truth_of(by_simplex));
    CHECK(truth_of(solve(model, {.method = SolveMethod::primal})) == truth_of(by_simplex));
    pivots_saved += by_simplex.statistics().float_pivots - by_interior.statistics().float_pivots;
  }
  CHECK(pivots_saved > 0);
}

TEST_CASE("a tall LP with free variables converges") {
  Random random(6);
  constexpr int columns = 250;
  Model model;
  for (int j = 0; j < columns; ++j)
    model.add_variable("", {-Number::infinity(), Number::infinity(), draw(random, -9, 9)});
  for (int i = 0; i < 6 * columns; ++i) {
    Expression sum = (i % 2 == 0 ? 9 : -9) * Variable{i / 6};
    for (int k = 0; k < 2; ++k) sum += draw(random, -3, 3) * Variable{draw(random, 0, columns - 1)};
    model.add_constraint("", sum <= draw(random, 1, 9));
  }
  const Result result = solve(model, {.method = SolveMethod::interior});
  CHECK(result.statistics().interior_converged);
  CHECK(result.status() == Status::optimal);
}

TEST_CASE("the crossover does not start from a chain of pivots that is all but singular") {
  // The last row makes x[k] = 1 the only point. The others alone would double an error at each
  // link.
  constexpr int links = 150;
  pilot::Problem<double> chain;
  chain.rows = links + 1;
  for (int j = 0; j < links; ++j) {
    chain.matrix.push(j, 1);
    if (j + 1 < links) chain.matrix.push(j + 1, -2);
    if (j + 1 == links) chain.matrix.push(links, 1);
    chain.matrix.end_line();
  }
  chain.cost.assign(chain.variables(), 0);
  interior::Estimate estimate{chain.cost, chain.cost, {links, BasisStatus::basic}};
  for (Index k = 0; k < chain.variables(); ++k) {
    estimate.values[k] = k <= links || k == 2 * links ? 1 : -1;
    chain.lower.push_back(k < links ? 0 : estimate.values[k]);
    chain.upper.push_back(k < links ? 2 : estimate.values[k]);
  }
  estimate.statuses.resize(chain.variables(), BasisStatus::at_lower);
  estimate.statuses.back() = BasisStatus::basic;
  std::int64_t pivots = 0;
  linalg::Partner partner;
  CHECK(interior::cross_over(chain, estimate, pivots, Monitor(), partner).back() !=
        BasisStatus::basic);
}

TEST_CASE("the plain Newton iteration stays positive, and rounds to the exact vertex") {
  const InteriorExplanation explanation = explain_interior(production());
  CHECK(explanation.certificate().objective == 58);
  for (const NewtonStep& step : explanation.steps())
    CHECK(std::min(std::ranges::min(step.x), std::ranges::min(step.z)) > 0);
  const NewtonStep& last = explanation.steps().back();
  CHECK(last.x[0] == doctest::Approx(10));
  CHECK(last.y[0] == doctest::Approx(-2.5));
  CHECK(contains(explanation.render(), "Step 1: mu = 0.1, step length"));
  CHECK_FALSE(contains(explanation.render(), "pivots do the rest"));
  CHECK(contains(explanation.plot(), R"(class="central")"));
}

TEST_CASE("an interior explanation of any small model ends in its true answer") {
  Random random(5);
  for (int trial = 0; trial < 150; ++trial) {
    const Model model = random_model(random, 4, 2);
    const InteriorExplanation explanation = explain_interior(model);
    CHECK(explanation.certificate().status == enumerate_vertices(model).status);
    CHECK_FALSE(contains(explanation.render(DocumentFormat::html), "nan"));
  }
}

}  // namespace
}  // namespace exactlp::test
