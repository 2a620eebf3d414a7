// When a VIPR checker may forget each derivation.
#pragma once

#include <array>
#include <bit>

#include "io/text/byte_store.hpp"

namespace exactlp::io {

/// A constraint's number: its place in the file.
using Place = std::int64_t;

/// For each derivation, the last that uses it, so that a checker can forget it then. The first
/// replay finds these, and the second writes them.
class LastUses {
 public:
  explicit LastUses(Place first) : first_(first) {}

  void add() {
    set_bytes(-1);
    store_.append(bytes_);
  }
  void set(Place place, Place use) {
    if (place < first_) return;
    set_bytes(use);
    store_.overwrite(offset_of(place), bytes_);
  }
  Place of(Place place) {
    store_.read(offset_of(place), sizeof(Place), bytes_);
    Bytes word{};
    bytes_.copy(word.data(), word.size());
    return std::bit_cast<Place>(word);
  }

 private:
  using Bytes = std::array<char, sizeof(Place)>;

  void set_bytes(Place use) { bytes_.assign(std::bit_cast<Bytes>(use).data(), sizeof(Place)); }
  [[nodiscard]] std::uint64_t offset_of(Place place) const {
    return (place - first_) * sizeof(Place);
  }

  Place first_;
  ByteStore store_;
  std::string bytes_;
};

}  // namespace exactlp::io
