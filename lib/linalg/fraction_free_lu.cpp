// The public face of UpdatedLu: it checks what callers hand in.
#include <fmt/core.h>

#include "exactlp/error.hpp"
#include "exactlp/linalg.hpp"
#include "linalg/updated_lu.hpp"
#include "model/entries.hpp"
#include "number/fraction.hpp"

namespace exactlp {

struct FractionFreeLu::Data {
  Data(Index rows, std::vector<std::vector<Entry>> columns)
      : row_count(rows),
        column_count(static_cast<Index>(columns.size())),
        lu(rows, std::move(columns), never_stops),
        rank(static_cast<Index>(lu.factors().pivot_rows().size())) {}

  void require_square() const {
    if (row_count == column_count) return;
    throw Error(fmt::format("the matrix is {} by {}, not square", row_count, column_count));
  }

  void require_nonsingular() const {
    require_square();
    if (rank < row_count) {
      throw Error(fmt::format("the matrix is singular: its rank is {} of {}", rank, row_count));
    }
  }

  void require_solvable(const ExactVector& rhs) const {
    require_nonsingular();
    if (rhs.size() != row_count || rhs.denominator.sign() <= 0) {
      throw Error(
          fmt::format("a right side needs {} entries and a positive denominator", row_count));
    }
  }

  Index row_count;
  Index column_count;
  Monitor never_stops;
  linalg::UpdatedLu lu;
  Index rank;
};

FractionFreeLu::FractionFreeLu(Index row_count, std::vector<std::vector<Entry>> columns) {
  if (row_count < 0) throw Error("a matrix cannot have a negative number of rows");
  for (std::vector<Entry>& column : columns) normalize_entries(column, row_count, "row");
  data_ = std::make_unique<Data>(row_count, std::move(columns));
}

FractionFreeLu::FractionFreeLu(FractionFreeLu&& other) noexcept = default;
FractionFreeLu& FractionFreeLu::operator=(FractionFreeLu&& other) noexcept = default;
FractionFreeLu::~FractionFreeLu() = default;

Index FractionFreeLu::rank() const { return data_->rank; }

Rational FractionFreeLu::determinant() const {
  data_->require_square();
  return data_->rank < data_->row_count ? Rational(0) : data_->lu.determinant();
}

ExactVector FractionFreeLu::solve(const ExactVector& rhs) const {
  data_->require_solvable(rhs);
  return reduced(data_->lu.solve(rhs));
}

ExactVector FractionFreeLu::solve_transposed(const ExactVector& rhs) const {
  data_->require_solvable(rhs);
  return reduced(data_->lu.solve_transposed(rhs));
}

void FractionFreeLu::replace_column(Index position, std::vector<Entry> column) {
  data_->require_nonsingular();
  if (position < 0 || position >= data_->column_count) {
    throw Error(fmt::format("there is no column {}: there are {}", position, data_->column_count));
  }
  normalize_entries(column, data_->row_count, "row");
  if (!data_->lu.replace_column(position, std::move(column))) {
    throw Error(fmt::format("the new column {} would make the matrix singular", position));
  }
}

}  // namespace exactlp
