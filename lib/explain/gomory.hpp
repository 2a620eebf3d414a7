// Gomory's cut from one row of an optimal tableau.
#pragma once

#include <optional>
#include <vector>

#include "explain/tableau.hpp"

namespace exactlp::textbook {

/// The sum of weight * distance is at least `least`, over the nonbasic members' distances from the
/// bounds that they are at.
struct GomoryCut {
  Index source;           ///< The basic member whose row it comes from; -1 for the objective.
  bool is_mixed = false;  ///< It must be, if a member that need not be whole takes part.
  std::vector<Number> weights{};
  Number least{};
  // The same in the model's columns: the sum of term * column is at least `side`.
  std::vector<Number> terms{};
  Number side{};
};

/// The relaxation with whole bounds on the integers, and whole numbers in each row of them alone,
/// so that its slack is whole too.
Model with_whole_data(const Model& model);

/// From the topmost row with the largest fractional part. `is_integer` is by column, and those have
/// whole bounds. None if each row that is not whole has a free variable in the way.
std::optional<GomoryCut> gomory_cut(const Tableau& tableau, const std::vector<bool>& is_integer);
/// From every row that has one, the objective's too: the fractional cuts, then the mixed-integer.
std::vector<GomoryCut> gomory_cuts(const Tableau& tableau, const std::vector<bool>& is_integer);

Model with_cut(Model lp, const GomoryCut& cut, std::string_view name, const Number& scale = 1);
/// What makes these whole, with no common factor. They are not all zero.
Number whole_scale(std::vector<Number> numbers, const Number& last);

}  // namespace exactlp::textbook
