// Option values such as "x2:c2,x1:c1" and "labour=1,energy=-2".
#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "exactlp/model.hpp"

namespace exactlp::cli {

/// Commas inside brackets belong to a name, as in make(chair,1).
std::vector<std::string> name_list(std::string_view text);

/// Throws Error, showing `example`.
std::vector<std::pair<std::string, std::string>> pair_list(std::string_view text, char joiner,
                                                           std::string_view option,
                                                           std::string_view example);

/// "1,2/3" with a value for each name, or "x2=2/3" with 0 for the others. Throws Error.
std::vector<Number> point_from(std::string_view option, std::string_view text,
                               const std::vector<std::string>& names);
std::vector<std::string> column_names(const Model& model);

/// An option's list of NAME=NUMBER. `index_of` throws Error for a name that it does not know.
std::vector<Entry> named_values(std::string_view option, std::string_view text,
                                const std::function<Index(std::string_view)>& index_of);

}  // namespace exactlp::cli
