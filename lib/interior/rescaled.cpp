#include "interior/rescaled.hpp"

#include <algorithm>
#include <bit>
#include <cmath>

namespace exactlp::interior {
namespace {

constexpr int geometric_passes = 4;

/// The least and the largest of some sizes.
struct Span {
  double least = HUGE_VAL;
  double most = 0;

  void include(double size) {
    least = std::min(least, size);
    most = std::max(most, size);
  }
  [[nodiscard]] double middle() const { return most > 0 ? std::sqrt(least * most) : 1; }
};

/// Within a factor of 1.5.
double power_near(double size) { return std::ldexp(1.0, std::ilogb(1.5 * size)); }

/// The geometric mean of the sizes that are neither zero nor infinite, as a power of two.
double typical_size(std::initializer_list<const Reals*> lists) {
  double orders = 0;
  double count = 0;
  for (const Reals* list : lists) {
    for (const double value : *list) {
      if (value == 0 || !is_finite(value)) continue;
      orders += std::ilogb(value);
      ++count;
    }
  }
  return count == 0 ? 1 : std::ldexp(1.0, static_cast<int>(std::lround(orders / count)));
}

}  // namespace

Rescaled::Rescaled(const pilot::Problem<double>& original) : original_(original) {
  const linalg::SparseMatrix<double>& matrix = original.matrix;
  const auto is_near_one = [](double value) { return abs(value) >= 0.25 && abs(value) <= 4; };
  if (std::ranges::all_of(matrix.values, is_near_one)) return;
  const Index n = original.columns();
  factors_.assign(original.variables(), 1);
  double* const rows = factors_.data() + n;
  const auto span_of = [&](Index j) {
    Span span;
    matrix.for_each(j, [&](Index i, double value) { span.include(abs(value) * rows[i]); });
    return span;
  };
  for (int pass = 0; pass < geometric_passes; ++pass) {
    std::vector<Span> spans(original.rows);
    for (Index j = 0; j < n; ++j) {
      const double factor = 1 / span_of(j).middle();
      matrix.for_each(j, [&](Index i, double value) { spans[i].include(abs(value) * factor); });
    }
    for (Index i = 0; i < original.rows; ++i) rows[i] = 1 / spans[i].middle();
  }
  std::transform(rows, rows + original.rows, rows, power_near);
  scaled_ = original;
  for (Index j = 0; j < n; ++j) {
    factors_[j] = power_near(matrix.length(j) > 0 ? span_of(j).most : 1);
    for (Index at = matrix.starts[j]; at < matrix.starts[j + 1]; ++at)
      scaled_.matrix.values[at] *= rows[matrix.indices[at]] / factors_[j];
  }
  for (Index k = 0; k < original.variables(); ++k) {
    scaled_.lower[k] *= factors_[k];
    scaled_.upper[k] *= factors_[k];
    scaled_.cost[k] /= factors_[k];
  }
  const double unit = 1 / typical_size({&scaled_.lower, &scaled_.upper});
  cost_factor_ = 1 / typical_size({&scaled_.cost});
  for (Reals* values : {&scaled_.lower, &scaled_.upper, &factors_})
    for (double& value : *values) value *= unit;
  for (double& cost : scaled_.cost) cost *= cost_factor_;
  cost_factor_ *= unit;
}

Estimate Rescaled::restore(Estimate estimate) const {
  for (std::size_t k = 0; k < factors_.size(); ++k) {
    estimate.values[k] /= factors_[k];
    estimate.reduced[k] *= factors_[k] / cost_factor_;
  }
  return estimate;
}

}  // namespace exactlp::interior
