#include "solve/cold_start.hpp"

#include <optional>

#include "interior/crossover.hpp"

namespace exactlp {
namespace {

/// Going a little past the customary accuracy saves more pivots than it costs.
constexpr double crossover_error = 1e-9;
/// From an estimate that is further off, the simplex method does better to start afresh.
constexpr double hopeless_error = 1e-4;
/// The interior-point method and its crossover cost about this many of its iterations.
constexpr double expected_iterations = 30;
/// Finding out what one costs is not free, so that waits until this many of the cheapest kind could
/// be afforded.
constexpr double analysis_margin = 2.5;
/// The price of a pivot is taken over at least this many.
constexpr std::int64_t least_sample = 100;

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
      : program_{problem},
        solution_(solution),
        journal_(journal),
        first_pivot_(journal.float_pivots()) {}

  pilot::Outcome by_simplex(pilot::Opening opening, const pilot::GivesUp& gives_up = {}) {
    journal_.enter("pilot");
    return pilot::run(program_.lp, pilot::double_tolerances, opening, solution_,
                      journal_.float_pivots(), journal_.monitor(), gives_up);
  }

  pilot::Outcome by_interior_point() {
    journal_.enter("interior point");
    path().advance_to(crossover_error);
    journal_.interior_converged() = path().error() <= interior::PathFollowing::converged;
    if (path().error() > hopeless_error) return by_simplex(pilot::Opening::dual);
    journal_.enter("crossover");
    const interior::Estimate estimate = path().estimate();
    path_.reset();
    solution_ = {cross_over(program_.lp, estimate, journal_.float_pivots(), journal_.monitor())};
    return by_simplex(pilot::Opening::clean_up);
  }

  /// The interior-point method's cost can be told beforehand, and the simplex method's only as it
  /// goes. So the simplex starts, and gives way if what it has left looks the dearer.
  pilot::Outcome by_the_cheaper() {
    least_work_ = interior::PathFollowing::least_iteration_work(program_.lp);
    const pilot::Outcome outcome = by_simplex(
        pilot::Opening::dual,
        [this](std::int64_t work, Index violations) { return gives_way(work, violations); });
    return has_given_way_ && outcome.kind == pilot::Outcome::Kind::failed ? by_interior_point()
                                                                          : outcome;
  }

 private:
  interior::PathFollowing& path() {
    if (!path_) path_.emplace(program_, journal_.interior_iterations(), journal_.monitor());
    return *path_;
  }

  bool gives_way(std::int64_t work, Index violations) {
    const std::int64_t pivots = journal_.float_pivots() - first_pivot_;
    if (has_given_way_ || pivots - sampled_pivots_ < std::max(least_sample, pivots / 8))
      return has_given_way_;
    const auto per_pivot = static_cast<double>(work - std::exchange(sampled_work_, work)) /
                           static_cast<double>(pivots - std::exchange(sampled_pivots_, pivots));
    const double affordable =
        per_pivot * pivots_left(pivots, violations, program_.lp.rows) / expected_iterations;
    has_given_way_ =
        affordable > analysis_margin * least_work_ && affordable > path().iteration_work();
    return has_given_way_;
  }

  interior::Program program_;
  pilot::Solution<double>& solution_;
  Journal& journal_;
  std::optional<interior::PathFollowing> path_;
  std::int64_t first_pivot_;
  double least_work_ = 0;
  std::int64_t sampled_pivots_ = 0;
  std::int64_t sampled_work_ = 0;
  bool has_given_way_ = false;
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
