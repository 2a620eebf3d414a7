#include "steps/statements.hpp"

#include <algorithm>

#include "number/text.hpp"
#include "steps/dictionary.hpp"

namespace exactlp::steps {
namespace {

/// No sum is longer, in words.
constexpr std::ptrdiff_t longest_sum = 300;

std::string joined(Tokens::const_iterator begin, Tokens::const_iterator end) {
  std::string text;
  for (; begin != end; ++begin) text += (text.empty() ? "" : " ") + begin->text;
  return text.erase(text.find_last_not_of(".,;") + 1);
}

bool is_number(const textbook::Costs& sum) {
  return sum.back().big.is_zero() &&
         std::all_of(sum.begin(), sum.end() - 1, [](const WithM& c) { return c.sign() == 0; });
}

/// A sum whose terms may be multiples of a bracket, as the 1/4 (2 - s) of a variable at its upper
/// bound is.
std::optional<textbook::Costs> read_side(const Context& context, std::size_t line,
                                         const std::string& text) {
  if (auto plain = read_sum(context, line, text)) return plain;
  const std::size_t close = text.rfind(')');
  const std::size_t open = text.rfind('(', close);
  if (close == std::string::npos || open == std::string::npos) return std::nullopt;
  const std::size_t sign = text.find_last_of("+-", open);
  const std::size_t start = sign == std::string::npos ? 0 : sign;
  const std::string factor(trim(std::string_view(text).substr(start, open - start)));
  const std::string_view after = trim(std::string_view(text).substr(close + 1));
  if (!after.empty() && after[0] != '+' && after[0] != '-') return std::nullopt;

  const bool is_unit = factor.empty() || factor == "+" || factor == "-";
  const auto multiple = read_sum(context, line, factor + (is_unit ? "1" : ""));
  const auto inside = read_sum(context, line, text.substr(open + 1, close - open - 1));
  if (!multiple || !inside || !is_number(*multiple)) return std::nullopt;
  auto sum = read_side(context, line, text.substr(0, start) + " + 0 " + std::string(after));
  for (std::size_t k = 0; sum && k < sum->size(); ++k)
    (*sum)[k] = (*sum)[k] + multiple->back().plain * (*inside)[k];
  return sum;
}

bool can_vary(const Tableau& tableau, Index k) {
  return !tableau.is_fixed(k) && !tableau.equations().is_artificial(k);
}

}  // namespace

bool Statement::states(const Tableau& tableau, const textbook::GomoryCut& cut) const {
  const WithM shortfall = Number(-1) * tableau.total(excess);
  return shortfall.sign() > 0 && std::ranges::all_of(tableau.nonbasic(), [&](Index k) {
           const Number weight = tableau.is_at_upper(k) ? -cut.weights[k] : cut.weights[k];
           return !can_vary(tableau, k) ||
                  cut.least * tableau.reduced(excess, k) == weight * shortfall;
         });
}

bool Statement::is_identity(const Tableau& tableau) const {
  return tableau.total(excess).sign() == 0 && std::ranges::all_of(tableau.nonbasic(), [&](Index k) {
           return !can_vary(tableau, k) || tableau.reduced(excess, k).sign() == 0;
         });
}

std::optional<Statement> read_statement(const Context& context, const Line& line) {
  const Tokens tokens = tokens_of(context, line);
  auto relation = std::ranges::find_if(tokens, [](const Token& token) {
    return is_any_word(token.text, {"<=", ">=", "≤", "≥"});
  });
  if (relation == tokens.end()) relation = std::ranges::find(tokens, "=", &Token::text);
  if (relation == tokens.end() || std::ssize(tokens) > longest_sum) return std::nullopt;

  auto first = relation;
  while (first != tokens.begin() && !std::prev(first)->text.ends_with(':')) --first;
  auto begin = first;
  auto end = relation + 1;
  while (end != tokens.end() && !(end++)->text.ends_with('.')) {
  }
  std::optional<textbook::Costs> left;
  std::optional<textbook::Costs> right;
  while (begin != relation && !(left = read_side(context, line.number, joined(begin, relation))))
    ++begin;
  while (end != relation + 1 &&
         !(right = read_side(context, line.number, joined(relation + 1, end))))
    --end;
  if (!left || !right) return std::nullopt;
  const Number sign = is_any_word(relation->text, {"<=", "≤"}) ? -1 : 1;
  for (std::size_t k = 0; k < left->size(); ++k)
    (*left)[k] = sign * ((*left)[k] + Number(-1) * (*right)[k]);
  return Statement{line.number, std::move(*left), joined(begin, end), relation->text == "=",
                   begin != first || end != tokens.end()};
}

}  // namespace exactlp::steps
