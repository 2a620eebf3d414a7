#include "io/claims/claim_reader.hpp"

#include <fmt/core.h>

#include "model/stated_objective.hpp"
#include "number/format.hpp"
#include "number/whole.hpp"

namespace exactlp::io {
namespace {

const char* noun(Side side) { return side == Side::row ? "row" : "column"; }

}  // namespace

ClaimReader::ClaimReader(const Model& about, const TextFile& source)
    : model(about),
      file(source),
      lines_(source.text()),
      names_(about),
      given_{std::vector<bool>(about.column_count()), std::vector<bool>(about.row_count())} {}

bool ClaimReader::next() {
  while (lines_.next()) {
    line_number_ = lines_.number();
    if (!line().empty()) return true;
  }
  return false;
}

void ClaimReader::advance() {
  if (!next()) fail_as_cut("the file ends too soon");
}

std::optional<std::string_view> ClaimReader::after(std::string_view prefix) const {
  if (!is_word(line().substr(0, prefix.size()), prefix)) return std::nullopt;
  return trim(line().substr(prefix.size()));
}

void ClaimReader::fail_as_foreign(const std::string& cause) const {
  fail(cause + "; is this a solution of another model?");
}

void ClaimReader::fail_as_cut(const std::string& cause) const {
  fail(cause + "; was it cut short?");
}

Number ClaimReader::number(std::string_view word) const {
  Number value = file.number(line_number_, word);
  if (!value.is_finite()) fail("a solution cannot hold an infinite value");
  return value;
}

Index ClaimReader::whole(std::string_view word) const {
  if (const auto value = parse_whole<Index>(word, 0)) return *value;
  fail(fmt::format("expected a count or a position, not {}", quote(word)));
}

Index ClaimReader::size(Side side) const {
  return side == Side::row ? model.row_count() : model.column_count();
}

std::optional<Index> ClaimReader::find(Side side, std::string_view name) const {
  return side == Side::row ? names_.row(name) : names_.column(name);
}

Index ClaimReader::index(Side side, std::string_view name) const {
  const auto found = find(side, name);
  if (!found) fail_as_foreign(fmt::format("the model has no {} {}", noun(side), quote(name)));
  return *found;
}

void ClaimReader::require_size(Side side, Index count) const {
  if (count == size(side)) return;
  fail_as_foreign(
      fmt::format("the file has {} {}s and the model has {}", count, noun(side), size(side)));
}

void ClaimReader::set_status(std::string_view text) {
  if (is_any_word(text, {"optimal", "optimal solution found", "integer optimal solution"})) {
    claim.status = Status::optimal;
  } else if (is_any_word(text, {"infeasible", "primal infeasible", "integer infeasible"})) {
    claim.status = Status::infeasible;
  } else if (is_word(text, "unbounded")) {
    claim.status = Status::unbounded;
  } else {
    fail(
        fmt::format("the status {} does not claim optimal, infeasible or unbounded; "
                    "exactlp solve finds the answer",
                    quote(text)));
  }
}

std::vector<Number>& ClaimReader::open(Side side) {
  auto& vector = side == Side::row ? claim.dual : claim.primal;
  if (!vector) vector.emplace(size(side));
  return *vector;
}

void ClaimReader::set(Side side, Index index, std::string_view word) {
  if (index < 0 || index >= size(side)) {
    fail_as_foreign(fmt::format("the model has only {} {}s", size(side), noun(side)));
  }
  auto seen = given_[static_cast<int>(side)][index];
  if (seen) {
    const auto name =
        side == Side::row ? model.name(Constraint{index}) : model.name(Variable{index});
    fail(fmt::format("the {} {} is given twice", noun(side), quote(name)));
  }
  seen = true;
  open(side)[index] = number(word);
}

void ClaimReader::set_from_line(Side side) {
  std::string_view name = line();
  const std::string_view value = take_last_word(name);
  if (name.empty()) fail("expected a name and a value");
  set(side, index(side, name), value);
}

void ClaimReader::set_basis_status(Side side, Index index, BasisStatus status) {
  if (!claim.basis) {
    claim.basis = {std::vector(model.column_count(), BasisStatus::at_lower),
                   std::vector(model.row_count(), BasisStatus::at_lower)};
  }
  (side == Side::row ? claim.basis->rows : claim.basis->columns)[index] = status;
}

Index ClaimReader::given(Side side) const {
  return static_cast<Index>(std::ranges::count(given_[static_cast<int>(side)], true));
}

void ClaimReader::require_all(Side side) const {
  if (given(side) == size(side)) return;
  fail(
      fmt::format("the file gives {} of the model's {} {}s; was it cut short, or is it a solution "
                  "of another model?",
                  given(side), size(side), noun(side)));
}

void ClaimReader::require_final_newline() const {
  if (!file.text().ends_with('\n')) fail_as_cut("the last line has no end");
}

void ClaimReader::undo_objective_conventions(bool may_negate) {
  if (claim.status != Status::optimal || !claim.objective || !claim.primal) return;
  for (const int sign : {1, may_negate && model.sense() == Sense::maximize ? -1 : 1}) {
    for (const int missing : {0, 1, 2}) {
      const Number restated = sign * *claim.objective + missing * model.constant();
      if (!states_objective_of(model, claim, restated)) continue;
      if (std::exchange(*claim.objective, restated) != restated) {
        file.note(0, fmt::format("its objective is read as {}: the program treats the constant or "
                                 "the sense differently",
                                 rounded_text(restated.rational())));
      }
      return;
    }
  }
}

void ClaimReader::require_consistent_objective() const {
  if (claim.status != Status::optimal || given(Side::column) == size(Side::column) ||
      !claim.objective || states_objective_of(model, claim, *claim.objective)) {
    return;
  }
  fail(
      fmt::format("the values do not give the objective {} that the file states; was it cut short, "
                  "or is it a solution of another model?",
                  rounded_text(claim.objective->rational())));
}

std::string_view take_last_word(std::string_view& text) {
  std::size_t start = text.size();
  while (start > 0 && !is_space(text[start - 1])) --start;
  const std::string_view word = text.substr(start);
  text = trim(text.substr(0, start));
  return word;
}

}  // namespace exactlp::io
