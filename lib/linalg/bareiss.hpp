// Sparse fraction-free elimination of an integer matrix (Bareiss 1968; Edmonds 1967).
//
// Singleton rows and columns are peeled off first and keep their short entries. In the kernel,
// step k leaves every entry a (k+1) by (k+1) minor, so no number outgrows the determinant and no
// gcd is taken. A row that a step does not touch is only due a factor; it is rescaled when next
// used (Lee and Saunders).
#pragma once

#include <array>
#include <vector>

#include "exactlp/expression.hpp"
#include "linalg/monitor.hpp"

namespace exactlp::linalg {

struct IntegerEntry {
  Index index;
  Integer value;
};
using IntegerLine = std::vector<IntegerEntry>;

class Bareiss {
 public:
  Bareiss(Index row_count, std::vector<IntegerLine> columns, const Monitor& monitor);

  /// The pivots' rows and columns, pair by pair. Their number is the rank.
  [[nodiscard]] std::vector<Index> pivot_rows() const { return pivot_lines(by_row); }
  [[nodiscard]] std::vector<Index> pivot_columns() const { return pivot_lines(by_column); }
  [[nodiscard]] std::size_t entry_count() const;

  // The rest needs a nonsingular matrix.

  /// The determinant, up to the sign of the pivot order.
  [[nodiscard]] const Integer& scale() const { return scale_; }
  /// scale() times the solution of Ax = b, or of A'x = b. It is whole, by Cramer's rule.
  [[nodiscard]] std::vector<Integer> solve(bool transposed, std::vector<Integer> b) const;

 private:
  // Everything comes in a pair, indexed by these, so that one solve serves A and its transpose.
  static constexpr int by_row = 0;
  static constexpr int by_column = 1;

  struct Pivot {
    std::array<Index, 2> line;
    Integer value;
    /// In the kernel: the rest of the pivot's row and column at its step.
    std::array<IntegerLine, 2> rest{};
  };

  /// Singletons in the order found, and the product of their pivots.
  struct Triangle {
    std::vector<Pivot> pivots;
    Integer product = 1;
  };

  struct ActiveRow;

  [[nodiscard]] std::vector<Index> pivot_lines(int side) const;
  void peel(int side, std::array<std::vector<bool>, 2>& peeled);
  void eliminate(std::vector<ActiveRow> rows, const Monitor& monitor);
  [[nodiscard]] Pivot take_pivot(std::vector<ActiveRow>& rows) const;
  void rescale(Integer& value, Index from_step, Index to_step) const;
  [[nodiscard]] const Integer& minor_at(Index step) const;
  void solve_kernel(int equation, std::vector<Integer>& b, std::vector<Integer>& x) const;

  std::array<std::vector<IntegerLine>, 2> lines_;
  std::array<Triangle, 2> singletons_;
  std::vector<Pivot> kernel_;
  Integer one_ = 1;
  Integer scale_;
};

}  // namespace exactlp::linalg
