#include "io/text/text_file.hpp"

#include <fmt/core.h>
#include <iconv.h>

#include <algorithm>

#include "exactlp/error.hpp"
#include "io/text/excerpt.hpp"
#include "number/parse.hpp"
#include "number/text.hpp"
#include "number/whole.hpp"

namespace exactlp::io {
namespace {

/// The byte order if the text is UTF-16: it has a mark, or starts with an ASCII character.
const char* utf16_encoding(std::string_view bytes) {
  if (bytes.size() < 2) return nullptr;
  if (bytes.starts_with("\xff\xfe") || (bytes[0] != 0 && bytes[1] == 0)) return "UTF-16LE";
  if (bytes.starts_with("\xfe\xff") || (bytes[0] == 0 && bytes[1] != 0)) return "UTF-16BE";
  return nullptr;
}

void replace_all(std::string& text, std::string_view from, std::string_view to) {
  std::size_t at = text.find(from);
  if (at == std::string::npos) return;
  std::string result;
  std::size_t done = 0;
  for (; at != std::string::npos; at = text.find(from, done)) {
    result.append(text, done, at - done).append(to);
    done = at + from.size();
  }
  text = std::move(result.append(text, done));
}

/// Blanks the fences of a text that is one Markdown code block, as pasted from notes.
void remove_fences(std::string& text) {
  const std::string_view block = trim(text);
  const std::size_t first_end = block.find('\n');
  if (!block.starts_with("```") || block.find("\n```", first_end) != block.size() - 4 ||
      !block.ends_with("\n```"))
    return;
  const auto start = static_cast<std::size_t>(block.data() - text.data());
  text.erase(start + block.size() - 3, 3).erase(start, first_end);
}

/// Where in a line the fault is, as far as that can be told.
std::size_t place_of(std::string_view line, std::string_view culprit, std::string_view cause) {
  const std::less_equal<> precedes;
  if (precedes(line.data(), culprit.data()) && precedes(culprit.data(), line.data() + line.size()))
    return culprit.data() - line.data();
  if (const std::size_t open = cause.find('\''); culprit.empty() && open != std::string_view::npos)
    culprit = cause.substr(open + 1, cause.find('\'', open + 1) - open - 1);
  const std::size_t found = culprit.empty() ? std::string_view::npos : line.find(culprit);
  return found != std::string_view::npos ? found : line.find_first_not_of(" \t");
}

}  // namespace

TextFile::TextFile(const std::filesystem::path& path, NoteHandler on_note, const Limits& limits)
    : name_(display_name(path)), on_note_(std::move(on_note)), limits_(limits) {
  read_all(*open_source(path, limits));
  decode();
}

TextFile::TextFile(std::string name, std::string bytes, NoteHandler on_note, const Limits& limits)
    : name_(std::move(name)),
      text_(std::move(bytes)),
      on_note_(std::move(on_note)),
      limits_(limits) {
  require_size(name_, text_.size(), limits_);
  decode();
}

void require_size(const std::string& name, std::size_t size, const Limits& limits) {
  if (size <= limits.size) return;
  throw InputError(
      name, 0,
      fmt::format("is larger than the limit of {} bytes; --max-size raises it", limits.size));
}

void TextFile::read_all(ByteSource& source) {
  compression_ = source.compression();
  require_size(name_, source.size_hint(), limits_);
  // Room is added in steps, so that memory is touched only as the text arrives.
  constexpr std::size_t first_step = 1U << 12U;
  constexpr std::size_t largest_step = 1U << 18U;
  text_.reserve(source.size_hint() + std::clamp(source.size_hint(), first_step, largest_step));
  std::size_t filled = 0;
  for (std::size_t count = 1; count > 0; filled += count) {
    if (filled == text_.size()) text_.resize(filled + std::clamp(filled, first_step, largest_step));
    count = source.read(std::span(text_).subspan(filled));
    require_size(name_, filled + count, limits_);
    // Even UTF-16 text has no such run. Decoding will refuse the file, so the rest is not needed.
    if (text_.compare(filled, std::min<std::size_t>(count, 4), std::string_view("\0\0\0\0", 4)) ==
        0) {
      filled += count;
      break;
    }
  }
  text_.resize(filled);
}

void TextFile::decode() {
  if (const char* encoding = utf16_encoding(text_)) convert_from(encoding);
  if (const std::size_t at = text_.find('\0'); at != std::string::npos) {
    fail(line_at(at), "has a NUL byte, so this is not a text file", text().substr(at, 1));
  }
  if (!is_utf8(text_)) {
    convert_from("WINDOWS-1252");
    note(0, "is not UTF-8, so it is read as Windows-1252");
  }
  // Joining files leaves byte-order marks inside, and pasting leaves no-break spaces.
  replace_all(text_, "\xef\xbb\xbf", "");
  replace_all(text_, "\xc2\xa0", " ");
  // Classic Mac OS ends lines with CR alone, and DOS ends a file with Ctrl-Z.
  for (auto at = text_.find('\r'); at != std::string::npos; at = text_.find('\r', at + 1)) {
    if (text_[at + 1] != '\n' && text_.compare(at + 1, 2, "\r\n") != 0) text_[at] = '\n';
  }
  if (text_.ends_with('\x1a')) text_.pop_back();
  remove_fences(text_);
}

void TextFile::convert_from(const char* encoding) {
  constexpr std::size_t most_growth = 3;  // One byte of input gives at most this many.
  std::string converted(most_growth * text_.size(), '\0');
  char* in = text_.data();
  char* out = converted.data();
  std::size_t in_left = text_.size();
  std::size_t out_left = converted.size();
  iconv_t converter = iconv_open("UTF-8", encoding);
  if (reinterpret_cast<std::intptr_t>(converter) == -1) {
    fail(0,
         fmt::format("looks like {}, which this system cannot decode; save it as UTF-8", encoding));
  }
  iconv(converter, &in, &in_left, &out, &out_left);
  iconv_close(converter);
  converted.resize(converted.size() - out_left);
  text_ = std::move(converted);
  encoding_ = encoding;
  if (in_left > 0) {
    fail(line_at(text_.size()), fmt::format("is neither UTF-8 nor {}; save it as UTF-8", encoding));
  }
}

void TextFile::fail(std::size_t line, const std::string& cause, std::string_view culprit) const {
  LineReader lines(text_);
  while (lines.number() < line && lines.next()) {
  }
  if (line == 0 || lines.number() < line || trim(lines.line()).empty())
    throw InputError(name_, line, cause);
  throw InputError(name_, line, cause,
                   excerpt_of(lines.line(), place_of(lines.line(), culprit, cause)));
}

void TextFile::note(std::size_t line, const std::string& message) const {
  if (!on_note_) return;
  on_note_(line > 0 ? fmt::format("{}:{}: {}", name_, line, message)
                    : fmt::format("{}: {}", name_, message));
}

Number TextFile::number(std::size_t line, std::string_view word) const {
  try {
    return parse_number(word, limits_);
  } catch (const Error& error) {
    fail(line, error.what(), word);
  }
}

Index TextFile::whole(std::size_t line, std::string_view word, Index least, Index most) const {
  if (const auto value = parse_whole(word, least, most)) return *value;
  fail(line, fmt::format("expected a whole number from {} to {}, not {}", least, most, quote(word)),
       word);
}

std::string TextFile::with_decimal_point(std::size_t line, std::string_view word) const {
  std::string text(word);
  const std::size_t comma = text.find(',');
  if (comma == std::string::npos) return text;
  const std::size_t first = text.find_first_not_of("+-");
  const std::size_t end = std::min(text.find_first_not_of("0123456789", comma + 1), text.size());
  const bool like_thousands = end == comma + 4 && comma - first <= 3 && text[first] != '0';
  if (like_thousands || std::ranges::count(text, ',') + std::ranges::count(text, '.') > 1) {
    fail(line,
         fmt::format("the comma in {} could mark thousands or decimals; write the number "
                     "with a decimal point and no grouping",
                     quote(text)),
         word);
  }
  text[comma] = '.';
  return text;
}

std::size_t TextFile::line_at(std::size_t offset) const {
  return 1 + std::ranges::count(text().substr(0, offset), '\n');
}

}  // namespace exactlp::io
