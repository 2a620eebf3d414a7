#include "solve/cold_start.hpp"

#include <optional>

#include "interior/crossover.hpp"
#include "pilot/crash.hpp"
#include "pilot/dual_problem.hpp"
#include "solve/rival.hpp"

namespace exactlp {
namespace {

/// From an estimate that is further off, the simplex method does better to start afresh.
constexpr double hopeless_error = 1e-4;
/// The interior-point method and its crossover cost about this many of its iterations.
constexpr double expected_iterations = 30;
/// Finding out what one costs is not free, so that waits until this many of the cheapest kind could
/// be afforded.
constexpr double analysis_margin = 2.5;
/// The price of a pivot is taken over at least this many.
constexpr std::int64_t least_sample = 100;
/// Nested dissection divides the cost by about this, at most.
constexpr double dissection_gain = 4;
/// With this many rows for each column, the interior-point method may do better on the dual.
constexpr double tall_ratio = 1.25;

/// None unless the LP is tall, and the dual's normal equations are not much dearer to form.
std::optional<pilot::DualProblem> dual_if_cheaper(const pilot::Problem<double>& problem) {
  if (problem.rows <= tall_ratio * problem.columns()) return std::nullopt;
  pilot::DualProblem dual(problem);
  const auto work = interior::PathFollowing::least_iteration_work;
  if (work(dual.problem()) > 2 * work(problem)) return std::nullopt;
  return dual;
}

/// A few for each violated bound, and the more the longer the run has been for its size. This is a
/// fit to the benchmark's runs.
double pivots_left(std::int64_t pivots, Index violations, Index rows) {
  const double age = 1 + static_cast<double>(pivots) / (2 * rows);
  return 3 * violations * age * age;
}

class ColdStart {
 public:
  ColdStart(const pilot::Problem<double>& problem, pilot::Solution<double>& solution,
            Journal& journal)
      : problem_(problem),
        solution_(solution),
        journal_(journal),
        first_pivot_(journal.float_pivots()) {}

  pilot::Outcome by_simplex(pilot::Opening opening, pilot::GivesUp gives_up = {}) {
    journal_.enter("pilot");
    return pilot::run(problem_, pilot::double_tolerances, opening, solution_,
                      journal_.float_pivots(), journal_.monitor(),
                      {&journal_.partner(), std::move(gives_up)});
  }

  pilot::Outcome by_interior_point() {
    follow_path();
    return estimate_ ? by_crossover() : by_simplex(pilot::Opening::dual);
  }

  /// The interior-point method's cost can be told beforehand, and the simplex method's only as it
  /// goes. So the simplex runs, and gives way if what it has left looks the dearer.
  pilot::Outcome by_the_cheaper() {
    const pilot::Outcome outcome = by_simplex(
        pilot::Opening::dual,
        [this](std::int64_t work, Index violations) { return gives_way(work, violations); });
    return estimate_ && outcome.kind == pilot::Outcome::Kind::failed ? by_crossover() : outcome;
  }

 private:
  using Stage = Rival::Stage;

  /// Leaves an estimate, if the method comes near enough to an optimum.
  void follow_path() {
    journal_.enter("interior point");
    rival().finish();
    has_followed_ = true;
    journal_.interior_iterations() += rival_->iterations();
    journal_.interior_converged() = rival_->error() <= interior::PathFollowing::converged;
    if (rival_->error() <= hopeless_error) estimate_ = rival_->estimate();
    rival_.reset();
  }

  pilot::Outcome by_crossover() {
    journal_.enter("crossover");
    pilot::Solution<double> start{cross_over(rival_problem(), std::move(*estimate_),
                                             journal_.float_pivots(), journal_.monitor(),
                                             journal_.partner())};
    if (dual_) {
      // Its pivots are the cheaper ones. However they end, the LP's own pilot has the last word.
      journal_.enter("pilot");
      pilot::run(dual_->problem(), pilot::double_tolerances, pilot::Opening::clean_up, start,
                 journal_.float_pivots(), journal_.monitor(), {&journal_.partner()});
      start = {dual_->primal_basis(start.statuses)};
      dual_.reset();
      if (std::ranges::count(start.statuses, BasisStatus::basic) != problem_.rows)
        pilot::complete_basis(problem_, start.statuses, journal_.monitor());
    }
    solution_ = std::move(start);
    return by_simplex(pilot::Opening::clean_up);
  }

