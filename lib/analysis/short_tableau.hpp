// The rows and columns of a basis's tableau, in time that follows their nonzeros.
//
// It works in fractions of two machine words, which suit networks and their like. Where a number
// outgrows those it gives no answer, and lifting must.
#pragma once

#include <optional>
#include <vector>

#include "linalg/monitor.hpp"
#include "linalg/slot_set.hpp"
#include "linalg/sparse_matrix.hpp"
#include "simplex/variables.hpp"

namespace exactlp::analysis {

class ShortTableau {
 public:
  /// What one thread works in. It is clear between calls.
  struct Scratch {
    explicit Scratch(Index size) : values(size) { touched.resize(size); }

    std::vector<Number> values;
    linalg::SlotSet touched;
  };

  /// The basis is nonsingular.
  static std::optional<ShortTableau> of(const simplex::Variables& variables,
                                        const simplex::Statuses& statuses, const Monitor& monitor);

  /// How the basic variables change as a nonbasic one rises by 1.
  [[nodiscard]] std::optional<std::vector<Entry>> column(Index variable, Scratch& scratch) const;
  /// How the nonbasic variables' reduced costs change as a basic one's cost rises by 1.
  [[nodiscard]] std::optional<std::vector<Entry>> row(Index variable, Scratch& scratch) const;

 private:
  using Matrix = linalg::SparseMatrix<Number>;

  ShortTableau(const simplex::Variables& variables, const simplex::Statuses& statuses,
               const Monitor& monitor);
  [[nodiscard]] std::vector<Entry> solve(const Matrix& forward, const Matrix& backward,
                                         Scratch& scratch) const;

  // B = LDU with unit triangles. Rows and basic variables are numbered by their pivots.
  std::vector<Index> variable_of_;
  std::vector<Index> pivot_of_;  // By variable.
  std::vector<Number> inverse_pivots_;
  Matrix lower_columns_;
  Matrix lower_rows_;
  Matrix upper_columns_;
  Matrix upper_rows_;
  Matrix nonbasic_columns_;  // By variable.
  Matrix nonbasic_rows_;
};

}  // namespace exactlp::analysis
