#include "solve/rival.hpp"

#include <system_error>

namespace exactlp {
namespace {

/// Going a little past the customary accuracy saves more pivots than it costs.
constexpr double crossover_error = 1e-9;
/// How often a wait looks at the limits and shows progress.
constexpr std::chrono::milliseconds wait_period(50);
/// An ordering cannot be interrupted, so one that nobody asked for waits until the simplex has done
/// this many times its work.
constexpr double head_start = 3;
/// Once the simplex has this share of its rival's cost left, the second core goes to the rival.
constexpr double close_share = 0.4;

}  // namespace

Rival::Rival(const pilot::Problem<double>& problem, linalg::Partner& partner,
             const Monitor& monitor)
    : problem_(problem),
      lender_(partner),
      has_second_core_(partner.has_core()),
      monitor_(monitor, is_dismissed_),
      costs_{Costs{interior::PathFollowing::least_iteration_work(problem)}} {}

Rival::~Rival() {
  is_dismissed_ = true;
  if (ahead_.valid()) ahead_.wait();
  lender_.set_core(has_second_core_);
}

void Rival::reach(Stage stage) {
  const auto arrive = [&](Stage next) {
    costs_[static_cast<std::size_t>(next)] = {path_->iteration_work(), path_->dissection_work()};
    stage_ = next;
  };
  if (stage_ == Stage::nothing) {
    program_.emplace(interior::Program{units_.emplace(problem_).problem()});
    path_.emplace(*program_, partner_, iterations_, monitor_);
    arrive(Stage::ordered);
  }
  if (stage_ == Stage::ordered && (stage == Stage::dissected || path_->dissection_work() == 0)) {
    path_->finish_analysis();
    arrive(Stage::dissected);
  }
}

template <class Task>
void Rival::start(Task task) {
  if (!has_second_core_) return;
  wait();
  lender_.set_core(false);
  try {
    ahead_ = std::async(std::launch::async, [this, task] {
      task();
      lender_.set_core(true);
    });
  } catch (const std::system_error&) {
    has_second_core_ = false;
  }
}

void Rival::wait() {
  if (!ahead_.valid()) return;
  while (ahead_.wait_for(wait_period) != std::future_status::ready) monitor_.check();
  ahead_.get();
}

bool Rival::is_busy() const {
  return ahead_.valid() && ahead_.wait_for(std::chrono::seconds(0)) != std::future_status::ready;
}

void Rival::run_ahead(double work, double affordable, bool core_is_needed) {
  if (!has_second_core_) return;
  const Stage stage = stage_;
  const auto [iteration, dissection] = costs_[static_cast<std::size_t>(stage)];
  if (stage == Stage::dissected) {
    set_iterating(affordable > close_share * iteration || (!core_is_needed && work > iteration));
  } else if (is_busy()) {
    return;
  } else if (stage == Stage::nothing) {
    if (work > head_start * ordering_share * iteration) prepare(Stage::ordered);
  } else if (!core_is_needed && work > head_start * dissection) {
    prepare(Stage::dissected);
  }
}

void Rival::prepare(Stage stage) {
  if (stage <= std::max(sought_, stage_.load())) return;
  sought_ = stage;
  start([this, stage] { reach(stage); });
}

void Rival::set_iterating(bool iterates) {
  if (may_iterate_.exchange(iterates) || !iterates) return;
  start([this] {
    while (may_iterate_ && path_->advance_towards(crossover_error)) {
    }
  });
}

Rival::Costs Rival::costs_at(Stage stage) {
  if (stage_ < stage) {
    wait();
    reach(stage);
  }
  return costs_[static_cast<std::size_t>(stage)];
}

void Rival::finish() {
  may_iterate_ = false;
  partner_.set_core(has_second_core_);
  wait();
  reach(Stage::dissected);
  path_->advance_to(crossover_error);
}

}  // namespace exactlp
