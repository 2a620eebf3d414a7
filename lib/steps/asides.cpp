#include "steps/asides.hpp"

#include <algorithm>

#include "number/text.hpp"
#include "steps/dictionary.hpp"
#include "steps/pivots.hpp"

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

/// Beside a row's name, or y1 or w, a number may as well be of the dual problem.
bool is_surely_primal(const TypedRow& value, const Equations& equations) {
  const std::string word = folded(value.label);
  if (value.kind != TypedRow::Kind::basic) return !value.is_penalty && word != "w";
  return value.basic < equations.model.column_count() ||
         (word != folded(equations.name(value.basic)) && word.find_first_of("sx") == 0);
}

bool has_one_optimum(const Tableau& truth) {
  const textbook::Costs costs = objective_costs(truth.equations());
  return std::ranges::none_of(truth.nonbasic(), [&](Index k) {
    return truth.reduced(costs, k).sign() == 0 && (truth.can_move(k, 1) || truth.can_move(k, -1));
  });
}

}  // namespace

std::optional<Aside> read_aside(const Context& context, const Line& line, Tokens tokens,
                                const Line* previous, std::size_t tableaux_before) {
  Aside aside{line.number, tableaux_before};
  const bool is_comment = tokens[0].text.starts_with('#');
  if (is_comment && longest_run(tokens) > 2) return aside;
  std::optional<Aside> in_words;
  if (auto answer = tableaux_before > 0 ? read_answer(context, line.number, tokens) : std::nullopt)
    in_words = Aside{line.number, tableaux_before, {}, std::move(answer)};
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
  return aside.values.empty() && in_words && in_words->answer->is_plain ? in_words : aside;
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
  const auto add = [&](StepError error) {
    error.tableau = static_cast<int>(t) + 1;
    error.message = error.row + " is " + error.found + " but should be " + error.expected;
    report.errors.push_back(std::move(error));
  };
  const std::optional<WordedAnswer>& answer = aside.answer;
  // A sentence may mean something else by its values, unless it is plain and the end is reached.
  const bool is_final = answer && answer->is_plain && t + 1 == pages.size() && truths[t] &&
                        !report.needs_cut && is_optimal(pages[t], *truths[t]);
  if (is_final && !answer->other_status.empty())
    add(wrong_entry(aside.line, "the status", "value", answer->other_status, "optimal"));
  bool is_checked = answer ? !answer->has_other_numbers : !aside.values.empty();
  for (const TypedRow& value : answer ? answer->values : aside.values) {
    const bool is_primal = truths[t] && is_surely_primal(value, truths[t]->equations());
    if (holds_at(t, value) || (answer && truths[t] && !is_primal)) continue;
    // What holds in the next tableau may be its caption.
    const bool is_wrong =
        answer ? is_final && (value.kind != TypedRow::Kind::basic || has_one_optimum(*truths[t]))
               : aside.tableaux_before > 0 && is_primal && !holds_at(t + 1, value);
    if (is_wrong) add(errors_at(t, value, signs).front());
    is_checked = is_checked && is_wrong;
  }
  if (!is_checked) report.unchecked_lines.push_back(aside.line);
}

}  // namespace exactlp::steps
