#include "interior/cholesky.hpp"

// Block sizes that followed the processor's caches would make the rounding follow them too.
#define EIGEN_NO_CPUID
#define EIGEN_MPL2_ONLY
#include <Eigen/Cholesky>
#include <Eigen/OrderingMethods>
#include <Eigen/SparseCholesky>
#include <algorithm>
#include "interior/rank_update.hpp"

namespace exactlp::interior {
namespace {

using Sparse = Eigen::SparseMatrix<double>;
using Dense = Eigen::MatrixXd;
using Permutation = Eigen::PermutationMatrix<Eigen::Dynamic, Eigen::Dynamic, Index>;

/// A multiplication in a dense block costs this share of one in sparse code.
constexpr double dense_share = 0.06;
/// The dense code takes this many columns at a time.
constexpr Index panel_width = 48;

Eigen::Map<const Sparse> view_of(const linalg::SparseMatrix<double>& matrix) {
  return {matrix.line_count(),  matrix.line_count(),   matrix.entry_count(),
          matrix.starts.data(), matrix.indices.data(), matrix.values.data()};
}

Sparse permuted_upper(const linalg::SparseMatrix<double>& lower, const Permutation& places) {
  Sparse upper(lower.line_count(), lower.line_count());
  upper.selfadjointView<Eigen::Upper>() =
      view_of(lower).selfadjointView<Eigen::Lower>().twistedBy(places);
  return upper;
}

/// The factor's entries below the diagonal, by column. Row k's are the paths up the elimination
/// tree.
std::vector<Index> column_counts(const Sparse& upper) {
  const auto size = static_cast<Index>(upper.cols());
  std::vector<Index> counts(size);
  std::vector<Index> parents(size, -1);
  std::vector<Index> reached(size);
  for (Index k = 0; k < size; ++k) {
    reached[k] = k;
    for (Sparse::InnerIterator entry(upper, k); entry; ++entry) {
      for (Index i = entry.index(); reached[i] != k; i = parents[i]) {
        if (parents[i] < 0) parents[i] = k;
        ++counts[i];
        reached[i] = k;
      }
    }
  }
  return counts;
}

/// Replaces the first `count` columns by their Cholesky factor, and the rest by their Schur
/// complement.
bool eliminate_dense(Eigen::Ref<Dense> matrix, Index count, const Monitor& monitor) {
  for (Index first = 0; first < count; first += panel_width) {
    monitor.check();
    const Index width = std::min(panel_width, count - first);
    const Index rest = static_cast<Index>(matrix.rows()) - first - width;
    Eigen::Ref<Dense> pivots = matrix.block(first, first, width, width);
    if (Eigen::LLT<Eigen::Ref<Dense>>(pivots).info() != Eigen::Success) return false;
    if (rest == 0) break;
    auto below = matrix.block(first + width, first, rest, width);
    pivots.transpose().triangularView<Eigen::Upper>().solveInPlace<Eigen::OnTheRight>(below);
    subtract_gram(&matrix(first + width, first + width), below.data(), rest, width,
                  static_cast<Index>(matrix.outerStride()));
  }
  return true;
}

}  // namespace

struct Cholesky::Data {
  void choose_tail(const std::vector<Index>& counts);
  [[nodiscard]] Sparse border_rows_for(const Sparse& rows) const;
  void subtract_head(const Sparse& border_rows);

  Permutation places;  // Of the matrix's rows, in the order of elimination.
  Eigen::VectorXd signs;
  Index head = 0;
  Index tail = 0;
  Index tail_negatives = 0;  // They come first in the tail.
  double factor_work = 0;
  double solve_work = 0;

