// What a page says of its next pivot: a mark on an entry, and sentences such as "x1 enters".
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "steps/pivots.hpp"
#include "steps/row_text.hpp"

namespace exactlp::steps {

/// That a variable enters or leaves.
struct Announcement {
  std::size_t line = 0;
  std::size_t tableaux_before = 0;
  std::string name;  ///< As typed.
  Index member = 0;
  bool enters = false;
};

/// None from a sentence that only supposes them.
std::vector<Announcement> read_announcements(const Context& context, std::size_t line,
                                             const Tokens& tokens, std::size_t tableaux_before);

/// Adds the wrong marks and announcements to the report. An announcement that may be about another
/// tableau goes to the lines that were not checked.
void check_announcements(std::span<const Announcement> announcements,
                         std::span<const TypedTableau> pages,
                         std::span<const std::optional<Tableau>> truths, StepsReport& report);

}  // namespace exactlp::steps
