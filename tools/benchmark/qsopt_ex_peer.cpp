// The small LPs through QSopt_ex's library.
#include <gmp.h>

#include <numeric>

extern "C" {
#include <qsopt_ex/QSopt_ex.h>
}

#include "exactlp/number.hpp"
#include "small_lp.hpp"

namespace exactlp::benchmark {

std::vector<std::string> solve_with_qsopt_ex(const std::vector<SmallLp>& models) {
  QSexactStart();
  std::vector<std::string> optima;
  std::array<int, SmallLp::rows> rows{};
  std::iota(rows.begin(), rows.end(), 0);
  std::array<mpq_t, SmallLp::rows> column{};
  for (mpq_t& value : column) mpq_init(value);
  Rational number;
  Rational zero;
  for (const SmallLp& lp : models) {
    mpq_QSprob problem = mpq_QScreate_prob(nullptr, QS_MAX);
    for (const int side : lp.sides) {
      number = side;
      mpq_QSnew_row(problem, number.backend().data(), 'L', nullptr);
    }
    for (int j = 0; j < SmallLp::columns; ++j) {
      for (int i = 0; i < SmallLp::rows; ++i) mpq_set_si(column[i], lp.matrix[j][i], 1);
      number = lp.costs[j];
      mpq_QSadd_col(problem, SmallLp::rows, rows.data(), column.data(), number.backend().data(),
                    zero.backend().data(), mpq_ILL_MAXDOUBLE, nullptr);
    }
    int status = 0;
    QSexact_solver(problem, nullptr, nullptr, nullptr, DUAL_SIMPLEX, &status);
    mpq_QSget_objval(problem, &number.backend().data());
    optima.push_back(status == QS_LP_OPTIMAL ? number.str() : "not optimal");
    mpq_QSfree_prob(problem);
  }
  for (mpq_t& value : column) mpq_clear(value);
  return optima;
}

}  // namespace exactlp::benchmark
