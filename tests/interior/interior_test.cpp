#include "interior/cholesky.hpp"
#include "interior/rank_update.hpp"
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

TEST_CASE("a quasi-definite system is solved, whether it is sparse or fills in") {
  Random random(3);
  for (const int per_column : {0, 1, 3, 30}) {
    constexpr Index size = 300;
    constexpr Index positive = 200;
    linalg::SparseMatrix<double> lower;
    std::vector<double> sums(size);  // The matrix times a vector of ones.
    for (Index j = 0; j < size; ++j) {
      lower.push(j, j < positive ? 100 : -100);
      sums[j] += lower.values.back();
      for (Index i = j + 1; i < size; ++i) {
        if (draw(random, 1, size) > per_column) continue;
        lower.push(i, random.fraction());
        for (const Index k : {i, j}) sums[k] += lower.values.back();
      }
      lower.end_line();
    }
    interior::Cholesky cholesky(lower, positive);
    REQUIRE(cholesky.factor(lower, Monitor()));
    cholesky.solve(sums);
    for (const double value : sums) CHECK(value == doctest::Approx(1).epsilon(1e-10));
    lower.values[0] = -100;
    CHECK_FALSE(cholesky.factor(lower, Monitor()));
  }
}

TEST_CASE("the dense update gives the same bits in every instruction set") {
  constexpr Index size = 53;
  constexpr Index width = 7;
  Random random(4);
  std::vector<double> a(size * width);
  for (double& value : a) value = random.fraction();
  for (int set = 0; set <= static_cast<int>(linalg::widest_instructions()); ++set) {
    std::vector<double> c(size * size);
    interior::subtract_gram(c.data(), a.data(), size, width, size,
                            static_cast<linalg::Instructions>(set));
    for (Index at = 0; at < size * size; ++at) {
      double sum = 0;
      for (Index k = 0; k < width; ++k) sum += a[k * size + at % size] * a[k * size + at / size];
      if (at % size >= at / size) CHECK(c[at] == -sum);
    }
  }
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
