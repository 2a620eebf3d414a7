// The state that the primal and the dual simplex share: a factored basis and its two solutions.
//
// Costs and bounds here are working copies. Either method may perturb or shift them to keep its
// own kind of feasibility, and the other method then cleans up for the true ones.
#pragma once

#include <cstdint>
#include <vector>

#include "linalg/float_lu.hpp"
#include "linalg/partner.hpp"
#include "linalg/random.hpp"
#include "pilot/problem.hpp"
#include "pilot/row_pricer.hpp"

namespace exactlp::pilot {

/// Fewer operations take no longer than sending their data to the other core.
inline bool is_worth_sharing(std::int64_t work) { return work >= 4000; }

template <class Real>
class SimplexState {
 public:
  static constexpr Index nonbasic = -1;

  /// `start` has a status for each variable, with as many basic as there are rows.
  SimplexState(const Problem<Real>& source, const Tolerances<Real>& limits,
               const std::vector<BasisStatus>& start, std::int64_t& counter,
               const Monitor& watcher);

  /// As new, for the problem's present costs and bounds. The factors stay if the basis does.
  void restart(const std::vector<BasisStatus>& start);

  [[nodiscard]] std::vector<BasisStatus> statuses() const;
  [[nodiscard]] Solution<Real> solution() const;

  /// Factors the basis unless the factors are fresh, putting logicals in for dependent columns.
  void refactor();
  /// Whether there are factors of this basis, fresh or updated.
  [[nodiscard]] bool has_factors() const { return has_factors_; }
  void compute_primal();
  void compute_dual();
  /// Whether it is time to call `refactor`.
  [[nodiscard]] bool is_worn() const;
  [[nodiscard]] bool is_fresh() const { return lu.update_count() == 0; }
  /// Whether a run may begin on these factors, and find an optimum, though they are not fresh.
  [[nodiscard]] bool is_trusted() const {
    return has_factors_ && lu.update_count() < trusted_updates && !is_worn();
  }
  /// Whether a run may end so, or must first look again with fresh factors. Noise can undo an
  /// optimum again and again: then the tolerance is too tight, and widens.
  bool believes(const Outcome& outcome);

  void restore_costs() { cost = problem.cost; }
  void restore_bounds() { set_bounds(problem.lower, problem.upper); }
  /// Nonbasic variables keep their side where it exists. Basic values are left stale.
  void set_bounds(const std::vector<Real>& lowers, const std::vector<Real>& uppers);
  void set_bounds(Index variable, const Real& least, const Real& most);
  /// Makes these the basic variables, by position. Those that leave go to their lower bounds.
  void set_basic(std::span<const Index> variables);
  /// Puts a nonbasic variable at a bound: the one asked for if it is finite.
  void rest(Index variable, bool at_upper);

  /// A basis and its solutions, to come back to after a few pivots.
  struct Snapshot {
    std::vector<Real> values;
    std::vector<Real> reduced;
    std::vector<std::int8_t> moves;
    std::vector<Index> basic;
    std::vector<Real> basic_values;
    typename linalg::FloatLu<Real>::Mark factors;
  };
  void save(Snapshot& snapshot) const;
  /// The bounds must be as they were. Returns whether the factors could be restored too.
  bool restore(const Snapshot& snapshot);

  /// Of the basic solution.
  [[nodiscard]] Real objective(const std::vector<Real>& costs) const;

  [[nodiscard]] bool is_free(Index k) const { return !is_finite(lower[k]) && !is_finite(upper[k]); }
  [[nodiscard]] bool is_boxed(Index k) const { return is_finite(lower[k]) && is_finite(upper[k]); }
  /// How fast the objective falls as a variable moves its own way. Positive means dual infeasible.
  [[nodiscard]] Real dual_infeasibility(Index k) const {
    if (moves[k] != 0) return moves[k] > 0 ? -reduced[k] : reduced[k];
    return positions[k] == nonbasic && is_free(k) ? abs(reduced[k]) : Real();
  }
  /// Positive if the basic variable is outside its bounds.
  [[nodiscard]] Real primal_infeasibility(Index position) const {
    return std::max(basic_lower[position] - basic_values[position],
                    basic_values[position] - basic_upper[position]);
  }
  [[nodiscard]] bool basic_are_logicals() const {
    return std::ranges::all_of(basic, [&](Index k) { return k >= problem.columns(); });
  }
  /// The basic variables that are outside their bounds.
  [[nodiscard]] Index violation_count() const;
  [[nodiscard]] bool is_primal_feasible() const { return violation_count() == 0; }
  [[nodiscard]] bool is_dual_feasible() const;

