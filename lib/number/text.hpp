// Small questions about characters and words, the same in every locale.
#pragma once

#include <algorithm>
#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

namespace exactlp {

constexpr bool is_digit(char c) { return c >= '0' && c <= '9'; }
constexpr bool is_space(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }
constexpr bool is_ascii(char c) { return static_cast<unsigned char>(c) < 0x80; }
constexpr bool is_continuation(char c) { return (static_cast<unsigned char>(c) & 0xc0U) == 0x80; }
constexpr bool is_control(char c) { return static_cast<unsigned char>(c) < 0x20 || c == 0x7f; }
constexpr char to_lower(char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c + 32) : c; }

/// Whether `text` is `word` but for letter case.
constexpr bool is_word(std::string_view text, std::string_view word) {
  return std::ranges::equal(text, word, {}, to_lower, to_lower);
}

constexpr bool is_any_word(std::string_view text, std::initializer_list<std::string_view> words) {
  return std::ranges::any_of(words, [text](std::string_view word) { return is_word(text, word); });
}

constexpr bool spells_infinity(std::string_view text) {
  return is_any_word(text, {"inf", "infinity"});
}

constexpr std::string_view trim(std::string_view text) {
  while (!text.empty() && is_space(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_space(text.back())) text.remove_suffix(1);
  return text;
}

bool is_utf8(std::string_view text);
/// In characters.
std::size_t width_of(std::string_view text);

/// `text` with control characters escaped, so that it is safe on a terminal.
std::string printable(std::string_view text);

/// Printable, in quotes, and cut short if long: for messages.
std::string quote(std::string_view text);

/// A table padded to line up: the first column to the left and the others to the right.
std::string aligned(const std::vector<std::vector<std::string>>& rows);

}  // namespace exactlp
