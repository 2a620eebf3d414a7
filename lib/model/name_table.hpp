// Unique names, by position and by text.
//
// Looking up a row for every nonzero is most of the cost of reading a model, so the names share
// one buffer and the index is one flat open-addressed array.
#pragma once

#include <cstdint>
#include <cstring>
#include <string>
#include <string_view>
#include <vector>

#include "exactlp/number.hpp"

namespace exactlp {

class NameTable {
 public:
  static constexpr Index absent = -1;

  [[nodiscard]] Index size() const { return static_cast<Index>(starts_.size()) - 1; }
  [[nodiscard]] std::string_view operator[](Index index) const {
    return {text_.data() + starts_[index], starts_[index + 1] - starts_[index]};
  }
  [[nodiscard]] Index find(std::string_view name) const {
    return slots_[locate(name, hash(name))].index;
  }
  /// Appends `name`, unless it is there already.
  bool add(std::string_view name);
  /// `stem` if it is free, else the first free one of stem_2, stem_3, ...
  [[nodiscard]] std::string unused(std::string_view stem) const;

  bool operator==(const NameTable& other) const {
    return text_ == other.text_ && starts_ == other.starts_;
  }

 private:
  struct Slot {
    std::uint32_t hash = 0;
    Index index = absent;
  };

  static std::uint32_t hash(std::string_view name) {
    constexpr std::uint64_t odd = 0x9e3779b97f4a7c15U;
    std::uint64_t state = name.size();
    std::uint64_t block = 0;
    for (; name.size() >= sizeof block; name.remove_prefix(sizeof block)) {
      std::memcpy(&block, name.data(), sizeof block);
      state = (state ^ block) * odd;
      state ^= state >> 32U;
    }
    block = 0;
    for (const char c : name) block = (block << 8U) | static_cast<unsigned char>(c);
    return static_cast<std::uint32_t>(((state ^ block) * odd) >> 32U);
  }

  /// The slot that holds `name`, or the empty one where it belongs.
  [[nodiscard]] std::size_t locate(std::string_view name, std::uint32_t code) const {
    for (std::size_t at = home(code);; at = (at + 1) & (slots_.size() - 1)) {
      const Slot& slot = slots_[at];
      if (slot.index == absent || (slot.hash == code && (*this)[slot.index] == name)) return at;
    }
  }
  /// A multiplicative hash is best in its high bits.
  [[nodiscard]] std::size_t home(std::uint32_t code) const { return (code * slots_.size()) >> 32U; }
  void grow();

  std::string text_;
  std::vector<std::size_t> starts_{0};
  std::vector<Slot> slots_ = std::vector<Slot>(16);  // A power of two, at most half full.
};

}  // namespace exactlp
