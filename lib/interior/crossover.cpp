#include "interior/crossover.hpp"

#include <algorithm>

#include "pilot/crash.hpp"
#include "pilot/simplex_state.hpp"

namespace exactlp::interior {
namespace {

/// A smaller entry does not block a push. What it spoils is left for the simplex method.
constexpr double least_pivot = pilot::double_tolerances.pivot;
/// A larger entry of B^-1 shows a basis that is all but singular.
constexpr double largest_inverse = 1e7;
constexpr int most_repairs = 200;
/// A value may pass its limit by this much, so that a larger pivot can be chosen.
constexpr double leeway = 1e-9;

/// Something that would block a push, after a step of room / rate.
struct Block {
  Index place;
  double room;
  double rate;
};

/// Harris's rule: the fastest of those that block about first, if any does before `length`.
const Block* first_block(const std::vector<Block>& blocks, double length) {
  const Block* chosen = nullptr;
  for (const Block& block : blocks) {
    if (block.room + leeway >= length * block.rate) continue;
    length = (block.room + leeway) / block.rate;
    chosen = &block;
  }
  if (chosen == nullptr) return chosen;
  for (const Block& block : blocks) {
    if (block.rate > chosen->rate && block.room <= length * block.rate) chosen = &block;
  }
  return chosen;
}

/// It keeps its own solution, which is complementary throughout: z is at a bound or d is zero. The
/// state serves only for its factors.
class Crossover {
 public:
  Crossover(const pilot::Problem<double>& problem, Estimate estimate,
            const std::vector<BasisStatus>& basis, std::int64_t& pivots, const Monitor& monitor,
            linalg::Partner& partner)
      : lower_(problem.lower),
        upper_(problem.upper),
        z_(std::move(estimate.values)),
        d_(std::move(estimate.reduced)),
        state_(problem, pilot::double_tolerances, basis, pivots, monitor),
        ahead_(problem.rows) {
    for (Index k = 0; k < problem.variables(); ++k) {
      if (estimate.statuses[k] == BasisStatus::basic) d_[k] = 0;
      if (estimate.statuses[k] == BasisStatus::at_lower) z_[k] = lower_[k];
      if (estimate.statuses[k] == BasisStatus::at_upper) z_[k] = upper_[k];
      keep_feasible(k);
    }
    state_.partner = &partner;
    state_.refactor();
  }

  std::vector<BasisStatus> run() {
    for (int repairs = 0; repairs < most_repairs; ++repairs) {
      if (!repair()) break;
    }
    const Index count = state_.problem.variables();
    for (Index k = count; k-- > 0;) {
      if (is_basic(k) && d_[k] != 0) push_dual(k);
    }
    for (Index k = next_loose(0); k < count;) k = push_primal(k);
    state_.refactor();
    std::vector statuses(count, BasisStatus::basic);
    for (Index k = 0; k < count; ++k) {
      if (!is_basic(k))
        statuses[k] = resting_value(k) == upper_[k] ? BasisStatus::at_upper : BasisStatus::at_lower;
    }
    return statuses;
  }

 private:
  [[nodiscard]] bool is_basic(Index k) const { return state_.positions[k] >= 0; }

  /// The nearer bound, or zero for a free variable.
  [[nodiscard]] double resting_value(Index k) const {
    if (state_.is_free(k)) return 0;
    return z_[k] - lower_[k] <= upper_[k] - z_[k] ? lower_[k] : upper_[k];
  }

  void keep_feasible(Index k) {
    z_[k] = std::max(lower_[k], std::min(z_[k], upper_[k]));
    if (z_[k] != (d_[k] > 0 ? lower_[k] : upper_[k])) d_[k] = 0;
  }

  /// Elimination can miss that a long chain of good pivots makes a bad basis. The logical of a
  /// large entry of B^-1 multiplies the determinant by that entry.
  bool repair() {
    pilot::SimplexState<double>& s = state_;
    s.monitor.check();
    const auto largest = [](const linalg::SparseVector<double>& vector) {
      return std::ranges::max(vector.pattern(), {}, [&](Index i) { return abs(vector.values[i]); });
    };
    s.column.clear();
    for (Index i = 0; i < s.problem.rows; ++i) s.column.insert(i, s.random.fraction() - 0.5);
    s.lu.solve(s.column);
    if (s.column.count == 0) return false;
    const Index position = largest(s.column);
    s.solve_row(position);
    if (s.inverse_row.count == 0) return false;
    const Index row = largest(s.inverse_row);
    const double size = abs(s.inverse_row.values[row]);
    if (!(size > largest_inverse) || is_basic(s.problem.columns() + row)) return false;
    s.solve_column(s.problem.columns() + row);
    exchange(position, s.problem.columns() + row, size);
    s.refactor();
    return true;
  }

