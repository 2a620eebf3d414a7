// One line of a spreadsheet's export.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace exactlp::io {

/// The cells, unquoted and trimmed, without empty ones at the end.
std::vector<std::string> csv_cells(std::string_view line, char separator);

}  // namespace exactlp::io
