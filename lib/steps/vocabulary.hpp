// What the names in a book stand for in the model.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "explain/names.hpp"

namespace exactlp::steps {

using textbook::bare_name;
using textbook::Equations;
using textbook::folded;

/// How a book names the slacks and artificials, which the model does not name.
struct Naming {
  enum class Order {
    by_row,       ///< s3 is the slack of the third row.
    consecutive,  ///< s3 is the third slack; an equation has none.
    by_position,  ///< Whatever the first header calls them, they stand in order.
  };

  Order order = Order::by_row;
  bool y_is_artificial = false;
};

/// Whether a folded word is one of the usual names of an objective.
bool names_objective(std::string_view word);

class Vocabulary {
 public:
  Vocabulary(const Equations& equations, Naming naming);
  /// For equations with more rows than the earlier ones, and no artificials.
  Vocabulary(const Equations& equations, const Vocabulary& earlier);

  /// The member of just this name.
  [[nodiscard]] std::optional<Index> own(std::string_view name) const;
  /// By its own name in any spelling, or by the book's.
  [[nodiscard]] std::optional<Index> member(std::string_view name) const;
  /// Gives a header's names to the slacks and artificials, if the naming is by position.
  void learn(const std::vector<std::string>& names);
  [[nodiscard]] bool is_learning() const {
    return naming_.order == Naming::Order::by_position && learnt_.empty();
  }

  /// The slacks of the inequalities.
  [[nodiscard]] const std::vector<Index>& slacks() const { return slacks_; }
  [[nodiscard]] const std::vector<Index>& artificials() const { return artificials_; }

 private:
  const Equations& equations_;
  Naming naming_;
  std::vector<Index> slacks_;
  std::vector<Index> artificials_;
  /// None for a spelling that two members share.
  std::map<std::string, std::optional<Index>> spellings_;
  std::map<std::string, Index> learnt_;
};

}  // namespace exactlp::steps
