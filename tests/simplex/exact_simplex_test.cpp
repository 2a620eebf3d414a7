#include "simplex/exact_simplex.hpp"
#include "support/files.hpp"
#include "support/models.hpp"

namespace exactlp::test {
namespace {

using simplex::Method;

Truth pivot_from(const Model& model, const simplex::Statuses& start, Method method) {
  const Monitor monitor;
  const simplex::Variables variables(model);
  simplex::ExactBasis basis(variables, start, method, monitor);
  std::int64_t pivots = 0;
  const auto proof = simplex::ExactSimplex(basis, pivots, monitor).run(10'000);
  REQUIRE(proof);
  CHECK(verify(model, *proof).holds());
  return proof->status == Status::optimal ? Truth{proof->status, proof->objective}
                                          : Truth{proof->status};
}

TEST_CASE("the exact simplex reaches the same answer from any statuses by either factorisation") {
  Random random(10);
  for (int trial = 0; trial < 1500; ++trial) {
    const Model model = random_model(random, 7, 7);
    simplex::Statuses start(model.row_count() + model.column_count());
    for (BasisStatus& status : start) status = static_cast<BasisStatus>(draw(random, 0, 3));
    const Truth expected = truth_of(solve(model));
    CHECK(pivot_from(model, start, Method::fraction_free) == expected);
    CHECK(pivot_from(model, start, Method::lifting) == expected);
  }
}

TEST_CASE("the exact simplex ends on Beale's example") {
  const Model model = parse_model(R"(Minimize
 -0.75 x1 + 150 x2 - 0.02 x3 + 6 x4
Subject To
 0.25 x1 - 60 x2 - 0.04 x3 + 9 x4 <= 0
 0.5 x1 - 90 x2 - 0.02 x3 + 3 x4 <= 0
 x3 <= 1
End)");
  CHECK(solve(model, {.exact_only = true}).objective() == Rational(-1, 20));
}

TEST_CASE("a basis that comes round again brings Bland's rule until the objective moves") {
  const Model model = production();
  const simplex::Variables variables(model);
  simplex::PivotRule rule(variables);
  const std::vector<simplex::Candidate> candidates{{0, Fraction(1)}, {1, Fraction(1000)}};
  const simplex::Statuses first = variables.logical_basis();
  simplex::Statuses second = first;
  std::swap(second[0], second[2]);

  rule.record(first, false);
  rule.record(second, false);
  CHECK(rule.entering(candidates).variable == 1);
  rule.record(first, false);
  CHECK(rule.entering(candidates).variable == 0);
  CHECK(rule.leaving(candidates).variable == 0);
  rule.record(second, true);
  CHECK(rule.entering(candidates).variable == 1);
}

TEST_CASE("dependent equations are solved if they agree and refuted if not") {
  const std::string text = "Min\n x - y\nst\n x + y = 2\n 2 x + 2 y = 4\n 3 x + 3 y = 6\nEnd";
  CHECK(solve(parse_model(text), {.exact_only = true}).objective() == -2);
  CHECK(solve(parse_model(replaced(text, "6", "7")), {.exact_only = true}).status() ==
        Status::infeasible);
}

}  // namespace
}  // namespace exactlp::test
