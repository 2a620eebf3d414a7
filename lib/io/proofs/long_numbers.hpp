// A large LP's certificate is nearly all digits. Its long entries are converted as they arrive, so
// their text is never held, and what is left is parsed as any JSON is.
#pragma once

#include <map>
#include <string>

#include "exactlp/number.hpp"
#include "io/text/json.hpp"

namespace exactlp::io {

/// A fraction as it was written: a gcd would take longer than all the rest of reading it.
struct LongNumber {
  Integer numerator;
  Integer denominator = 1;  ///< Positive.
};

class LongNumbers {
 public:
  explicit LongNumbers(const Limits& limits) : most_digits_(limits.digits) {}

  /// Appends the file's next bytes to `text`. A long whole number or fraction in a block's values
  /// is kept here, and only its first digits go there.
  void sift(std::string_view bytes, std::string& text);

  /// The numbers, by the entry that each belongs to, once `text` has been parsed.
  std::map<const Json*, LongNumber> take(const Json& root);

 private:
  void see_in_string(char c, std::string& text);
  void shorten_entry(std::string& text);

  std::size_t most_digits_;
  std::map<std::size_t, LongNumber> numbers_;  // By the count of entries before each.
  std::size_t entries_ = 0;
  std::size_t start_ = 0;  // Of the open string, in the text.
  std::int64_t depth_ = 0;
  char last_ = 0;  // Outside strings.
  bool in_string_ = false;
  bool is_entry_ = false;
  bool is_escaped_ = false;
  bool has_given_up_ = false;
};

}  // namespace exactlp::io
