// The LDL' factorisation of a sparse quasi-definite matrix [P B; B' -N], on top of Eigen.
//
// Such a matrix needs no pivoting (Vanderbei 1995), so one ordering serves every iteration. The
// last columns of the factor are nearly full and hold most of the work, and Eigen's sparse code
// takes them one entry at a time. So the head goes to that code, and the tail to its dense one.
#pragma once

#include <memory>
#include <vector>

#include "linalg/monitor.hpp"
#include "linalg/sparse_matrix.hpp"

namespace exactlp::interior {

class Cholesky {
 public:
  /// `lower` has the pattern of the lower triangle, with all of the diagonal. P is the first
  /// `positive` rows and columns.
  Cholesky(const linalg::SparseMatrix<double>& lower, Index positive);
  Cholesky(const Cholesky&) = delete;
  Cholesky& operator=(const Cholesky&) = delete;
  ~Cholesky();

  /// For values in that same pattern. False if rounding gave a pivot the wrong sign.
  bool factor(const linalg::SparseMatrix<double>& lower, const Monitor& monitor);
  void solve(std::vector<double>& vector) const;

  /// What a call of each costs, in sparse multiplications.
  [[nodiscard]] double factor_work() const;
  [[nodiscard]] double solve_work() const;

 private:
  struct Data;
  std::unique_ptr<Data> data_;
};

}  // namespace exactlp::interior
