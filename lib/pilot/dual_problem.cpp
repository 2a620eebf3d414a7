#include "pilot/dual_problem.hpp"

#include <cmath>

namespace exactlp::pilot {
namespace {

/// A variable's bounds as the dual sees them.
struct Anchor {
  Anchor(double lower, double upper) {
    if (!std::isfinite(lower) && !std::isfinite(upper)) return;
    // The origin moves to the anchors, so the smaller one loses fewer digits.
    sign = std::abs(lower) <= std::abs(upper) ? 1 : -1;
    value = sign > 0 ? lower : upper;
    width = upper - lower;
    if (sign > 0 || width == 0) most = infinite<double>();
    if (sign < 0 || width == 0) least = -infinite<double>();
  }

  [[nodiscard]] bool has_other_bound() const { return width > 0 && std::isfinite(width); }
  /// At the anchor for a side of 1, and at the other bound for -1.
  [[nodiscard]] BasisStatus status(int side) const {
    if (sign == 0) return BasisStatus::at_zero;
    return sign == side ? BasisStatus::at_lower : BasisStatus::at_upper;
  }

  int sign = 0;  ///< 1 for the lower bound, -1 for the upper, and 0 if there is neither.
  double value = 0;
  double width = 0;
  double least = 0;  ///< Of the reduced cost.
  double most = 0;
};

}  // namespace

// With the rows' reduced costs w as variables, column j's is its cost less the activity a_j'w.
DualProblem::DualProblem(const Problem<double>& primal) : primal_variables_(primal.variables()) {
  const Index n = primal.columns();
  std::vector<Anchor> anchors;
  anchors.reserve(primal.variables());
  for (Index k = 0; k < primal.variables(); ++k)
    anchors.emplace_back(primal.lower[k], primal.upper[k]);
  const auto add = [&](Complement complement, double cost, double lower, double upper) {
    complements_.push_back(complement);
    problem_.cost.push_back(cost);
    problem_.lower.push_back(lower);
    problem_.upper.push_back(upper);
  };

  problem_.rows = n;
  problem_.matrix = primal.matrix.transposed(primal.rows);
  for (Index i = 0; i < primal.rows; ++i) {
    const Anchor& anchor = anchors[n + i];
    double cost = -anchor.value;
    problem_.matrix.for_each(i, [&](Index j, double value) { cost += value * anchors[j].value; });
    add({n + i, anchor.status(1)}, cost, anchor.least, anchor.most);
  }
  for (Index k = 0; k < primal.variables(); ++k) {
    const Anchor& anchor = anchors[k];
    if (!anchor.has_other_bound()) continue;
    double cost = anchor.width;
    if (k < n) {
      problem_.matrix.push(k, -anchor.sign);
    } else {
      cost -= anchor.sign * problem_.cost[k - n];
      for (Index at = problem_.matrix.starts[k - n]; at < problem_.matrix.starts[k - n + 1]; ++at)
        problem_.matrix.push(problem_.matrix.indices[at],
                             -anchor.sign * problem_.matrix.values[at]);
    }
    problem_.matrix.end_line();
    add({k, anchor.status(-1)}, cost, 0, infinite<double>());
  }
  for (Index j = 0; j < n; ++j) {
    double cost = primal.cost[j];
    primal.matrix.for_each(j, [&](Index i, double value) { cost += value * primal.cost[n + i]; });
    add({j, anchors[j].status(1)}, 0, cost - anchors[j].most, cost - anchors[j].least);
  }
}

std::vector<BasisStatus> DualProblem::primal_basis(const std::vector<BasisStatus>& statuses) const {
  std::vector result(primal_variables_, BasisStatus::basic);
  for (std::size_t k = 0; k < statuses.size(); ++k) {
    if (statuses[k] == BasisStatus::basic)
      result[complements_[k].variable] = complements_[k].status;
  }
  return result;
}

}  // namespace exactlp::pilot
