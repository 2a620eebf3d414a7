#include "exactlp/claim.hpp"

#include <algorithm>
#include <limits>

namespace exactlp {

Claim Claim::from_doubles(std::span<const double> primal, std::span<const double> dual) {
  const auto decimals = [](std::span<const double> values) {
    std::vector<Number> numbers(values.size());
    std::transform(values.begin(), values.end(), numbers.begin(), Number::from_decimal);
    return numbers;
  };
  return {.primal = decimals(primal),
          .dual = dual.empty() ? std::nullopt : std::optional(decimals(dual)),
          .digits = std::numeric_limits<double>::max_digits10};
}

}  // namespace exactlp
