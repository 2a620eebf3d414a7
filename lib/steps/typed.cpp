#include "steps/typed.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "exactlp/error.hpp"

namespace exactlp::steps {

std::optional<TypedEntry> Context::entry(std::size_t line, std::string_view text) const {
  try {
    return parse_entry(text, thousands, file.limits());
  } catch (const Error& error) {
    file.fail(line, error.what(), text);
  }
}

std::vector<Index> TypedTableau::basis() const {
  std::vector<Index> result;
  for (const TypedRow& row : rows) {
    if (row.kind == TypedRow::Kind::basic) result.push_back(row.basic);
  }
  return result;
}

bool TypedTableau::has_penalty_row() const {
  return std::ranges::any_of(rows, &TypedRow::is_penalty);
}

std::optional<Tableau> TypedTableau::truth(const Equations& equations) const {
  std::optional<Tableau> result = Tableau::at_basis(equations, basis());
  if (!result) return result;
  for (const Index k : at_upper) result->place(k, true);
  if (!has_m && !has_penalty_row() && result->total(penalty_costs(equations)).sign() == 0)
    result->close_artificials();
  return result;
}

Labels::Labels(const Equations& equations, std::span<const TypedTableau> pages)
    : equations_(equations) {
  for (const TypedTableau& page : pages) {
    for (const TypedRow& row : page.rows) {
      if (row.kind == TypedRow::Kind::basic && !row.label.empty())
        typed_.emplace(row.basic, row.label.substr(row.is_negated ? 1 : 0));
      for (const auto& [column, entry] : row.cells) {
        if (column.kind == TypedColumn::Kind::member) typed_.emplace(column.member, column.label);
      }
    }
  }
}

std::string Labels::operator()(Index member) const {
  const auto at = typed_.find(member);
  return at == typed_.end() ? equations_.name(member) : at->second;
}

StepError wrong_entry(std::size_t line, const std::string& row, const std::string& column,
                      const std::string& found, const std::string& expected) {
  return {.line = line,
          .row = row,
          .column = column,
          .found = found,
          .expected = expected,
          .message = fmt::format("row {}, column {} is {} but should be {}", row, column, found,
                                 expected)};
}

}  // namespace exactlp::steps
