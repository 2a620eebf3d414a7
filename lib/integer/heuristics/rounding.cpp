#include "integer/heuristics/rounding.hpp"

namespace exactlp::integer {

bool round_point(Workspace& space, const std::vector<Candidate>& candidates) {
  constexpr double allowed_violation = 1e-9;  // In the pilot's units.
  const Core& core = space.core;
  const Index n = core.column_count();
  std::vector<double> shifts(core.first_cut);
  const auto fits = [&](Index j, double step) {
    bool holds = true;
    core.by_column.for_each(j, [&](Index i, double value) {
      const Core::Line& row = core.rows[i];
      const double activity = space.lp->value(n + i) + shifts[i] + step * value;
      holds = holds &&
              std::max(row.lower - activity, activity - row.upper) * row.scale <= allowed_violation;
    });
    return holds;
  };
  double objective = space.lp->objective();
  std::vector<Term> steps;
  for (const Candidate& candidate : candidates) {
    const Index j = candidate.column;
    double step = core.costs[j] > 0 ? -candidate.fraction : 1 - candidate.fraction;
    if (!fits(j, step)) step += core.costs[j] > 0 ? 1 : -1;
    if (!fits(j, step)) return false;
    core.by_column.for_each(j, [&](Index i, double value) { shifts[i] += step * value; });
    objective += step * core.costs[j];
    steps.push_back({j, step});
  }
  if (objective >= space.incumbent.closing()) return false;
  std::vector<double> values = space.lp->values(n);
  for (const auto& [j, step] : steps) values[j] += step;
  return space.incumbent.offer(core, values);
}

}  // namespace exactlp::integer
