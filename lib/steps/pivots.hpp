// The way from one tableau to the next: its ratios and its pivot.
#pragma once

#include <optional>
#include <vector>

#include "steps/typed.hpp"

namespace exactlp::steps {

struct Exchange {
  Index entering;
  Index leaving;

  bool operator==(const Exchange&) const = default;
};

/// None unless `basis` is one exchange away.
std::optional<Exchange> exchange_to(const Tableau& truth, const std::vector<Index>& basis);

/// Those of any method that could be at work. A move that nothing limits has -1 for its other side.
std::vector<Exchange> allowed_moves(const TypedTableau& page, const Tableau& truth);

/// Why no method allows the exchange; none if one does.
std::optional<std::string> objection(const TypedTableau& page, const Tableau& truth,
                                     Exchange exchange, const Labels& labels);

/// The same as an error, but for its tableau and line.
std::optional<StepError> pivot_error(const TypedTableau& page, const Tableau& truth,
                                     Exchange exchange, const Labels& labels);

/// The ratios must all be those of one column or, in the dual method, of one row.
std::vector<StepError> ratio_errors(const TypedTableau& page, const Tableau& truth,
                                    std::optional<Exchange> exchange);

bool is_optimal(const TypedTableau& page, const Tableau& truth);
bool has_pivot_left(const TypedTableau& page, const Tableau& truth);

}  // namespace exactlp::steps
