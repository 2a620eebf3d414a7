// What the techniques share from one restart to the next: the core, its bounds and its LP.
#pragma once

#include <optional>

#include "integer/incumbent.hpp"
#include "integer/node_lp.hpp"
#include "integer/safe_bounds.hpp"

namespace exactlp::integer {

/// What starting the LP once costs, in pivots.
constexpr std::int64_t solve_work = 2;

/// Scaled, and with the relaxation's cuts.
Core core_with_cuts(const Relaxation& relaxation);

struct Workspace {
  /// The last three must outlive it.
  Workspace(Core scaled, Relaxation& root, Incumbent& best, const Run& within);
  Workspace(const Workspace&) = delete;
  Workspace& operator=(const Workspace&) = delete;
  ~Workspace() = default;

  /// After the core's rows have changed. The domain is at the root.
  void start_lp(const Statuses& statuses) {
    lp.emplace(core, statuses, run.journal.float_pivots(), run.journal.monitor());
  }
  /// Within the domain, up to a little past where the best point closes the node.
  NodeLp::End solve();
  [[nodiscard]] double lp_cutoff() const;
  /// Offers the LP's point, whose integer columns are whole.
  bool offer_lp_point() { return incumbent.offer(core, lp->values(core.column_count())); }
  /// The clock of all budgets, which unlike time is the same in every run.
  [[nodiscard]] std::int64_t work() const { return run.journal.float_pivots() + other_work; }

  Relaxation& relaxation;
  Incumbent& incumbent;
  Run run;
  Core core;
  Domain domain;
  SafeBounds safe;
  std::optional<NodeLp> lp;     ///< None in an exact-only search.
  std::int64_t other_work = 0;  ///< In pivots.
};

/// An integer column with a value strictly between two whole numbers within its bounds.
struct Candidate {
  Index column;
  double below;
  double fraction;  ///< How far it is above `below`.

  [[nodiscard]] double distance(bool is_up) const { return is_up ? 1 - fraction : fraction; }
  [[nodiscard]] Change change(bool is_up, Index reason = Change::at_root) const {
    return {end_of(column, !is_up), reason, is_up ? below + 1 : below};
  }
};

/// A value nearer than this to a whole number is taken for it.
constexpr double least_fraction = 1e-6;

/// Those of the LP's point.
std::vector<Candidate> fractional_columns(const Workspace& space, double least = least_fraction);

}  // namespace exactlp::integer
