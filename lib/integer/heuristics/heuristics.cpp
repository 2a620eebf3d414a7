#include "integer/heuristics/heuristics.hpp"

#include <array>

#include "integer/heuristics/diving.hpp"
#include "integer/heuristics/neighbourhood.hpp"
#include "integer/heuristics/rounding.hpp"

namespace exactlp::integer {
namespace {

constexpr std::array dive_rules{DiveRule::largest, DiveRule::vector_length, DiveRule::guided,
                                DiveRule::locks, DiveRule::pseudocost};
/// Shares of all the work, for a heuristic that always succeeds. One that never does gets a fifth.
constexpr double dive_share = 0.15;
constexpr double scout_share = 0.3;
constexpr double least_record = 0.2;
/// One dive may take this much work, and as much as the search has so far.
constexpr std::int64_t dive_allowance = 1000;
constexpr int scout_nodes = 200;
constexpr int most_root_scouts = 3;
/// The share of columns to fix moves by about this much of the rest after a scout that finds
/// nothing.
constexpr double share_step = 0.2;
constexpr double least_rest = 0.1;  // So that a share near 1 comes down as quickly.
constexpr double least_fixed_share = 0.3;
/// One in so many of the tree's scouts keeps its node's bounds, and every other of those leaves the
/// best point aside.
constexpr int local_scout_period = 3;

void adapt(double& share, Scouting outcome) {
  if (outcome == Scouting::too_small)
    share = std::max(least_fixed_share, share - share_step * (1 + least_rest - share));
  if (outcome == Scouting::too_large) share += share_step * (1 - share);
}

}  // namespace

bool Heuristics::Account::allows(const Workspace& space, double share) const {
  const double record =
      is_finite(space.incumbent.closing()) ? (successes + 1.0) / (calls + 1.0) : 1;
  return static_cast<double>(work) <
         share * std::max(record, least_record) * static_cast<double>(space.work());
}

template <class Act>
bool Heuristics::Account::spend(Workspace& space, Act act) {
  const std::int64_t start = space.work();
  const int before = space.incumbent.improvements();
  act();
  work += space.work() - start;
  ++calls;
  const bool has_improved = space.incumbent.improvements() > before;
  successes += has_improved ? 1 : 0;
  return has_improved;
}

bool Heuristics::dive_once(Workspace& space, const Branching& branching) {
  const DiveRule rule = dive_rules[dives_.calls % dive_rules.size()];
  return dives_.spend(space, [&] { dive(space, branching, rule, dive_allowance + space.work()); });
}

bool Heuristics::scout_once(Workspace& space, bool follows_best) {
  if (space.incumbent.is_scout()) return false;
  return scouts_.spend(space, [&] {
    const Scouting outcome = search_neighbourhood(
        space, {follows_best && !space.incumbent.values().empty(), fixed_share_, scout_nodes});
    adapt(fixed_share_, outcome);
  });
}

void Heuristics::before_cuts(Workspace& space, const Branching& branching) {
  round_point(space, fractional_columns(space));
  dive_once(space, branching);
}

void Heuristics::after_cuts(Workspace& space, const Branching& branching) {
  const auto is_open = [&] { return space.relaxation.bound() < space.incumbent.cutoff(); };
  round_point(space, fractional_columns(space));
  if (is_open()) dive_once(space, branching);
  if (is_open() && (scouts_.calls == 0 || scouts_.allows(space, scout_share)))
    scout_once(space, false);
  for (int k = 0; k < most_root_scouts && is_open() && !space.incumbent.values().empty(); ++k) {
    if ((scouts_.calls > 1 && !scouts_.allows(space, scout_share)) || !scout_once(space, true))
      break;
  }
}

void Heuristics::at_node(Workspace& space, const Branching& branching) {
  if (dives_.allows(space, dive_share)) {
    dive_once(space, branching);
  } else if (!space.incumbent.is_scout() && scouts_.allows(space, scout_share)) {
    if (scouts_.calls % local_scout_period == 0 || space.incumbent.values().empty()) {
      scout_once(space, scouts_.calls % 2 == 0);
      return;
    }
    scouts_.spend(space, [&] {
      adapt(share_around_best_,
            search_around_best(space, share_around_best_, random_.next(), scout_nodes));
    });
  }
}

}  // namespace exactlp::integer
