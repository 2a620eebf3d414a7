// Option values such as "x2:c2,x1:c1" and "labour=1,energy=-2".
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace exactlp::cli {

/// Commas inside brackets belong to a name, as in make(chair,1). Throws Error, showing `example`.
std::vector<std::pair<std::string, std::string>> pair_list(std::string_view text, char joiner,
                                                           std::string_view option,
                                                           std::string_view example);

}  // namespace exactlp::cli
