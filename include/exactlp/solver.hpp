// A model that is edited and solved again, warm.
#pragma once

#include <functional>
#include <memory>
#include <string>
#include <variant>
#include <vector>

#include "exactlp/model.hpp"
#include "exactlp/solve.hpp"

namespace exactlp {

/// A variable of the simplex method: a column's value or a row's activity. The basis matrix B is
/// made of columns of [A -I].
using Member = std::variant<Variable, Constraint>;

/// A number for each member.
struct MemberVector {
  ExactVector columns;
  ExactVector rows;
};

/// Each solve starts from the last basis, with the primal or the dual simplex as the edits call
/// for, and is verified against the model as it then stands. An edit that throws Error changes
/// nothing. One solver serves one thread at a time; separate solvers share nothing.
class Solver {
 public:
  explicit Solver(Model model = {});
  Solver(Solver&& other) noexcept;
  Solver& operator=(Solver&& other) noexcept;
  ~Solver();

  [[nodiscard]] const Model& model() const;

  // As in Model.
  Variable add_column(std::string_view name, Column column, std::vector<Entry> entries = {});
  Constraint add_row(std::string_view name, Row row, std::vector<Entry> entries = {});
  Constraint add_constraint(std::string_view name, const Relation& relation);
  void remove_columns(const std::vector<Variable>& columns);
  void remove_rows(const std::vector<Constraint>& rows);
  void set_bounds(Variable variable, Number lower, Number upper);
  void set_sides(Constraint constraint, Number lower, Number upper);
  void set_cost(Variable variable, Number cost);
  void set_coefficient(Constraint constraint, Variable variable, Number value);
  void set_integer(Variable variable, bool is_integer = true);
  void set_sense(Sense sense);
  void set_constant(Number constant);
  void minimize(const Expression& objective);
  void maximize(const Expression& objective);
  void minimize(const Quadratic& objective);
  void maximize(const Quadratic& objective);

  Result solve(const SolveOptions& options = {});

  // These are about the basis of the last solve. They throw Error if that was stopped or the model
  // has been edited since, or if the member is not basic (for a row) or not nonbasic (for a
  // column).

  /// The basic member as a sum of multiples of the nonbasic ones. There is no constant term.
  [[nodiscard]] MemberVector tableau_row(Member basic);
  /// How every member changes as a nonbasic one rises by 1.
  [[nodiscard]] MemberVector tableau_column(Member nonbasic);
  /// The basic member's row of the inverse of B, by row of the model.
  [[nodiscard]] ExactVector inverse_row(Member basic);
  /// One column of the inverse of B. It is zero at the nonbasic members.
  [[nodiscard]] MemberVector inverse_column(Constraint row);

 private:
  struct Data;
  std::unique_ptr<Data> data_;
};

struct NewRow {
  std::string name;
  Row row;
  std::vector<Entry> entries;
};

struct NewColumn {
  std::string name;
  Column column;
  std::vector<Entry> entries;
};

/// Each callback sees the model as it stands and its result, and returns what that result
/// overlooks, or nothing. Generated rows and columns come and go, so find them by name.
struct Generators {
  /// Rows that the point, or the ray, violates. Not called while the model is infeasible.
  std::function<std::vector<NewRow>(const Model&, const Result&)> rows{};
  /// Columns that improve on the prices, or break the Farkas proof. Not called while it is
  /// unbounded.
  std::function<std::vector<NewColumn>(const Model&, const Result&)> columns{};
  /// A generated row that is basic, or column that is nonbasic at zero, for this many rounds in a
  /// row is removed. The number grows with each removal, so that the loop ends. 0 keeps everything.
  int retire_after = 20;
};

/// Solves and generates until neither callback has anything. The time limit is for the whole loop.
Result solve_by_generation(Solver& solver, const Generators& generators,
                           const SolveOptions& options = {});

}  // namespace exactlp
