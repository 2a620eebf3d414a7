#include "io/proofs/long_numbers.hpp"

#include <algorithm>

#include "number/text.hpp"
#include "number/words.hpp"

namespace exactlp::io {
namespace {

/// Entries are the strings with a key inside this many brackets: the file's, a block's, and its
/// values'.
constexpr int entry_depth = 3;
constexpr std::size_t least_digits = 100;
constexpr std::size_t shown_digits = 20;

}  // namespace

void LongNumbers::sift(std::string_view bytes, std::string& text) {
  while (!bytes.empty()) {
    if (in_string_ && !is_escaped_) {
      const std::string_view rest = bytes.substr(0, std::min(bytes.find('"'), bytes.size() - 1));
      const std::size_t count = std::min(rest.find('\\'), rest.size());
      text += bytes.substr(0, count);
      bytes.remove_prefix(count);
    }
    const char c = bytes[0];
    bytes.remove_prefix(1);
    if (in_string_) {
      see_in_string(c, text);
    } else if (c == '"') {
      in_string_ = true;
      is_entry_ = std::exchange(last_, c) == ':' && depth_ == entry_depth;
      start_ = text.size() + 1;
    } else if (is_ascii(c) && !is_space(c)) {
      last_ = c;
      if (c == '{' || c == '[') ++depth_;
      if (c == '}' || c == ']') --depth_;
    }
    text += c;
  }
}

void LongNumbers::see_in_string(char c, std::string& text) {
  if (std::exchange(is_escaped_, false)) {
    // Decoding may drop such a byte, and then the parser would see other strings than these.
    has_given_up_ |= !is_ascii(c);
  } else if (c == '\\') {
    is_escaped_ = true;
  } else if (c == '"') {
    in_string_ = false;
    if (is_entry_ && !has_given_up_) shorten_entry(text);
    entries_ += is_entry_ ? 1 : 0;
  }
}

void LongNumbers::shorten_entry(std::string& text) {
  const std::string_view entry =
      std::string_view(text).substr(start_ + (text[start_] == '-' ? 1 : 0));
  const auto is_whole = [&](std::string_view digits) {
    return !digits.empty() && digits.size() <= most_digits_ &&
           std::ranges::all_of(digits, is_digit);
  };
  const std::size_t slash = entry.find('/');
  if (entry.size() < least_digits || !is_whole(entry.substr(0, slash))) return;
  if (slash == std::string_view::npos) {
    mpz_set_str(raw(numbers_[entries_].numerator), &text[start_], 10);
  } else {
    const std::string_view bottom = entry.substr(slash + 1);
    if (!is_whole(bottom) || bottom.find_first_not_of('0') == std::string_view::npos) return;
    const std::string top = text.substr(start_, text.size() - start_ - bottom.size() - 1);
    mpz_set_str(raw(numbers_[entries_].numerator), top.c_str(), 10);
    mpz_set_str(raw(numbers_[entries_].denominator), bottom.data(), 10);  // It ends the text.
  }
  text.resize(start_ + shown_digits);
  text += "...";
}

std::map<const Json*, LongNumber> LongNumbers::take(const Json& root) {
  std::map<const Json*, LongNumber> placed;
  std::size_t count = 0;
  for (const Json& block : root.items) {
    for (const Json& values : block.items) {
      if (values.kind != Json::Kind::object) continue;
      for (const Json& entry : values.items) {
        if (entry.kind != Json::Kind::string) continue;
        if (const auto at = numbers_.find(count++); at != numbers_.end())
          placed[&entry] = std::move(at->second);
      }
    }
  }
  return placed;
}

}  // namespace exactlp::io
