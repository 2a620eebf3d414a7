// Steps as few bytes, for keeping them while a program runs. This is no file format.
#pragma once

#include <string>
#include <string_view>

#include "model/proof_tree.hpp"

namespace exactlp::io {

/// Seven bits to a byte, the lowest first.
inline void put_count(std::uint64_t count, std::string& bytes) {
  for (; count >= 0x80; count >>= 7U) bytes += static_cast<char>(count | 0x80U);
  bytes += static_cast<char>(count);
}

inline std::uint64_t take_count(std::string_view& bytes) {
  std::uint64_t count = 0;
  for (unsigned shift = 0;; shift += 7) {
    const auto byte = static_cast<std::uint8_t>(bytes.front());
    bytes.remove_prefix(1);
    count |= std::uint64_t{byte & 0x7fU} << shift;
    if (byte < 0x80) return count;
  }
}

void encode(const Number& value, std::string& bytes);
void encode(const Step& step, std::string& bytes);

// Each takes from the front of `bytes` what `encode` put there.
void decode(std::string_view& bytes, Number& value);
void decode(std::string_view& bytes, Step& step);

}  // namespace exactlp::io
