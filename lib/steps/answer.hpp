// The answer that a worked solution gives in words, such as "So the optimum is x1 = 2, z = 36".
#pragma once

#include <optional>
#include <vector>

#include "steps/row_text.hpp"

namespace exactlp::steps {

struct WordedAnswer {
  std::vector<TypedRow> values;
  /// Each word is understood, so it can only be about the model's own optimum.
  bool is_plain = false;
  bool has_other_numbers = false;
  std::string other_status{};  ///< "unbounded" or "infeasible", if it says so plainly.
};

/// None if the line gives no answer.
std::optional<WordedAnswer> read_answer(const Context& context, std::size_t line, Tokens tokens);

/// None unless the words are all of the form "x1 = 10".
std::vector<TypedRow> listed_values(const Context& context, std::size_t line, const Tokens& words);

}  // namespace exactlp::steps
