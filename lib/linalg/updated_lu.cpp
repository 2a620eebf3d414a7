#include "linalg/updated_lu.hpp"

#include "linalg/integer_matrix.hpp"
#include "number/fraction.hpp"
#include "number/words.hpp"

namespace exactlp::linalg {
namespace {

IntegerLine to_integers(const std::vector<Entry>& whole) {
  IntegerLine line;
  for (const auto& [row, value] : whole)
    line.push_back({row, Integer(NumberView(value).numerator())});
  return line;
}

std::vector<IntegerLine> scale_columns(std::vector<std::vector<Entry>>& columns,
                                       std::vector<Number>& scales) {
  std::vector<IntegerLine> lines;
  for (std::vector<Entry>& column : columns) {
    scales.push_back(clear_denominators(column));
    lines.push_back(to_integers(column));
  }
  return lines;
}

int permutation_sign(std::vector<Index> order) {
  int sign = 1;
  for (Index k = 0; k < std::ssize(order); ++k) {
    for (; order[k] != k; sign = -sign) std::swap(order[k], order[order[k]]);
  }
  return sign;
}

}  // namespace

UpdatedLu::UpdatedLu(Index row_count, std::vector<std::vector<Entry>> columns,
                     const Monitor& monitor)
    : monitor_(monitor),
      columns_(scale_columns(columns, column_scales_)),
      factors_(row_count, columns_, monitor) {}

const Integer& UpdatedLu::scale_after(std::size_t replacements) const {
  return replacements == 0 ? factors_.scale() : etas_[replacements - 1].pivot;
}

Rational UpdatedLu::determinant() const {
  Number result = scale_after(etas_.size()) * permutation_sign(factors_.pivot_rows()) *
                  permutation_sign(factors_.pivot_columns());
  for (const Number& scale : column_scales_) result /= scale;
  return result.rational();
}

std::vector<Integer> UpdatedLu::solve_scaled(std::vector<Integer> b) const {
  std::vector<Integer> x = factors_.solve(false, std::move(b));
  // An eta that does not touch an entry only rescales it, which can wait.
  std::vector<std::size_t> age(x.size());
  const auto update = [&](Index i, std::size_t replacements) {
    if (const std::size_t old = std::exchange(age[i], replacements);
        old != replacements && !x[i].is_zero()) {
      x[i] *= scale_after(replacements);
      divide_exactly(x[i], scale_after(old));
    }
  };
  for (std::size_t k = 0; k < etas_.size(); ++k) {
    const Eta& eta = etas_[k];
    if (x[eta.position].is_zero()) continue;
    update(eta.position, k);
    age[eta.position] = k + 1;  // Its numerator is the same over the new scale.
    for (const auto& [i, value] : eta.others) {
      update(i, k);
      x[i] *= eta.pivot;
      mpz_submul(raw(x[i]), raw(value), raw(x[eta.position]));
      divide_exactly(x[i], scale_after(k));
      age[i] = k + 1;
    }
  }
  for (Index i = 0; i < std::ssize(x); ++i) update(i, etas_.size());
  return x;
}

ExactVector UpdatedLu::over_scale(std::vector<Integer> numerators, const Integer& divisor) const {
  const Integer& scale = scale_after(etas_.size());
  ExactVector result{std::move(numerators), abs(scale) * divisor};
  if (scale.sign() < 0) negate(result);
  return result;
}

ExactVector UpdatedLu::solve(const ExactVector& rhs) const {
  ExactVector x = over_scale(solve_scaled(rhs.numerators), rhs.denominator);
  apply_scales(x, column_scales_);
  return x;
}

ExactVector UpdatedLu::solve_transposed(ExactVector rhs) const {
  apply_scales(rhs, column_scales_);
  std::vector<Integer>& c = rhs.numerators;
  if (etas_.empty()) return over_scale(factors_.solve(true, std::move(c)), rhs.denominator);
  // Going back through the etas, c is (scale * y)' times each earlier matrix, and so is whole.
  for (Integer& value : c) value *= scale_after(etas_.size());
  for (std::size_t k = etas_.size(); k-- > 0;) {
    Integer& value = c[etas_[k].position];
    value *= scale_after(k);
    for (const auto& [i, entry] : etas_[k].others) mpz_submul(raw(value), raw(entry), raw(c[i]));
    divide_exactly(value, etas_[k].pivot);
  }
  std::vector<Integer> y = factors_.solve(true, std::move(c));
  for (Integer& value : y) divide_exactly(value, factors_.scale());
  return over_scale(std::move(y), rhs.denominator);
}

bool UpdatedLu::replace_column(Index position, std::vector<Entry> column) {
  Number scale = clear_denominators(column);
  IntegerLine line = to_integers(column);
  std::vector<Integer> dense(columns_.size());
  for (const auto& [row, value] : line) dense[row] = value;
  std::vector<Integer> w = solve_scaled(std::move(dense));
  if (w[position].is_zero()) return false;

  Eta eta{position, std::exchange(w[position], 0), {}};
  for (Index i = 0; i < std::ssize(w); ++i) {
    if (!w[i].is_zero()) eta.others.push_back({i, std::move(w[i])});
  }
  eta_entries_ += 1 + eta.others.size();
  etas_.push_back(std::move(eta));
  column_scales_[position] = std::move(scale);
  columns_[position] = std::move(line);
  if (eta_entries_ > factors_.entry_count()) {
    factors_ = Bareiss(static_cast<Index>(columns_.size()), columns_, monitor_);
    etas_.clear();
    eta_entries_ = 0;
  }
  return true;
}

}  // namespace exactlp::linalg
