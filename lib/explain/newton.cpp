#include "explain/newton.hpp"

#include <numeric>

#include "interior/newton_system.hpp"
#include "pilot/scaling.hpp"

namespace exactlp::textbook {
namespace {

using interior::largest_size;
using interior::Reals;

constexpr double mu_share = 0.1;
constexpr double share_to_boundary = 0.95;
/// It ends when the residuals and the mean product are this small beside the data.
constexpr double newton_accuracy = 1e-8;
constexpr std::size_t most_newton_steps = 60;
/// Steps this short, or iterates this much larger than the data, lead nowhere.
constexpr double jammed_length = 1e-4;
constexpr double runaway_size = 1e12;

double mean_product(const NewtonStep& at) {
  const double sum = std::inner_product(at.x.begin(), at.x.end(), at.z.begin(), 0.0);
  return at.x.empty() ? 0 : sum / static_cast<double>(at.x.size());
}

/// c - A'y - z and b - Ax.
interior::NewtonSystem::Pair residuals_at(const interior::Program& program, const NewtonStep& at) {
  const pilot::Problem<double>& lp = program.lp;
  interior::NewtonSystem::Pair residuals{Reals(lp.variables()), Reals(lp.rows)};
  for (Index j = 0; j < lp.columns(); ++j) {
    lp.matrix.for_each(j, [&](Index i, double value) { residuals.by_row[i] -= value * at.x[j]; });
    residuals.by_variable[j] = lp.cost[j] - program.price(j, at.y) - at.z[j];
  }
  for (Index i = 0; i < lp.rows; ++i) residuals.by_row[i] += lp.lower[lp.columns() + i];
  return residuals;
}

/// Moves `at` by one damped step. Returns false if there is none to speak of.
bool take_step(interior::NewtonSystem& system, interior::NewtonSystem::Pair sides, NewtonStep& at) {
  auto& [mu, length, x, y, z] = at;
  mu = mu_share * mean_product(at);
  Reals diagonal(sides.by_variable.size(), 1);
  for (std::size_t j = 0; j < x.size(); ++j) {
    diagonal[j] = z[j] / x[j];
    sides.by_variable[j] -= mu / x[j] - z[j];
  }
  system.factor(diagonal, Monitor());
  interior::NewtonSystem::Pair step;
  system.solve(sides, step);
  system.refine(sides, step, 0);
  const auto& [dx, dy] = step;
  Reals dz(x.size());
  length = 1;
  for (std::size_t j = 0; j < x.size(); ++j) {
    dz[j] = mu / x[j] - z[j] - diagonal[j] * dx[j];
    if (dx[j] < 0) length = std::min(length, -share_to_boundary * x[j] / dx[j]);
    if (dz[j] < 0) length = std::min(length, -share_to_boundary * z[j] / dz[j]);
  }
  for (std::size_t j = 0; j < x.size(); ++j) {
    x[j] += length * dx[j];
    z[j] += length * dz[j];
  }
  for (std::size_t i = 0; i < y.size(); ++i) y[i] += length * dy[i];
  return length > jammed_length;
}

NewtonRun run_from(const interior::Program& program, const Reals& x, double z, double data_size) {
  linalg::Partner nobody;
  interior::NewtonSystem system(program, nobody);
  NewtonRun run{{{0, 0, x, Reals(program.lp.rows), Reals(x.size(), z)}}};
  run.steps[0].mu = x.empty() ? z * z : mean_product(run.steps[0]);
  for (NewtonStep at = run.steps.back(); run.steps.size() <= most_newton_steps;
       run.steps.push_back(at)) {
    const auto residuals = residuals_at(program, at);
    run.has_converged =
        largest_size({largest_size(residuals.by_variable), largest_size(residuals.by_row),
                      mean_product(at)}) < newton_accuracy * data_size;
    if (run.has_converged || !take_step(system, residuals, at)) break;
    if (!(std::max({largest_size(at.x), largest_size(at.y), largest_size(at.z)}) <
          runaway_size * data_size))
      break;
  }
  return run;
}

}  // namespace

NewtonRun iterate_newton(const Model& equations, const Reals& from) {
  const pilot::Scaling none{std::vector<long>(equations.column_count() + equations.row_count())};
  const auto lp = pilot::scaled_problem<double>(equations, none, scaled_double);
  const interior::Program program{lp};
  const double data_size = std::max({1.0, largest_size(lp.cost), largest_size(lp.lower)});
  const auto start = [&](double size) {
    return run_from(program, from.empty() ? Reals(lp.columns(), size) : from, size, data_size);
  };
  NewtonRun from_ones = start(1);
  // A start that is far smaller than the optimum can jam against the boundary.
  if (from_ones.has_converged || !is_finite(data_size * data_size)) return from_ones;
  NewtonRun from_afar = start(data_size);
  return from_afar.has_converged ? from_afar : from_ones;
}

}  // namespace exactlp::textbook
