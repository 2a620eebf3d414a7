// One number of a tableau, as books print it.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "exactlp/limits.hpp"
#include "explain/tableau.hpp"

namespace exactlp::steps {

using textbook::WithM;

struct TypedEntry {
  std::string text;
  WithM value{};
  Number allowance{};         ///< For a decimal that may be rounded: half of its last place.
  bool is_undefined = false;  ///< A ratio such as 12/0, which claims that there is none.

  /// As a pivot: by brackets or a star. Round brackets around a sign or a sum are arithmetic.
  [[nodiscard]] bool is_marked() const;
  [[nodiscard]] bool is(const WithM& truth) const {
    return value.big == truth.big && abs(value.plain - truth.plain) <= allowance;
  }
};

/// Reads "-2/3", "[1,5]", "3-2M" or "4/(2/3)"; none for anything else. `thousands` is the comma or
/// point that groups digits, or 0. Throws Error for a number beyond the limits.
std::optional<TypedEntry> parse_entry(std::string_view text, char thousands, const Limits& limits);

/// Whether `mark` stands anywhere between a digit and just three more.
bool could_group_digits(std::string_view text, char mark);

}  // namespace exactlp::steps
