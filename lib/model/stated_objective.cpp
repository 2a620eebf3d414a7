#include "model/stated_objective.hpp"

#include <algorithm>

#include "number/format.hpp"
#include "number/words.hpp"

namespace exactlp {
namespace {

/// No program prints fewer significant digits than this, so shorter numbers ended in zeros.
constexpr int fewest_digits = 6;
/// However many digits are printed, solvers are good to about 10^-this, relatively.
constexpr int solver_digits = 7;

/// A sum of products with rounded values, and the size of its terms.
class RoundedSum {
 public:
  void add(const Number& coefficient, const Number& value) {
    sum_ += coefficient * value;
    size_ += abs(coefficient) * (abs(value) + 1);  // Programs print very small values as zero.
  }
  [[nodiscard]] bool matches(const Number& stated, const Number& rounding) const {
    return abs(sum_ - stated) <= rounding * (size_ + abs(stated));
  }

 private:
  Number sum_;
  Number size_;
};

}  // namespace

int digits_of(const Claim& claim) {
  if (claim.digits > 0) return claim.digits;
  int digits = fewest_digits;
  for (const Number& value : *claim.primal) {
    while (digits <= solver_digits &&
           Number::parse(rounded_text(value.rational(), digits)) != value)
      ++digits;
  }
  return digits;
}

Number relative_rounding(int digits) {
  return digits > solver_digits ? Number(1) / power_of_ten(solver_digits)
                                : Number(5) / power_of_ten(digits);
}

bool states_objective_of(const Model& model, const Claim& claim, const Number& stated) {
  RoundedSum cost;
  for (Index j = 0; j < model.column_count(); ++j)
    cost.add(model.columns()[j].cost, (*claim.primal)[j]);
  cost.add(model.constant(), 1);
  return cost.matches(stated, relative_rounding(digits_of(claim)));
}

bool states_activities_of(const Model& model, const Claim& claim,
                          const std::vector<Number>& stated) {
  std::vector<RoundedSum> rows(model.row_count());
  for (Index j = 0; j < model.column_count(); ++j) {
    for (const auto& [i, value] : model.entries({j})) rows[i].add(value, (*claim.primal)[j]);
  }
  const Number rounding = relative_rounding(digits_of(claim));
  return std::ranges::equal(rows, stated, [&](const RoundedSum& row, const Number& activity) {
    return row.matches(activity, rounding);
  });
}

}  // namespace exactlp
