// The floating-point LU factorisation of a simplex basis, with Forrest-Tomlin updates.
//
// Inside, rows and columns are numbered by slot: their place in the pivot order. An update retires
// the leaving column's slot and opens a new last one, whose column of U is the spike (the entering
// column after L and the row etas) and whose row is the retired row, cleared by a new row eta.
// Nothing is deleted from U: a retired slot has an inverse pivot of zero, so whatever reaches it
// goes no further.
#pragma once

#include <span>
#include <vector>

#include "linalg/kernels.hpp"
#include "linalg/markowitz.hpp"
#include "linalg/slot_set.hpp"
#include "linalg/sparse_vector.hpp"

namespace exactlp::linalg {

template <class Real>
struct FloatField {
  using Value = Real;
  using Size = Real;

  Real tiny;         ///< Anything smaller is rounding noise, and is dropped.
  Real least_pivot;  ///< A column with nothing larger counts as dependent.
  Real threshold;    ///< A pivot is at least this share of the largest entry in its column.

  static Real size(const Real& value) { return abs(value); }
  [[nodiscard]] bool is_zero(const Real& value) const { return size(value) <= tiny; }
  [[nodiscard]] bool can_pivot(const Real& size, const Real& largest) const {
    return size > least_pivot && size >= threshold * largest;
  }
  static Real inverse(const Real& value) { return Real(1) / value; }
  static Real multiply(const Real& a, const Real& b) { return a * b; }
  static void subtract_product(Real& target, const Real& a, const Real& b) { target -= a * b; }
  static void subtract_multiple(std::span<Real> target, const Real& factor,
                                std::span<const Real> source) {
    linalg::subtract_multiple(target, factor, source);
  }
};

template <class Real>
class FloatLu {
 public:
  /// A column that depends on the others, and a row whose unit vector can take its place.
  struct Defect {
    Index position;
    Index row;
  };

  explicit FloatLu(FloatField<Real> field) : tiny_(field.tiny), markowitz_(std::move(field)) {}

  /// Factors the matrix, which is by columns. The factors are usable only if it has no defects.
  std::vector<Defect> factor(const SparseMatrix<Real>& basis, const Monitor& monitor);

  /// Trades sparsity for stability in later factorisations. False if there is nothing left to
  /// trade.
  bool tighten_pivoting();

  /// Replaces b, by row, with B^-1 b, by position. An entering column is marked `for_update`.
  void solve(SparseVector<Real>& vector, bool for_update = false);
  /// The same, in space of its own, so that it may run beside one other solve.
  void solve_aside(SparseVector<Real>& vector, bool for_update = false);
  /// Makes the last column that was solved aside `for_update` the entering one. The factors have
  /// had no update since then, or just one.
  void adopt_aside(bool was_updated);
  /// Replaces c, by position, with B^-T c, by row. The leaving unit vector is marked `for_update`.
  void solve_transposed(SparseVector<Real>& vector, bool for_update = false);

  /// Does only as much of the leaving row's solve as `update` needs, and returns its pivot.
  Real prepare_update(Index position);

  /// Replaces a column, after one solve of each kind `for_update`. `pivot` is the entering
  /// column's solved entry at `position`.
  void update(Index position, const Real& pivot);

  [[nodiscard]] Index update_count() const { return etas_.line_count(); }

  /// The factors at some moment.
  struct Mark {
    std::int64_t factorisations = -1;
    Index updates = 0;
    std::int64_t update_entries = 0;
    std::int64_t update_work = 0;
  };
  [[nodiscard]] Mark mark() const {
    return {factorisations_, update_count(), update_entries_, update_work_};
  }
  /// Undoes the updates since the mark, which no earlier call has undone. False if the matrix has
  /// been factored since.
  bool restore(const Mark& mark);

  /// What the last factorisation cost, in operations on entries.
  [[nodiscard]] std::int64_t factor_work() const { return factor_work_; }
  /// About what a solve costs, if it has this many nonzeros.
  [[nodiscard]] std::int64_t solve_work(Index count) const {
    const std::int64_t entries = lower_columns_.entry_count() + upper_columns_.entry_count();
    // Even an empty vector meets every row eta, and the sets of touched slots are walked.
    const std::int64_t fixed = etas_.entry_count() + 4 * update_count() + size_ / 16;
    return fixed + 2 * std::int64_t{count} + entries * count / std::max(1, size_);
  }
  /// Whether the updates have by now cost more than factoring again and `extra_work` would.
  [[nodiscard]] bool is_worn(std::int64_t extra_work) const;

 private:
  struct Saved {
    std::vector<Index> slots;
    std::vector<Real> values;
    Index count = 0;
  };

  /// What a solve works in.
  struct alignas(64) Space {
    std::vector<Real> work;  // By slot; zero between solves.
    std::vector<Real> kept;
    SlotSet touched;
    Saved spike;
  };

  void solve_in(Space& space, SparseVector<Real>& vector, bool for_update);
  template <bool Sparse>
  void solve_as(Space& space, SparseVector<Real>& vector, bool for_update);
  template <bool Sparse>
  void solve_transposed_as(Space& space, SparseVector<Real>& vector, bool for_update);
  template <bool Sparse>
  void solve_upper_transposed(Space& space);
  template <bool Sparse>
  void load(Space& space, SparseVector<Real>& vector, const std::vector<Index>& slot_of);
  template <bool Sparse>
  void subtract_line(Space& space, const SparseMatrix<Real>& matrix, Index line, Real factor);
  [[nodiscard]] Real dot_line(const Space& space, const SparseMatrix<Real>& matrix,
                              Index line) const;
  template <bool Sparse, class Visit>
  void ascend(Space& space, Index first, Index end, Visit visit);
  template <bool Sparse, class Visit>
  void drain_descending(Space& space, Index dense_first, Index end, Visit visit);
  /// Finishes a dense solve for the slots below `end`, which have nothing to pass on.
  template <class Factor>
  void emit(Space& space, SparseVector<Real>& vector, Index end, const std::vector<Index>& place_of,
            Factor factor);
  template <bool Sparse>
  void save(Space& space, Saved& saved);
  [[nodiscard]] bool is_noise(const Real& value) const;
  [[nodiscard]] Index slot_count() const { return size_ + update_count(); }

  Real tiny_;
  Markowitz<FloatField<Real>> markowitz_;
  Index size_ = 0;

  std::vector<Index> slot_of_row_;
  std::vector<Index> slot_of_position_;
  std::vector<Index> row_of_slot_;
  std::vector<Index> position_of_slot_;
  std::vector<Real> inverse_pivots_;
  SparseMatrix<Real> lower_columns_;
  SparseMatrix<Real> lower_rows_;
  Index first_lower_ = 0;             // Columns of L before this are empty.
  Index first_upper_ = 0;             // Likewise of U.
  SparseMatrix<Real> upper_columns_;  // With the spikes.
  SparseMatrix<Real> upper_rows_;     // Without them.
  SparseMatrix<Real> etas_;           // New row k = its retired row - etas_[k] * the other rows.
  std::vector<Index> retired_;
  std::vector<Real> retired_inverses_;

  Space main_;
  Space aside_;
  Saved leaving_row_;  // Of U^-1.

  std::int64_t factorisations_ = 0;
  std::int64_t factor_work_ = 0;
  std::int64_t update_entries_ = 0;
  std::int64_t update_work_ = 0;
};

}  // namespace exactlp::linalg
