// The way from one tableau to the next: its ratios and its pivot.
#pragma once

#include <optional>
#include <vector>

#include "steps/typed.hpp"

namespace exactlp::steps {

struct Exchange {
  Index entering;
  Index leaving;
};

/// None unless `basis` is one exchange away.
std::optional<Exchange> exchange_to(const Tableau& truth, const std::vector<Index>& basis);

/// Why no method allows the exchange, but for the error's tableau and line; none if one does.
std::optional<StepError> pivot_error(const TypedTableau& page, const Tableau& truth,
                                     Exchange exchange);

/// The ratios must all be those of one column or, in the dual method, of one row.
std::vector<StepError> ratio_errors(const TypedTableau& page, const Tableau& truth,
                                    std::optional<Exchange> exchange);

bool has_pivot_left(const TypedTableau& page, const Tableau& truth);

}  // namespace exactlp::steps