  Eigen::SimplicialLDLT<Sparse, Eigen::Upper, Eigen::NaturalOrdering<Index>> sparse;
  bool is_analysed = false;
  Eigen::VectorXd pivots;
  Sparse border;  // Column j has the tail's entries in column j of LD.
  Dense dense;    // The tail is this, times the signs, times its transpose.
};

void Cholesky::Data::choose_tail(const std::vector<Index>& counts) {
  const auto size = static_cast<Index>(counts.size());
  double sparse_work = 0;
  double sparse_entries = 0;
  factor_work = std::numeric_limits<double>::infinity();
  for (Index split = 0; split <= size; ++split) {
    const double rest = size - split;
    // Finding each row of the border takes a pass over the head.
    const double work = sparse_work + rest * (split + rest + dense_share * rest * rest / 6);
    if (work < factor_work) {
      factor_work = work;
      solve_work = 2 * sparse_entries + rest * rest / 2;
      head = split;
    }
    if (split == size) break;
    sparse_entries += counts[split] + 1;
    sparse_work += (counts[split] + 1.0) * (counts[split] + 4) / 2;
  }
  tail = size - head;
}

Cholesky::Cholesky(const linalg::SparseMatrix<double>& lower, Index positive)
    : data_(std::make_unique<Data>()) {
  Data& d = *data_;
  if (lower.line_count() == 0) return;
  Permutation order;
  // A line's entries are in no order, which a plain copy into Eigen's matrix would need.
  const Eigen::Map<const Sparse> pattern = view_of(lower);
  Eigen::AMDOrdering<Index>()(pattern.selfadjointView<Eigen::Lower>(), order);
  d.choose_tail(column_counts(permuted_upper(lower, order.inverse())));
  Index* const tail = order.indices().data() + d.head;
  d.tail_negatives = static_cast<Index>(
      std::stable_partition(tail, tail + d.tail, [positive](Index k) { return k >= positive; }) -
      tail);
  d.places = order.inverse();
  d.signs = order.indices().unaryExpr([positive](Index k) { return k < positive ? 1.0 : -1.0; });
}

Cholesky::~Cholesky() = default;

double Cholesky::factor_work() const { return data_->factor_work; }
double Cholesky::solve_work() const { return data_->solve_work; }

// Eigen's solve for a sparse right side reads past the end of an empty column, so each is made
// dense.
Sparse Cholesky::Data::border_rows_for(const Sparse& rows) const {
  Sparse solved(head, tail);
  solved.reserve(border.nonZeros());
  Eigen::VectorXd row(head);
  for (Index i = 0; i < tail; ++i) {
    row = rows.col(i);
    sparse.matrixL().solveInPlace(row);
    solved.startVec(i);
    for (Index j = 0; j < head; ++j) {
      if (row[j] != 0) solved.insertBack(j, i) = row[j];
    }
  }
  solved.finalize();
  return solved;
}

// One column of the tail at a time, so that it stays in the cache.
void Cholesky::Data::subtract_head(const Sparse& border_rows) {
  const Index* const rows = border.innerIndexPtr();
  const double* const values = border.valuePtr();
  std::vector<Index> firsts(border.outerIndexPtr(), border.outerIndexPtr() + head);
  for (Index i = 0; i < tail; ++i) {
    double* const column = &dense(0, i);
    for (Sparse::InnerIterator entry(border_rows, i); entry; ++entry) {
      const Index j = entry.index();
      const double factor = entry.value() / pivots[j];
      const Index end = border.outerIndexPtr()[j + 1];
      for (Index at = firsts[j]++; at < end; ++at) column[rows[at]] -= factor * values[at];
    }
  }
}

bool Cholesky::factor(const linalg::SparseMatrix<double>& lower, const Monitor& monitor) {
  Data& d = *data_;
  if (lower.line_count() == 0) return true;
  // Transposing sorts the entries, which taking blocks needs.
  const Sparse ordered = permuted_upper(lower, d.places).transpose();
  d.dense = ordered.bottomRightCorner(d.tail, d.tail);
  if (d.head > 0) {
    const Sparse head = ordered.topLeftCorner(d.head, d.head).transpose();
    if (!std::exchange(d.is_analysed, true)) d.sparse.analyzePattern(head);
    d.sparse.factorize(head);
    if (d.sparse.info() != Eigen::Success) return false;
    d.pivots = d.sparse.vectorD();
    if (!(d.pivots.cwiseProduct(d.signs.head(d.head)).array() > 0).all()) return false;
    const Sparse border_rows =
        d.border_rows_for(ordered.bottomLeftCorner(d.tail, d.head).transpose());
    d.border = border_rows.transpose();
    d.subtract_head(border_rows);
  }
  const Index positives = d.tail - d.tail_negatives;
  if (d.tail_negatives > 0) {
    d.dense = -d.dense;
    if (!eliminate_dense(d.dense, d.tail_negatives, monitor)) return false;
    d.dense.bottomRightCorner(positives, positives) *= -1;
  }
  return eliminate_dense(d.dense.bottomRightCorner(positives, positives), positives, monitor);
}

void Cholesky::solve(std::vector<double>& vector) const {
  const Data& d = *data_;
  if (vector.empty()) return;
  Eigen::Map<Eigen::VectorXd> given(vector.data(), std::ssize(vector));
  Eigen::VectorXd ordered = d.places * given;
  auto head = ordered.head(d.head);
  auto tail = ordered.tail(d.tail);
  if (d.head > 0) {
    d.sparse.matrixL().solveInPlace(head);
    head.array() /= d.pivots.array();
    tail -= d.border * head;
  }
  d.dense.triangularView<Eigen::Lower>().solveInPlace(tail);
  tail.array() *= d.signs.tail(d.tail).array();
  d.dense.transpose().triangularView<Eigen::Upper>().solveInPlace(tail);
  if (d.head > 0) {
    head.array() -= (d.border.transpose() * tail).array() / d.pivots.array();
    d.sparse.matrixU().solveInPlace(head);
  }
  given = d.places.inverse() * ordered;
}

}  // namespace exactlp::interior
