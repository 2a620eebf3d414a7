#include "pilot/simplex_state.hpp"

#include <algorithm>
#include <array>

namespace exactlp::pilot {
namespace {

/// A small LP takes a few pivots for each variable, and a hard large one a few dozen. Far more
/// means that rounding has the method going in circles.
std::int64_t pivot_allowance(Index rows, Index variables) {
  return 200 + std::int64_t{variables} * (5 + rows / 100);
}

/// The same goes for a basis that keeps turning out singular.
Index repair_allowance(Index rows) { return 3 + rows / 100; }

constexpr int false_optima_per_widening = 4;
constexpr int tolerance_widening = 10;

/// Computing both solutions again takes a few passes over the matrix and the variables.
template <class Real>
std::int64_t recomputing_work(const Problem<Real>& problem) {
  return 2 * std::int64_t{problem.matrix.entry_count()} + 10 * std::int64_t{problem.variables()};
}

/// Each has an equal share of the pricing.
template <class Real>
std::vector<RowPricer<Real>> pricers_for(const Problem<Real>& problem, const Real& tiny) {
  // With more than two, the cores can even out their other jobs.
  const int count = is_large(problem) ? 4 : 1;
  const std::int64_t share = pricing_work(problem, problem.columns()) / count;
  std::vector<RowPricer<Real>> pricers;
  pricers.reserve(count);
  Index first = 0;
  for (int part = 1; part < count; ++part) {
    Index end = first;
    while (pricing_work(problem, end + 1) < part * share) ++end;
    pricers.emplace_back(problem, std::exchange(first, end), end, tiny);
  }
  pricers.emplace_back(problem, first, problem.columns(), tiny);
  return pricers;
}

}  // namespace

template <class Real>
SimplexState<Real>::SimplexState(const Problem<Real>& source, const Tolerances<Real>& limits,
                                 const std::vector<BasisStatus>& start, std::int64_t& counter,
                                 const Monitor& watcher)
    : problem(source),
      tolerances(limits),
      monitor(watcher),
      tolerance(limits.feasibility),
      pivots(counter),
      pivot_limit(counter + pivot_allowance(source.rows, source.variables())),
      cost(source.cost),
      lower(source.lower),
      upper(source.upper),
      values(source.variables()),
      reduced(source.variables()),
      moves(source.variables()),
      positions(source.variables(), nonbasic),
      basic(source.rows),
      basic_values(source.rows),
      basic_lower(source.rows),
      basic_upper(source.rows),
      lu({limits.tiny, limits.singular, Real(markowitz_threshold)}),
      column(source.rows),
      inverse_row(source.rows),
      pricers_(pricers_for(source, limits.tiny)),
      dense_(source.rows) {
  Index position = 0;
  for (Index k = 0; k < source.variables(); ++k) {
    if (start[k] == BasisStatus::basic) {
      seat(position++, k);
    } else {
      rest(k, start[k] == BasisStatus::at_upper);
    }
  }
}

template <class Real>
void SimplexState<Real>::restart(const std::vector<BasisStatus>& start) {
  tolerance = tolerances.feasibility;
  pivot_limit = pivots + pivot_allowance(problem.rows, problem.variables());
  doubts_left = std::numeric_limits<std::int64_t>::max();
  repairs_ = false_optima_ = 0;
  restore_costs();
  lower = problem.lower;
  upper = problem.upper;
  free_variables.clear();
  const auto stays = [&](Index k) { return start[k] == BasisStatus::basic; };
  const bool is_same = std::ranges::all_of(basic, stays);
  if (!is_same) factored_ = has_factors_ = false;
  for (Index k = 0, position = 0; k < problem.variables(); ++k) {
    stays(k) ? seat(is_same ? positions[k] : position++, k)
             : rest(k, start[k] == BasisStatus::at_upper);
  }
}

template <class Real>
std::vector<BasisStatus> SimplexState<Real>::statuses() const {
  std::vector result(problem.variables(), BasisStatus::basic);
  for (Index k = 0; k < problem.variables(); ++k) {
    if (positions[k] != nonbasic) continue;
    // Bounds that round to the same float may still differ, and then the reduced cost picks one.
    const bool at_upper = lower[k] == upper[k] ? reduced[k] < Real() : moves[k] < 0;
    const BasisStatus bound = at_upper ? BasisStatus::at_upper : BasisStatus::at_lower;
    result[k] = is_free(k) ? BasisStatus::at_zero : bound;
  }
  return result;
}

template <class Real>
Solution<Real> SimplexState<Real>::solution() const {
  Solution<Real> result{statuses(), values, reduced};
  for (Index k = 0; k < problem.variables(); ++k) {
    if (positions[k] != nonbasic) result.values[k] = basic_values[positions[k]];
  }
  return result;
}

template <class Real>
void SimplexState<Real>::seat(Index position, Index variable) {
  basic[position] = variable;
  basic_lower[position] = lower[variable];
  basic_upper[position] = upper[variable];
  positions[variable] = position;
  moves[variable] = 0;
  values[variable] = reduced[variable] = Real();
  pricer_of(variable).set_active(variable, false);
}

template <class Real>
void SimplexState<Real>::rest(Index variable, bool at_upper) {
  const bool has_lower = is_finite(lower[variable]);
  const bool fixed = lower[variable] == upper[variable];
  positions[variable] = nonbasic;
  if (is_finite(upper[variable]) && (at_upper || !has_lower)) {
    values[variable] = upper[variable];
    moves[variable] = fixed ? 0 : -1;
  } else if (has_lower) {
    values[variable] = lower[variable];
    moves[variable] = fixed ? 0 : 1;
  } else {
    values[variable] = Real();
    moves[variable] = 0;
    free_variables.push_back(variable);
  }
  pricer_of(variable).set_active(variable, !fixed);
}

template <class Real>
void SimplexState<Real>::set_bounds(const std::vector<Real>& lowers,
                                    const std::vector<Real>& uppers) {
  lower = lowers;
  upper = uppers;
  free_variables.clear();
  for (Index k = 0; k < problem.variables(); ++k) settle(k);
}

template <class Real>
void SimplexState<Real>::settle(Index variable) {
  if (positions[variable] == nonbasic) {
    rest(variable, moves[variable] == 0 ? reduced[variable] < Real() : moves[variable] < 0);
  } else {
    seat(positions[variable], variable);
  }
}

template <class Real>
void SimplexState<Real>::set_bounds(Index variable, const Real& least, const Real& most) {
  lower[variable] = least;
  upper[variable] = most;
  std::erase(free_variables, variable);
  settle(variable);
}

template <class Real>
void SimplexState<Real>::set_basic(std::span<const Index> variables) {
  if (std::ranges::equal(variables, basic)) return;
  const std::vector<Index> before = basic;
  for (const Index variable : before) positions[variable] = nonbasic;
  for (Index position = 0; position < problem.rows; ++position) seat(position, variables[position]);
  std::erase_if(free_variables, [&](Index k) { return positions[k] != nonbasic; });
  for (const Index variable : before) {
    if (positions[variable] == nonbasic) rest(variable, false);
  }
  factored_ = has_factors_ = false;
}

template <class Real>
void SimplexState<Real>::save(Snapshot& snapshot) const {
  snapshot.values = values;
  snapshot.reduced = reduced;
  snapshot.moves = moves;
  snapshot.basic = basic;
  snapshot.basic_values = basic_values;
  snapshot.factors = lu.mark();
}

template <class Real>
bool SimplexState<Real>::restore(const Snapshot& snapshot) {
  for (Index position = 0; position < problem.rows; ++position) {
    if (basic[position] != snapshot.basic[position]) rest(basic[position], false);
  }
  for (Index position = 0; position < problem.rows; ++position) {
    if (basic[position] != snapshot.basic[position]) seat(position, snapshot.basic[position]);
  }
  std::erase_if(free_variables, [&](Index k) { return positions[k] != nonbasic; });
  values = snapshot.values;
  reduced = snapshot.reduced;
  moves = snapshot.moves;
  basic_values = snapshot.basic_values;
  has_factors_ = lu.restore(snapshot.factors);
  factored_ = has_factors_ && is_fresh();
  return has_factors_;
}

template <class Real>
Real SimplexState<Real>::objective(const std::vector<Real>& costs) const {
  // Several sums hide the latency of addition.
  constexpr Index lanes = 4;
  std::array<Real, lanes> sums{};
  Index k = 0;
  for (; k + lanes <= problem.variables(); k += lanes) {
    for (Index lane = 0; lane < lanes; ++lane) sums[lane] += costs[k + lane] * values[k + lane];
  }
  Real sum = (sums[0] + sums[1]) + (sums[2] + sums[3]);
  for (; k < problem.variables(); ++k) sum += costs[k] * values[k];
  for (Index position = 0; position < problem.rows; ++position)
    sum += costs[basic[position]] * basic_values[position];
  return sum;
}

template <class Real>
void SimplexState<Real>::refactor() {
  while (!factored_) {
    basis_matrix_.clear();
    for (const Index variable : basic) {
      problem.for_each_entry(variable,
                             [&](Index i, const Real& value) { basis_matrix_.push(i, value); });
      basis_matrix_.end_line();
    }
    const auto defects = lu.factor(basis_matrix_, monitor);
    for (const auto& [position, unused_row] : defects) {
      const Real& value = basic_values[position];
      rest(basic[position], basic_upper[position] - value < value - basic_lower[position]);
    }
    for (const auto& defect : defects) seat(defect.position, problem.columns() + defect.row);
    if (!defects.empty() && !is_fresh()) {
      lu.tighten_pivoting();
      if (++repairs_ > repair_allowance(problem.rows)) pivot_limit = pivots;
    }
    factored_ = has_factors_ = defects.empty();
    work_ += lu.factor_work() + 2 * recomputing_work(problem);
  }
  std::erase_if(free_variables, [&](Index k) { return positions[k] != nonbasic; });
  if (gives_up && gives_up(work_, violation_count())) pivot_limit = pivots;
}

template <class Real>
bool SimplexState<Real>::believes(const Outcome& outcome) {
  const bool is_optimal = outcome.kind == Outcome::Kind::optimal;
  if (is_fresh() || (is_optimal && is_trusted())) {
    false_optima_ = 0;
    return true;
  }
  if (--doubts_left < 0) pivot_limit = pivots;
  if (is_optimal && ++false_optima_ % false_optima_per_widening == 0)
    tolerance = tolerance * Real(tolerance_widening);
  return false;
}

template <class Real>
bool SimplexState<Real>::is_worn() const {
  return lu.is_worn(is_on_trial ? std::numeric_limits<std::int32_t>::max()
                                : recomputing_work(problem));
}

template <class Real>
void SimplexState<Real>::compute_primal() {
  for (Index k = 0; k < problem.variables(); ++k) {
    if (values[k] == Real()) continue;
    problem.for_each_entry(
        k, [&](Index i, const Real& value) { dense_.values[i] -= value * values[k]; });
  }
  for (Index i = 0; i < problem.rows; ++i) {
    if (dense_.values[i] != Real()) dense_.indices[dense_.count++] = i;
  }
  lu.solve(dense_);
  basic_values = dense_.values;
  dense_.clear();
}

template <class Real>
void SimplexState<Real>::compute_dual() {
  for (Index position = 0; position < problem.rows; ++position) {
    if (cost[basic[position]] != Real()) dense_.insert(position, cost[basic[position]]);
  }
  lu.solve_transposed(dense_);
  const Index n = problem.columns();
  in_parts(n, [&](int part) {
    for (Index j = pricers_[part].first(), end = pricers_[part].end(); j < end; ++j)
      reduced[j] = cost[j] - linalg::sparse_dot(problem.matrix, j, dense_.values.data());
  });
  for (Index i = 0; i < problem.rows; ++i) reduced[n + i] = cost[n + i] + dense_.values[i];
  for (const Index variable : basic) reduced[variable] = Real();
  dense_.clear();
}

template <class Real>
Index SimplexState<Real>::violation_count() const {
  Index count = 0;
  for (Index position = 0; position < problem.rows; ++position)
    count += primal_infeasibility(position) > tolerance ? 1 : 0;
  return count;
}

template <class Real>
bool SimplexState<Real>::is_dual_feasible() const {
  for (Index k = 0; k < problem.variables(); ++k) {
    if (dual_infeasibility(k) > tolerance) return false;
  }
  return true;
}

template <class Real>
void SimplexState<Real>::solve_column(Index variable) {
  column.clear();
  problem.for_each_entry(variable, [&](Index i, const Real& value) { column.insert(i, value); });
  lu.solve(column, true);
}

template <class Real>
void SimplexState<Real>::solve_row(Index position) {
  inverse_row.clear();
  inverse_row.insert(position, Real(1));
  lu.solve_transposed(inverse_row, true);
}

template <class Real>
bool SimplexState<Real>::pivots_agree(const Real& from_row, const Real& from_column) const {
  // Fresh factors are the best there is, so they only need to agree roughly.
  const Real allowed = is_fresh() ? Real(0.01) : tolerances.feasibility;
  return abs(from_row - from_column) < allowed * abs(from_column);
}

template <class Real>
void SimplexState<Real>::step_dual(const Real& step) {
  if (step == Real()) return;
  in_parts(row_count(), [&](int part) {
    const PackedRow<Real>& row = pricers_[part].row();
    // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): a copy cannot alias `reduced`.
    const Real factor = step;
    for (Index k = 0; k < row.count; ++k) reduced[row.variables[k]] -= factor * row.values[k];
  });
}

template <class Real>
void SimplexState<Real>::exchange(Index position, Index entering, const Real& primal_step,
                                  const Real& dual_step, bool leaves_at_upper) {
  const Index leaving = basic[position];
  lu.update(position, column.values[position]);
  basic_values[position] = values[entering] + primal_step;
  seat(position, entering);
  rest(leaving, leaves_at_upper);
  reduced[leaving] = -dual_step;
  factored_ = false;
  ++pivots;
  // The weights are a fit to the times of the benchmark's longer runs.
  work_ += std::int64_t{inverse_row.count} * (30 + problem.matrix.entry_count() / problem.rows) +
           30 * std::int64_t{column.count} + 3 * std::int64_t{row_count()};
}

EXACTLP_INSTANTIATE_FOR_REALS(SimplexState);

}  // namespace exactlp::pilot
