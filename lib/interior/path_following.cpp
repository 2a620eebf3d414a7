#include "interior/path_following.hpp"

#include <algorithm>
#include <numeric>

namespace exactlp::interior {
namespace {

/// A step goes this share of the way to the boundary.
constexpr double step_share = 0.9995;
/// G is at least this. It holds a variable back like a spring to its last value, and so bounds the
/// spread of the normal equations.
constexpr double least_diagonal = 1e-12;
/// A free variable moves as if it had a bound, with this share of the usual product.
constexpr double free_share = 1e-2;
/// A step that is blocked before this share of its length is a short one.
constexpr double short_step = 0.1;
/// A corrector pulls each product to within this factor of the goal.
constexpr double centrality = 10;
/// It gives up after this many iterations in a row that lower nothing by a tenth.
constexpr int patience = 5;
constexpr int most_iterations = 300;
/// With correctors and refinement, typically.
constexpr double solves_per_iteration = 6;

void add_multiple(Reals& target, double factor, const Reals& source) {
  for (std::size_t k = 0; k < target.size(); ++k) target[k] += factor * source[k];
}

/// The longest step, up to 1, that keeps the values positive.
double room_for(const Reals& values, const Reals& step) {
  double length = 1;
  for (std::size_t k = 0; k < values.size(); ++k) {
    if (length * step[k] < -step_share * values[k]) length = -step_share * values[k] / step[k];
  }
  return length;
}

double sum_of(const Reals& values) { return std::accumulate(values.begin(), values.end(), 0.0); }

void shift(Reals& values, double amount) {
  for (double& value : values) value += amount;
}

}  // namespace

PathFollowing::PathFollowing(const Program& program, int& iterations, const Monitor& monitor)
    : program_(program),
      iterations_(iterations),
      monitor_(monitor),
      system_(program),
      cost_scale_(1 + largest_size(program.lp.cost)) {
  for (Index k = 0; k < program.lp.variables(); ++k) {
    for (const Side& side : {Side{k, 1, program.lp.lower[k]}, Side{k, -1, program.lp.upper[k]}}) {
      if (!is_finite(side.bound)) continue;
      bound_scale_ = std::max(bound_scale_, 1 + abs(side.bound));
      if (!program.is_fixed(k)) sides_.push_back(side);
    }
  }
}

double PathFollowing::iteration_work() const {
  return system_.factor_work() + solves_per_iteration * system_.solve_work();
}

double PathFollowing::least_iteration_work(const pilot::Problem<double>& lp) {
  return NewtonSystem::assembly_work(lp) + solves_per_iteration * NewtonSystem::product_work(lp);
}

// Mehrotra's start: the least-squares solutions of the primal and of the dual equations, with the
// slacks and multipliers then shifted well inside.
bool PathFollowing::start() {
  const pilot::Problem<double>& lp = program_.lp;
  auto& [z, y, s, w] = point_;
  for (Index k = 0; k < lp.variables(); ++k)
    z.push_back(std::max(lp.lower[k], std::min(0.0, lp.upper[k])));
  if (!system_.factor(Reals(z.size(), 1), monitor_)) return false;
  NewtonSystem::Pair sides{Reals(z.size()), Reals(lp.rows)};
  program_.subtract_rows(z, sides.by_row);
  add_multiple(z, 1, system_.solve(sides, converged).by_variable);
  for (Index k = 0; k < lp.variables(); ++k)
    sides.by_variable[k] = lp.cost[k] + program_.curve(k, z);
  y = system_.solve({sides.by_variable, Reals(lp.rows)}, converged).by_row;

  for (const auto& [k, sign, bound] : sides_) {
    const bool is_boxed = is_finite(lp.lower[k]) && is_finite(lp.upper[k]);
    s.push_back(sign * (z[k] - bound));
    w.push_back(sign * (sides.by_variable[k] - program_.price(k, y)) * (is_boxed ? 0.5 : 1));
  }
  if (sides_.empty()) return true;
  for (Reals* values : {&s, &w}) shift(*values, 1 - 1.5 * std::min(0.0, std::ranges::min(*values)));
  const double gap = std::inner_product(s.begin(), s.end(), w.begin(), 0.0);
  const double slack_sum = sum_of(s);
  shift(s, gap / 2 / sum_of(w));
  shift(w, gap / 2 / slack_sum);
  return true;
}

/// Computes the residuals, and returns the error.
double PathFollowing::measure() {
  const pilot::Problem<double>& lp = program_.lp;
  const auto& [z, y, s, w] = point_;
  row_residuals_.assign(lp.rows, 0);
  program_.subtract_rows(z, row_residuals_);
  double objective = 0;
  double dual_objective = 0;
  dual_residuals_.resize(z.size());
  for (Index k = 0; k < lp.variables(); ++k) {
    const double curve = program_.curve(k, z);
    objective += z[k] * (lp.cost[k] + curve / 2);
    dual_objective -= z[k] * curve / 2;
    dual_residuals_[k] = lp.cost[k] + curve - program_.price(k, y);
    if (program_.is_fixed(k)) dual_objective += z[k] * std::exchange(dual_residuals_[k], 0);
  }
  side_residuals_.resize(sides_.size());
  mu_ = 0;
  for (std::size_t b = 0; b < sides_.size(); ++b) {
    const auto& [k, sign, bound] = sides_[b];
    side_residuals_[b] = sign * (z[k] - bound) - s[b];
    dual_residuals_[k] -= sign * w[b];
    dual_objective += sign * w[b] * bound;
    mu_ += s[b] * w[b] / static_cast<double>(sides_.size());
  }
  residual_ = std::max({largest_size(row_residuals_) / bound_scale_,
                        largest_size(side_residuals_) / bound_scale_,
                        largest_size(dual_residuals_) / cost_scale_});
  return largest_size({residual_, (objective - dual_objective) / (1 + abs(objective))});
}

/// The step that removes the residuals and, to first order, adds `changes` to the products.
PathFollowing::Point PathFollowing::newton_step(const Reals& changes) const {
  const auto& [z, y, s, w] = point_;
  NewtonSystem::Pair sides{dual_residuals_, row_residuals_};
  for (std::size_t b = 0; b < sides_.size(); ++b)
    sides.by_variable[sides_[b].variable] -=
        sides_[b].sign * (changes[b] - w[b] * side_residuals_[b]) / s[b];
  // The step's own error should stay well below the residuals, and what is yet to be gained.
  const double enough =
      std::max(largest_size(row_residuals_), 1e-4 * std::min(best_error_, 1e-4) * bound_scale_) /
      100;
  auto [dz, dy] = system_.solve(sides, enough);
  Point step{std::move(dz), std::move(dy), side_residuals_, changes};
  for (std::size_t b = 0; b < sides_.size(); ++b) {
    step.s[b] += sides_[b].sign * step.z[sides_[b].variable];
    step.w[b] = (changes[b] - w[b] * step.s[b]) / s[b];
  }
  return step;
}

PathFollowing::Lengths PathFollowing::longest(const Point& step) const {
  const Lengths lengths{room_for(point_.s, step.s), room_for(point_.w, step.w)};
  // Q ties the dual equations to z, so there the two must move alike.
  const double both = std::min(lengths.primal, lengths.dual);
  return program_.is_quadratic() ? Lengths{both, both} : lengths;
}

double PathFollowing::product(std::size_t side, const Point& step, Lengths lengths) const {
  return (point_.s[side] + lengths.primal * step.s[side]) *
         (point_.w[side] + lengths.dual * step.w[side]);
}

/// Looks a little past where the step is blocked, and mends the products that are far off there.
void PathFollowing::recentre(Point& step, Reals& changes, double goal) const {
  // The dearer a factorisation is beside a solve, the more correctors are worth their price.
  const double worthwhile = std::log2(2 + system_.factor_work() / system_.solve_work()) + 1;
  for (int round = 1; round <= worthwhile; ++round) {
    const auto [primal, dual] = longest(step);
    if (std::min(primal, dual) > 0.9) return;
    const Lengths wanted{std::min(1.0, 1.5 * primal + 0.1), std::min(1.0, 1.5 * dual + 0.1)};
    for (std::size_t b = 0; b < sides_.size(); ++b) {
      const double value = product(b, step, wanted);
      changes[b] += std::max(std::clamp(value, goal / centrality, goal * centrality) - value,
                             -goal * centrality);
    }
    Point corrected = newton_step(changes);
    const Lengths gained = longest(corrected);
    if (!(gained.primal + gained.dual > 1.01 * (primal + dual))) return;
    step = std::move(corrected);
  }
}

bool PathFollowing::iterate() {
  auto& [z, y, s, w] = point_;
  Reals diagonal(z.size());
  Reals changes(sides_.size());
  for (std::size_t b = 0; b < sides_.size(); ++b) {
    diagonal[sides_[b].variable] += w[b] / s[b];
    changes[b] = -s[b] * w[b];
  }
  for (std::size_t k = 0; k < z.size(); ++k) {
    if (diagonal[k] == 0) diagonal[k] = free_share * mu_ / (1 + z[k] * z[k]);
    diagonal[k] += least_diagonal;
  }
  if (!system_.factor(std::move(diagonal), monitor_)) return false;

  const Point predictor = newton_step(changes);
  const Lengths reach = longest(predictor);
  double predicted = 0;
  for (std::size_t b = 0; b < sides_.size(); ++b) predicted += product(b, predictor, reach);
  const double ratio = sides_.empty() ? 0 : std::min(1.0, predicted / -sum_of(changes));
  const double goal = mu_ * ratio * ratio * ratio;
  // A predictor that is blocked early says little about the curvature at its end.
  const double trust = std::min(1.0, std::min(reach.primal, reach.dual) / short_step);
  for (std::size_t b = 0; b < sides_.size(); ++b)
    changes[b] += goal - trust * predictor.s[b] * predictor.w[b];
  Point step = newton_step(changes);
  recentre(step, changes, goal);

  auto [primal, dual] = longest(step);
  // A short step would leave the product that blocked it far below the others.
  for (double* length : {&primal, &dual}) *length *= 1 - short_step * (1 - *length);
  add_multiple(z, primal, step.z);
  add_multiple(s, primal, step.s);
  add_multiple(y, dual, step.y);
  add_multiple(w, dual, step.w);
  ++iterations_;
  return true;
}

void PathFollowing::advance_to(double target) {
  while (!is_stuck_ && best_error_ > target) {
    is_stuck_ = !(point_.z.empty() ? start() : iterate());
    if (is_stuck_) return;
    const double error = measure();
    // Far from the end the gap says little, and the products and the residuals say more.
    const bool is_closer =
        error < 0.9 * best_error_ ||
        (best_error_ > converged && (mu_ < 0.9 * least_mu_ || residual_ < 0.9 * least_residual_));
    least_residual_ = std::min(least_residual_, residual_);
    idle_iterations_ = is_closer ? 0 : idle_iterations_ + 1;
    least_mu_ = std::min(least_mu_, mu_);
    if (error < best_error_) {
      earlier_ = std::exchange(best_, point_);
      best_error_ = error;
    }
    is_stuck_ = !is_finite(error) || idle_iterations_ > patience || iterations_ >= most_iterations;
  }
}

Estimate PathFollowing::estimate(Indicator indicator) const {
  const auto& [z, y, s, w] = best_;
  Estimate result{z, Reals(z.size()), std::vector(z.size(), BasisStatus::basic)};
  for (Index k = 0; k < std::ssize(z); ++k) {
    result.reduced[k] = program_.lp.cost[k] + program_.curve(k, z) - program_.price(k, y);
    if (program_.is_fixed(k)) result.statuses[k] = BasisStatus::at_lower;
  }
  const bool by_trend = indicator == Indicator::trend && !earlier_.s.empty();
  Reals strongest(z.size(), 1);
  for (std::size_t b = 0; b < sides_.size(); ++b) {
    const Index k = sides_[b].variable;
    const double strength = w[b] / s[b] * (by_trend ? earlier_.s[b] / earlier_.w[b] : 1);
    if (!(strength > strongest[k])) continue;
    strongest[k] = strength;
    result.statuses[k] = sides_[b].sign > 0 ? BasisStatus::at_lower : BasisStatus::at_upper;
  }
  return result;
}

}  // namespace exactlp::interior
