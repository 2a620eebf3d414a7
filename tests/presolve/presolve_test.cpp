#include "presolve/presolve.hpp"
#include "pilot/crash.hpp"
#include "pilot/dual_problem.hpp"
#include "pilot/pilot.hpp"
#include "pilot/scaling.hpp"
#include "solve/proposal.hpp"
#include "support/files.hpp"
#include "support/models.hpp"

namespace exactlp::test {
namespace {

struct Tally {
  int optimal = 0;
  int rejected = 0;
  Index before = 0;
  Index after = 0;
};

/// The ladder would hide a wrong way back by solving again, so this goes without it.
void check_way_back(const Model& model, Tally& tally) {
  const Monitor monitor;
  const auto problem =
      pilot::scaled_problem<double>(model, pilot::choose_scaling(model), scaled_double);
  const presolve::Presolved presolved(problem, monitor);
  pilot::Solution<double> solution{pilot::logical_basis(presolved.problem())};
  std::int64_t pivots = 0;
  const pilot::Outcome guess = pilot::run(presolved.problem(), pilot::double_tolerances,
                                          pilot::Opening::dual, solution, pivots, monitor);
  const std::vector<BasisStatus> statuses = presolved.original_basis(solution);
  CHECK(std::ranges::count(statuses, BasisStatus::basic) == model.row_count());
  CHECK((guess.kind == pilot::Outcome::Kind::optimal) ==
        (solve(model, {.exact_only = true}).status() == Status::optimal));
  if (guess.kind != pilot::Outcome::Kind::optimal) return;
  const simplex::ExactBasis basis(simplex::Variables(model), statuses, simplex::Method::lifting,
                                  monitor);
  ++tally.optimal;
  tally.rejected += verify(model, propose_optimal(basis, 1)).holds() ? 0 : 1;
  tally.before += problem.variables();
  tally.after += presolved.problem().variables();
}

TEST_CASE("presolve's way back gives an exactly optimal basis of the original") {
  Random random(17);
  Tally tally;
  for (int trial = 0; trial < 6000; ++trial) check_way_back(random_model(random, 5, 7), tally);
  for (int trial = 0; trial < 600; ++trial) {
    check_way_back(random_feasible_model(random, draw(random, 3, 40), draw(random, 3, 40)), tally);
  }
  CHECK(tally.optimal > 1500);
  CHECK(tally.rejected == 0);
  CHECK(tally.after < tally.before / 2);
}

TEST_CASE("the dual problem's optimal basis maps to an exactly optimal one") {
  Random random(18);
  const Monitor monitor;
  int optimal = 0;
  for (int trial = 0; trial < 3000; ++trial) {
    const Model model =
        trial % 5 == 0 ? random_feasible_model(random, 30, 12) : random_model(random, 6, 4);
    const auto problem =
        pilot::scaled_problem<double>(model, pilot::choose_scaling(model), scaled_double);
    const pilot::DualProblem dual(problem);
    pilot::Solution<double> solution{pilot::logical_basis(dual.problem())};
    std::int64_t pivots = 0;
    const pilot::Outcome guess = pilot::run(dual.problem(), pilot::double_tolerances,
                                            pilot::Opening::dual, solution, pivots, monitor);
    REQUIRE((guess.kind == pilot::Outcome::Kind::optimal) ==
            (solve(model, {.exact_only = true}).status() == Status::optimal));
    if (guess.kind != pilot::Outcome::Kind::optimal) continue;
    ++optimal;
    std::vector<BasisStatus> statuses = dual.primal_basis(solution.statuses);
    REQUIRE(std::ranges::count(statuses, BasisStatus::basic) == model.row_count());
    const simplex::ExactBasis basis(simplex::Variables(model), statuses, simplex::Method::lifting,
                                    monitor);
    CHECK(verify(model, propose_optimal(basis, 1)).holds());
  }
  CHECK(optimal > 800);
}

}  // namespace
}  // namespace exactlp::test
