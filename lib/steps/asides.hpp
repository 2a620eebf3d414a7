// The lines between the tableaux. Values that they state are checked, and other data is named, so
// that "no errors" is never taken to cover it.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "steps/answer.hpp"
#include "steps/comparison.hpp"

namespace exactlp::steps {

/// A line that is part of no tableau, and looks like data.
struct Aside {
  std::size_t line = 0;
  std::size_t tableaux_before = 0;
  std::vector<TypedRow> values{};        ///< If it is a list such as "x1 = 10, z = 58".
  std::optional<WordedAnswer> answer{};  ///< If it is a sentence.
};

/// None for prose, and for the statement of the problem. `previous` is the line above, if any.
std::optional<Aside> read_aside(const Context& context, const Line& line, Tokens tokens,
                                const Line* previous, std::size_t tableaux_before);

/// Adds the aside's wrong values to the report, or its line to those that were not checked.
void check_aside(const Aside& aside, std::span<const TypedTableau> pages,
                 std::span<const std::optional<Tableau>> truths, Signs signs, StepsReport& report);

}  // namespace exactlp::steps
