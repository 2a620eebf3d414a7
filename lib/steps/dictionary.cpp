#include "steps/dictionary.hpp"

#include <fmt/core.h>

#include <numeric>
#include <set>

#include "io/text/cells.hpp"
#include "number/text.hpp"
#include "steps/markup.hpp"

namespace exactlp::steps {
namespace {

/// Cuts "-2x1+(3+M)x2" before each sign that is outside brackets and exponents.
std::vector<std::string> signed_parts(std::string_view word) {
  std::vector<std::string> parts(1);
  int open = 0;
  for (std::size_t k = 0; k < word.size(); ++k) {
    const char c = word[k];
    const bool in_exponent = k > 1 && word[k - 1] == 'e' && is_digit(word[k - 2]);
    if ((c == '+' || c == '-') && open == 0 && !in_exponent && !parts.back().empty())
      parts.emplace_back();
    if (c == '(' || c == ')') open += c == '(' ? 1 : -1;
    if (c != '[' && c != ']') parts.back() += c;
  }
  return parts;
}

bool leads_equation(std::string_view word) {
  return is_any_word(folded(word),
                     {"max", "min", "maximize", "minimize", "maximise", "minimise", "st"});
}

/// One line of a dictionary.
class EquationReader {
 public:
  EquationReader(const Context& context, const Line& line) : context_(context) {
    std::string text;
    for (const std::string& cell : line.cells) text += cell + ' ';
    text.erase(text.find_last_not_of(" .,;") + 1);
    const std::size_t equals = text.find('=');
    std::vector<std::string> left = io::words_of(std::string_view(text).substr(0, equals));
    if (left.size() > 1 && leads_equation(left[0])) left.erase(left.begin());
    row_ = labelled_row(context, line.number,
                        std::accumulate(left.begin(), left.end(), std::string()));
    const std::vector<std::string> words = io::words_of(std::string_view(text).substr(equals + 1));
    auto word = words.begin();
    for (; word != words.end() && !ends_terms(*word); ++word) {
      if (context.names.own(*word) && !(pending_.empty() && context.entry(row_.line, *word))) {
        take(*word);
      } else {
        for (const std::string& part : signed_parts(*word)) take(part);
      }
    }
    end_constant();
    row_.cells.push_back({{"constant", TypedColumn::Kind::rhs}, constant_});
    if (words.end() - word > 1 && names_ratio(*word) && row_.kind == TypedRow::Kind::basic) {
      if (const auto ratio = context.entry(row_.line, word[1])) {
        row_.cells.push_back({{"ratio", TypedColumn::Kind::ratio}, *ratio});
      } else if (!Token{word[1]}.is_blank()) {
        stranger_ = word[1];
      }
    }
  }

  [[nodiscard]] const TypedRow& row() const { return row_; }
  [[nodiscard]] bool has_terms() const {
    return row_.cells[0].column.kind == TypedColumn::Kind::member;
  }

  [[nodiscard]] bool is_understood() const { return !stranger_; }
  void require_understood() const {
    if (stranger_)
      context_.file.fail(row_.line,
                         fmt::format("{} is neither a number nor a variable", quote(*stranger_)));
  }

 private:
  [[nodiscard]] bool ends_terms(const std::string& word) const {
    const bool opens_remark =
        word.starts_with('#') || (word.size() > 3 && word[0] == '(' &&
                                  std::all_of(word.begin() + 1, word.begin() + 4,
                                              [](char c) { return c >= 'a' && c <= 'z'; }));
    return word == arrow_mark || (opens_remark && !context_.names.own(word)) ||
           (names_ratio(word) && !context_.names.own(word));
  }

  [[nodiscard]] std::optional<TypedEntry> coefficient(const std::string& text) const {
    const bool is_unit = text.empty() || text == "+" || text == "-";
    return context_.entry(row_.line,
                          text.substr(text.starts_with('+') ? 1 : 0) + (is_unit ? "1" : ""));
  }

  void take(const std::string& part) {
    if (part.starts_with('+') || part.starts_with('-')) end_constant();
    // The name is the longest end of the part that leaves a coefficient before it.
    constexpr std::size_t longest_name = 255;
    for (std::size_t k = part.size() - std::min(part.size(), longest_name); k < part.size(); ++k) {
      const std::string name = part.substr(k);
      const bool is_number = context_.entry(row_.line, name) &&
                             (k > 0 || pending_.empty() || !context_.names.own(name));
      // Names are matched without their brackets, but the one in 2 (x + y) is no decoration.
      const bool is_of_bracket = std::ranges::count(name, '(') != std::ranges::count(name, ')') &&
                                 !context_.names.own(name);
      const auto member = is_number || is_of_bracket ? std::nullopt : context_.names.member(name);
      const auto entry = member ? coefficient(pending_ + part.substr(0, k)) : std::nullopt;
      if (!entry) continue;
      row_.cells.push_back({{name, TypedColumn::Kind::member, *member}, *entry});
      pending_.clear();
      return;
    }
    const bool runs_on =
        !part.empty() && !pending_.empty() && is_digit(pending_.back()) && is_digit(part[0]);
    if (runs_on && part.size() != 3 && !stranger_) stranger_ = part;
    pending_ += part;
  }

