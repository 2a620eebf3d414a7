// A cut as it is written out between two tableaux.
#pragma once

#include <optional>

#include "explain/gomory.hpp"
#include "steps/row_text.hpp"

namespace exactlp::steps {

struct Statement {
  std::size_t line;
  textbook::Costs excess;  ///< The greater side less the other.
  std::string text;
  bool is_equation;
  bool is_in_sentence;  ///< Then its words may have been misread.

  /// Whether it says the same as the cut, wherever the equations hold.
  [[nodiscard]] bool states(const Tableau& tableau, const textbook::GomoryCut& cut) const;
  /// Whether it follows from the equations.
  [[nodiscard]] bool is_identity(const Tableau& tableau) const;
};

/// The line's first inequality between two sums or, failing that, its first equation.
std::optional<Statement> read_statement(const Context& context, const Line& line);

}  // namespace exactlp::steps
