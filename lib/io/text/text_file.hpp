// The one way in for text: decompressed, decoded to UTF-8, and with the means to blame a line.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include "exactlp/io.hpp"
#include "io/text/byte_source.hpp"

namespace exactlp::io {

class TextFile {
 public:
  /// Reads the whole file.
  explicit TextFile(const std::filesystem::path& path, NoteHandler on_note = {},
                    const Limits& limits = {});
  TextFile(std::string name, std::string bytes, NoteHandler on_note = {},
           const Limits& limits = {});

  [[nodiscard]] const std::string& name() const { return name_; }
  /// UTF-8 with no byte-order mark. Lines end in LF or CRLF.
  [[nodiscard]] std::string_view text() const { return text_; }

  [[nodiscard]] const Limits& limits() const { return limits_; }
  // How the text was stored.
  [[nodiscard]] std::string_view compression() const { return compression_; }
  [[nodiscard]] std::string_view encoding() const { return encoding_; }

  /// Throws InputError. Line 0 blames the file as a whole. The caret goes under `culprit`, which is
  /// part of the line or a copy of a part; without one, under the first word that `cause` quotes.
  [[noreturn]] void fail(std::size_t line, const std::string& cause,
                         std::string_view culprit = {}) const;
  void note(std::size_t line, const std::string& message) const;
  /// Number::parse, blaming `line` if it fails.
  [[nodiscard]] Number number(std::size_t line, std::string_view word) const;
  /// A whole number from `least` to `most`.
  [[nodiscard]] Index whole(std::size_t line, std::string_view word, Index least, Index most) const;
  /// `word` with its decimal comma, if it has one, made a point. Fails if that could mark
  /// thousands.
  [[nodiscard]] std::string with_decimal_point(std::size_t line, std::string_view word) const;
  /// The line that holds the byte at `offset`.
  [[nodiscard]] std::size_t line_at(std::size_t offset) const;

 private:
  void read_all(ByteSource& source);
  void decode();
  void convert_from(const char* encoding);

  std::string name_;
  std::string text_;
  NoteHandler on_note_;
  Limits limits_;
  std::string_view compression_ = "none";
  std::string_view encoding_ = "UTF-8";
};

/// Throws InputError if a file of this size is over the limit.
void require_size(const std::string& name, std::size_t size, const Limits& limits);

/// Steps through the lines of a text.
class LineReader {
 public:
  explicit LineReader(std::string_view text) : rest_(text) {}

  /// Moves to the next line, or returns false at the end.
  bool next() {
    if (rest_.empty()) return false;
    const std::size_t end = std::min(rest_.find('\n'), rest_.size());
    line_ = rest_.substr(0, end);
    rest_.remove_prefix(std::min(end + 1, rest_.size()));
    if (line_.ends_with('\r')) line_.remove_suffix(1);
    ++number_;
    return true;
  }
  [[nodiscard]] std::string_view line() const { return line_; }
  [[nodiscard]] std::size_t number() const { return number_; }

 private:
  std::string_view rest_;
  std::string_view line_;
  std::size_t number_ = 0;
};

}  // namespace exactlp::io
