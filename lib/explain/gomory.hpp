// Gomory's cut from one row of an optimal tableau.
#pragma once

#include <optional>
#include <vector>

#include "explain/tableau.hpp"

namespace exactlp::textbook {

/// The sum of weight * distance is at least `least`, over the nonbasic members' distances from the
/// bounds that they are at.
struct GomoryCut {
  Index source;           ///< The basic member whose row it comes from.
  bool is_mixed = false;  ///< Whether a member that need not be whole takes part.
  std::vector<Number> weights{};
  Number least{};
  // The same in the model's columns: the sum of term * column is at least `side`.
  std::vector<Number> terms{};
  Number side{};
};

/// From the topmost row with the largest fractional part. `is_integer` is by column, and those have
/// whole bounds. None if each row that is not whole has a free variable in the way.
std::optional<GomoryCut> gomory_cut(const Tableau& tableau, const std::vector<bool>& is_integer);

}  // namespace exactlp::textbook
