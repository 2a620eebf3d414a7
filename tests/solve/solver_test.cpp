#include "support/files.hpp"
#include "support/models.hpp"

namespace exactlp::test {
namespace {

std::int64_t pivots_of(const Result& result) {
  return result.statistics().float_pivots + result.statistics().exact_pivots;
}

TEST_CASE("one added row or column takes one pivot") {
  Solver cut(production());
  cut.set_sides({0}, -Number::infinity(), 15);
  CHECK(cut.solve().objective() == Rational(111, 2));
  cut.add_constraint("cut", 2 * Variable{0} + Variable{1} <= 25);
  const Result after_row = cut.solve();
  CHECK(after_row.objective() == 55);
  CHECK(pivots_of(after_row) == 1);

  Solver buy(production());
  buy.solve();
  buy.add_column("bought", {.cost = Rational(-1, 4)}, {{2, -1}});
  const Result after_column = buy.solve();
  CHECK(after_column.objective() == 61);
  CHECK(pivots_of(after_column) == 1);
}

TEST_CASE("a failed edit leaves the solver as it was") {
  Solver solver(production());
  solver.solve();
  CHECK_THROWS_AS(solver.add_row("labour", {}), Error);
  CHECK_THROWS_AS(solver.remove_columns({{0}, {5}}), Error);
  CHECK_THROWS_AS(solver.set_coefficient({9}, {0}, 1), Error);
  CHECK(solver.model() == production());
  CHECK(solver.tableau_row(Variable{0}).rows.at(2) == Rational(1, 2));
  CHECK(pivots_of(solver.solve()) == 0);
}

TEST_CASE("rows and columns of the tableau and of the inverse agree") {
  Solver solver(production());
  CHECK(contains(error_of([&] { (void)solver.tableau_row(Variable{0}); }), "no tableau until"));
  solver.solve();
  // x2 = 3/2 labour - 1/2 energy, in the rows' activities.
  const MemberVector row = solver.tableau_row(Variable{1});
  CHECK(row.rows.at(0) == Rational(3, 2));
  CHECK(row.rows.at(2) == Rational(-1, 2));
  CHECK(row.columns.at(1) == 0);
  const MemberVector column = solver.tableau_column(Constraint{0});
  CHECK(column.columns.at(1) == Rational(3, 2));
  CHECK(column.rows.at(1) == Rational(3, 2));
  for (Index i = 0; i < 3; ++i) {
    CHECK(solver.inverse_row(Variable{1}).at(i) == solver.inverse_column({i}).columns.at(1));
    CHECK(solver.inverse_row(Constraint{1}).at(i) == solver.inverse_column({i}).rows.at(1));
  }
  CHECK(error_of([&] { (void)solver.tableau_row(Constraint{0}); }) == "'labour' is not basic");
}

TEST_CASE("a stopped solver goes on from where it was") {
  Solver solver(production());
  CHECK(solver.solve({.time_limit = 0}).status() == Status::stopped);
  CHECK(solver.solve().objective() == 58);
}

TEST_CASE("lazy rows reach the full model's optimum and idle ones are retired") {
  Random random(24);
  Model full;
  for (int j = 0; j < 6; ++j) full.add_variable("", {-50, 50, draw(random, -9, 9)});
  Solver solver(full);
  std::vector<NewRow> pool(400);
  for (NewRow& row : pool) {
    row.row.upper = draw(random, 50, 100);
    for (int j = 0; j < 6; ++j) row.entries.push_back({j, draw(random, -20, 20)});
    full.add_row("", row.row, row.entries);
  }
  int generated = 0;
  const auto first_violated = [&](const Model&, const Result& result) -> std::vector<NewRow> {
    for (const NewRow& row : pool) {
      Number activity;
      for (const auto& [j, value] : row.entries) activity += value * result.value({j});
      if (activity <= row.row.upper) continue;
      ++generated;
      return {row};
    }
    return {};
  };
  CHECK(solve_by_generation(solver, {.rows = first_violated, .retire_after = 2}).objective() ==
        solve(full).objective());
  CHECK(solver.model().row_count() < generated);
}

TEST_CASE("a long run of new objectives and bounds agrees with fresh solves") {
  Random random(34);
  Solver solver(random_feasible_model(random, 30, 45));
  int unmoved = 0;
  std::optional<ExactVector> last;
  for (int step = 0; step < 150; ++step) {
    const Variable x{draw(random, 0, 44)};
    step % 2 == 0 ? solver.maximize(Expression(x)) : solver.minimize(x + Variable{step % 45});
    if (step % 7 == 0 && last) solver.set_bounds(x, last->at(x.index) - 1, last->at(x.index));
    const Result warm = solver.solve();
    REQUIRE(truth_of(warm) == truth_of(solve(solver.model())));
    if (warm.status() != Status::optimal) continue;
    unmoved += last && last->numerators == warm.certificate().primal.numerators ? 1 : 0;
    last = warm.certificate().primal;
  }
  CHECK(unmoved > 5);
}

}  // namespace
}  // namespace exactlp::test