  [[nodiscard]] const pilot::Problem<double>& rival_problem() const {
    return dual_ ? dual_->problem() : problem_;
  }

  Rival& rival() {
    if (!rival_) {
      dual_ = dual_if_cheaper(problem_);
      rival_.emplace(rival_problem(), journal_.partner(), journal_.monitor());
    }
    return *rival_;
  }

  bool gives_way(std::int64_t work, Index violations) {
    const std::int64_t pivots = journal_.float_pivots() - first_pivot_;
    if (has_followed_ || pivots - sampled_pivots_ < std::max(least_sample, pivots / 16))
      return estimate_.has_value();
    if (!rival_) costs_ = rival().costs_at(Stage::nothing);
    const auto per_pivot = static_cast<double>(work - std::exchange(sampled_work_, work)) /
                           static_cast<double>(pivots - std::exchange(sampled_pivots_, pivots));
    // A run that has been long is likely to be as long again, whatever its violations say.
    const double left = std::max(per_pivot * pivots_left(pivots, violations, problem_.rows),
                                 static_cast<double>(work));
    const double affordable = left / expected_iterations;
    learn_cost(affordable, static_cast<double>(work));
    if (known_ != Stage::nothing && affordable > costs_.iteration) {
      // The simplex only waits. If its rival fails, it goes on with all that it has learnt.
      follow_path();
      journal_.enter("pilot");
    } else {
      rival().run_ahead(static_cast<double>(work), affordable, pilot::is_large(problem_));
    }
    return estimate_.has_value();
  }

  /// Asks for a closer estimate of an iteration when one could matter. It is read once the simplex
  /// has done as much work as that takes, so that two cores need not wait for each other.
  void learn_cost(double affordable, double work) {
    if (asked_ != known_) {
      if (work < due_) return;
      costs_ = rival_->costs_at(asked_);
      known_ = asked_ = costs_.dissection == 0 ? Stage::dissected : asked_;
    }
    if (known_ == Stage::nothing && affordable > analysis_margin * costs_.iteration) {
      asked_ = Stage::ordered;
      due_ = work + Rival::ordering_share * costs_.iteration;
    } else if (known_ == Stage::ordered && affordable <= costs_.iteration &&
               dissection_gain * affordable > costs_.iteration) {
      asked_ = Stage::dissected;
      due_ = work + costs_.dissection;
    }
    if (asked_ != known_) rival().prepare(asked_);
  }

  const pilot::Problem<double>& problem_;
  pilot::Solution<double>& solution_;
  Journal& journal_;
  std::optional<pilot::DualProblem> dual_;  // If the interior-point method works on that.
  std::optional<Rival> rival_;
  std::int64_t first_pivot_;
  std::int64_t sampled_pivots_ = 0;
  std::int64_t sampled_work_ = 0;
  bool has_followed_ = false;
  std::optional<interior::Estimate> estimate_;

  Stage known_ = Stage::nothing;
  Stage asked_ = Stage::nothing;
  double due_ = 0;
  Rival::Costs costs_;  // As far as they are known.
};

}  // namespace

pilot::Outcome start_cold(const pilot::Problem<double>& problem, SolveMethod method,
                          pilot::Solution<double>& solution, Journal& journal) {
  ColdStart start(problem, solution, journal);
  if (method == SolveMethod::automatic) return start.by_the_cheaper();
  if (method == SolveMethod::interior) return start.by_interior_point();
  return start.by_simplex(opening_for(method));
}

}  // namespace exactlp
