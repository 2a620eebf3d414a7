#include "presolve/postsolve.hpp"

#include <utility>

namespace exactlp::presolve {
namespace {

BasisStatus side(bool at_upper) { return at_upper ? BasisStatus::at_upper : BasisStatus::at_lower; }

/// By line. A row's multiplier is its logical's reduced cost. Rows' values are not kept up to date.
class Undoer {
 public:
  Undoer(const Trail& trail, pilot::Solution<double>& solution)
      : trail_(trail),
        statuses_(solution.statuses),
        values_(solution.values),
        multipliers_(solution.reduced) {}

  void operator()(const FixedColumn& step) {
    values_[step.column] = step.value;
    multipliers_[step.column] = step.cost - dot(step.entries, multipliers_);
    statuses_[step.column] = step.status;
  }

  void operator()(const MergedBounds& step) {
    if (is_basic(step.kept) || statuses_[step.kept] == BasisStatus::at_zero) return;
    if (step.became_fixed) statuses_[step.kept] = side(multipliers_[step.kept] < 0);
    const bool at_upper = statuses_[step.kept] == BasisStatus::at_upper;
    if (!(at_upper ? step.gave_upper : step.gave_lower)) return;
    multipliers_[step.dropped] = std::exchange(multipliers_[step.kept], 0) / step.ratio;
    statuses_[step.dropped] = side(at_upper == (step.ratio > 0));
    statuses_[step.kept] = BasisStatus::basic;
  }

  // The multiplier grows until the last wrong reduced cost reaches zero, and that column is basic.
  void operator()(const ForcingRow& step) {
    const double sign = step.at_upper ? -1 : 1;
    double size = 0;
    Index entering = -1;
    for (const auto& [j, value] : trail_.terms(step.entries)) {
      const double needed = sign * multipliers_[j] / value;
      if (needed > size) std::tie(size, entering) = std::pair(needed, j);
    }
    if (entering < 0) return;
    for (const auto& [j, value] : trail_.terms(step.entries))
      multipliers_[j] -= value * sign * size;
    multipliers_[entering] = 0;
    multipliers_[step.row] = sign * size;
    statuses_[entering] = BasisStatus::basic;
    statuses_[step.row] = side(step.at_upper);
  }

  void operator()(const TightRow& step) {
    if (!is_basic(step.row)) statuses_[step.row] = side(step.at_upper);
  }

  void operator()(const Substitution& step) {
    values_[step.column] = (step.side - dot(step.rest_of_row, values_)) / step.pivot;
    multipliers_[step.column] = -step.pivot * multipliers_[step.row];
    multipliers_[step.row] += (step.cost - dot(step.rest_of_column, multipliers_)) / step.pivot;
    const bool at_upper = (statuses_[step.row] == BasisStatus::at_upper) != (step.pivot > 0);
    statuses_[step.column] = is_basic(step.row) ? BasisStatus::basic : side(at_upper);
    statuses_[step.row] = side(multipliers_[step.row] < 0);
  }

  void operator()(const MergedColumn& step) {
    const double total = step.rest_of_row ? dot(*step.rest_of_row, values_) : values_[step.kept];
    multipliers_[step.dropped] = step.ratio * multipliers_[step.kept];
    const auto place = [&](Index line, const Bounds& bounds, bool at_upper) {
      const bool upper = is_finite(bounds.upper) && (at_upper || !is_finite(bounds.lower));
      statuses_[line] = side(upper);
      return values_[line] = upper ? bounds.upper : (is_finite(bounds.lower) ? bounds.lower : 0);
    };
    if (!is_basic(step.kept)) {
      const bool at_upper = statuses_[step.kept] == BasisStatus::at_upper;
      place(step.kept, step.kept_bounds, at_upper);
      place(step.dropped, step.dropped_bounds, at_upper == (step.ratio > 0));
      return;
    }
    // One of the two rests at a bound, and the other takes up the difference.
    const double wanted = total - step.ratio * place(step.dropped, step.dropped_bounds, false);
    values_[step.kept] = wanted;
    if (at_most(step.kept_bounds.lower, wanted) && at_most(wanted, step.kept_bounds.upper)) return;
    const double rest =
        (total - place(step.kept, step.kept_bounds, wanted > step.kept_bounds.upper)) / step.ratio;
    if (at_most(rest, step.dropped_bounds.upper)) {
      values_[step.dropped] = rest;
      statuses_[step.dropped] = BasisStatus::basic;
    } else {
      values_[step.kept] = total - step.ratio * place(step.dropped, step.dropped_bounds, true);
      statuses_[step.kept] = BasisStatus::basic;
    }
  }

 private:
  [[nodiscard]] bool is_basic(Index line) const { return statuses_[line] == BasisStatus::basic; }

  [[nodiscard]] double dot(const Saved& line, const std::vector<double>& dense) const {
    double sum = 0;
    for (const auto& [index, value] : trail_.terms(line)) sum += value * dense[index];
    return sum;
  }

  const Trail& trail_;
  std::vector<BasisStatus>& statuses_;
  std::vector<double>& values_;
  std::vector<double>& multipliers_;
};

}  // namespace

Saved Trail::save(WorkingLp& lp, Index line, Index except) {
  const std::size_t start = store_.size();
  lp.for_each(line, [&](Index other, double value) {
    if (other != except) store_.push_back({other, value});
  });
  return {start, store_.size() - start};
}

std::vector<BasisStatus> Trail::undo(Index count, const std::vector<Index>& origins,
                                     const pilot::Solution<double>& solution) const {
  pilot::Solution<double> whole{std::vector(count, BasisStatus::basic), std::vector<double>(count),
                                std::vector<double>(count)};
  for (std::size_t k = 0; k < origins.size(); ++k) {
    whole.statuses[origins[k]] = solution.statuses[k];
    if (solution.values.empty()) continue;
    whole.values[origins[k]] = solution.values[k];
    whole.reduced[origins[k]] = solution.reduced[k];
  }
  Undoer undoer(*this, whole);
  std::for_each(steps_.rbegin(), steps_.rend(),
                [&](const Step& step) { std::visit(undoer, step); });
  return std::move(whole.statuses);
}

}  // namespace exactlp::presolve
