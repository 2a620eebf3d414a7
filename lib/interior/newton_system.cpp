#include "interior/newton_system.hpp"

#include <algorithm>

namespace exactlp::interior {
namespace {

/// Each diagonal entry grows by this share, so that dependent rows still have a pivot. It starts
/// just above the rounding noise, and rises whenever a factorisation fails.
constexpr double least_boost = 1e-15;
constexpr double most_boost = 1e-5;
constexpr double boost_growth = 30;
/// A row with nothing on the diagonal has that share of this.
constexpr double empty_diagonal = 1e-4;
/// The same with kept variables, where a pivot that small would swamp them.
constexpr double empty_quadratic_diagonal = 1e4;
/// A column of this length is never dense.
constexpr double always_sparse = 20;
/// A factorisation that costs more than this for each entry of A is worth a second analysis.
constexpr double heavy_work = 300;
constexpr int most_refinements = 5;

/// A column is dense if it alone would put more in the normal equations than A has in all.
double longest_sparse_column(const pilot::Problem<double>& lp) {
  const double entries = lp.matrix.entry_count();
  return std::max({always_sparse, std::sqrt(entries), 10 * entries / (1 + lp.columns())});
}

double elimination_work(Index length) { return length * (length + 3.0); }

}  // namespace

double NewtonSystem::assembly_work(const pilot::Problem<double>& lp) {
  const double longest = longest_sparse_column(lp);
  double work = 0;
  for (Index j = 0; j < lp.columns(); ++j)
    work += lp.matrix.length(j) > longest ? 0 : elimination_work(lp.matrix.length(j));
  return work;
}

void Program::subtract_rows(const Reals& z, Reals& by_row) const {
  for (Index k = 0; k < lp.variables(); ++k)
    lp.for_each_entry(k, [&](Index i, double value) { by_row[i] -= value * z[k]; });
}

double largest_size(const Reals& values) {
  double largest = 0;
  for (const double value : values) {
    if (std::isnan(value)) return infinite<double>();
    largest = std::max(largest, abs(value));
  }
  return largest;
}

NewtonSystem::NewtonSystem(const Program& program)
    : program_(program),

