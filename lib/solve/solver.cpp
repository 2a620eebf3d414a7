#include "exactlp/solver.hpp"

#include "exactlp/error.hpp"
#include "model/entries.hpp"
#include "model/shape.hpp"
#include "number/text.hpp"
#include "solve/ladder.hpp"

namespace exactlp {

struct Solver::Data {
  explicit Data(Model source) : model(std::move(source)), ladder(model, true) {}

  /// After a change to the matrix or its shape.
  void forget_factors() {
    ladder.forget_factors();
    is_solved = false;
  }

  const simplex::ExactBasis& solved_basis() {
    require_lp(model, "a tableau");
    if (!is_solved)
      throw Error("there is no tableau until the model, as it now stands, has been solved");
    return ladder.exact_basis();
  }

  /// The member's number among the simplex method's variables.
  Index number_of(Member member, bool basic) {
    const auto* row = std::get_if<Constraint>(&member);
    const std::string name(std::visit([&](auto handle) { return model.name(handle); }, member));
    const Index k =
        row != nullptr ? model.column_count() + row->index : std::get<Variable>(member).index;
    if (solved_basis().is_basic(k) != basic)
      throw Error(quote(name) + (basic ? " is not basic" : " is basic"));
    return k;
  }

  [[nodiscard]] MemberVector split(const simplex::PerVariable& all) const {
    const std::span entries(all.entries);
    return {reduced(to_vector(entries.first(model.column_count()), all.divisor)),
            reduced(to_vector(entries.last(model.row_count()), all.divisor))};
  }

  Model model;
  Ladder ladder;
  std::optional<Basis> basis;  // None until the first solve.
  bool is_solved = false;
};

Solver::Solver(Model model) : data_(std::make_unique<Data>(std::move(model))) {}
Solver::Solver(Solver&& other) noexcept = default;
Solver& Solver::operator=(Solver&& other) noexcept = default;
Solver::~Solver() = default;

const Model& Solver::model() const { return data_->model; }

// A new column is nonbasic and a new row basic, so the basis stays primal or dual feasible.

Variable Solver::add_column(std::string_view name, Column column, std::vector<Entry> entries) {
  const Variable added = data_->model.add_column(name, std::move(column), std::move(entries));
  if (data_->basis) data_->basis->columns.push_back(BasisStatus::at_lower);
  data_->forget_factors();
  return added;
}

Constraint Solver::add_row(std::string_view name, Row row, std::vector<Entry> entries) {
  const Constraint added = data_->model.add_row(name, std::move(row), std::move(entries));
  if (data_->basis) data_->basis->rows.push_back(BasisStatus::basic);
  data_->forget_factors();
  return added;
}

Constraint Solver::add_constraint(std::string_view name, const Relation& relation) {
  return add_row(name, sides_of(relation), relation.expression.terms());
}

void Solver::remove_columns(const std::vector<Variable>& columns) {
  const std::vector<bool> doomed = marked(columns, model().column_count(), "column");
  data_->model.remove_columns(columns);
  if (data_->basis) erase_marked(data_->basis->columns, doomed);
  data_->forget_factors();
}

void Solver::remove_rows(const std::vector<Constraint>& rows) {
  const std::vector<bool> doomed = marked(rows, model().row_count(), "row");
  data_->model.remove_rows(rows);
  if (data_->basis) erase_marked(data_->basis->rows, doomed);
  data_->forget_factors();
}

void Solver::set_bounds(Variable variable, Number lower, Number upper) {
  data_->model.set_bounds(variable, std::move(lower), std::move(upper));
  data_->ladder.forget_point();
  data_->is_solved = false;
}

void Solver::set_sides(Constraint constraint, Number lower, Number upper) {
  data_->model.set_sides(constraint, std::move(lower), std::move(upper));
  data_->ladder.forget_point();
  data_->is_solved = false;
}

void Solver::set_cost(Variable variable, Number cost) {
  data_->model.set_cost(variable, std::move(cost));
  data_->is_solved = false;
}

void Solver::set_coefficient(Constraint constraint, Variable variable, Number value) {
  data_->model.set_coefficient(constraint, variable, std::move(value));
  data_->forget_factors();
}

void Solver::set_integer(Variable variable, bool is_integer) {
  data_->model.set_integer(variable, is_integer);
  data_->is_solved = false;
}

void Solver::set_sense(Sense sense) {
  data_->model.set_sense(sense);
  data_->is_solved = false;
}

void Solver::set_constant(Number constant) {
  data_->model.set_constant(std::move(constant));
  data_->is_solved = false;
}

void Solver::minimize(const Expression& objective) {
  data_->model.minimize(objective);
  data_->is_solved = false;
}

void Solver::maximize(const Expression& objective) {
  data_->model.maximize(objective);
  data_->is_solved = false;
}

void Solver::minimize(const Quadratic& objective) {
  data_->model.minimize(objective);
  data_->is_solved = false;
}

void Solver::maximize(const Quadratic& objective) {
  data_->model.maximize(objective);
  data_->is_solved = false;
}

Result Solver::solve(const SolveOptions& options) {
  data_->is_solved = false;
  // A search has no basis to keep, so each one starts afresh.
  if (model().has_integers()) return exactlp::solve(model(), options);
  Result result = data_->ladder.run(options, options.start ? options.start : data_->basis);
  if (!model().is_quadratic()) data_->basis = result.basis();
  data_->is_solved = result.status() != Status::stopped;
  return result;
}

MemberVector Solver::tableau_row(Member basic) {
  const Index k = data_->number_of(basic, true);
  const simplex::ExactBasis& basis = data_->solved_basis();
  simplex::PerVariable row = reduced_costs(basis.variables(), basis.multipliers({{k, 1}}), false);
  row.entries[k].clear();
  return data_->split(row);
}

MemberVector Solver::tableau_column(Member nonbasic) {
  const Index k = data_->number_of(nonbasic, false);
  const simplex::ExactBasis& basis = data_->solved_basis();
  return data_->split(with_activities(basis.variables(), basis.edge(k, 1)));
}

ExactVector Solver::inverse_row(Member basic) {
  const Index k = data_->number_of(basic, true);
  return reduced(data_->solved_basis().multipliers({{k, 1}}));
}

// The logical's column is minus the unit vector, so this is its tableau column without its own
// entry.
MemberVector Solver::inverse_column(Constraint row) {
  static_cast<void>(model().name(row));
  const bool is_basic = data_->solved_basis().is_basic(model().column_count() + row.index);
  MemberVector result =
      is_basic ? MemberVector{zero_vector(model().column_count()), zero_vector(model().row_count())}
               : tableau_column(row);
  result.rows.numerators[row.index] = is_basic ? -1 : 0;
  return result;
}

}  // namespace exactlp
