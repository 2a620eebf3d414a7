// Finding the tableaux among a file's lines.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "steps/announcements.hpp"
#include "steps/asides.hpp"
#include "steps/header.hpp"
#include "steps/lines.hpp"
#include "steps/typed.hpp"

namespace exactlp::steps {

/// How far a file has been read.
struct Bookmark {
  std::size_t at = 0;  ///< Among the lines.
  std::size_t tableaux = 0;
  std::optional<Header> header{};  ///< The last one, since books leave it off later tableaux.
  std::vector<Index> basis{};      ///< Of the last tableau.
};

struct Passage {
  std::vector<TypedTableau> pages;
  std::vector<Aside> asides;
  std::vector<Announcement> announcements;
  Bookmark end;
};

/// Reads to the end, or to the first tableau that `is_last`. Prose is passed over, and a line that
/// looks like a row is used or refused. Throws InputError.
Passage read_tableaux(Context& context, const std::vector<Line>& lines, Bookmark from,
                      const std::function<bool(const TypedTableau&)>& is_last);

}  // namespace exactlp::steps
