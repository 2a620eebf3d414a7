// The dense arithmetic of a Cholesky factor, in the widest instructions that the processor has.
//
// Every sum is taken in one fixed order, so each instruction set gives the same bits.
#pragma once

#include <span>
#include <vector>

#include "linalg/kernels.hpp"

namespace exactlp::interior {

/// Neighbouring columns of L, with one list of rows that starts with their own.
///
/// The entries lie in strips of eight rows, each strip by columns. That is the order in which the
/// kernels read them, so nothing is copied first. The last strip is padded with zeros.
struct Panel {
  static constexpr Index strip = 8;
  /// Three strips of this width stay in the first-level cache.
  static constexpr Index widest = 96;

  Index first = 0;
  Index width = 0;
  Index height = 0;
  const Index* rows = nullptr;
  double* values = nullptr;

  [[nodiscard]] Index strips() const { return (height + strip - 1) / strip; }
  [[nodiscard]] std::ptrdiff_t size() const { return std::ptrdiff_t{strips()} * strip * width; }
  [[nodiscard]] std::ptrdiff_t offset(Index row, Index column) const {
    const auto bits = static_cast<std::size_t>(row);
    return static_cast<std::ptrdiff_t>((bits / strip * width + column) * strip + bits % strip);
  }
  [[nodiscard]] double& at(Index row, Index column) const { return values[offset(row, column)]; }
};

/// What one thread needs to work on panels. `pivots` is D, by column of L.
class PanelWorker {
 public:
  PanelWorker(std::span<double> pivots, linalg::Instructions instructions)
      : pivots_(pivots), instructions_(instructions), places_(pivots.size()) {}

  /// Turns to the panel that the next calls change.
  void aim_at(const Panel& target);
  /// Subtracts the source's share of LDL'. Its rows from `begin` to `end` are the target's columns.
  void subtract(const Panel& source, Index begin, Index end);
  /// Factors the target. `diagonal` is the matrix's own, by column.
  void factor(std::span<const double> diagonal);

 private:
  std::span<double> pivots_;
  linalg::Instructions instructions_;
  Panel target_;
  std::vector<Index> places_;            // Of each row of L among the target's.
  std::vector<std::ptrdiff_t> offsets_;  // Of each row of the source, in the target's values.
  std::vector<double> weights_ = std::vector<double>(std::size_t{Panel::widest} * Panel::widest);
};

// The steps of solving with L and with its transpose. The parts of a step may run at once.

/// Solves the panel's own triangle, in x. `pending` has more of the right side.
void forward_own(const Panel& panel, double* x, const double* pending,
                 linalg::Instructions instructions);
/// Subtracts its columns' share from the rows below, in the strips from `begin` to `end`.
void forward_below(const Panel& panel, Index begin, Index end, const double* x, double* result,
                   linalg::Instructions instructions);
/// Subtracts the share of the rows below from its columns from `begin` to `end`.
void backward_below(const Panel& panel, Index begin, Index end, double* x,
                    linalg::Instructions instructions);
void backward_own(const Panel& panel, double* x, linalg::Instructions instructions);

}  // namespace exactlp::interior
