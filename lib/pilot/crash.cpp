#include "pilot/crash.hpp"

#include "linalg/float_lu.hpp"

namespace exactlp::pilot {

std::vector<BasisStatus> logical_basis(const Problem<double>& problem) {
  std::vector statuses(problem.columns(), BasisStatus::at_lower);
  statuses.resize(problem.variables(), BasisStatus::basic);
  return statuses;
}

void complete_basis(const Problem<double>& problem, std::vector<BasisStatus>& statuses,
                    const Monitor& monitor) {
  std::vector<Index> wanted;
  linalg::SparseMatrix<double> matrix;
  for (Index k = 0; k < problem.variables(); ++k) {
    if (statuses[k] != BasisStatus::basic) continue;
    wanted.push_back(k);
    problem.for_each_entry(k, [&](Index i, double value) {
      if (k >= problem.columns() || statuses[problem.columns() + i] != BasisStatus::basic)
        matrix.push(i, value);
    });
    matrix.end_line();
  }
  while (matrix.line_count() < problem.rows) matrix.end_line();

  // A column that is only just independent would make a poor start.
  constexpr double least_pivot = 1e-7;
  linalg::Markowitz<linalg::FloatField<double>> markowitz(
      {double_tolerances.tiny, least_pivot, markowitz_threshold});
  const auto& pivots = markowitz.eliminate(matrix, monitor);
  for (const Index k : wanted) statuses[k] = BasisStatus::at_lower;
  for (const Index position : pivots.columns) statuses[wanted[position]] = BasisStatus::basic;
  const std::vector<Index> step_of_row = linalg::inverse_order(pivots.rows, problem.rows);
  for (Index i = 0; i < problem.rows; ++i) {
    if (step_of_row[i] < 0) statuses[problem.columns() + i] = BasisStatus::basic;
  }
}

}  // namespace exactlp::pilot
