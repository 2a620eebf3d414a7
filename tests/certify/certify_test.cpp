#include "support/files.hpp"
#include "support/models.hpp"

namespace exactlp::test {
namespace {

Verdict verdict_on(const Model& model, const std::vector<double>& point) {
  return certify(model, Claim::from_doubles(point)).verdict;
}

TEST_CASE("a rounded optimum is confirmed and a nearby wrong point is not") {
  const Model model = parse_model("Max\n x + y\nst\n 3 x + y <= 1\n x + 7 y <= 2\nEnd");
  CHECK(verdict_on(model, {0.25, 0.25}) == Verdict::confirmed);
  CHECK(verdict_on(model, {0.250000001, 0.249999998}) == Verdict::confirmed);
  CHECK(verdict_on(model, {0.2501, 0.25}) == Verdict::refuted);
  CHECK(verdict_on(model, {1.0 / 3, 0}) == Verdict::refuted);
}

TEST_CASE(
    "a point inside an optimal face is confirmed and one inside a nearly optimal face is not") {
  CHECK(verdict_on(parse_model("Max\n x + y\nst\n 3 x + 3 y <= 1\nEnd"), {0.2, 0.13333333}) ==
        Verdict::confirmed);
  CHECK(verdict_on(parse_model("Max\n x + y + 1e-30 y\nst\n 3 x + 3 y <= 1\nEnd"),
                   {0.2, 0.13333333}) == Verdict::refuted);
}

TEST_CASE("a vertex that is met exactly stands for itself however near the optimum is") {
  const Model model = parse_model("Max\n x + y\nst\n x <= 1\n y <= 1e-12\nEnd");
  CHECK(verdict_on(model, {1, 1e-12}) == Verdict::confirmed);
  const Certification result = certify(model, Claim::from_doubles(std::vector<double>{1, 0}));
  CHECK(result.verdict == Verdict::refuted);
  CHECK(result.objective_error == Number::parse("-1e-12").rational());
}

TEST_CASE("a tolerance accepts a near objective but never a wrong status") {
  const Claim claim = Claim::from_doubles(std::vector<double>{12, 0});
  CHECK(certify(production(), claim, {Rational(10, 58)}).verdict == Verdict::within_tolerance);
  CHECK(certify(production(), claim, {Rational(9, 58)}).verdict == Verdict::refuted);
  const Certification wrong = certify(production(), {Status::infeasible}, {1000});
  CHECK(wrong.verdict == Verdict::refuted);
  CHECK(wrong.truth.objective == 58);
}

TEST_CASE("an optimal basis is confirmed without a pivot and another has its violations named") {
  using enum BasisStatus;
  const Certification right =
      certify(production(), {.basis = Basis{{basic, basic}, {at_upper, basic, at_upper}}});
  CHECK(right.verdict == Verdict::confirmed);
  CHECK(right.statistics.float_pivots + right.statistics.exact_pivots == 0);

  const Certification wrong =
      certify(production(), {.basis = Basis{{basic, basic}, {basic, at_upper, at_upper}}});
  CHECK(wrong.verdict == Verdict::refuted);
  CHECK(wrong.objective_error == 10);
  CHECK(wrong.failures.at(0).worst.at(0).name == "labour");
  CHECK(wrong.failures.at(0).worst.at(0).amount == 4);

  const Certification singular =
      certify(production(), {.basis = Basis{{basic, at_lower}, {basic, at_upper, basic}}});
  CHECK(singular.verdict == Verdict::refuted);
  CHECK(contains(singular.reason, "singular"));
}

TEST_CASE("a right basis does not excuse wrong numbers beside it") {
  Claim claim{.objective = 58, .primal = {{10, 6}}, .basis = solve(production()).basis()};
  CHECK(certify(production(), claim).verdict == Verdict::confirmed);
  for (const char* wrong : {"-58", "58.001"}) {
    claim.objective = Number::parse(wrong);
    CHECK(certify(production(), claim).verdict == Verdict::refuted);
  }
  claim.objective = Number::parse("58.16");
  claim.primal = {Number::parse("10.04"), 6};
  CHECK(certify(production(), claim).verdict == Verdict::refuted);
  claim.objective = 48;
  claim.primal = {12, 0};
  CHECK(certify(production(), claim).verdict == Verdict::refuted);
}

TEST_CASE("rounded vertices of random models are confirmed just when they are optimal") {
  Random random(14);
  int refuted = 0;
  for (int trial = 0; trial < 200; ++trial) {
    const Model model = random_feasible_model(random, draw(random, 3, 25), draw(random, 3, 25));
    Model other = model;
    other.set_cost({0}, model.columns()[0].cost + 3);
    const Result source = solve(trial % 2 == 0 ? model : other);
    std::vector<double> point;
    Number value;
    for (Index j = 0; j < model.column_count(); ++j) {
      point.push_back(source.value({j}).convert_to<double>() * (1 + 1e-10 * draw(random, -1, 1)));
      value += model.columns()[j].cost * source.value({j});
    }
    const Certification result = certify(model, Claim::from_doubles(point));
    CHECK(verify(model, result.truth).holds());
    CHECK((result.verdict == Verdict::confirmed) == (value == result.truth.objective));
    refuted += result.verdict == Verdict::refuted ? 1 : 0;
  }
  CHECK(refuted > 10);
}

TEST_CASE("a claim of the wrong shape is an error and a stopped run has no verdict") {
  CHECK_THROWS_AS(verdict_on(production(), {1}), Error);
  CHECK(certify(production(), {Status::unbounded}, {.solve = {.time_limit = 0}}).verdict ==
        Verdict::undecided);
}

}  // namespace
}  // namespace exactlp::test
