#include "linalg/float_lu.hpp"

#include "linalg/reals.hpp"

namespace exactlp::linalg {
namespace {

/// Below this predicted share of nonzeros, a solve follows them instead of visiting every slot.
constexpr double sparse_density = 0.1;
/// The weight of the latest solve in that prediction.
constexpr double density_memory = 0.1;
/// Rounding errors build up over updates, however cheap those are.
constexpr Index most_updates = 500;
/// A simplex iteration passes over the spikes or the etas in each of about this many solves.
constexpr int passes_per_iteration = 2;

template <class Real>
void remember_density(SparseVector<Real>& vector) {
  const double share = vector.count / static_cast<double>(vector.indices.size());
  vector.density += density_memory * (share - vector.density);
}

template <class Real>
Index leading_empty_lines(const SparseMatrix<Real>& matrix) {
  return static_cast<Index>(std::ranges::upper_bound(matrix.starts, 0) - matrix.starts.begin()) - 1;
}

}  // namespace

template <class Real>
auto FloatLu<Real>::factor(const SparseMatrix<Real>& basis, const Monitor& monitor)
    -> std::vector<Defect> {
  size_ = basis.line_count();
  ++factorisations_;
  Elimination<Real>& result = markowitz_.eliminate(basis, monitor);
  slot_of_row_ = inverse_order(result.rows, size_);
  slot_of_position_ = inverse_order(result.columns, size_);
  if (result.rank() < size_) {
    std::vector<Defect> defects;
    for (Index position = 0, row = 0; position < size_; ++position) {
      if (slot_of_position_[position] >= 0) continue;
      while (slot_of_row_[row] >= 0) ++row;
      defects.push_back({position, row++});
    }
    return defects;
  }

  row_of_slot_.swap(result.rows);
  position_of_slot_.swap(result.columns);
  inverse_pivots_.swap(result.inverse_pivots);
  std::swap(lower_columns_, result.lower);
  std::swap(upper_rows_, result.upper);
  lower_columns_.renumber(slot_of_row_);
  upper_rows_.renumber(slot_of_position_);
  lower_rows_.assign_transpose(lower_columns_, size_);
  upper_columns_.assign_transpose(upper_rows_, size_);
  first_lower_ = leading_empty_lines(lower_columns_);
  first_upper_ = leading_empty_lines(upper_columns_);
  etas_.clear();
  retired_.clear();
  retired_inverses_.clear();
  for (Space* space : {&main_, &aside_}) {
    space->work.resize(size_ + most_updates);
    space->touched.resize(size_ + most_updates);
    space->kept.resize(size_ + 1);
  }
  for (Saved* saved : {&main_.spike, &aside_.spike, &leaving_row_}) {
    saved->slots.resize(size_ + most_updates);
    saved->values.resize(size_ + most_updates);
  }

  const std::int64_t entries = lower_rows_.entry_count() + upper_rows_.entry_count();
  factor_work_ = 2 * result.work + 20 * entries + 50 * std::int64_t{size_};
  update_entries_ = update_work_ = 0;
  return {};
}

template <class Real>
bool FloatLu<Real>::tighten_pivoting() {
  const Real strictest(0.5);
  Real& threshold = markowitz_.field().threshold;
  if (threshold >= strictest) return false;
  threshold = std::min(strictest, Real(3) * threshold);
  return true;
}

template <class Real>
bool FloatLu<Real>::is_worn(std::int64_t extra_work) const {
  return update_count() >= most_updates || update_work_ > factor_work_ + extra_work;
}

template <class Real>
bool FloatLu<Real>::is_noise(const Real& value) const {
  return abs(value) <= tiny_;
}

template <class Real>
template <bool Sparse>
void FloatLu<Real>::load(Space& space, SparseVector<Real>& vector,
                         const std::vector<Index>& slot_of) {
  for (const Index index : vector.pattern()) {
    space.work[slot_of[index]] = std::exchange(vector.values[index], Real());
    if constexpr (Sparse) space.touched.insert(slot_of[index]);
  }
  vector.count = 0;
}

template <class Real>
template <bool Sparse>
inline void FloatLu<Real>::subtract_line(Space& space, const SparseMatrix<Real>& matrix, Index line,
                                         Real factor) {
  Real* const work = space.work.data();
  matrix.for_each(line, [&](Index slot, const Real& value) {
    work[slot] -= factor * value;
    if constexpr (Sparse) space.touched.insert(slot);
  });
}

template <class Real>
inline Real FloatLu<Real>::dot_line(const Space& space, const SparseMatrix<Real>& matrix,
                                    Index line) const {
  return sparse_dot(matrix, line, space.work.data());
}

template <class Real>
template <bool Sparse, class Visit>
inline void FloatLu<Real>::ascend(Space& space, Index first, Index end, Visit visit) {
  if constexpr (Sparse) {
    space.touched.ascend(first, [&](Index slot) {
      if (slot < end) visit(slot);
    });
  } else {
    for (Index slot = first; slot < end; ++slot) visit(slot);
  }
}

template <class Real>
template <bool Sparse, class Visit>
inline void FloatLu<Real>::drain_descending(Space& space, Index dense_first, Index end,
                                            Visit visit) {
  if constexpr (Sparse) {
    space.touched.drain_descending([&](Index slot) {
      if (slot < end) visit(slot);
    });
  } else {
    for (Index slot = end; slot-- > dense_first;) visit(slot);
  }
}

// These two always store and then advance by 0 or 1: a branch would be unpredictable.

template <class Real>
template <class Factor>
void FloatLu<Real>::emit(Space& space, SparseVector<Real>& vector, Index end,
                         const std::vector<Index>& place_of, Factor factor) {
  Real* const work = space.work.data();
  const Real tiny = tiny_;
  Index count = vector.count;
  for (Index slot = end; slot-- > 0;) {
    const Real value = std::exchange(work[slot], Real()) * factor(slot);
    vector.indices[count] = place_of[slot];
    space.kept[count] = value;
    count += abs(value) > tiny ? 1 : 0;
  }
  for (Index k = std::exchange(vector.count, count); k < count; ++k)
    vector.values[vector.indices[k]] = space.kept[k];
}

template <class Real>
template <bool Sparse>
void FloatLu<Real>::save(Space& space, Saved& saved) {
  const Real tiny = tiny_;
  Index count = 0;
  ascend<Sparse>(space, 0, slot_count(), [&](Index slot) {
    saved.slots[count] = slot;
    saved.values[count] = space.work[slot];
    count += abs(space.work[slot]) > tiny ? 1 : 0;
  });
  saved.count = count;
}

template <class Real>
template <bool Sparse>
void FloatLu<Real>::solve_as(Space& space, SparseVector<Real>& vector, bool for_update) {
  load<Sparse>(space, vector, slot_of_row_);
  ascend<Sparse>(space, first_lower_, size_, [&](Index slot) {
    if (!is_noise(space.work[slot]))
      subtract_line<Sparse>(space, lower_columns_, slot, space.work[slot]);
  });
  for (Index k = 0; k < update_count(); ++k) {
    const Real value = std::exchange(space.work[retired_[k]], Real()) - dot_line(space, etas_, k);
    if (is_noise(value)) continue;
    space.work[size_ + k] = value;
    if constexpr (Sparse) space.touched.insert(size_ + k);
  }
  if (for_update) save<Sparse>(space, space.spike);
  drain_descending<Sparse>(space, first_upper_, slot_count(), [&](Index slot) {
    const Real value = std::exchange(space.work[slot], Real()) * inverse_pivots_[slot];
    if (is_noise(value)) return;
    vector.insert(position_of_slot_[slot], value);
    subtract_line<Sparse>(space, upper_columns_, slot, value);
  });
  if constexpr (!Sparse)
    emit(space, vector, first_upper_, position_of_slot_,
         [&](Index slot) { return inverse_pivots_[slot]; });
}

template <class Real>
template <bool Sparse>
inline void FloatLu<Real>::solve_upper_transposed(Space& space) {
  ascend<Sparse>(space, 0, size_, [&](Index slot) {
    const Real value = space.work[slot] * inverse_pivots_[slot];
    if (is_noise(value)) {
      space.work[slot] = Real();
      return;
    }
    space.work[slot] = value;
    subtract_line<Sparse>(space, upper_rows_, slot, value);
  });
  for (Index slot = size_; slot < slot_count(); ++slot) {
    if (inverse_pivots_[slot] == Real()) continue;
    space.work[slot] =
        (space.work[slot] - dot_line(space, upper_columns_, slot)) * inverse_pivots_[slot];
    if (Sparse && space.work[slot] != Real()) space.touched.insert(slot);
  }
}

template <class Real>
template <bool Sparse>
void FloatLu<Real>::solve_transposed_as(Space& space, SparseVector<Real>& vector, bool for_update) {
  load<Sparse>(space, vector, slot_of_position_);
  solve_upper_transposed<Sparse>(space);
  if (for_update) save<Sparse>(space, leaving_row_);
  for (Index k = update_count(); k-- > 0;) {
    const Real value = std::exchange(space.work[size_ + k], Real());
    if (is_noise(value)) continue;
    space.work[retired_[k]] = value;
    if constexpr (Sparse) space.touched.insert(retired_[k]);
    subtract_line<Sparse>(space, etas_, k, value);
  }
  drain_descending<Sparse>(space, first_lower_, size_, [&](Index slot) {
    const Real value = std::exchange(space.work[slot], Real());
    if (is_noise(value)) return;
    vector.insert(row_of_slot_[slot], value);
    subtract_line<Sparse>(space, lower_rows_, slot, value);
  });
  if constexpr (!Sparse)
    emit(space, vector, first_lower_, row_of_slot_, [](Index) { return Real(1); });
}

template <class Real>
void FloatLu<Real>::solve_in(Space& space, SparseVector<Real>& vector, bool for_update) {
  if (vector.density < sparse_density) {
    solve_as<true>(space, vector, for_update);
  } else {
    solve_as<false>(space, vector, for_update);
  }
  remember_density(vector);
}

template <class Real>
void FloatLu<Real>::solve(SparseVector<Real>& vector, bool for_update) {
  solve_in(main_, vector, for_update);
}

template <class Real>
void FloatLu<Real>::solve_aside(SparseVector<Real>& vector, bool for_update) {
  solve_in(aside_, vector, for_update);
}

template <class Real>
void FloatLu<Real>::adopt_aside(bool was_updated) {
  std::swap(main_.spike, aside_.spike);
  if (!was_updated) return;
  // It has been through all but the last row eta.
  auto& [slots, values, count] = main_.spike;
  std::vector<Real>& work = main_.work;
  for (Index k = 0; k < count; ++k) work[slots[k]] = values[k];
  const Real last = work[retired_.back()] - dot_line(main_, etas_, update_count() - 1);
  for (Index k = 0; k < count; ++k) work[slots[k]] = Real();
  const auto place =
      std::find(slots.begin(), slots.begin() + count, retired_.back()) - slots.begin();
  slots[place] = slot_count() - 1;
  values[place] = last;
  if (place == count && !is_noise(last)) ++count;
}

template <class Real>
Real FloatLu<Real>::prepare_update(Index position) {
  Space& space = main_;
  const bool is_sparse = leaving_row_.count < sparse_density * size_;
  space.work[slot_of_position_[position]] = Real(1);
  if (is_sparse) {
    space.touched.insert(slot_of_position_[position]);
    solve_upper_transposed<true>(space);
    save<true>(space, leaving_row_);
  } else {
    solve_upper_transposed<false>(space);
    save<false>(space, leaving_row_);
  }
  Real pivot{};
  for (Index k = 0; k < space.spike.count; ++k)
    pivot += space.work[space.spike.slots[k]] * space.spike.values[k];
  if (is_sparse) {
    space.touched.drain_descending([&](Index slot) { space.work[slot] = Real(); });
  } else {
    std::fill_n(space.work.begin(), slot_count(), Real());
  }
  return pivot;
}

template <class Real>
void FloatLu<Real>::solve_transposed(SparseVector<Real>& vector, bool for_update) {
  Space& space = main_;
  if (vector.density < sparse_density) {
    solve_transposed_as<true>(space, vector, for_update);
  } else {
    solve_transposed_as<false>(space, vector, for_update);
  }
  remember_density(vector);
}

template <class Real>
void FloatLu<Real>::update(Index position, const Real& pivot) {
  const Index retiring = slot_of_position_[position];
  const Real old_inverse = std::exchange(inverse_pivots_[retiring], Real());
  // With y the retiring row of U^-1, y'U is a unit vector: so the other rows, weighted by
  // y / y[retiring], clear the retiring row, and leave old pivot * `pivot` under the spike.
  const Real weight = Real(-1) / old_inverse;
  for (Index k = 0; k < leaving_row_.count; ++k) {
    if (leaving_row_.slots[k] != retiring)
      etas_.push(leaving_row_.slots[k], weight * leaving_row_.values[k]);
  }
  const Saved& spike = main_.spike;
  for (Index k = 0; k < spike.count; ++k) {
    if (spike.slots[k] != retiring) upper_columns_.push(spike.slots[k], spike.values[k]);
  }
  slot_of_position_[position] = slot_count();
  etas_.end_line();
  upper_columns_.end_line();
  retired_.push_back(retiring);
  retired_inverses_.push_back(old_inverse);
  position_of_slot_.push_back(position);
  inverse_pivots_.push_back(old_inverse / pivot);

  constexpr int overhead = 8;  // Of passing an update by, in entries.
  update_entries_ += overhead + leaving_row_.count + spike.count;
  update_work_ += passes_per_iteration * update_entries_;
}

template <class Real>
bool FloatLu<Real>::restore(const Mark& mark) {
  if (mark.factorisations != factorisations_) return false;
  while (update_count() > mark.updates) {
    inverse_pivots_[retired_.back()] = retired_inverses_.back();
    slot_of_position_[position_of_slot_.back()] = retired_.back();
    etas_.pop_line();
    upper_columns_.pop_line();
    retired_.pop_back();
    retired_inverses_.pop_back();
    position_of_slot_.pop_back();
    inverse_pivots_.pop_back();
  }
  update_entries_ = mark.update_entries;
  update_work_ = mark.update_work;
  return true;
}

EXACTLP_INSTANTIATE_FOR_REALS(FloatLu);

}  // namespace exactlp::linalg
