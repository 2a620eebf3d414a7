#include "pair_list.hpp"

#include <fmt/core.h>

#include "exactlp/error.hpp"
#include "number/text.hpp"

namespace exactlp::cli {

std::vector<std::pair<std::string, std::string>> pair_list(std::string_view text, char joiner,
                                                           std::string_view option,
                                                           std::string_view example) {
  std::vector<std::pair<std::string, std::string>> pairs;
  while (!text.empty()) {
    std::size_t end = 0;
    for (int depth = 0; end < text.size() && (text[end] != ',' || depth > 0); ++end) {
      if (text[end] == '(' || text[end] == '[') ++depth;
      if (text[end] == ')' || text[end] == ']') --depth;
    }
    const std::string_view pair = text.substr(0, end);
    const std::size_t middle = pair.rfind(joiner);
    if (middle == std::string_view::npos)
      throw Error(fmt::format("{} takes pairs as in {}, not {}", option, example, quote(pair)));
    pairs.emplace_back(trim(pair.substr(0, middle)), trim(pair.substr(middle + 1)));
    text.remove_prefix(std::min(end + 1, text.size()));
  }
  return pairs;
}

}  // namespace exactlp::cli