  void push_dual(Index k) {
    pilot::SimplexState<double>& s = state_;
    s.monitor.check();
    const Index position = s.positions[k];
    s.solve_row(position);
    s.price_row();
    const double sign = d_[k] > 0 ? 1 : -1;
    blocks_.clear();
    s.for_each_in_row([&](Index j, double value) {
      const double fall = sign * value;
      // A reduced cost may pass zero only towards the sign that the variable's bound allows.
      if (abs(fall) > least_pivot && z_[j] != (fall > 0 ? upper_[j] : lower_[j]))
        blocks_.push_back({j, abs(d_[j]), abs(fall)});
    });
    const Block* block = first_block(blocks_, abs(d_[k]));
    const double step = block != nullptr ? sign * block->room / block->rate : d_[k];
    s.for_each_in_row([&](Index j, double value) {
      d_[j] -= step * value;
      keep_feasible(j);
    });
    d_[k] -= step;
    if (block == nullptr) return;
    d_[block->place] = 0;
    s.solve_column(block->place);
    exchange(position, block->place, block->rate);
  }

  /// The first nonbasic variable from k on that is off its bound.
  [[nodiscard]] Index next_loose(Index k) const {
    while (k < state_.problem.variables() && (is_basic(k) || z_[k] == resting_value(k))) ++k;
    return k;
  }

  /// Moves a variable, whose column is solved, towards its bound. Returns what stops it before
  /// that.
  const Block* move_primal(Index k) {
    pilot::SimplexState<double>& s = state_;
    const double way = resting_value(k) - z_[k];
    const double sign = way > 0 ? 1 : -1;
    blocks_.clear();
    for (const Index position : s.column.pattern()) {
      const Index j = s.basic[position];
      const double fall = sign * s.column.values[position];
      if (abs(fall) > least_pivot)
        blocks_.push_back({position, fall > 0 ? z_[j] - lower_[j] : upper_[j] - z_[j], abs(fall)});
    }
    const Block* block = first_block(blocks_, abs(way));
    const double step = block != nullptr ? sign * block->room / block->rate : way;
    z_[k] += step;
    for (const Index position : s.column.pattern()) {
      z_[s.basic[position]] -= step * s.column.values[position];
      keep_feasible(s.basic[position]);
    }
    return block;
  }

  /// Returns the next variable to push, whose column it solves for meanwhile.
  Index push_primal(Index k) {
    pilot::SimplexState<double>& s = state_;
    s.monitor.check();
    if (!has_column_) s.solve_column(k);
    const Index next = next_loose(k + 1);
    has_column_ = next < s.problem.variables();
    const Block* block = nullptr;
    double from_row = 0;
    s.partner->both(
        pilot::is_worth_sharing(s.lu.solve_work(s.column.count)),
        [&] {
          block = move_primal(k);
          if (block != nullptr) from_row = s.lu.prepare_update(block->place);
        },
        [&] {
          if (has_column_) solve_ahead(next);
        });
    const Index updates = s.lu.update_count();
    if (block != nullptr && !exchange(block->place, k, abs(from_row))) has_column_ = false;
    if (!has_column_) return next;
    const bool was_updated = s.lu.update_count() > updates;
    if (was_updated) pivot_ahead(block->place);
    s.lu.adopt_aside(was_updated);
    std::swap(s.column, ahead_);
    return next;
  }

  void solve_ahead(Index k) {
    ahead_.clear();
    state_.problem.for_each_entry(k, [&](Index i, double value) { ahead_.insert(i, value); });
    state_.lu.solve_aside(ahead_, true);
  }

  /// Brings that column up to date with an exchange.
  void pivot_ahead(Index position) {
    const linalg::SparseVector<double>& entered = state_.column;
    const double factor = ahead_.values[position] / entered.values[position];
    if (factor == 0) return;
    for (const Index i : entered.pattern()) {
      ahead_.indices[ahead_.count] = i;
      ahead_.count += ahead_.values[i] == 0 ? 1 : 0;
      ahead_.values[i] -= factor * entered.values[i];
    }
    ahead_.values[position] = factor;
    ahead_.drop_below(state_.tolerances.tiny);
  }

  /// `size` is the pivot's, as its row has it. A pivot that the column does not confirm is noise.
  /// Returns false if the factors are new.
  bool exchange(Index position, Index entering, double size) {
    pilot::SimplexState<double>& s = state_;
    const double from_column = abs(s.column.values[position]);
    const bool is_accurate = s.pivots_agree(size, from_column);
    if (abs(size - from_column) < from_column / 100) s.exchange(position, entering, 0, 0, false);
    if (is_accurate && !s.is_worn()) return true;
    s.refactor();
    return false;
  }

  const Reals& lower_;
  const Reals& upper_;
  Reals z_;
  Reals d_;
  pilot::SimplexState<double> state_;
  linalg::SparseVector<double> ahead_;  // The next push's column.
  bool has_column_ = false;             // Whether the state has it already.
  std::vector<Block> blocks_;
};

}  // namespace

std::vector<BasisStatus> cross_over(const pilot::Problem<double>& problem, Estimate estimate,
                                    std::int64_t& pivots, const Monitor& monitor,
                                    linalg::Partner& partner) {
  std::vector<BasisStatus> basis = estimate.statuses;

  pilot::complete_basis(problem, basis, monitor);
  return Crossover(problem, std::move(estimate), basis, pivots, monitor, partner).run();
}

}  // namespace exactlp::interior
