// Lists of entries and of handles, as callers hand them in.
#pragma once

#include <string_view>
#include <vector>

#include "exactlp/model.hpp"

namespace exactlp {

/// Sorts `entries` and drops zeros. Throws Error unless each is finite and has its own index
/// below `size`; `kind` says what the indices count, for the message.
void normalize_entries(std::vector<Entry>& entries, Index size, std::string_view kind);

/// Sorts `entries`, sums those with the same index and drops zeros.
void merge_entries(std::vector<Entry>& entries);

/// The sides of a relation's row, once its constant has moved over to them.
Row sides_of(const Relation& relation);

/// Throws Error unless `index` is below `count`.
Index checked(Index index, Index count, std::string_view kind);

/// For each of `count` rows or columns, whether it is among `handles`. Throws Error if one is not
/// there.
template <class Handle>
std::vector<bool> marked(const std::vector<Handle>& handles, Index count, std::string_view kind) {
  std::vector<bool> marks(count);
  for (const Handle handle : handles) marks[checked(handle.index, count, kind)] = true;
  return marks;
}

template <class Item>
void erase_marked(std::vector<Item>& items, const std::vector<bool>& marks) {
  std::size_t kept = 0;
  for (std::size_t k = 0; k < items.size(); ++k) {
    if (!marks[k]) std::swap(items[kept++], items[k]);
  }
  items.resize(kept);
}

}  // namespace exactlp
