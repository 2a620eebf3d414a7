#include "number/text.hpp"

#include <fmt/core.h>

#include <bit>
#include <cstdint>
#include <cstring>

namespace exactlp {
namespace {

/// The length of the well-formed multi-byte sequence at the front of `text`, or 0.
std::size_t sequence_length(std::string_view text) {
  const auto lead = static_cast<unsigned char>(text[0]);
  const auto length = static_cast<std::size_t>(std::countl_one(lead));
  if (length < 2 || length > 4 || length > text.size()) return 0;
  char32_t code = lead & (0x7fU >> length);
  for (const char next : text.substr(1, length - 1)) {
    if (!is_continuation(next)) return 0;
    code = (code << 6U) | (static_cast<unsigned char>(next) & 0x3fU);
  }
  const char32_t least = length == 2 ? 0x80 : (length == 3 ? 0x800 : 0x10000);
  const bool surrogate = code >= 0xd800 && code < 0xe000;
  return code >= least && code <= 0x10ffff && !surrogate ? length : 0;
}

}  // namespace

std::size_t width_of(std::string_view text) {
  return text.size() - std::ranges::count_if(text, is_continuation);
}

bool is_utf8(std::string_view text) {
  while (!text.empty()) {
    // Nearly all input is ASCII, which passes eight bytes at a time.
    for (std::uint64_t block = 0; text.size() > sizeof block; text.remove_prefix(sizeof block)) {
      std::memcpy(&block, text.data(), sizeof block);
      if ((block & 0x8080808080808080U) != 0) break;
    }
    const std::size_t length = is_ascii(text[0]) ? 1 : sequence_length(text);
    if (length == 0) return false;
    text.remove_prefix(length);
  }
  return true;
}

std::string printable(std::string_view text) {
  std::string result;
  while (!text.empty()) {
    const std::size_t length = is_ascii(text[0]) ? 1 : sequence_length(text);
    // U+0080 to U+009F are controls too, and terminals act on some of them.
    const bool upper_control =
        length == 2 && text[0] == '\xc2' && static_cast<unsigned char>(text[1]) < 0xa0;
    if (length == 0 || upper_control || is_control(text[0])) {
      result += fmt::format("\\x{:02x}", static_cast<unsigned char>(text[0]));
      text.remove_prefix(1);
    } else {
      result += text.substr(0, length);
      text.remove_prefix(length);
    }
  }
  return result;
}

std::string quote(std::string_view text) {
  std::size_t shown = 60;
  if (text.size() <= shown) return '\'' + printable(text) + '\'';
  while (shown > 0 && is_continuation(text[shown])) --shown;
  return '\'' + printable(text.substr(0, shown)) + "...'";
}

std::string aligned(const std::vector<std::vector<std::string>>& rows) {
  std::vector<std::size_t> widths;
  for (const auto& row : rows) {
    widths.resize(std::max(widths.size(), row.size()));
    for (std::size_t k = 0; k < row.size(); ++k) widths[k] = std::max(widths[k], width_of(row[k]));
  }
  std::string text;
  for (const auto& row : rows) {
    for (std::size_t k = 0; k < row.size(); ++k) {
      const std::string padding(widths[k] - width_of(row[k]), ' ');
      text += k == 0 ? row[k] + padding : "  " + padding + row[k];
    }
    text.erase(text.find_last_not_of(' ') + 1);
    text += '\n';
  }
  return text;
}

}  // namespace exactlp
