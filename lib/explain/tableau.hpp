// The equations solved for a basis, in full. Every form of display is a view of this.
#pragma once

#include <compare>
#include <optional>
#include <string>
#include <vector>

#include "explain/equations.hpp"

namespace exactlp::textbook {

/// big * M + plain, where M is larger than any number.
struct WithM {
  Number big{};
  Number plain{};

  // NOLINTNEXTLINE(modernize-use-nullptr): it misreads the 0 that the default compares with.
  auto operator<=>(const WithM&) const = default;
  friend WithM operator*(const Number& factor, const WithM& value) {
    return {factor * value.big, factor * value.plain};
  }
  friend WithM operator+(const WithM& a, const WithM& b) {
    return {a.big + b.big, a.plain + b.plain};
  }
  [[nodiscard]] int sign() const { return big.is_zero() ? plain.sign() : big.sign(); }
  /// Without spaces: "3", "-M", "2+3M/2".
  [[nodiscard]] std::string str() const;
};

/// An objective: a cost for each member, and last its constant.
using Costs = std::vector<WithM>;

class Tableau {
 public:
  /// At the equations' first basis.
  explicit Tableau(const Equations& equations);
  /// At any basis, in that order of rows; none if its columns are dependent.
  static std::optional<Tableau> at_basis(const Equations& equations,
                                         const std::vector<Index>& basis);

  [[nodiscard]] const Equations& equations() const { return *equations_; }
  [[nodiscard]] Index row_count() const { return static_cast<Index>(rows_.size()); }
  [[nodiscard]] const std::vector<Index>& basis() const { return basis_; }
  [[nodiscard]] std::optional<Index> row_of(Index k) const;
  /// The nonbasic members, each in the place of the one that it was exchanged for.
  [[nodiscard]] const std::vector<Index>& nonbasic() const { return nonbasic_; }
  [[nodiscard]] const Number& entry(Index row, Index k) const { return rows_[row][k]; }
  [[nodiscard]] const Number& rhs(Index row) const { return rows_[row].back(); }
  /// Makes every entry whole, and is what integer pivoting divides by next.
  [[nodiscard]] const Number& divisor() const { return divisor_; }

  [[nodiscard]] const Number& lower(Index k) const { return equations_->members[k].lower; }
  [[nodiscard]] Number upper(Index k) const;
  [[nodiscard]] bool is_fixed(Index k) const { return lower(k) == upper(k); }
  [[nodiscard]] bool is_at_upper(Index k) const { return !row_of(k) && at_upper_[k]; }
  [[nodiscard]] bool can_move(Index k, int direction) const;
  [[nodiscard]] Number value(Index k) const;
  /// How far a member is above its upper bound or, negative, below its lower.
  [[nodiscard]] Number excess(Index k) const;
  [[nodiscard]] bool is_feasible() const;

  /// The cost of member k, less what the basis charges for it. For k = size(), minus the constant
  /// of the objective's equation, as the corner of a tableau has it.
  [[nodiscard]] WithM reduced(const Costs& costs, Index k) const;
  [[nodiscard]] WithM total(const Costs& costs) const;

  void pivot(Index row, Index entering, bool leaves_at_upper);
  void place(Index k, bool at_upper) { at_upper_[k] = at_upper; }
  /// Fixes the artificials at zero.
  void close_artificials() { artificials_open_ = false; }
  [[nodiscard]] bool artificials_open() const { return artificials_open_; }

  /// The same basis and the same bounds in force, in any order of rows.
  [[nodiscard]] bool same_position(const Tableau& other) const;

 private:
  void eliminate(Index row, Index k);

  const Equations* equations_;
  std::vector<std::vector<Number>> rows_;
  std::vector<Index> basis_;
  std::vector<Index> nonbasic_;
  std::vector<bool> at_upper_;
  Number divisor_ = 1;
  bool artificials_open_;
};

/// The model's objective, in its own sense, plus `m` times M times the sum of the artificials.
Costs objective_costs(const Equations& equations, int m = 0);
/// The sum of the artificials.
Costs penalty_costs(const Equations& equations);

}  // namespace exactlp::textbook
