#include "exactlp/model.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "exactlp/error.hpp"
#include "model/entries.hpp"
#include "model/name_table.hpp"
#include "number/text.hpp"

namespace exactlp {

struct Model::Data {
  std::string title;
  Sense sense = Sense::minimize;
  Number constant;
  std::vector<Row> rows;
  std::vector<Column> columns;
  std::vector<std::vector<Entry>> entries;  // By column.
  NameTable row_names;
  NameTable column_names;
};

namespace {

void require_bounds(const Number& lower, const Number& upper) {
  if (lower == Number::infinity()) throw Error("a lower bound cannot be +infinity");
  if (!upper.is_finite() && upper.sign() < 0) throw Error("an upper bound cannot be -infinity");
}

void require_finite(const Number& value, std::string_view what) {
  if (!value.is_finite()) throw Error(fmt::format("{} cannot be infinite", what));
}

Index checked(const Model& model, Variable variable) {
  return exactlp::checked(variable.index, model.column_count(), "column");
}

Index checked(const Model& model, Constraint constraint) {
  return exactlp::checked(constraint.index, model.row_count(), "row");
}

void add_name(NameTable& names, std::string_view name, char initial, std::string_view kind) {
  if (name.empty()) {
    names.add(names.unused(initial + std::to_string(names.size() + 1)));
  } else if (!is_utf8(name)) {
    throw Error(fmt::format("the {} name {} is not UTF-8", kind, quote(name)));
  } else if (!names.add(name)) {
    throw Error(fmt::format("there is already a {} named {}", kind, quote(name)));
  }
}

NameTable without(const NameTable& names, const std::vector<bool>& doomed) {
  NameTable kept;
  for (Index k = 0; k < names.size(); ++k) {
    if (!doomed[k]) kept.add(names[k]);
  }
  return kept;
}

void set_objective(Model& model, Sense sense, const Expression& objective) {
  std::vector<Entry> terms = objective.terms();
  normalize_entries(terms, model.column_count(), "column");
  model.set_constant(objective.constant());
  model.set_sense(sense);
  for (Index j = 0; j < model.column_count(); ++j) model.set_cost({j}, 0);
  for (Entry& term : terms) model.set_cost({term.index}, std::move(term.value));
}

}  // namespace

Model::Model() : data_(std::make_unique<Data>()) {}
Model::Model(const Model& other) : data_(std::make_unique<Data>(*other.data_)) {}
Model::Model(Model&& other) noexcept = default;
Model::~Model() = default;

Model& Model::operator=(Model other) noexcept {
  data_.swap(other.data_);
  return *this;
}

Variable Model::add_variable(std::string_view name, Column column) {
  return add_column(name, std::move(column), {});
}

Constraint Model::add_constraint(std::string_view name, const Relation& relation) {
  return add_row(name, sides_of(relation), relation.expression.terms());
}

void Model::minimize(const Expression& objective) {
  set_objective(*this, Sense::minimize, objective);
}

void Model::maximize(const Expression& objective) {
  set_objective(*this, Sense::maximize, objective);
}

Variable Model::add_column(std::string_view name, Column column, std::vector<Entry> entries) {
  require_bounds(column.lower, column.upper);
  require_finite(column.cost, "a cost");
  normalize_entries(entries, row_count(), "row");
  add_name(data_->column_names, name, 'C', "column");
  data_->columns.push_back(std::move(column));
  data_->entries.push_back(std::move(entries));
  return {column_count() - 1};
}

Constraint Model::add_row(std::string_view name, Row row, std::vector<Entry> entries) {
  require_bounds(row.lower, row.upper);
  normalize_entries(entries, column_count(), "column");
  add_name(data_->row_names, name, 'R', "row");
  const Index index = row_count();
  data_->rows.push_back(std::move(row));
  for (Entry& entry : entries)
    data_->entries[entry.index].push_back({index, std::move(entry.value)});
  return {index};
}

void Model::remove_columns(const std::vector<Variable>& columns) {
  const std::vector<bool> doomed = marked(columns, column_count(), "column");
  data_->column_names = without(data_->column_names, doomed);
  erase_marked(data_->columns, doomed);
  erase_marked(data_->entries, doomed);
}

void Model::remove_rows(const std::vector<Constraint>& rows) {
  const std::vector<bool> doomed = marked(rows, row_count(), "row");
  std::vector<Index> new_index(doomed.size());
  for (Index i = 0, kept = 0; i < row_count(); ++i) new_index[i] = doomed[i] ? -1 : kept++;
  data_->row_names = without(data_->row_names, doomed);
  erase_marked(data_->rows, doomed);
  for (std::vector<Entry>& column : data_->entries) {
    for (Entry& entry : column) entry.index = new_index[entry.index];
    std::erase_if(column, [](const Entry& entry) { return entry.index < 0; });
  }
}

void Model::set_bounds(Variable variable, Number lower, Number upper) {
  require_bounds(lower, upper);
  Column& column = data_->columns[checked(*this, variable)];
  column.lower = std::move(lower);
  column.upper = std::move(upper);
}

void Model::set_sides(Constraint constraint, Number lower, Number upper) {
  require_bounds(lower, upper);
  data_->rows[checked(*this, constraint)] = {std::move(lower), std::move(upper)};
}

void Model::set_cost(Variable variable, Number cost) {
  require_finite(cost, "a cost");
  data_->columns[checked(*this, variable)].cost = std::move(cost);
}

void Model::set_coefficient(Constraint constraint, Variable variable, Number value) {
  require_finite(value, "a coefficient");
  const Index row = checked(*this, constraint);
  std::vector<Entry>& column = data_->entries[checked(*this, variable)];
  auto at = std::ranges::lower_bound(column, row, {}, &Entry::index);
  if (at != column.end() && at->index == row) at = column.erase(at);
  if (!value.is_zero()) column.insert(at, {row, std::move(value)});
}

void Model::set_sense(Sense sense) { data_->sense = sense; }

void Model::set_constant(Number constant) {
  require_finite(constant, "the objective's constant");
  data_->constant = std::move(constant);
}

void Model::set_title(std::string title) { data_->title = std::move(title); }

Index Model::row_count() const { return static_cast<Index>(data_->rows.size()); }
Index Model::column_count() const { return static_cast<Index>(data_->columns.size()); }

std::size_t Model::nonzero_count() const {
  std::size_t count = 0;
  for (const auto& column : data_->entries) count += column.size();
  return count;
}

Sense Model::sense() const { return data_->sense; }
const Number& Model::constant() const { return data_->constant; }
const std::string& Model::title() const { return data_->title; }
std::span<const Row> Model::rows() const { return data_->rows; }
std::span<const Column> Model::columns() const { return data_->columns; }

std::span<const Entry> Model::entries(Variable variable) const {
  return data_->entries[checked(*this, variable)];
}

Number Model::coefficient(Constraint constraint, Variable variable) const {
  const Index row = checked(*this, constraint);
  const auto column = entries(variable);
  const auto at = std::ranges::lower_bound(column, row, {}, &Entry::index);
  return at != column.end() && at->index == row ? at->value : Number();
}

std::string_view Model::name(Variable variable) const {
  return data_->column_names[checked(*this, variable)];
}

std::string_view Model::name(Constraint constraint) const {
  return data_->row_names[checked(*this, constraint)];
}

std::optional<Variable> Model::find_variable(std::string_view name) const {
  const Index index = data_->column_names.find(name);
  return index == NameTable::absent ? std::nullopt : std::optional(Variable{index});
}

std::optional<Constraint> Model::find_constraint(std::string_view name) const {
  const Index index = data_->row_names.find(name);
  return index == NameTable::absent ? std::nullopt : std::optional(Constraint{index});
}

bool Model::operator==(const Model& other) const {
  const Data& a = *data_;
  const Data& b = *other.data_;
  return a.sense == b.sense && a.constant == b.constant && a.rows == b.rows &&
         a.columns == b.columns && a.entries == b.entries && a.row_names == b.row_names &&
         a.column_names == b.column_names;
}

}  // namespace exactlp
