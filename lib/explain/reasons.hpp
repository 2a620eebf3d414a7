// The sentences that say why each choice was made.
#pragma once

#include <string>

#include "explain/run.hpp"

namespace exactlp::textbook {

/// For a frame whose first choice is made. `why` ends "Of these it is taken because ...".
std::string reason_for_pivot(const Frame& frame, const std::string& why, bool lexicographic);

/// For a frame that offers no first choice.
std::string reason_for_end(const Frame& frame);

/// "a", "a and b", "a, b and c".
std::string listed(const std::vector<std::string>& words);

}  // namespace exactlp::textbook