  /// column = B^-1 times the variable's column.
  void solve_column(Index variable);
  /// inverse_row = one row of B^-1.
  void solve_row(Index position);
  /// About how many operations it takes to price it.
  [[nodiscard]] std::int64_t row_pricing_work() const {
    return std::int64_t{inverse_row.count} *
           (1 + problem.matrix.entry_count() / std::max(1, problem.rows));
  }
  /// A large LP has its row in several parts.
  [[nodiscard]] int part_count() const { return static_cast<int>(pricers_.size()); }
  /// The most entries that a part can have.
  [[nodiscard]] Index part_size(int part) const { return pricers_[part].variable_count(); }
  /// Computes a part of the row: inverse_row times the nonbasic columns.
  const PackedRow<Real>& price_part(int part) {
    pricers_[part].price(inverse_row);
    return pricers_[part].row();
  }
  void price_row() {
    in_parts(row_pricing_work(), [&](int part) { price_part(part); });
  }
  /// Calls `visit(variable, value)` for each entry of the row, in turn.
  template <class Visit>
  void for_each_in_row(Visit visit) const {
    for (const RowPricer<Real>& pricer : pricers_) {
      const PackedRow<Real>& row = pricer.row();
      for (Index k = 0; k < row.count; ++k) visit(row.variables[k], row.values[k]);
    }
  }
  /// Whether the pivot, as the row and the column each computed it, is the same number.
  [[nodiscard]] bool pivots_agree(const Real& from_row, const Real& from_column) const;
  /// reduced -= step * row.
  void step_dual(const Real& step);
  /// Exchanges two variables, after `solve_column` and `solve_row` for them. The entering one has
  /// moved by `primal_step`; the other basic values are the caller's to update.
  void exchange(Index position, Index entering, const Real& primal_step, const Real& dual_step,
                bool leaves_at_upper);

  const Problem<Real>& problem;
  const Tolerances<Real> tolerances;
  const Monitor& monitor;
  Real tolerance;  ///< The feasibility tolerance in force.
  std::int64_t& pivots;
  std::int64_t pivot_limit;
  std::int64_t doubts_left = std::numeric_limits<std::int64_t>::max();
  GivesUp gives_up;
  linalg::Partner* partner = nullptr;
  Random random;
  Index trusted_updates = 0;
  bool is_on_trial = false;  ///< Its pivots will be undone, so fresh factors would be wasted.

  // By variable.
  std::vector<Real> cost;
  std::vector<Real> lower;
  std::vector<Real> upper;
  std::vector<Real> values;   ///< Zero if basic.
  std::vector<Real> reduced;  ///< Zero if basic; stale, between refactorings, if fixed.
  std::vector<std::int8_t>
      moves;  ///< +1 at its lower bound, -1 at its upper; 0 if basic, fixed or free.
  std::vector<Index> positions;
  std::vector<Index> free_variables;  ///< Those that are nonbasic, and perhaps some that are not.

  // By position in the basis.
  std::vector<Index> basic;
  std::vector<Real> basic_values;
  std::vector<Real> basic_lower;
  std::vector<Real> basic_upper;

  linalg::FloatLu<Real> lu;
  linalg::SparseVector<Real> column;
  linalg::SparseVector<Real> inverse_row;

 private:
  template <class Job>
  void in_parts(std::int64_t work, Job job) {
    if (partner != nullptr && part_count() > 1 && is_worth_sharing(work))
      return partner->share(
          part_count(), job, [] {}, [] {});
    for (int part = 0; part < part_count(); ++part) job(part);
  }
  [[nodiscard]] Index row_count() const {
    Index count = 0;
    for (const RowPricer<Real>& pricer : pricers_) count += pricer.row().count;
    return count;
  }
  RowPricer<Real>& pricer_of(Index variable) {
    auto pricer = pricers_.end() - 1;
    while (variable < pricer->first()) --pricer;
    return *pricer;
  }
  void seat(Index position, Index variable);
  /// After its bounds have changed.
  void settle(Index variable);

  std::vector<RowPricer<Real>> pricers_;
  linalg::SparseMatrix<Real> basis_matrix_;
  linalg::SparseVector<Real> dense_;
  bool has_factors_ = false;
  bool factored_ = false;
  Index repairs_ = 0;
  int false_optima_ = 0;
  std::int64_t work_ = 0;
};

}  // namespace exactlp::pilot
