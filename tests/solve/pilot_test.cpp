#include "pilot/dual_simplex.hpp"
#include "support/models.hpp"

namespace exactlp::test {
namespace {

/// One free row, which is its basis, and a column at the lower end of a box.
struct Box {
  Box(double width, double cost)
      : problem(problem_of(width, cost)),
        state(problem, pilot::double_tolerances, {BasisStatus::at_lower, BasisStatus::basic},
              pivots, monitor) {}

  static pilot::Problem<double> problem_of(double width, double cost) {
    pilot::Problem<double> problem;
    problem.rows = 1;
    problem.matrix.push(0, 1);
    problem.matrix.end_line();
    problem.cost = {cost, 0};
    problem.lower = {0, -HUGE_VAL};
    problem.upper = {width, HUGE_VAL};
    return problem;
  }

  pilot::Problem<double> problem;
  std::int64_t pivots = 0;
  Monitor monitor;
  pilot::SimplexState<double> state;
};

double value_after_dual_simplex(double width, double cost) {
  Box box(width, cost);
  pilot::DualSimplex<double>(box.state).run();
  return box.state.values[0];
}

TEST_CASE("the dual pilot flips a variable, but not across a wide box for a little noise") {
  CHECK(value_after_dual_simplex(1, -1e-5) == 1);
  CHECK(value_after_dual_simplex(1e6, -1) == 1e6);
  CHECK(value_after_dual_simplex(1e6, -1e-5) == 0);
}

TEST_CASE("the pilot's tolerance widens only when fresh factors keep undoing an optimum") {
  Box box(1, 0);
  pilot::SimplexState<double>& s = box.state;
  const pilot::Outcome optimal{pilot::Outcome::Kind::optimal};
  const auto pivot = [&] {
    const Index entering = 1 - s.basic[0];
    s.solve_column(entering);
    s.solve_row(0);
    s.exchange(0, entering, 0, 0, false);
  };
  s.refactor();
  for (int run = 0; run < 10; ++run) {
    pivot();
    CHECK_FALSE(s.believes(optimal));
    s.refactor();
    CHECK(s.believes(optimal));
  }
  CHECK(s.tolerance == s.tolerances.feasibility);
  for (int doubt = 0; doubt < 10; ++doubt) {
    pivot();
    CHECK_FALSE(s.believes(optimal));
    s.refactor();
  }
  CHECK(s.tolerance > s.tolerances.feasibility);
}

}  // namespace
}  // namespace exactlp::test
