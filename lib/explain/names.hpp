// The names that books give to slacks and artificials, which a model does not name.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "explain/equations.hpp"

namespace exactlp::textbook {

/// Without the characters that markup adds or swallows, and with plain digits for subscripts.
std::string bare_name(std::string_view text);
/// The same in lower case, and without underscores and points: "X_{1}" is "x1".
std::string folded(std::string_view text);

/// A word without the number at its end.
std::string_view stem_of(std::string_view word);
bool is_artificial_stem(std::string_view stem);
/// Whether a folded word is one of the usual names of an artificial for all rows.
bool names_single_artificial(std::string_view word);

struct Numbering {
  bool is_by_row = true;  ///< Otherwise s3 is the third slack, and an equation has none.
  bool y_is_artificial = false;
};

/// The member that a folded word such as "s2" or "x5" stands for.
std::optional<Index> numbered_member(const Equations& equations, std::string_view word,
                                     Numbering numbering);

/// By its own name, its row's, or a book's.
std::optional<Index> member_named(const Equations& equations, std::string_view name);

/// A name for each row's slack, given none, a stem, or one for each inequality. Throws Error.
std::vector<std::string> slack_names_for(const Model& model, const std::vector<std::string>& given);

/// Each member's place if these come first. Throws Error.
std::vector<Index> ranks_for(const Equations& equations, const std::vector<std::string>& first);

}  // namespace exactlp::textbook
