#include "pilot/scaling.hpp"

#include <algorithm>
#include <cmath>

namespace exactlp::pilot {
namespace {

using Logs = linalg::SparseMatrix<float>;

/// Entries within this many binary orders of 1 are left alone: such a model is in its natural
/// units.
constexpr float natural_range = 2.4F;
/// Entries that span more binary orders than this may be in wild units, which only balancing
/// undoes. In any other case plain equilibration takes fewer pivots.
constexpr float wild_range = 40;
/// Balancing stops when no row moves by more than this many binary orders, or at the pass limit.
constexpr float settled = 1.0F;
constexpr int most_passes = 200;
/// A bound this large, if a third of all are the same, only stands in for infinity.
constexpr int least_stand_in = 100'000'000;

struct Range {
  float least = HUGE_VALF;
  float most = -HUGE_VALF;

  void include(float value) {
    least = std::min(least, value);
    most = std::max(most, value);
  }
  [[nodiscard]] float width() const { return most - least; }
  [[nodiscard]] float middle() const { return least > most ? 0 : (least + most) / 2; }
};

Range column_range(const Logs& logs, Index column, const std::vector<float>& row_shifts) {
  Range range;
  logs.for_each(column, [&](Index i, float size) { range.include(size + row_shifts[i]); });
  return range;
}

float widest_column(const Logs& logs, const std::vector<float>& row_shifts) {
  float widest = 0;
  for (Index j = 0; j < logs.line_count(); ++j)
    widest = std::max(widest, column_range(logs, j, row_shifts).width());
  return widest;
}

/// Geometric scaling: centres the rows and the columns in turn. Returns the rows' shifts.
std::vector<float> balance(const Logs& logs, Index rows) {
  std::vector<float> shifts(rows);
  std::vector<Range> ranges;
  for (int pass = 0; pass < most_passes; ++pass) {
    ranges.assign(rows, {});
    for (Index j = 0; j < logs.line_count(); ++j) {
      const float centre = column_range(logs, j, shifts).middle();
      logs.for_each(j, [&](Index i, float size) { ranges[i].include(size - centre); });
    }
    float moved = 0;
    for (Index i = 0; i < rows; ++i) {
      moved = std::max(moved, std::abs(shifts[i] + ranges[i].middle()));
      shifts[i] = -ranges[i].middle();
    }
    if (moved < settled) break;
  }
  return shifts;
}

/// The shifts that bring each row's largest entry to 1.
std::vector<float> equilibrate(const Logs& logs, Index rows) {
  std::vector<float> shifts(rows, HUGE_VALF);
  for (Index k = 0; k < logs.entry_count(); ++k)
    shifts[logs.indices[k]] = std::min(shifts[logs.indices[k]], -logs.values[k]);
  std::ranges::replace(shifts, HUGE_VALF, 0.0F);
  return shifts;
}

/// The mean binary order of some numbers, each with a shift.
class MeanOrder {
 public:
  void include(const Number& value, long shift) {
    if (value.is_zero() || !value.is_finite()) return;
    sum_ += log2_size(value) + static_cast<double>(shift);
    ++count_;
  }
  [[nodiscard]] bool is_empty() const { return count_ == 0; }
  [[nodiscard]] long value() const { return count_ == 0 ? 0 : std::lround(sum_ / count_); }

 private:
  double sum_ = 0;
  int count_ = 0;
};

/// Calls `visit(bound, variable)` for both bounds of each variable.
template <class Visit>
void for_each_bound(const Model& model, Visit visit) {
  Index k = 0;
  const auto visit_both = [&](const auto& line) {
    visit(line.lower, k);
    visit(line.upper, k++);
  };
  std::ranges::for_each(model.columns(), visit_both);
  std::ranges::for_each(model.rows(), visit_both);
}

/// Infinity itself, if nothing stands in for it.
Number stand_in_of(const Model& model) {
  Number largest;
  std::int64_t count = 0;
  std::int64_t all = 0;
  for_each_bound(model, [&](const Number& bound, Index) {
    if (bound.is_zero() || !bound.is_finite()) return;
    ++all;
    const Number size = abs(bound);
    if (size < least_stand_in || size < largest) return;
    count = size == largest ? count + 1 : 1;
    largest = size;
  });
  return count > 1 && 3 * count >= all ? largest : Number::infinity();
}

/// Shifting all variables alike leaves the matrix as it is, and so is free to centre the bounds.
void centre_bounds(const Model& model, Scaling& scaling) {
  const Number stand_in = stand_in_of(model);
  MeanOrder all;
  MeanOrder ordinary;
  for_each_bound(model, [&](const Number& bound, Index k) {
    all.include(bound, scaling.variables[k]);
    if (stand_in.is_finite() && abs(bound) < stand_in)
      ordinary.include(bound, scaling.variables[k]);
  });
  // Values may lie near either kind, so both must stay clear of the tolerances and of the noise.
  const long shift = ordinary.is_empty() ? all.value() : (all.value() + ordinary.value()) / 2;
  for (long& exponent : scaling.variables) exponent -= shift;
}

}  // namespace

void centre_costs(const Model& model, Scaling& scaling) {
  MeanOrder costs;
  Index k = 0;
  for (const Column& column : model.columns()) costs.include(column.cost, -scaling.variables[k++]);
  scaling.objective = -costs.value();
}

Scaling choose_scaling(const Model& model) {
  const Index n = model.column_count();
  Logs logs;
  logs.reserve(model.nonzero_count());
  Range range;
  for (Index j = 0; j < n; ++j) {
    for (const auto& [i, value] : model.entries({j})) {
      logs.push(i, static_cast<float>(log2_size(value)));
      range.include(logs.values.back());
    }
    logs.end_line();
  }
  Scaling scaling{std::vector<long>(n + model.row_count())};
  if (range.most > natural_range || range.least < -natural_range) {
    std::vector<float> shifts = equilibrate(logs, model.row_count());
    if (range.width() > wild_range) {
      std::vector<float> balanced = balance(logs, model.row_count());
      if (widest_column(logs, balanced) <= wild_range) shifts = std::move(balanced);
    }
    for (Index i = 0; i < model.row_count(); ++i) {
      shifts[i] = std::round(shifts[i]);
      scaling.variables[n + i] = std::lround(shifts[i]);
    }
    // Each column's largest entry comes to about 1.
    for (Index j = 0; j < n; ++j) {
      if (logs.length(j) > 0)
        scaling.variables[j] = std::lround(column_range(logs, j, shifts).most);
    }
  }
  centre_bounds(model, scaling);
  centre_costs(model, scaling);
  return scaling;
}

}  // namespace exactlp::pilot
