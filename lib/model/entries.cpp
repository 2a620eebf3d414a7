#include "model/entries.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "exactlp/error.hpp"

namespace exactlp {
namespace {

void sort_by_index(std::vector<Entry>& entries) {
  const auto before = [](const Entry& a, const Entry& b) { return a.index < b.index; };
  if (!std::is_sorted(entries.begin(), entries.end(), before)) {
    std::sort(entries.begin(), entries.end(), before);
  }
}

void drop_zeros(std::vector<Entry>& entries) {
  std::erase_if(entries, [](const Entry& entry) { return entry.value.is_zero(); });
}

}  // namespace

Row sides_of(const Relation& relation) {
  const Number& shift = relation.expression.constant();
  if (!shift.is_finite()) throw Error("the constant in a constraint cannot be infinite");
  return {relation.lower - shift, relation.upper - shift};
}

Index checked(Index index, Index count, std::string_view kind) {
  if (index < 0 || index >= count)
    throw Error(fmt::format("there is no {} {}: there are {}", kind, index, count));
  return index;
}

void normalize_entries(std::vector<Entry>& entries, Index size, std::string_view kind) {
  sort_by_index(entries);
  Index previous = -1;
  for (const auto& [index, value] : entries) {
    checked(index, size, kind);
    if (index == previous) throw Error(fmt::format("{} {} has two entries", kind, index));
    if (!value.is_finite())
      throw Error(fmt::format("the entry for {} {} is infinite", kind, index));
    previous = index;
  }
  drop_zeros(entries);
}

void merge_entries(std::vector<Entry>& entries) {
  sort_by_index(entries);
  for (std::size_t k = 1; k < entries.size(); ++k) {
    if (entries[k].index != entries[k - 1].index) continue;
    entries[k].value += std::exchange(entries[k - 1].value, 0);
  }
  drop_zeros(entries);
}

}  // namespace exactlp
