// A model as the simplex method sees it: [A -I] z = 0, with bounds on z.
//
// Variables are the columns and then one logical for each row, which equals the row's activity.
#pragma once

#include <vector>

#include "exactlp/basis.hpp"
#include "exactlp/model.hpp"

namespace exactlp::simplex {

/// A status for each variable.
using Statuses = std::vector<BasisStatus>;

bool have_same_basic(const Statuses& a, const Statuses& b);

class Variables {
 public:
  explicit Variables(const Model& model)
      : model_(&model), columns_(model.columns()), rows_(model.rows()) {}

  [[nodiscard]] const Model& model() const { return *model_; }
  [[nodiscard]] Index columns() const { return static_cast<Index>(columns_.size()); }
  [[nodiscard]] Index rows() const { return static_cast<Index>(rows_.size()); }
  [[nodiscard]] Index count() const { return columns() + rows(); }

  [[nodiscard]] const Number& lower(Index k) const {
    return k < columns() ? columns_[k].lower : rows_[k - columns()].lower;
  }
  [[nodiscard]] const Number& upper(Index k) const {
    return k < columns() ? columns_[k].upper : rows_[k - columns()].upper;
  }
  [[nodiscard]] bool is_fixed(Index k) const { return lower(k) == upper(k); }
  [[nodiscard]] bool is_boxed(Index k) const {
    return lower(k).is_finite() && upper(k).is_finite();
  }
  /// The cost of a variable when the objective is turned to be minimised.
  [[nodiscard]] Number cost(Index k) const {
    if (k >= columns()) return {};
    return model_->sense() == Sense::minimize ? columns_[k].cost : -columns_[k].cost;
  }
  [[nodiscard]] std::vector<Entry> column(Index k) const;

  /// The nonbasic status for a variable: the side asked for if that bound is finite.
  [[nodiscard]] BasisStatus resting(Index k, bool at_upper) const {
    if (upper(k).is_finite() && (at_upper || !lower(k).is_finite())) return BasisStatus::at_upper;
    return lower(k).is_finite() ? BasisStatus::at_lower : BasisStatus::at_zero;
  }

  /// All logicals basic.
  [[nodiscard]] Statuses logical_basis() const;
  /// Mends a wrong count of basic variables, and statuses that name a missing bound.
  [[nodiscard]] Statuses mended(Statuses statuses) const;
  /// The basis, checked for size.
  [[nodiscard]] Statuses statuses_of(const Basis& basis) const;
  [[nodiscard]] Basis basis_of(const Statuses& statuses) const;

 private:
  const Model* model_;
  std::span<const Column> columns_;
  std::span<const Row> rows_;
};

}  // namespace exactlp::simplex
