// Counts and positions in text, which fit a machine word.
#pragma once

#include <charconv>
#include <concepts>
#include <limits>
#include <optional>
#include <string_view>

namespace exactlp {

/// None unless all of `text` is a whole number from `least` to `most`.
template <std::integral Whole>
std::optional<Whole> parse_whole(std::string_view text, Whole least,
                                 Whole most = std::numeric_limits<Whole>::max()) {
  Whole value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc() || end != text.data() + text.size() || value < least || value > most)
    return std::nullopt;
  return value;
}

}  // namespace exactlp
