#include "integer/heuristics/diving.hpp"

namespace exactlp::integer {
namespace {

struct Preference {
  double score;  // The least goes first.
  bool is_up;
};

/// The rows that a step of the column could violate.
int locks_of(const Core& core, Index j, bool is_up) {
  int count = 0;
  core.by_column.for_each(j, [&](Index i, double value) {
    count += is_finite(is_up == (value > 0) ? core.rows[i].upper : core.rows[i].lower) ? 1 : 0;
  });
  return count;
}

Preference preference_for(const Workspace& space, const Branching& branching, DiveRule rule,
                          const Candidate& one) {
  const Core& core = space.core;
  const Index j = one.column;
  const double least_cost = 1e-6 / core.objective_scale;
  switch (rule) {
    case DiveRule::pseudocost: {
      const double down = branching.expected_rise(core, one, false) + least_cost;
      const double up = branching.expected_rise(core, one, true) + least_cost;
      const bool is_up = one.fraction > 0.7 || (one.fraction > 0.3 && up < down);
      return {is_up ? up / down : 10 * down / up, is_up};
    }
    case DiveRule::vector_length: {
      const bool is_up = core.costs[j] >= 0;
      return {one.distance(is_up) * (std::abs(core.costs[j]) + least_cost) /
                  (core.by_column.length(j) + 1),
              is_up};
    }
    case DiveRule::guided:
      if (const std::vector<double>& best = space.incumbent.values(); !best.empty()) {
        const bool is_up = best[core.columns[j].origin] > one.below;
        return {one.distance(is_up), is_up};
      }
      return {std::min(one.fraction, 1 - one.fraction), one.fraction > 0.5};
    case DiveRule::locks: {
      const int down = locks_of(core, j, false);
      const int up = locks_of(core, j, true);
      // What no row resists can be rounded at the end, so it is tried the hard way and last.
      if (down == 0 || up == 0) return {1e6 + one.distance(down == 0), down == 0};
      const bool is_up = up == down ? one.fraction > 0.5 : up < down;
      return {std::min(down, up) + one.distance(is_up), is_up};
    }
    case DiveRule::largest: break;
  }
  return {1 - one.fraction, true};
}

}  // namespace

void dive(Workspace& space, const Branching& branching, DiveRule rule, std::int64_t most_work) {
  Domain& domain = space.domain;
  const std::size_t start = domain.mark();
  const NodeLp::Seats seats = space.lp->seats();
  const std::int64_t limit = space.work() + most_work;
  const auto goes_on = [&](const Change& change) {
    const std::size_t mark = domain.mark();
    domain.apply(change);
    if (!domain.propagate(nullptr) && space.solve() == NodeLp::End::optimal &&
        space.lp->objective() < space.lp_cutoff())
      return true;
    domain.restore(mark);
    return false;
  };
  for (bool is_alive = space.solve() == NodeLp::End::optimal; is_alive && space.work() < limit;) {
    const std::vector<Candidate> candidates = fractional_columns(space);
    if (candidates.empty()) {
      space.offer_lp_point();
      break;
    }
    const Candidate* chosen = candidates.data();
    Preference best{HUGE_VAL, true};
    for (const Candidate& one : candidates) {
      if (const Preference preference = preference_for(space, branching, rule, one);
          preference.score < best.score) {
        best = preference;
        chosen = &one;
      }
    }
    is_alive = goes_on(chosen->change(best.is_up)) || goes_on(chosen->change(!best.is_up));
  }
  domain.restore(start);
  space.lp->set_seats(seats);
}

}  // namespace exactlp::integer
