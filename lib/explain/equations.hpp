// A model as a textbook writes it for the simplex method: equations with a slack in each.
#pragma once

#include <algorithm>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "exactlp/model.hpp"

namespace exactlp::textbook {

/// A variable of the equations.
struct Member {
  enum class Role { column, slack, artificial };

  Role role;
  Index origin;  ///< Its column, or its row, in the model; -1 for an artificial of all rows.
  std::string name;
  Number lower;
  Number upper;
  Number cost{};  ///< In the model's own sense.
};

/// How a book sets the equations up.
struct Setup {
  enum class Artificials { none, by_row, single };

  Artificials artificials = Artificials::none;
  bool uses_own_slacks = true;
  bool starts_from_slacks = true;
  std::vector<std::string> slack_names{};  ///< As in ExplainOptions.
  std::vector<std::string> order{};
  std::string objective_name{};
  bool negates_objective_row = false;
};

/// Members are the columns, then a slack for each row, then any artificials. An equation's slack is
/// fixed at zero; it is kept, shown or not, since its column carries the row's price.
struct Equations {
  /// Past this, a tableau fits no page or screen.
  static constexpr Index most_rows = 40;
  static constexpr Index most_columns = 60;

  /// Throws Error if the model is too large to show.
  explicit Equations(Model source, Setup chosen = {});

  [[nodiscard]] Index size() const { return static_cast<Index>(members.size()); }
  [[nodiscard]] Index slack_of(Index row) const { return model.column_count() + row; }
  [[nodiscard]] bool is_artificial(Index k) const {
    return members[k].role == Member::Role::artificial;
  }
  [[nodiscard]] bool has_artificials() const { return size() > slack_of(model.row_count()); }
  [[nodiscard]] const std::string& name(Index k) const { return members[k].name; }
  /// Its slack's name, unless a book has given that another.
  [[nodiscard]] std::string row_name(Index row) const;
  [[nodiscard]] std::optional<Index> find(std::string_view name) const;

  /// Sorts anything that has a `member_of` as the tableau's columns stand.
  template <class Item, class MemberOf = std::identity>
  void arrange(std::vector<Item>& items, MemberOf member_of = {}) const {
    std::ranges::sort(items, {},
                      [&](const Item& item) { return ranks[std::invoke(member_of, item)]; });
  }

  Model model;
  Setup setup;
  std::vector<Member> members;
  /// Row i is row_signs[i] * the model's row + its slack. The right side comes last.
  std::vector<std::vector<Number>> rows;
  std::vector<int> row_signs;
  std::vector<Index> first_basis;
  std::vector<bool> first_at_upper;
  std::vector<Index> ranks;  ///< Each member's place among the tableau's columns.
  bool has_rhs_first = false;
  std::string objective_label;  ///< "z", unless a member has that name.
  std::string penalty_label;    ///< "w", for the sum of the artificials.
};

}  // namespace exactlp::textbook
