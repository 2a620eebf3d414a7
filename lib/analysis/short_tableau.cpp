#include "analysis/short_tableau.hpp"

#include "linalg/markowitz.hpp"
#include "number/words.hpp"

namespace exactlp::analysis {
namespace {

struct TooLong : std::exception {};

struct ShortField {
  using Value = Number;
  using Size = int;

  static Size size(const Number& value) { return value.is_zero() ? 0 : 1; }
  static bool is_zero(const Number& value) { return value.is_zero(); }
  static bool can_pivot(Size size, Size /*largest*/) { return size != 0; }
  static Number inverse(const Number& value) { return 1 / value; }
  static Number multiply(const Number& a, const Number& b) { return a * b; }
  static void subtract_product(Number& target, const Number& a, const Number& b) {
    target -= a * b;
    if (!NumberWords::fit(target)) throw TooLong();
  }
  static void subtract_multiple(std::span<Number> target, const Number& factor,
                                std::span<const Number> source) {
    for (std::size_t k = 0; k < target.size(); ++k) subtract_product(target[k], factor, source[k]);
  }
};

void subtract_line(const linalg::SparseMatrix<Number>& matrix, Index line, const Number& factor,
                   ShortTableau::Scratch& scratch) {
  if (factor.is_zero()) return;
  matrix.for_each(line, [&](Index k, const Number& value) {
    scratch.touched.insert(k);
    ShortField::subtract_product(scratch.values[k], factor, value);
  });
}

template <class Work>
std::optional<std::vector<Entry>> if_short(ShortTableau::Scratch& scratch, Work work) {
  try {
    return work();
  } catch (const TooLong&) {
    scratch.touched.drain_descending([&](Index k) { scratch.values[k] = 0; });
    return std::nullopt;
  }
}

}  // namespace

std::optional<ShortTableau> ShortTableau::of(const simplex::Variables& variables,
                                             const simplex::Statuses& statuses,
                                             const Monitor& monitor) {
  try {
    return ShortTableau(variables, statuses, monitor);
  } catch (const TooLong&) {
    return std::nullopt;
  }
}

ShortTableau::ShortTableau(const simplex::Variables& variables, const simplex::Statuses& statuses,
                           const Monitor& monitor) {
  const Index size = variables.rows();
  Matrix basis;
  std::vector<Index> basic;
  for (Index k = 0; k < variables.count(); ++k) {
    const bool is_basic = statuses[k] == BasisStatus::basic;
    for (const auto& [i, value] : variables.column(k))
      (is_basic ? basis : nonbasic_columns_).push(i, value);
    nonbasic_columns_.end_line();
    if (!is_basic) continue;
    basis.end_line();
    basic.push_back(k);
  }
  linalg::Markowitz<ShortField> markowitz({});
  linalg::Elimination<Number>& factors = markowitz.eliminate(basis, monitor);
  for (const Index position : factors.columns) variable_of_.push_back(basic[position]);
  pivot_of_ = linalg::inverse_order(variable_of_, variables.count());
  inverse_pivots_ = std::move(factors.inverse_pivots);
  lower_columns_ = std::move(factors.lower);
  upper_rows_ = std::move(factors.upper);
  const std::vector<Index> pivot_of_row = linalg::inverse_order(factors.rows, size);
  lower_columns_.renumber(pivot_of_row);
  nonbasic_columns_.renumber(pivot_of_row);
  upper_rows_.renumber(linalg::inverse_order(factors.columns, size));
  for (Index k = 0; k < size; ++k) {
    for (Index at = upper_rows_.starts[k]; at < upper_rows_.starts[k + 1]; ++at)
      upper_rows_.values[at] *= inverse_pivots_[k];
  }
  lower_rows_ = lower_columns_.transposed(size);
  upper_columns_ = upper_rows_.transposed(size);
  nonbasic_rows_ = nonbasic_columns_.transposed(size);
}

/// Takes the right side from the scratch space.
std::vector<Entry> ShortTableau::solve(const Matrix& forward, const Matrix& backward,
                                       Scratch& scratch) const {
  scratch.touched.ascend(0, [&](Index k) {
    subtract_line(forward, k, scratch.values[k], scratch);
    scratch.values[k] *= inverse_pivots_[k];
  });
  std::vector<Entry> solution;
  scratch.touched.drain_descending([&](Index k) {
    if (scratch.values[k].is_zero()) return;
    solution.push_back({k, std::move(scratch.values[k])});
    subtract_line(backward, k, solution.back().value, scratch);
  });
  return solution;
}

std::optional<std::vector<Entry>> ShortTableau::column(Index variable, Scratch& scratch) const {
  return if_short(scratch, [&] {
    subtract_line(nonbasic_columns_, variable, 1, scratch);
    std::vector<Entry> rates = solve(lower_columns_, upper_columns_, scratch);
    for (Entry& rate : rates) rate.index = variable_of_[rate.index];
    return rates;
  });
}

std::optional<std::vector<Entry>> ShortTableau::row(Index variable, Scratch& scratch) const {
  return if_short(scratch, [&] {
    scratch.values[pivot_of_[variable]] = 1;
    scratch.touched.insert(pivot_of_[variable]);
    for (const auto& [k, multiplier] : solve(upper_rows_, lower_rows_, scratch))
      subtract_line(nonbasic_rows_, k, multiplier, scratch);
    std::vector<Entry> rates;
    scratch.touched.drain_descending([&](Index k) {
      if (!scratch.values[k].is_zero()) rates.push_back({k, std::move(scratch.values[k])});
    });
    return rates;
  });
}

}  // namespace exactlp::analysis
