// An LP as the floating-point simplex sees it: minimise cost'z with [A -I] z = 0, lower <= z <=
// upper.
//
// Variables are the columns and then one logical for each row, which equals the row's activity.
#pragma once

#include <vector>

#include <functional>
#include "exactlp/basis.hpp"
#include "linalg/reals.hpp"
#include "linalg/sparse_matrix.hpp"

namespace exactlp::pilot {

template <class Real>
struct Problem {
  Index rows = 0;
  linalg::SparseMatrix<Real> matrix;  ///< By columns.
  std::vector<Real> cost;
  std::vector<Real> lower;
  std::vector<Real> upper;

  [[nodiscard]] Index columns() const { return matrix.line_count(); }
  [[nodiscard]] Index variables() const { return columns() + rows; }

  /// Calls `visit(row, value)` for each entry of a variable's column in [A -I].
  template <class Visit>
  void for_each_entry(Index variable, Visit visit) const {
    if (variable < columns()) {
      matrix.for_each(variable, visit);
    } else {
      visit(variable - columns(), Real(-1));
    }
  }
};

/// Of pricing the columns before `end`.
template <class Real>
std::int64_t pricing_work(const Problem<Real>& problem, Index end) {
  return problem.matrix.starts[end] + 3 * std::int64_t{end};
}

/// Whether a pivot is long enough to share between two cores.
template <class Real>
bool is_large(const Problem<Real>& problem) {
  return pricing_work(problem, problem.columns()) >= 150'000;
}

/// A basis and its basic solution, by variable.
template <class Real>
struct Solution {
  std::vector<BasisStatus> statuses;
  std::vector<Real> values{};
  std::vector<Real> reduced{};
};

/// How a run of the pilot ended. All of it is a guess.
struct Outcome {
  enum class Kind { optimal, infeasible, unbounded, failed };

  Kind kind = Kind::failed;
  /// If infeasible, the basic variable that cannot reach its bound; if unbounded, the nonbasic
  /// variable that can move for ever.
  Index variable = -1;
  /// +1 if that variable is above its upper bound, or would rise; otherwise -1.
  int direction = 0;
};

/// Asked now and then whether a run should fail at once, given its work so far in sparse
/// multiplications and the number of violated bounds. Unlike a clock, these are the same in every
/// run.
using GivesUp = std::function<bool(std::int64_t work, Index violations)>;

/// What counts as zero, for each purpose. None of these decides an answer: a wrong guess costs
/// time.
template <class Real>
struct Tolerances {
  Real feasibility;  ///< Primal and dual, while most of the pivots are made.
  Real polish;       ///< The same at the end, where the basis should be exactly optimal.
  Real pivot;        ///< The least entry worth pivoting on.
  Real singular;     ///< The least pivot in a factorisation.
  Real tiny;         ///< Rounding noise.
};

/// The customary share of its column's largest entry that an LU pivot must reach.
constexpr double markowitz_threshold = 0.1;

/// For a scaled problem in doubles. The first is the customary value; the polish stays a few digits
/// above the noise of a typical solve.
constexpr Tolerances<double> double_tolerances{1e-7, 1e-11, 1e-9, 1e-11, 1e-14};

/// The same shares of a wider mantissa.
inline Tolerances<WideFloat> wide_tolerances(int bits) {
  const auto widened = [bits](double tolerance) {
    return WideFloat(
        1, std::lround(std::log2(tolerance) * bits / std::numeric_limits<double>::digits), bits);
  };
  const auto& [feasibility, polish, pivot, singular, tiny] = double_tolerances;
  return {widened(feasibility), widened(polish), widened(pivot), widened(singular), widened(tiny)};
}

}  // namespace exactlp::pilot
