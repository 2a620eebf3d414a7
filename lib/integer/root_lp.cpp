#include "integer/root_lp.hpp"

#include <algorithm>

#include "integer/exact_lp.hpp"
#include "pilot/crash.hpp"
#include "presolve/presolve.hpp"
#include "solve/cold_start.hpp"

namespace exactlp::integer {

std::optional<ExactVector> RootLp::start(Workspace& space) {
  using Kind = pilot::Outcome::Kind;
  Journal& journal = space.run.journal;
  pilot::Problem<double> problem = scaled_problem(space.core);
  pilot::Solution<double> solution;
  Kind end = Kind::failed;
  if (basis_) {
    basis_->rows.resize(space.relaxation.next_row(), BasisStatus::basic);
    solution.statuses.resize(problem.variables());
    for (Index k = 0; k < problem.variables(); ++k)
      solution.statuses[k] =
          (k < problem.columns() ? basis_->columns : basis_->rows)[space.core.variable(k).origin];
  } else {
    const presolve::Presolved presolved(problem, journal.monitor());
    solution.statuses = pilot::logical_basis(presolved.problem());
    end = start_cold(presolved.problem(), space.run.options.method, solution, journal).kind;
    solution = {presolved.original_basis(solution)};
    journal.enter("root");
  }
  if (std::ranges::count(solution.statuses, BasisStatus::basic) != problem.rows)
    pilot::complete_basis(problem, solution.statuses, journal.monitor());
  if (end != Kind::optimal)
    end = pilot::run(problem, pilot::double_tolerances, pilot::Opening::dual, solution,
                     journal.float_pivots(), journal.monitor())
              .kind;
  if (end == Kind::unbounded && !space.incumbent.is_scout()) {
    ExactAnswer answer = ExactLp(space.relaxation, space.core).solve(space.run, &solution.statuses);
    if (answer.ray) return answer.ray;
    solution.statuses = std::move(answer.statuses);
  }
  if (end == Kind::optimal) make_optimal_for_push(std::move(problem), solution.statuses, journal);
  space.start_lp(solution.statuses);
  return std::nullopt;
}

bool RootLp::solve(Workspace& space) {
  prices_.reset();
  space.lp->follow(space.domain);
  if (space.lp->solve() != NodeLp::End::optimal) return false;
  if (fractional_columns(space).empty()) space.offer_lp_point();
  SafeBounds& prices = prices_.emplace(space.core, space.domain);
  // Short fractions give the exact bound, and so the one that a person expects.
  if (!space.incumbent.is_scout() && prices.take_as_fractions(space.lp->plain_prices(), true))
    space.relaxation.offer(prices.step(Step::Kind::leaf));
  prices.weigh(space.lp->prices(), SafeBounds::fine, true);
  space.relaxation.offer(prices.step(Step::Kind::leaf));
  keep_basis(space);
  return true;
}

void RootLp::keep_basis(const Workspace& space) {
  const Core& core = space.core;
  const Statuses statuses = space.lp->statuses();
  basis_ = {Statuses(core.column_of.size(), BasisStatus::at_lower),
            Statuses(space.relaxation.next_row(), BasisStatus::basic)};
  for (Index k = 0; k < std::ssize(statuses); ++k)
    (k < core.column_count() ? basis_->columns : basis_->rows)[core.variable(k).origin] =
        statuses[k];
}

double RootLp::share_fixed(const Workspace& space) const {
  if (!prices_ || space.core.integers.empty()) return 0;
  return prices_->count_fixed(space.incumbent.limit()) /
         static_cast<double>(space.core.integers.size());
}

void RootLp::fix(Workspace& space) const {
  space.relaxation.narrow(prices_->step(Step::Kind::narrow), space.incumbent.cutoff());
}

}  // namespace exactlp::integer
