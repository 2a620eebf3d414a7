// The linear system of an interior-point step, for E = [A -I] and a positive diagonal G:
//
//     -(Q + G) dz + E'dy = f,    E dz = r.
//
// Most variables are eliminated, which leaves the normal equations E G^-1 E'. Those that would fill
// them in stay as unknowns: dense columns, and those that Q links to others.
#pragma once

#include <optional>
#include <vector>

#include "interior/cholesky.hpp"
#include "pilot/problem.hpp"

namespace exactlp::interior {

using Reals = std::vector<double>;

/// The pilot's LP with z'Qz / 2 added to the objective.
struct Program {
  const pilot::Problem<double>& lp;
  linalg::SparseMatrix<double> q{};  ///< Both triangles, by column; no lines for an LP.

  [[nodiscard]] bool is_quadratic() const { return q.line_count() > 0; }
  [[nodiscard]] bool is_fixed(Index k) const { return lp.lower[k] == lp.upper[k]; }
  /// Entry k of Qz, and of E'y.
  [[nodiscard]] double curve(Index k, const Reals& z) const {
    return k < q.line_count() ? linalg::sparse_dot(q, k, z.data()) : 0;
  }
  [[nodiscard]] double price(Index k, const Reals& y) const {
    return k < lp.columns() ? linalg::sparse_dot(lp.matrix, k, y.data()) : -y[k - lp.columns()];
  }
  /// by_row -= Ez.
  void subtract_rows(const Reals& z, Reals& by_row) const;
};

double largest_size(const Reals& values);

class NewtonSystem {
 public:
  /// A vector by variable and one by row: (f, r), or (dz, dy).
  struct Pair {
    Reals by_variable;
    Reals by_row;
  };

  explicit NewtonSystem(const Program& program);

  /// False if no regularisation gets the factorisation through.
  bool factor(Reals diagonal, const Monitor& monitor);
  /// Fixed variables do not move. It is refined until E dz is within `enough` of r, or gains no
  /// more.
  [[nodiscard]] Pair solve(const Pair& sides, double enough) const;

  /// What a call of each costs, in sparse multiplications.
  [[nodiscard]] double factor_work() const { return assembly_work_ + cholesky_->factor_work(); }
  [[nodiscard]] double solve_work() const {
    return product_work(program_.lp) + cholesky_->solve_work();
  }
  // The parts of each that are outside the factors, and so known without any analysis.
  static double assembly_work(const pilot::Problem<double>& lp);
  static double product_work(const pilot::Problem<double>& lp) {
    return 4.0 * (lp.matrix.entry_count() + 3.0 * lp.variables());
  }

 private:
  bool analyse(double longest);
  void assemble();
  [[nodiscard]] Pair solve_once(const Pair& sides) const;
  [[nodiscard]] Pair residual(const Pair& sides, const Pair& step) const;

  const Program& program_;
  linalg::SparseMatrix<double> rows_;  // Of A, without the fixed columns.
  std::vector<Index> kept_;
  std::vector<Index> nodes_;  // By variable: its row of the reduced matrix if kept, or else -1.
  Reals diagonal_;            // G.
  Reals inverses_;            // Of Q + G for an eliminated variable; 0 for the others.
  linalg::SparseMatrix<double> reduced_;  // Its lower triangle, with each diagonal entry first.
  std::optional<Cholesky> cholesky_;
  double boost_;
  double assembly_work_ = 0;
};

}  // namespace exactlp::interior
