// Dictionaries: the basic variables and the objective in terms of the others.
#pragma once

#include <optional>
#include <span>

#include "steps/row_text.hpp"

namespace exactlp::steps {

/// The kind of row, if the line starts as "x3 =" or "max z =" does and has no other "=".
std::optional<TypedRow::Kind> equation_kind(const Context& context, const Tokens& tokens);

/// Such lines in a row. None if they only list values, or state the objective, unless a dictionary
/// `is_due`. Throws InputError.
std::optional<TypedTableau> read_dictionary(const Context& context, std::span<const Line> lines,
                                            bool is_due);

/// A sum such as "3/4 s1 + x2 - 2". None if the text is anything else.
std::optional<textbook::Costs> read_sum(const Context& context, std::size_t line,
                                        const std::string& text);

}  // namespace exactlp::steps
