// A symmetric matrix is positive semidefinite just if elimination on its diagonal meets no negative
// pivot, and no zero pivot whose row has anything else in it.
#include "verify/convexity.hpp"

#include <fmt/core.h>

#include <map>
#include <set>

#include "exactlp/error.hpp"
#include "model/products.hpp"
#include "number/format.hpp"
#include "number/text.hpp"
#include "number/words.hpp"

namespace exactlp::checker {
namespace {

/// Fraction-free elimination (Bareiss) of one connected block. After k steps an entry is the Schur
/// complement's times pivot k. One that a step does not reach is brought up to date when it is
/// read.
class Elimination {
 public:
  Elimination(const Model& model, const std::vector<Index>& block) {
    Integer scale = 1;
    for (const Index j : block) {
      for (const Entry& entry : model.quadratic_entries({j}))
        grow_to_multiple(scale, NumberView(entry.value).denominator());
    }
    const Number factor = sense_sign(model) * scale;
    for (const Index j : block) {
      for (const auto& [i, value] : model.quadratic_entries({j}))
        rows_[j][i] = {numerator((factor * value).rational()), 0};
      queue_.emplace(rows_[j].size(), j);
    }
  }

  /// The nonzeros of a direction of negative curvature; none if the block is semidefinite.
  std::map<Index, Rational> run(const std::function<void()>& on_step) {
    while (!queue_.empty()) {
      if (on_step) on_step();
      const Index k = queue_.extract(queue_.begin()).value().second;
      Row row = take_row(k);
      const Integer pivot = row.contains(k) ? row.extract(k).mapped() : Integer();
      if (pivot < 0) return extended({{k, 1}});
      if (row.empty()) continue;
      if (pivot == 0) {
        // On (t, 1) the form is 2 t b + c, which this t makes -1.
        const auto& [j, b] = *row.begin();
        return extended({{k, ratio(-current(rows_[j][j]) - 1, 2 * b)}, {j, 1}});
      }
      eliminate(pivot, row);
      steps_.push_back({k, std::move(row)});
      pivots_.push_back(pivot);
    }
    return {};
  }

 private:
  struct Stored {
    Integer value;
    std::size_t step = 0;  // After which it was last up to date.
  };
  using Row = std::map<Index, Integer>;
  struct Step {
    Index index;
    Row row;  // Without the diagonal.
  };

  [[nodiscard]] Integer current(const Stored& entry) const {
    if (entry.step == steps_.size()) return entry.value;
    return entry.value * pivots_.back() / pivots_[entry.step];
  }

  /// Removes row and column k from the matrix, and returns the row's nonzeros.
  Row take_row(Index k) {
    Row row;
    const auto taken = rows_.extract(k);
    for (const auto& [j, entry] : taken.mapped()) {
      if (entry.value != 0) row[j] = current(entry);
      if (j != k) change_row(j, [k](auto& other) { other.erase(k); });
    }
    return row;
  }

  /// Keeps the queue in order of the rows' lengths, which keeps the fill low.
  template <class Change>
  void change_row(Index i, Change change) {
    auto& row = rows_[i];
    queue_.erase({row.size(), i});
    change(row);
    queue_.emplace(row.size(), i);
  }

  void eliminate(const Integer& pivot, const Row& row) {
    for (const auto& factor : row) {
      change_row(factor.first, [&](auto& target) {
        for (const auto& [j, value] : row) {
          Stored& entry = target[j];
          if (j < factor.first) {
            entry = rows_[j][factor.first];  // Its mirror image is done.
            continue;
          }
          // The result is a minor of the matrix (Sylvester's identity), so the division is exact.
          entry = {pivot * current(entry) - factor.second * value, steps_.size() + 1};
          divide_exactly(entry.value, pivots_.back());
        }
      });
    }
  }

  /// Gives each eliminated coordinate the value at which the form is least.
  [[nodiscard]] std::map<Index, Rational> extended(std::map<Index, Rational> direction) const {
    for (std::size_t step = steps_.size(); step > 0; --step) {
      Rational sum;
      for (const auto& [j, value] : steps_[step - 1].row) sum += direction[j] * value;
      direction[steps_[step - 1].index] = -sum / pivots_[step];
    }
    return direction;
  }

  std::map<Index, std::map<Index, Stored>> rows_;
  std::set<std::pair<std::size_t, Index>> queue_;
  std::vector<Step> steps_;
  std::vector<Integer> pivots_{1};
};

/// The columns that Q links to `first`. Pivots grow with each step, so blocks are taken apart.
std::vector<Index> block_of(const Model& model, Index first, std::vector<bool>& seen) {
  std::vector<Index> block{first};
  seen[first] = true;
  for (std::size_t next = 0; next < block.size(); ++next) {
    for (const Entry& entry : model.quadratic_entries({block[next]})) {
      if (!seen[entry.index]) block.push_back(entry.index);
      seen[entry.index] = true;
    }
  }
  return block;
}

/// With each diagonal entry at least the rest of its row in size, no eigenvalue is negative.
bool is_dominant(const Model& model, Index j) {
  Number margin;
  for (const auto& [i, value] : model.quadratic_entries({j}))
    margin += i == j ? sense_sign(model) * value : -abs(value);
  return margin >= 0;
}

}  // namespace

std::optional<ExactVector> wrong_curvature(const Model& model,
                                           const std::function<void()>& on_step) {
  std::vector<bool> seen(model.column_count());
  for (Index j = 0; j < model.column_count(); ++j) {
    if (seen[j] || is_dominant(model, j)) continue;
    const auto found = Elimination(model, block_of(model, j, seen)).run(on_step);
    if (found.empty()) continue;
    std::vector<Number> direction(model.column_count());
    for (const auto& [k, value] : found) direction[k] = value;
    return ExactVector{ExactVector::from(direction).numerators};
  }
  return std::nullopt;
}

std::string curvature_text(const Model& model, const ExactVector& direction) {
  std::string along;
  for (Index j = 0; j < direction.size(); ++j) {
    if (direction.numerators[j].is_zero()) continue;
    along += fmt::format("{}{} = {}", along.empty() ? "" : ", ", printable(model.name(Variable{j})),
                         direction.at(j).str());
  }
  return fmt::format("is not {}: along the direction {} its second derivative is {}",
                     model.sense() == Sense::minimize ? "convex" : "concave", along,
                     shortened_text(quadratic_form(model, direction)));
}

void require_convex(const Model& model, const std::function<void()>& on_step) {
  if (const auto direction = wrong_curvature(model, on_step))
    throw Error("the objective " + curvature_text(model, *direction));
}

}  // namespace exactlp::checker
