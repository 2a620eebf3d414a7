#include "simplex/basis_factor.hpp"

#include <limits>

#include "linalg/lifting.hpp"
#include "linalg/updated_lu.hpp"
#include "number/fraction.hpp"
#include "number/words.hpp"

namespace exactlp::simplex {
namespace {

/// The entries at `places`. A place past the end gives zero.
ExactVector gather(ExactVector vector, const std::vector<Index>& places) {
  ExactVector result{std::vector<Integer>(places.size()), std::move(vector.denominator)};
  for (Index k = 0; k < result.size(); ++k) {
    if (places[k] < vector.size()) result.numerators[k].swap(vector.numerators[places[k]]);
  }
  return result;
}

/// A vector of `size` with the entries at `places`. A place past the end is dropped.
ExactVector scatter(ExactVector vector, const std::vector<Index>& places, Index size) {
  ExactVector result{std::vector<Integer>(size), std::move(vector.denominator)};
  for (Index k = 0; k < vector.size(); ++k) {
    if (places[k] < size) result.numerators[places[k]].swap(vector.numerators[k]);
  }
  return result;
}

/// The members of `all` whose places are not among `taken`.
std::vector<Index> left_over(const std::vector<Index>& all, const std::vector<Index>& taken) {
  const std::vector<Index> order = linalg::inverse_order(taken, static_cast<Index>(all.size()));
  std::vector<Index> rest;
  for (std::size_t k = 0; k < all.size(); ++k) {
    if (order[k] < 0) rest.push_back(all[k]);
  }
  return rest;
}

void swap_in_logicals(const Variables& variables, Statuses& statuses,
                      const std::vector<Index>& dependent, const std::vector<Index>& open_rows) {
  for (const Index k : dependent) statuses[k] = variables.resting(k, false);
  for (const Index i : open_rows) statuses[variables.columns() + i] = BasisStatus::basic;
}

/// Factors the whole of B, logicals too, so that every pivot is one column replacement.
class FractionFreeFactor final : public BasisFactor {
 public:
  FractionFreeFactor(const Variables& variables, Statuses& statuses, const Monitor& monitor)
      : variables_(variables) {
    factor(statuses, monitor);
    std::vector<Index> rows(variables.rows());
    std::iota(rows.begin(), rows.end(), 0);
    const std::vector<Index> open_rows = left_over(rows, lu_->factors().pivot_rows());
    if (open_rows.empty()) return;
    swap_in_logicals(variables, statuses, left_over(basic_, lu_->factors().pivot_columns()),
                     open_rows);
    factor(statuses, monitor);
  }

  [[nodiscard]] ExactVector solve(ExactVector by_row) const override {
    return scatter(lu_->solve(by_row), basic_, variables_.columns());
  }

  [[nodiscard]] ExactVector solve_transposed(ExactVector by_column) const override {
    return lu_->solve_transposed(gather(std::move(by_column), basic_));
  }

  void exchange(Index leaving, Index entering, const Statuses& /*statuses*/) override {
    const auto at = std::ranges::find(basic_, leaving);
    *at = entering;
    if (!lu_->replace_column(static_cast<Index>(at - basic_.begin()),
                             variables_.column(entering))) {
      throw std::logic_error("the exact simplex pivoted on zero");
    }
  }

 private:
  void factor(const Statuses& statuses, const Monitor& monitor) {
    basic_.clear();
    std::vector<std::vector<Entry>> columns;
    for (Index k = 0; k < variables_.count(); ++k) {
      if (statuses[k] != BasisStatus::basic) continue;
      basic_.push_back(k);
      columns.push_back(variables_.column(k));
    }
    lu_ = std::make_unique<linalg::UpdatedLu>(variables_.rows(), std::move(columns), monitor);
  }

