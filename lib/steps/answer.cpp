#include "steps/answer.hpp"

#include <algorithm>

#include "io/text/cells.hpp"
#include "number/text.hpp"

namespace exactlp::steps {
namespace {

bool announces(const Token& token) {
  const std::string word = folded(token.text);
  return word.starts_with("optim") || word.starts_with("maxim") || word.starts_with("minim") ||
         is_any_word(word, {"solution", "answer", "therefore", "hence", "thus"});
}

bool is_filler(const Context& context, const Token& token) {
  // The other sense may be that of the dual, or of the ratios.
  if (folded(token.text)
          .starts_with(context.equations.model.sense() == Sense::maximize ? "min" : "max"))
    return false;
  return announces(token) ||
         is_any_word(folded(token.text),
                     {"",         "so",     "the",  "final",   "max",  "min",  "value", "values",
                      "is",       "are",    "at",   "and",     "with", "when", "of",    "objective",
                      "function", "profit", "cost", "problem", "lp",   "model"});
}

/// As "Zmax" and "profit" do, which label no row of a tableau.
bool names_optimum(const Context& context, const std::string& name) {
  std::string word = folded(name);
  if (context.names.member(name)) return false;
  if (word.ends_with("max") || word.ends_with("min") || word.ends_with("opt"))
    word.resize(word.size() - 3);
  return !word.empty() && word != "w" &&
         (names_objective(word) ||
          is_any_word(word, {"profit", "cost", folded(context.equations.model.objective_name())}));
}

std::vector<std::string> members_of(Tokens::const_iterator first, Tokens::const_iterator last) {
  std::string text;
  for (; first != last; ++first) text += first->text + ' ';
  const std::size_t end = text.rfind(')');
  if (!text.starts_with('(') || end == std::string::npos) return {};
  std::ranges::replace(text, ',', ' ');
  return io::words_of(std::string_view(text).substr(1, end - 1));
}

/// Makes "x = 6 y = 2" of "(x, y) = (6, 2)".
void spell_out_tuple(Tokens& tokens) {
  const auto open =
      std::ranges::find_if(tokens, [](const Token& token) { return token.text.starts_with('('); });
  const auto equals = std::ranges::find(open, tokens.end(), "=", &Token::text);
  const auto close = std::find_if(equals, tokens.end(), [](const Token& token) {
    return token.text.find(')') != std::string::npos;
  });
  if (close == tokens.end()) return;
  const std::vector<std::string> names = members_of(open, equals);
  const std::vector<std::string> values = members_of(equals + 1, close + 1);
  if (names.size() < 2 || names.size() != values.size()) return;
  Tokens spelt;
  for (std::size_t k = 0; k < names.size(); ++k)
    spelt.insert(spelt.end(), {{names[k]}, {"="}, {values[k]}});
  tokens.insert(tokens.erase(open, close + 1), spelt.begin(), spelt.end());
}

std::optional<TypedRow> value_of(const Context& context, std::size_t line, const std::string& name,
                                 const Token& value) {
  const std::string& label =
      names_optimum(context, name) ? context.equations.objective_label : name;
  std::vector<TypedRow> rows = listed_values(context, line, {{label}, {"="}, value});
  if (rows.empty()) return std::nullopt;
  rows[0].label = name;
  return std::move(rows[0]);
}

/// Takes the end of "Optimal value: 36", "The maximum is 36" or "The problem is unbounded" from the
/// words, if nothing before it could be its subject but the objective or the problem.
void take_predicate(const Context& context, std::size_t line, Tokens& words, WordedAnswer& answer) {
  const auto end = std::ranges::find_if(words, [&](const Token& token) {
    return !is_filler(context, token) && token.text != "=" && !names_optimum(context, token.text);
  });
  if (end == words.begin() || end == words.end() ||
      !(end[-1].text.ends_with(':') || is_any_word(end[-1].text, {"=", "is"})))
    return;
  const bool is_of_objective = std::any_of(words.begin(), end, [&](const Token& token) {
    return announces(token) || names_optimum(context, token.text);
  });
  auto value = value_of(context, line, context.equations.objective_label, *end);
  if (value && is_of_objective) {
    answer.values.push_back(std::move(*value));
  } else if (is_any_word(end->text, {"unbounded", "infeasible"})) {
    answer.other_status = end->text;
  } else {
    return;
  }
  words.erase(words.begin(), end + 1);
}

}  // namespace

std::vector<TypedRow> listed_values(const Context& context, std::size_t line, const Tokens& words) {
  std::vector<TypedRow> values;
  if (words.size() % 3 != 0) return {};
  for (std::size_t k = 0; k < words.size(); k += 3) {
    TypedRow row = labelled_row(context, line, words[k].text);
    const auto entry = context.entry(line, words[k + 2].text);
    const bool has_value = row.kind == TypedRow::Kind::objective ||
                           (row.kind == TypedRow::Kind::basic && !row.is_negated);
    if (!has_value || words[k + 1].text != "=" || !entry) return {};
    row.cells.push_back({{"value", TypedColumn::Kind::stated}, *entry});
    values.push_back(std::move(row));
  }
  return values;
}

std::optional<WordedAnswer> read_answer(const Context& context, std::size_t line, Tokens tokens) {
  const bool is_announced = std::ranges::any_of(tokens, announces);
  spell_out_tuple(tokens);
  for (Token& token : tokens) token.text.erase(token.text.find_last_not_of(",;.") + 1);
  WordedAnswer answer;
  Tokens rest;
  for (auto at = tokens.begin(); at != tokens.end(); ++at) {
    const std::ptrdiff_t left = tokens.end() - at;
    const bool goes_on = left > 3 && !(left > 4 && at[4].text == "=") &&
                         (is_any_word(at[3].text, {"+", "-"}) || context.names.member(at[3].text));
    auto value = left >= 3 && at[1].text == "=" && !goes_on
                     ? value_of(context, line, at->text, at[2])
                     : std::nullopt;
    if (value) {
      answer.values.push_back(std::move(*value));
      at += 2;
    } else {
      rest.push_back(*at);
    }
  }
  take_predicate(context, line, rest, answer);
  answer.is_plain =
      std::ranges::all_of(rest, [&](const Token& token) { return is_filler(context, token); });
  answer.has_other_numbers = std::ranges::any_of(rest, starts_as_number);
  const bool has_values = !answer.values.empty() && (is_announced || answer.is_plain);
  if (!has_values && (answer.other_status.empty() || !answer.is_plain)) return std::nullopt;
  return answer;
}

}  // namespace exactlp::steps
