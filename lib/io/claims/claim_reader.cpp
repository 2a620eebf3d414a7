#include "io/claims/claim_reader.hpp"

#include <fmt/core.h>

#include "number/whole.hpp"

namespace exactlp::io {
namespace {

std::optional<Status> status_named(std::string_view text) {
  // A solver's tolerances qualify its "optimal" whether or not it says so.
  if (is_any_word(
          text, {"optimal", "optimal solution found", "optimal (within gap tolerance)",
                 "optimal with unscaled infeasibilities", "near_optimal", "integer optimal",
                 "integer_optimal", "near_integer_optimal", "integer optimal solution",
                 "integer optimal, tolerance", "integer optimal with unscaled infeasibilities"})) {
    return Status::optimal;
  }
  if (is_any_word(text, {"infeasible", "primal infeasible", "primal_infeasible",
                         "integer infeasible", "infeasible (final)", "integer empty"})) {
    return Status::infeasible;
  }
  if (is_any_word(text, {"unbounded", "integer unbounded"})) return Status::unbounded;
  return std::nullopt;
}

/// As GLPK and PuLP respell a name that the LP or the MPS format cannot hold.
std::array<std::string, 3> export_spellings(std::string_view name) {
  std::array spellings{std::string(name), std::string(name), with_underscores(name)};
  for (std::size_t k = 0; k < name.size(); ++k) {
    const std::size_t which = std::string_view("[]- ").find(name[k]);
    if (which == std::string_view::npos) continue;
    spellings[0][k] = std::string_view("()~_")[which];
    spellings[1][k] = '_';
  }
  return spellings;
}

}  // namespace

ClaimReader::ClaimReader(const Model& about, const TextFile& source)
    : model(about),
      file(source),
      lines_(source.text()),
      names_(about),
      given_{std::vector<bool>(about.column_count()), std::vector<bool>(about.row_count())},
      helpers_(helper_columns(about)) {}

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

std::string_view ClaimReader::expect(std::string_view heading) {
  advance();
  const auto rest = after(heading);
  if (!rest) fail_expecting(quote(heading));
  return *rest;
}

void ClaimReader::require_end() {
  if (next()) fail_expecting("the end of the file");
}

std::optional<std::string_view> ClaimReader::after(std::string_view prefix) const {
  if (!is_word(line().substr(0, prefix.size()), prefix)) return std::nullopt;
  return trim(line().substr(prefix.size()));
}

void ClaimReader::fail_expecting(std::string_view what) const {
  file.fail(line_number_,
            fmt::format("expected {}, not this line that starts with {}", what, quote(words()[0])),
            words()[0]);
}

void ClaimReader::fail_as_foreign(const std::string& cause) const {
  fail(cause + "; is this a solution of another model?");
}

void ClaimReader::fail_as_cut(const std::string& cause) const {
  fail(cause + "; was it cut short?");
}

void ClaimReader::fail_as_unknown(const std::string& cause) const {
  fail("this is not a solution or basis file in any known format: " + cause);
}

Number ClaimReader::number(std::string_view word) const {
  Number value = file.number(line_number_, word);
  if (!value.is_finite()) fail("a solution cannot hold an infinite value");
  return value;
}

void ClaimReader::require_number(std::string_view word) const {
  std::ignore = file.number(line_number_, word);
}

Index ClaimReader::whole(std::string_view word) const {
  if (const auto value = parse_whole<Index>(word, 0)) return *value;
  fail(fmt::format("expected a count or a position, not {}", quote(word)));
}

Index ClaimReader::size(Side side) const {
  return side == Side::row ? model.row_count() : model.column_count();
}

std::string_view ClaimReader::name(Side side, Index index) const {
  return side == Side::row ? model.name(Constraint{index}) : model.name(Variable{index});
}

std::optional<Index> ClaimReader::find(Side side, std::string_view name) const {
  const auto lookup = [&](std::string_view spelling) {
    return side == Side::row ? names_.row(spelling) : names_.column(spelling);
  };
  if (const auto found = lookup(name)) return found;
  for (const std::string& spelling : export_spellings(name)) {
    if (const auto found = lookup(spelling)) return found;
  }
  return std::nullopt;
}

Index ClaimReader::index(Side side, std::string_view name) const {
  const auto found = find(side, name);
  if (!found) fail_as_foreign(fmt::format("the model has no {} {}", noun(side), quote(name)));
  return *found;
}

bool ClaimReader::names_objective(Side side, std::string_view name) const {
  return !find(side, name) && ((!name.empty() && name == model.objective_name()) ||
                               is_any_word(name, {"objective", "objective value"}));
}

void ClaimReader::state_objective(std::string_view word) {
  if (claim.objective) fail(fmt::format("{} is a second objective value", quote(word)));
  claim.objective = number(word);
}

void ClaimReader::require_name(Side side, std::string_view name) const {
  std::ignore = index(side, name);
}

Index ClaimReader::locate(Side side, std::string_view name, Index position) {
  if (name.empty()) return at(side, position);
  if (side == Side::column || position < 0 || position >= size(side)) return index(side, name);
  const auto found = find(side, name);
  const std::string_view own = this->name(side, position);
  // Once a program has named one row in its own way, its R1 need not be the model's R1.
  if (own == fmt::format("R{}", position + 1) && (!found || renames_rows_)) {
    renames_rows_ = true;
    return position;
  }
  const bool is_repeat = found && *found < position && own.starts_with(name) &&
                         own.size() > name.size() &&
                         std::string_view("_~#.").find(own[name.size()]) != std::string_view::npos;
  // HiGHS numbers all the rows if two share a name.
  if (is_repeat || (!found && name == fmt::format("r{}", position))) return position;
  return index(side, name);
}

Index ClaimReader::at(Side side, Index position) const {
  const bool skips = side == Side::column && !own_columns_.empty();
  const Index count = skips ? static_cast<Index>(own_columns_.size()) : size(side);
  if (position < 0 || position >= count)
    fail_as_foreign(fmt::format("the model has only {} {}s", count, noun(side)));
  return skips ? own_columns_[position] : position;
}

void ClaimReader::require_size(Side side, Index count) {
  if (count == size(side)) return;
  if (side == Side::row || count == 0 || count != size(side) - std::ssize(helpers_)) {
    fail_as_foreign(
        fmt::format("the file has {} {}s and the model has {}", count, noun(side), size(side)));
  }
  own_columns_.clear();
  for (Index j = 0; j < size(side); ++j) {
    if (!std::ranges::binary_search(helpers_, j, {}, &HelperColumn::column))
      own_columns_.push_back(j);
  }
}

void ClaimReader::set_status(std::string_view text, bool has_point) {
  if (const auto status = status_named(text)) {
    claim.status = *status;
  } else if (has_part(text, "infeasible or unbounded")) {
    fail(fmt::format("the status {} does not claim which; exactlp solve finds the answer",
                     quote(text)));
  } else if (has_point) {
    claim.status = Status::stopped;
    file.note(
        line_number_,
        fmt::format("the status {} does not claim an optimum, only a feasible point", quote(text)));
  } else {
    fail(
        fmt::format("the status {} does not claim optimal, infeasible or unbounded; "
                    "exactlp solve finds the answer",
                    quote(text)));
  }
}

bool ClaimReader::claims_point() const {
  return claim.status == Status::optimal || claim.status == Status::stopped;
}

std::vector<Number>& ClaimReader::open(Side side) {
  auto& vector = side == Side::row ? claim.dual : claim.primal;
  if (!vector) vector.emplace(size(side));
  return *vector;
}

void ClaimReader::set(Side side, Index index, std::string_view word) {
  set(side, index, number(word));
  if (side == Side::row || mantissa_digits_ < 0) return;
  const std::size_t exponent = word.find_first_of("eE");
  const auto digits = static_cast<int>(std::ranges::count_if(word.substr(0, exponent), is_digit));
  mantissa_digits_ = exponent == std::string_view::npos ? -1 : std::max(mantissa_digits_, digits);
}

void ClaimReader::set(Side side, Index index, Number value) {
  auto seen = given_[static_cast<int>(side)][index];
  if (seen) fail(fmt::format("the {} {} is given twice", noun(side), quote(name(side, index))));
  seen = true;
  ++given_count_[static_cast<int>(side)];
  open(side)[index] = std::move(value);
}

std::pair<std::string_view, std::string_view> ClaimReader::name_and_value() const {
  std::string_view name = line();
  const std::string_view value = take_last_word(name);
  if (name.empty()) fail_expecting("a name and a value");
  return {name, value};
}

void ClaimReader::set_basis_status(Side side, Index index, BasisStatus status) {
  if (!claim.basis) {
    claim.basis = {std::vector(model.column_count(), BasisStatus::at_lower),
                   std::vector(model.row_count(), BasisStatus::at_lower)};
  }
  (side == Side::row ? claim.basis->rows : claim.basis->columns)[index] = status;
}

void ClaimReader::set_tight(Index row) {
  set_basis_status(Side::row, row, BasisStatus::at_lower);
  tight_rows_.push_back(row);
}

Index ClaimReader::given(Side side) const { return given_count_[static_cast<int>(side)]; }

std::string_view take_last_word(std::string_view& text) {
  std::size_t start = text.size();
  while (start > 0 && !is_space(text[start - 1])) --start;
  const std::string_view word = text.substr(start);
  text = trim(text.substr(0, start));
  return word;
}

std::string_view take_first_word(std::string_view& text) {
  const std::string_view word(text.begin(), std::ranges::find_if(text, is_space));
  text = trim(text.substr(word.size()));
  return word;
}

bool looks_numeric(std::string_view word) {
  word.remove_prefix(std::min(word.find_first_not_of("+-."), word.size()));
  return !word.empty() && (is_digit(word[0]) || spells_infinity(word) || is_word(word, "nan"));
}

}  // namespace exactlp::io
