#include "steps/asides.hpp"

#include <algorithm>

#include "number/text.hpp"
#include "steps/dictionary.hpp"

namespace exactlp::steps {
namespace {

bool has_letter(std::string_view word) {
  return std::ranges::any_of(word, [](char c) { return to_lower(c) >= 'a' && to_lower(c) <= 'z'; });
}

bool is_prose_word(const Context& context, const std::string& word) {
  return word.size() > 2 && has_letter(word) &&
         word.find_first_of("0123456789+*") == std::string::npos &&
         labelled_row(context, 0, word).kind == TypedRow::Kind::unlabelled;
}

/// Whether a paragraph was wrapped after this line, in the middle of a sentence.
bool breaks_off(const Context& context, const Line& line) {
  constexpr std::size_t narrowest_paragraph = 60;
  if (line.cells.size() != 1) return false;
  const std::string& text = line.cells[0];
  return text.size() >= narrowest_paragraph && !text.ends_with('.') && !text.ends_with(':') &&
         std::ranges::count_if(tokens_of(context, line), [&](const Token& token) {
           return is_prose_word(context, token.text);
         }) > 1;
}

/// None unless the words are all of the form "x1 = 10".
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

/// The values in "So the optimum is x1 = 2, z = 36", or in "Optimal value: 36".
std::optional<Aside> answer_in_words(const Context& context, Aside aside, Tokens tokens) {
  const auto announces = [](const Token& token) {
    const std::string word = folded(token.text);
    return word.starts_with("optim") || word.starts_with("maxim") || word.starts_with("minim") ||
           is_any_word(word, {"zmax", "zmin", "solution", "answer", "therefore", "hence", "thus"});
  };
  if (aside.tableaux_before == 0 || std::ranges::none_of(tokens, announces)) return std::nullopt;
  for (Token& token : tokens) token.text.erase(token.text.find_last_not_of(",;.") + 1);
  for (auto at = tokens.begin(); tokens.end() - at >= 3; ++at) {
    const bool goes_on = tokens.end() - at > 3 &&
                         (is_any_word(at[3].text, {"+", "-"}) || context.names.member(at[3].text));
    if (goes_on && !(tokens.end() - at > 4 && at[4].text == "=")) continue;
    std::ranges::move(listed_values(context, aside.line, {at, at + 3}),
                      std::back_inserter(aside.values));
  }
  constexpr std::size_t longest_bare_value = 6;
  if (aside.values.empty() && tokens.size() > 1 && tokens.size() <= longest_bare_value) {
    const std::string& before = tokens[tokens.size() - 2].text;
    if (before.ends_with(':') || is_any_word(before, {"=", "is"}))
      aside.values = listed_values(context, aside.line,
                                   {{context.equations.objective_label}, {"="}, tokens.back()});
  }
  aside.is_in_words = true;
  return aside.values.empty() ? std::nullopt : std::optional(std::move(aside));
}

/// Beside a row's name, or y1 or w, a number may as well be of the dual problem.
bool is_surely_primal(const TypedRow& value, const Equations& equations) {
  const std::string word = folded(value.label);
  if (value.kind != TypedRow::Kind::basic) return !value.is_penalty && word != "w";
  return value.basic < equations.model.column_count() ||
         (word != folded(equations.name(value.basic)) && word.find_first_of("sx") == 0);
}

}  // namespace

std::optional<Aside> read_aside(const Context& context, const Line& line, Tokens tokens,
                                const Line* previous, std::size_t tableaux_before) {
  Aside aside{line.number, tableaux_before};
  const bool is_comment = tokens[0].text.starts_with('#');
  if (is_comment && longest_run(tokens) > 2) return aside;
  std::optional<Aside> in_words = answer_in_words(context, aside, tokens);
  if (std::ranges::count(tokens, "=", &Token::text) == 0) return in_words;
  // Before the first tableau, "max z = 3 x1" states the problem.
  const bool has_sense =
      tableaux_before > 0 && equation_kind(context, tokens) && tokens[1].text != "=";
  if (is_comment || has_sense || is_any_word(tokens[0].text, {"-", "*"}))
    tokens.erase(tokens.begin());

  // A heading, as in "Solution: x1 = 10". Before the first tableau, a row's name restates the row.
  const auto equals = std::ranges::find(tokens, "=", &Token::text);
  const auto heading = std::find_if(tokens.begin(), equals,
                                    [](const Token& token) { return token.text.ends_with(':'); });
  if (heading != equals) {
    if (tableaux_before == 0 &&
        context.equations.model.find_constraint(heading->text.substr(0, heading->text.size() - 1)))
      return std::nullopt;
    tokens.erase(tokens.begin(), heading + 1);
  }
  for (Token& token : tokens) token.text.erase(token.text.find_last_not_of(",;.") + 1);
  std::erase_if(tokens, [](const Token& token) { return is_any_word(token.text, {"", "and"}); });

  const auto is_of_prose = [&](const Token& token) {
    return is_prose_word(context, token.text) || is_any_word(token.text, {"<=", ">=", "≤", "≥"});
  };
  if (std::ranges::any_of(tokens, is_of_prose) ||
      std::ranges::none_of(tokens, has_letter, &Token::text) ||
      (previous != nullptr && breaks_off(context, *previous)))
    return in_words;
  if (!is_comment) aside.values = listed_values(context, line.number, tokens);
  return aside;
}

void check_aside(const Aside& aside, std::span<const TypedTableau> pages,
                 std::span<const std::optional<Tableau>> truths, Signs signs, StepsReport& report) {
  const auto errors_at = [&](std::size_t t, const TypedRow& value, Signs tried) {
    return entry_errors({.rows = {value}, .has_m = pages[t].has_m}, *truths[t], tried);
  };
  // A book that negates the costs may still give the objective as the model has it.
  const auto holds_at = [&](std::size_t t, const TypedRow& value) {
    return t < truths.size() && truths[t] &&
           (errors_at(t, value, signs).empty() || errors_at(t, value, 0).empty());
  };
  const std::size_t t = std::max<std::size_t>(aside.tableaux_before, 1) - 1;
  bool is_checked = !aside.values.empty();
  for (const TypedRow& value : aside.values) {
    if (holds_at(t, value) ||
        (aside.is_in_words && truths[t] && !is_surely_primal(value, truths[t]->equations())))
      continue;
    // What holds in the next tableau may be its caption.
    if (aside.is_in_words || aside.tableaux_before == 0 || !truths[t] || holds_at(t + 1, value) ||
        !is_surely_primal(value, truths[t]->equations())) {
      is_checked = false;
    } else {
      report.errors.push_back(errors_at(t, value, signs).front());
      StepError& error = report.errors.back();
      error.tableau = static_cast<int>(t) + 1;
      error.message = error.row + " is " + error.found + " but should be " + error.expected;
    }
  }
  if (!is_checked) report.unchecked_lines.push_back(aside.line);
}

}  // namespace exactlp::steps
