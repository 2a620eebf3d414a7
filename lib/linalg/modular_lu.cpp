#include "linalg/modular_lu.hpp"

#include "linalg/markowitz.hpp"

namespace exactlp::linalg {

ModularLu::ModularLu(const SparseMatrix<Number>& matrix, Value prime, const Monitor& monitor)
    : field_(prime), size_(matrix.line_count()) {
  SparseMatrix<Value> residues;
  residues.reserve(matrix.entry_count());
  for (Index j = 0; j < size_; ++j) {
    matrix.for_each(j, [&](Index i, const Number& value) {
      if (const Value residue = field_.encode(value); residue != 0) residues.push(i, residue);
    });
    residues.end_line();
  }
  Markowitz<PrimeField> markowitz(field_);
  Elimination<Value>& result = markowitz.eliminate(residues, monitor);
  rows_ = std::move(result.rows);
  columns_ = std::move(result.columns);
  if (is_singular()) return;

  lower_columns_ = std::move(result.lower);
  upper_rows_ = std::move(result.upper);
  lower_columns_.renumber(inverse_order(rows_, size_));
  upper_rows_.renumber(inverse_order(columns_, size_));
  for (Index k = 0; k < size_; ++k) {
    for (Index at = upper_rows_.starts[k]; at < upper_rows_.starts[k + 1]; ++at) {
      upper_rows_.values[at] = field_.multiply(upper_rows_.values[at], result.inverse_pivots[k]);
    }
    negated_inverse_pivots_.push_back(field_.subtract(0, result.inverse_pivots[k]));
  }
  lower_rows_ = lower_columns_.transposed(size_);
  upper_columns_ = upper_rows_.transposed(size_);
}

ModularLu::Pattern ModularLu::pattern(bool transposed) const {
  if (transposed) return {columns_, rows_, upper_columns_, lower_columns_};
  return {rows_, columns_, lower_rows_, upper_rows_};
}

void ModularLu::solve(bool transposed, std::vector<Value>& vector, std::vector<Value>& work) const {
  const PrimeField field = field_;  // A local copy cannot alias the vectors.
  const auto [from, to, forward, backward] = pattern(transposed);
  work.resize(size_);
  for (Index k = 0; k < size_; ++k) {
    work[k] = vector[from[k]];
    if (forward.length(k) > 0)
      work[k] = field.subtract(work[k], field.dot(forward, k, work.data()));
  }
  for (Index k = size_; k-- > 0;) {
    const Uint128 scaled = Uint128{work[k]} * negated_inverse_pivots_[k];
    vector[to[k]] = work[k] = field.subtract(0, field.dot(backward, k, work.data(), scaled));
  }
}

}  // namespace exactlp::linalg
