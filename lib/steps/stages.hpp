// A worked solution that may add cuts on its way.
//
// A book need not say where a cut comes from. So after an optimal tableau that is not whole, the
// next one is read with each of Gomory's cuts and with none, and the nearest reading is taken.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "steps/reader.hpp"

namespace exactlp::steps {

struct WorkedSolution {
  std::vector<TypedTableau> pages;
  /// By page: the true tableau for its basis, if that is one.
  std::vector<std::optional<Tableau>> truths;
  std::vector<Aside> asides;
  std::vector<Announcement> announcements;
  std::vector<std::unique_ptr<const Equations>> with_cuts;  ///< Those truths refer to them.
  bool needs_cut = false;  ///< The last tableau is optimal, and not whole.
};

/// `is_integer` is by column. Throws InputError.
WorkedSolution read_solution(const Context& context, const std::vector<Line>& lines,
                             std::vector<bool> is_integer);

}  // namespace exactlp::steps