  Variables variables_;
  std::vector<Index> basic_;
  std::unique_ptr<linalg::UpdatedLu> lu_;
};

class LiftingFactor final : public BasisFactor {
 public:
  LiftingFactor(const Variables& variables, Statuses& statuses, const Monitor& monitor)
      : variables_(variables), monitor_(monitor) {
    // If two primes call it singular it almost surely is, and mending it does no harm if not.
    factor(statuses, 2);
    if (!solver_->lu().is_singular()) return;
    swap_in_logicals(variables, statuses, left_over(columns_, solver_->lu().pivot_columns()),
                     left_over(rows_, solver_->lu().pivot_rows()));
    factor(statuses, until_found);
  }

  [[nodiscard]] ExactVector solve(ExactVector by_row) const override {
    return scatter(solver_->solve(gather(std::move(by_row), rows_)), columns_,
                   variables_.columns());
  }

  [[nodiscard]] ExactVector solve_transposed(ExactVector by_column) const override {
    return scatter(solver_->solve_transposed(gather(std::move(by_column), columns_)), rows_,
                   variables_.rows());
  }

  bool tabulate(bool transposed, Index solves, const Integer& denominator) override {
    return solver_->tabulate(transposed, solves, denominator);
  }

  void exchange(Index /*leaving*/, Index /*entering*/, const Statuses& statuses) override {
    factor(statuses, until_found);
  }

 private:
  /// Only finitely many primes divide a determinant that is known not to be zero.
  static constexpr int until_found = std::numeric_limits<int>::max();

  void factor(const Statuses& statuses, int primes) {
    rows_.clear();
    columns_.clear();
    for (Index i = 0; i < variables_.rows(); ++i) {
      if (statuses[variables_.columns() + i] != BasisStatus::basic) rows_.push_back(i);
    }
    const std::vector<Index> kernel_row = linalg::inverse_order(rows_, variables_.rows());
    linalg::IntegerMatrix kernel;
    std::vector<Entry> column;
    for (Index j = 0; j < variables_.columns(); ++j) {
      if (statuses[j] != BasisStatus::basic) continue;
      columns_.push_back(j);
      column.clear();
      for (const auto& [i, value] : variables_.model().entries({j})) {
        if (kernel_row[i] >= 0) column.push_back({kernel_row[i], value});
      }
      kernel.add_column(column);
    }
    solver_ = std::make_unique<linalg::LiftingSolver>(std::move(kernel), primes, monitor_);
  }

  Variables variables_;
  const Monitor& monitor_;
  std::vector<Index> rows_;
  std::vector<Index> columns_;
  std::unique_ptr<linalg::LiftingSolver> solver_;
};

double wide_words(const Number& value) {
  if (!value.is_finite() || NumberWords::fit(value)) return 0;
  const NumberView parts(value);
  return static_cast<double>(mpz_size(parts.numerator()) + mpz_size(parts.denominator()));
}

/// Lifting passes over all the entries' words for each word of the answer, so its time is quadratic
/// in their length. Elimination takes a few fast multiplications for each step.
bool is_elimination_cheaper(const Variables& variables, const Statuses& statuses) {
  constexpr double least_words = 200;
  // Multiplying numbers of a few thousand words costs about this much for each word.
  constexpr double multiplication = 150;
  double size = 0;
  double words = 0;
  for (Index j = 0; j < variables.columns(); ++j) {
    if (statuses[j] != BasisStatus::basic) continue;
    ++size;
    for (const Entry& entry : variables.model().entries({j})) words += wide_words(entry.value);
    words += wide_words(variables.model().columns()[j].cost);
  }
  for (Index k = 0; k < variables.count(); ++k) {
    if (statuses[k] == BasisStatus::at_lower) words += wide_words(variables.lower(k));
    if (statuses[k] == BasisStatus::at_upper) words += wide_words(variables.upper(k));
  }
  return words > least_words &&
         multiplication * size * size * (size + variables.rows()) / 8 < words;
}

}  // namespace

std::unique_ptr<BasisFactor> factor_basis(Method method, const Variables& variables,
                                          Statuses& statuses, const Monitor& monitor) {
  if (method == Method::lifting && !is_elimination_cheaper(variables, statuses))
    return std::make_unique<LiftingFactor>(variables, statuses, monitor);
  return std::make_unique<FractionFreeFactor>(variables, statuses, monitor);
}

}  // namespace exactlp::simplex