  void end_constant() {
    if (pending_.empty()) return;
    if (const auto entry = context_.entry(row_.line, pending_)) {
      constant_ = {has_constant_ ? constant_.text + entry->text : entry->text,
                   constant_.value + entry->value, entry->allowance};
      has_constant_ = true;
    } else if (!stranger_) {
      stranger_ = pending_.substr(pending_.size() > 1 && pending_.find_first_of("+-") == 0 ? 1 : 0);
    }
    pending_.clear();
  }

  const Context& context_;
  TypedRow row_;
  TypedEntry constant_{"0"};
  bool has_constant_ = false;
  std::string pending_;  // A coefficient or a constant, so far.
  std::optional<std::string> stranger_;
};

/// A term that is left out claims to be zero. Artificials and fixed slacks may have been dropped.
void add_missing_terms(const Context& context, TypedTableau& page) {
  std::set<Index> shown(context.names.slacks().begin(), context.names.slacks().end());
  for (Index j = 0; j < context.equations.model.column_count(); ++j) shown.insert(j);
  for (const TypedRow& row : page.rows) {
    for (const auto& [column, entry] : row.cells) {
      if (column.kind == TypedColumn::Kind::member) shown.insert(column.member);
    }
  }
  const std::vector<Index> basis = page.basis();
  for (TypedRow& row : page.rows) {
    std::set<Index> missing = shown;
    for (const auto& [column, entry] : row.cells) {
      if (column.kind != TypedColumn::Kind::member) continue;
      if (missing.erase(column.member) == 0 || std::ranges::count(basis, column.member) > 0)
        context.file.fail(row.line, fmt::format("{} is basic, or comes twice in this equation",
                                                quote(column.label)));
    }
    for (const Index k : basis) missing.erase(k);
    for (const Index k : missing)
      row.cells.push_back({{context.equations.name(k), TypedColumn::Kind::member, k}, {"0"}});
  }
}

}  // namespace

std::optional<TypedRow::Kind> equation_kind(const Context& context, const Tokens& tokens) {
  const std::size_t first =
      tokens.size() > 1 && tokens[1].text != "=" && leads_equation(tokens[0].text) ? 1 : 0;
  const bool has_dash = tokens.size() > first && tokens[first].text == "-";
  const std::size_t name = first + (has_dash ? 1 : 0);
  if (tokens.size() < name + 3 || tokens[name + 1].text != "=" ||
      std::ranges::count(tokens, "=", &Token::text) > 1)
    return std::nullopt;
  // "x1 = 2, x2 >= 0 and x3 free" is a list of bounds.
  const auto is_of_list = [&](const Token& token) {
    return is_any_word(token.text, {"<=", ">=", "free", "and"}) && !context.names.own(token.text);
  };
  if (std::ranges::any_of(tokens, is_of_list)) return std::nullopt;
  const TypedRow::Kind kind = labelled_row(context, 0, tokens[name].text).kind;
  // "- x1 = 4" is an item of a list.
  if (kind != TypedRow::Kind::objective &&
      (has_dash || (tokens[name].entry && kind != TypedRow::Kind::basic)))
    return std::nullopt;
  return kind;
}

std::optional<TypedTableau> read_dictionary(const Context& context, std::span<const Line> lines,
                                            bool is_due) {
  TypedTableau page{.line = lines[0].number, .is_dictionary = true, .layout = {"dictionaries"}};
  std::vector<EquationReader> equations;
  for (const Line& line : lines) {
    if (!line.cells.empty()) page.rows.push_back(equations.emplace_back(context, line).row());
  }
  const std::size_t count = page.basis().size();
  const bool has_terms = std::ranges::any_of(equations, &EquationReader::has_terms);
  if (!(is_due && count == context.row_count()) &&
      (!has_terms || (count == 0 && equations.size() == 1)))
    return std::nullopt;
  for (const EquationReader& equation : equations) equation.require_understood();
  if (count != context.row_count()) {
    context.file.fail(
        page.line,
        fmt::format(
            "this dictionary has {} rows for a variable or a slack, and the model has {} rows",
            count, context.row_count()));
  }
  for (TypedRow& row : page.rows) {
    if (row.kind != TypedRow::Kind::basic) row.kind = TypedRow::Kind::objective;
  }
  add_missing_terms(context, page);
  return page;
}

std::optional<textbook::Costs> read_sum(const Context& context, std::size_t line,
                                        const std::string& text) {
  const EquationReader sum(context, {line, {context.equations.objective_label + " = " + text}});
  if (!sum.is_understood()) return std::nullopt;
  textbook::Costs terms(context.equations.size() + 1);
  for (const auto& [column, entry] : sum.row().cells) {
    WithM& term = column.kind == TypedColumn::Kind::member ? terms[column.member] : terms.back();
    term = term + entry.value;
  }
  return terms;
}

}  // namespace exactlp::steps
