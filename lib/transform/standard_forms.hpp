// A model in a standard form, with the way back to its own columns.
#pragma once

#include <vector>

#include "exactlp/transform.hpp"

namespace exactlp {

struct Restated {
  Model model;
  std::vector<Expression> columns;  ///< The original ones, in terms of the new.

  /// The original columns' values, where new column k has `value_of(k)`.
  template <class ValueOf>
  [[nodiscard]] std::vector<Number> original_point(ValueOf value_of) const {
    std::vector<Number> point;
    for (const Expression& column : columns) {
      point.push_back(column.constant());
      for (const auto& [k, factor] : column.terms()) point.back() += factor * value_of(k);
    }
    return point;
  }
};

Restated restate(const Model& model, StandardForm form, const NoteHandler& on_note);

}  // namespace exactlp
