#include "model/stated_objective.hpp"

#include <algorithm>
#include <array>

namespace exactlp {
namespace {

/// A sum of products with rounded values, and the size of its terms.
class RoundedSum {
 public:
  void add(const Number& coefficient, const Number& value) {
    sum_ += coefficient * value;
    // Programs also print as zero whatever is below a hundredth of the allowance.
    size_ += abs(coefficient) * (abs(value) + Number(1) / 100);
  }
  [[nodiscard]] bool matches(const Number& stated, const Number& offset) const {
    constexpr int allowance = 100'000;  // One part in this is twice the rounding to six digits.
    return abs(sum_ + offset - stated) * allowance <= size_ + abs(stated) + Number(1) / 100;
  }

 private:
  Number sum_;
  Number size_;
};

}  // namespace

bool states_objective_of(const Model& model, const Number& stated,
                         const std::vector<Number>& point) {
  RoundedSum cost;
  for (Index j = 0; j < model.column_count(); ++j) cost.add(model.columns()[j].cost, point[j]);
  return std::ranges::any_of(std::array{1, 0, -1}, [&](int weight) {
    const Number constant = weight * model.constant();
    return cost.matches(stated, constant) ||
           (model.sense() == Sense::maximize && cost.matches(-stated, constant));
  });
}

bool states_activities_of(const Model& model, const std::vector<Number>& stated,
                          const std::vector<Number>& point) {
  std::vector<RoundedSum> rows(model.row_count());
  for (Index j = 0; j < model.column_count(); ++j) {
    for (const auto& [i, value] : model.entries({j})) rows[i].add(value, point[j]);
  }
  return std::ranges::equal(rows, stated, [](const RoundedSum& row, const Number& activity) {
    return row.matches(activity, 0);
  });
}

}  // namespace exactlp
