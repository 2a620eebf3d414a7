#include "pilot/row_pricer.hpp"

#include <utility>

namespace exactlp::pilot {
namespace {

/// With more products than this share of the columns, scanning them all beats tracking the hits.
constexpr double scan_share = 0.1;

}  // namespace

template <class Real>
RowPricer<Real>::RowPricer(const Problem<Real>& problem, Index first, Index end, Real tiny)
    : problem_(problem),
      first_(first),
      end_(end),
      tiny_(std::move(tiny)),
      row_(variable_count()),
      active_(variable_count(), 1),
      sums_(end - first) {
  const linalg::SparseMatrix<Real>& matrix = problem.matrix;
  const Index skipped = matrix.starts[first];
  const Index count = matrix.starts[end] - skipped;
  rows_.starts.assign(problem.rows + 1, 0);
  for (Index k = 0; k < count; ++k) ++rows_.starts[matrix.indices[skipped + k] + 1];
  std::partial_sum(rows_.starts.begin(), rows_.starts.end(), rows_.starts.begin());
  active_ends_.assign(rows_.starts.begin(), rows_.starts.end() - 1);
  for (std::vector<Index>* places : {&rows_.indices, &place_by_row_, &place_by_column_})
    places->resize(count);
  rows_.values.resize(count);
  for (Index j = first, k = 0; j < end; ++j) {
    matrix.for_each(j, [&](Index i, const Real& value) {
      const Index at = place_by_row_[k] = active_ends_[i]++;
      place_by_column_[at] = k++;
      rows_.indices[at] = j - first;
      rows_.values[at] = value;
    });
  }
}

template <class Real>
void RowPricer<Real>::set_active(Index variable, bool active) {
  if ((active_[variable - first_] != 0) == active) return;
  active_[variable - first_] = active ? 1 : 0;
  if (variable >= end_) return;
  const linalg::SparseMatrix<Real>& matrix = problem_.matrix;
  const Index skipped = matrix.starts[first_];
  for (Index k = matrix.starts[variable]; k < matrix.starts[variable + 1]; ++k) {
    Index& end = active_ends_[matrix.indices[k]];
    const Index from = place_by_row_[k - skipped];
    const Index to = active ? end++ : --end;
    std::swap(rows_.indices[from], rows_.indices[to]);
    std::swap(rows_.values[from], rows_.values[to]);
    std::swap(place_by_column_[from], place_by_column_[to]);
    place_by_row_[place_by_column_[from]] = from;
    place_by_row_[k - skipped] = to;
  }
}

template <class Real>
template <class Visit>
inline void RowPricer<Real>::for_each_product(const linalg::SparseVector<Real>& y,
                                              Visit visit) const {
  const Index* const index = rows_.indices.data();
  const Real* const value = rows_.values.data();
  for (const Index i : y.pattern()) {
    const Real factor = y.values[i];
    for (Index k = rows_.starts[i], end = active_ends_[i]; k < end; ++k) {
      visit(index[k], factor * value[k]);
    }
  }
}

// The packing loops always store and then advance by 0 or 1: a branch there would be unpredictable.
template <class Real>
void RowPricer<Real>::price(const linalg::SparseVector<Real>& y) {
  const Index n = end_ - first_;
  Real* const sums = sums_.data();
  Index* const variables = row_.variables.data();
  Real* const values = row_.values.data();
  const Real tiny = tiny_;
  Index count = 0;

  Index products = 0;
  for (const Index i : y.pattern()) products += active_ends_[i] - rows_.starts[i];
  if (products > scan_share * n) {
    for_each_product(y, [&](Index j, const Real& product) { sums[j] += product; });
    count = linalg::pack_nonzeros(std::span(sums_), tiny, variables, values);
  } else {
    // A column may be listed more than once; packing clears it, so only the first counts.
    Index listed = 0;
    for_each_product(y, [&](Index j, const Real& product) {
      variables[listed++] = j;
      sums[j] += product;
    });
    for (Index k = 0; k < listed; ++k) {
      const Real sum = std::exchange(sums[variables[k]], Real());
      variables[count] = variables[k];
      values[count] = sum;
      count += abs(sum) > tiny ? 1 : 0;
    }
  }
  if (const Index first = first_; first > 0) {
    for (Index k = 0; k < count; ++k) variables[k] += first;
  }
  if (end_ == problem_.columns()) {
    for (const Index i : y.pattern()) {
      variables[count] = end_ + i;
      values[count] = -y.values[i];
      count += active_[n + i];
    }
  }
  row_.count = count;
}

EXACTLP_INSTANTIATE_FOR_REALS(RowPricer);

}  // namespace exactlp::pilot
