// A model as a textbook writes it for the simplex method: equations with a slack in each.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "exactlp/model.hpp"

namespace exactlp::textbook {

/// A variable of the equations.
struct Member {
  enum class Role { column, slack, artificial };

  Role role;
  Index origin;  ///< Its column, or its row, in the model.
  std::string name;
  Number lower;
  Number upper;
  Number cost{};  ///< In the model's own sense.
};

/// Members are the columns, then a slack for each row, then any artificials. An equation's slack is
/// fixed at zero; it is kept, shown or not, since its column carries the row's price.
struct Equations {
  /// Throws Error if the model is too large to show.
  Equations(Model source, bool with_artificials);

  [[nodiscard]] Index size() const { return static_cast<Index>(members.size()); }
  [[nodiscard]] Index slack_of(Index row) const { return model.column_count() + row; }
  [[nodiscard]] bool is_artificial(Index k) const {
    return members[k].role == Member::Role::artificial;
  }
  [[nodiscard]] bool has_artificials() const { return size() > slack_of(model.row_count()); }
  [[nodiscard]] const std::string& name(Index k) const { return members[k].name; }
  [[nodiscard]] std::optional<Index> find(std::string_view name) const;

  Model model;
  std::vector<Member> members;
  /// Row i is row_signs[i] * the model's row + its slack. The right side comes last.
  std::vector<std::vector<Number>> rows;
  std::vector<int> row_signs;
  std::vector<Index> first_basis;
  std::vector<bool> first_at_upper;
  std::string objective_label;  ///< "z", unless a member has that name.
  std::string penalty_label;    ///< "w", for the sum of the artificials.
};

}  // namespace exactlp::textbook
