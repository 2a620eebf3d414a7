// Text to Number, with no rounding.
#pragma once

#include <string_view>

#include "exactlp/limits.hpp"
#include "exactlp/number.hpp"

namespace exactlp {

/// Number::parse within given limits. Throws Error.
Number parse_number(std::string_view text, const Limits& limits);

}  // namespace exactlp
