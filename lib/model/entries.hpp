// Sparse vectors as lists of Entry.
#pragma once

#include <string_view>
#include <vector>

#include "exactlp/expression.hpp"

namespace exactlp {

/// Sorts `entries` and drops zeros. Throws Error unless each is finite and has its own index
/// below `size`; `kind` says what the indices count, for the message.
void normalize_entries(std::vector<Entry>& entries, Index size, std::string_view kind);

/// Sorts `entries`, sums those with the same index and drops zeros.
void merge_entries(std::vector<Entry>& entries);

}  // namespace exactlp
