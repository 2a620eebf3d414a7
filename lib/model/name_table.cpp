#include "model/name_table.hpp"

#include <utility>

namespace exactlp {

bool NameTable::add(std::string_view name) {
  if (2 * starts_.size() > slots_.size()) grow();
  const std::uint32_t code = hash(name);
  Slot& slot = slots_[locate(name, code)];
  if (slot.index != absent) return false;
  text_.append(name);
  starts_.push_back(text_.size());
  slot = {code, size() - 1};
  return true;
}

std::string NameTable::unused(std::string_view stem) const {
  std::string name(stem);
  for (int suffix = 2; find(name) != absent; ++suffix) {
    name.assign(stem).append("_").append(std::to_string(suffix));
  }
  return name;
}

void NameTable::grow() {
  for (const Slot& slot : std::exchange(slots_, std::vector<Slot>(2 * slots_.size()))) {
    if (slot.index == absent) continue;
    std::size_t at = home(slot.hash);
    while (slots_[at].index != absent) at = (at + 1) & (slots_.size() - 1);
    slots_[at] = slot;
  }
}

}  // namespace exactlp