      diagonal_(program.lp.variables(), 1),
      inverses_(program.lp.variables()),
      boost_(least_boost) {
  linalg::SparseMatrix<double> columns;
  for (Index j = 0; j < program.lp.columns(); ++j) {
    if (!program.is_fixed(j))
      program.lp.matrix.for_each(j, [&](Index i, double value) { columns.push(i, value); });
    columns.end_line();
  }
  rows_.assign_transpose(columns, program.lp.rows);
  const double entries = rows_.entry_count();
  const double longest = longest_sparse_column(program.lp);
  analyse(longest);
  // Many columns that are only fairly long can do as much harm together.
  const double plain_work = factor_work();
  if (plain_work > heavy_work * entries && analyse(always_sparse) && factor_work() > plain_work / 2)
    analyse(longest);
}

/// Keeps the columns that are longer than `longest`. Returns whether that changes anything.
bool NewtonSystem::analyse(double longest) {
  const auto& matrix = program_.lp.matrix;
  std::vector<Index> kept;
  for (Index j = 0; j < matrix.line_count(); ++j) {
    bool is_kept = matrix.length(j) > longest;
    if (program_.is_quadratic())
      program_.q.for_each(j, [&](Index i, double) { is_kept |= i != j; });
    if (is_kept && !program_.is_fixed(j)) kept.push_back(j);
  }
  if (cholesky_ && kept == kept_) return false;
  kept_ = std::move(kept);
  nodes_ = linalg::inverse_order(kept_, program_.lp.variables());
  assembly_work_ = 0;
  for (Index j = 0; j < matrix.line_count(); ++j) {
    if (nodes_[j] >= 0) {
      nodes_[j] += program_.lp.rows;
    } else {
      assembly_work_ += elimination_work(matrix.length(j));
    }
  }
  assemble();
  cholesky_.emplace(reduced_, program_.lp.rows);
  return true;
}

void NewtonSystem::assemble() {
  const pilot::Problem<double>& lp = program_.lp;
  const double empty = kept_.empty() ? empty_diagonal : empty_quadratic_diagonal;
  std::vector<Index> places(lp.rows + kept_.size(), -1);  // Of each node's latest entry.
  const auto add = [&](Index node, double value) {
    if (places[node] < reduced_.starts.back()) {
      places[node] = reduced_.entry_count();
      reduced_.push(node, 0);
    }
    reduced_.values[places[node]] += value;
  };
  reduced_.clear();
  for (Index i = 0; i < lp.rows; ++i) {
    add(i, inverses_[lp.columns() + i]);
    rows_.for_each(i, [&](Index j, double value) {
      if (nodes_[j] >= 0) return add(nodes_[j], value);
      const double factor = value * inverses_[j];
      lp.matrix.for_each(j, [&](Index other, double entry) {
        if (other >= i) add(other, factor * entry);
      });
    });
    add(i, boost_ * (reduced_.values[places[i]] + empty));
    reduced_.end_line();
  }
  for (const Index j : kept_) {
    add(nodes_[j], -diagonal_[j]);
    if (program_.is_quadratic()) {
      program_.q.for_each(j, [&](Index other, double value) {
        if (nodes_[other] >= nodes_[j]) add(nodes_[other], -value);
      });
    }
    add(nodes_[j], boost_ * (reduced_.values[places[nodes_[j]]] - empty));
    reduced_.end_line();
  }
}

bool NewtonSystem::factor(Reals diagonal, const Monitor& monitor) {
  diagonal_ = std::move(diagonal);
  for (Index k = 0; k < program_.lp.variables(); ++k) {
    if (nodes_[k] >= 0 || program_.is_fixed(k)) continue;
    const bool is_curved = k < program_.q.line_count() && program_.q.length(k) > 0;
    inverses_[k] = 1 / (diagonal_[k] + (is_curved ? program_.q.values[program_.q.starts[k]] : 0));
  }
  for (; boost_ <= most_boost; boost_ *= boost_growth) {
    monitor.check();
    assemble();
    if (cholesky_->factor(reduced_, monitor)) return true;
  }
  return false;
}

NewtonSystem::Pair NewtonSystem::solve_once(const Pair& sides) const {
  const Reals& f = sides.by_variable;
  Pair step{Reals(f.size()), sides.by_row};
  auto& [dz, dy] = step;
  for (std::size_t k = 0; k < f.size(); ++k) dz[k] = -inverses_[k] * f[k];
  program_.subtract_rows(dz, dy);
  for (const Index j : kept_) dy.push_back(f[j]);
  cholesky_->solve(dy);
  for (Index k = 0; k < std::ssize(f); ++k)
    dz[k] = nodes_[k] >= 0 ? dy[nodes_[k]] : inverses_[k] * (program_.price(k, dy) - f[k]);
  dy.resize(program_.lp.rows);
  return step;
}

// The equations of the eliminated variables hold by construction.
NewtonSystem::Pair NewtonSystem::residual(const Pair& sides, const Pair& step) const {
  const auto& [dz, dy] = step;
  Pair rest{Reals(dz.size()), sides.by_row};
  program_.subtract_rows(dz, rest.by_row);
  for (const Index j : kept_) {
    rest.by_variable[j] =
        sides.by_variable[j] + program_.curve(j, dz) + diagonal_[j] * dz[j] - program_.price(j, dy);
  }
  return rest;
}

NewtonSystem::Pair NewtonSystem::solve(const Pair& sides, double enough) const {
  const auto size_of = [](const Pair& pair) {
    return std::max(largest_size(pair.by_variable), largest_size(pair.by_row));
  };
  Pair step = solve_once(sides);
  Pair rest = residual(sides, step);
  double error = size_of(rest);
  for (int round = 0; round < most_refinements && error > enough; ++round) {
    Pair better = solve_once(rest);
    std::ranges::transform(better.by_variable, step.by_variable, better.by_variable.begin(),
                           std::plus());
    std::ranges::transform(better.by_row, step.by_row, better.by_row.begin(), std::plus());
    rest = residual(sides, better);
    const double before = std::exchange(error, size_of(rest));
    if (error < before) step = std::move(better);
    if (!(error < before / 2)) break;
  }
  return step;
}

}  // namespace exactlp::interior
