#include "steps/markup.hpp"

#include <array>
#include <charconv>

#include "number/text.hpp"

namespace exactlp::steps {
namespace {

using Spelling = std::pair<std::string_view, std::string_view>;

constexpr auto typographic = std::to_array<Spelling>(
    {{"−", "-"},   {"–", "-"},   {"—", "-"},     {"\u00a0", " "}, {"\u2009", " "}, {"\u202f", " "},
     {"~", " "},   {"**", ""},   {"$", ""},      {"`", ""},       {"{", ""},       {"}", ""},
     {"·", "*"},   {"×", "*"},   {"⁄", "/"},     {"½", "1/2"},    {"⅓", "1/3"},    {"⅔", "2/3"},
     {"¼", "1/4"}, {"¾", "3/4"}, {"<--", " → "}, {"-->", " → "},  {"<-", " → "},   {"->", " → "}});

constexpr auto latex_symbols = std::to_array<Spelling>({{"le", "<="},
                                                        {"leq", "<="},
                                                        {"ge", ">="},
                                                        {"geq", ">="},
                                                        {"theta", "θ"},
                                                        {"Theta", "θ"},
                                                        {"zeta", "ζ"},
                                                        {"xi", "ξ"},
                                                        {"Delta", "Δ"},
                                                        {"infty", "∞"},
                                                        {"div", "÷"},
                                                        {"cdot", "*"},
                                                        {"times", "*"},
                                                        {"quad", " "},
                                                        {"qquad", " "},
                                                        {"to", " → "},
                                                        {"gets", " → "},
                                                        {"bar", "¯"},
                                                        {"overline", "¯"}});

/// Fractions within fractions go no deeper in any tableau.
constexpr int deepest_fraction = 4;

std::string plain_within(std::string_view text, int depth);

std::string fraction_part(std::string_view& rest, int depth) {
  std::string part = plain_within(take_argument(rest), depth + 1);
  std::erase(part, ' ');
  return part.find_first_of("+-/", 1) == std::string::npos ? part : '(' + part + ')';
}

/// How many of a command's arguments say only how it looks.
int layout_arguments(std::string_view name) {
  if (is_any_word(name, {"multicolumn", "multirow", "rule", "setlength", "renewcommand"})) return 2;
  return is_any_word(name, {"color", "textcolor", "cellcolor", "rowcolor", "colorbox", "cline",
                            "cmidrule", "hhline", "hspace", "vspace", "phantom", "hphantom",
                            "label", "tag", "enclose", "left", "right"})
             ? 1
             : 0;
}

/// `rest` starts after the backslash.
std::string command_text(std::string_view& rest, int depth) {
  const std::string_view name = take_command(rest);
  if (name.empty()) {
    const std::string_view escaped = rest.substr(0, 1);
    rest.remove_prefix(escaped.size());
    if (escaped == ";" || escaped == ":") return " ";
    return std::string(escaped.find_first_of(",()[]") == 0 ? "" : escaped);
  }
  if (name.ends_with("frac") && depth < deepest_fraction) {
    const std::string top = fraction_part(rest, depth);
    return top + '/' + fraction_part(rest, depth);
  }
  if (is_any_word(name, {"boxed", "fbox", "framebox", "circled"}) && rest.starts_with('{') &&
      depth < deepest_fraction) {
    // A box around a number marks a pivot, as brackets do.
    const std::string inside = plain_within(take_argument(rest), depth + 1);
    const bool is_number =
        !inside.empty() && inside.find_first_not_of("0123456789+-/.,()") == std::string::npos;
    return is_number ? '[' + inside + ']' : inside;
  }
  if (name == "char") {
    unsigned char code = ' ';
    rest.remove_prefix(std::from_chars(rest.data(), rest.data() + rest.size(), code).ptr -
                       rest.data());
    return {static_cast<char>(code)};
  }
  if (name.ends_with("arrow")) return " → ";
  for (int k = layout_arguments(name); k > 0; --k) {
    skip_option(rest);
    take_argument(rest);
  }
  const auto* const symbol = std::ranges::find(latex_symbols, name, &Spelling::first);
  return std::string(symbol == latex_symbols.end() ? "" : symbol->second);
}

/// Whether `text` starts with a character from `first` to `last`. UTF-8 sorts as its code points.
bool starts_within(std::string_view text, std::string_view first, std::string_view last) {
  const std::string_view start = text.substr(0, first.size());
  return first <= start && start <= last;
}

std::string plain_within(std::string_view text, int depth) {
  std::string result;
  while (!text.empty()) {
    const auto* const known = std::ranges::find_if(
        typographic, [&](const Spelling& pair) { return text.starts_with(pair.first); });
    if (known != typographic.end()) {
      result += known->second;
      text.remove_prefix(known->first.size());
    } else if (starts_within(text, "←", "⇿") || starts_within(text, "─", "╿")) {
      result += starts_within(text, "─", "╿") ? " " : " → ";
      text.remove_prefix(arrow_mark.size());
    } else {
      const char c = text[0];
      text.remove_prefix(1);
      result += c == '\\' ? command_text(text, depth) : std::string(1, c);
    }
  }
  return result;
}

}  // namespace

std::string_view take_command(std::string_view& rest) {
  std::size_t end = 0;
  while (end < rest.size() && to_lower(rest[end]) >= 'a' && to_lower(rest[end]) <= 'z') ++end;
  const std::string_view name = rest.substr(0, end);
  rest.remove_prefix(end);
  return name;
}

std::string_view take_argument(std::string_view& rest) {
  while (rest.starts_with(' ')) rest.remove_prefix(1);
  std::size_t end = 0;
  int open = 0;
  while (end < rest.size() && rest[end] != '\n' && (end == 0 || open > 0)) {
    if (rest[end] == '{') ++open;
    if (rest[end++] == '}') --open;
  }
  const std::string_view group = rest.substr(0, end);
  rest.remove_prefix(end);
  return group.starts_with('{') && open == 0 ? group.substr(1, end - 2) : group;
}

void skip_option(std::string_view& rest) {
  const std::size_t end = rest.find_first_of("]\n&");
  if (rest.starts_with('[') && end != std::string_view::npos && rest[end] == ']')
    rest.remove_prefix(end + 1);
}

std::string plain_text(std::string_view text) { return plain_within(text, 0); }

}  // namespace exactlp::steps
