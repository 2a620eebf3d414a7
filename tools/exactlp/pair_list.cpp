#include "pair_list.hpp"

#include <fmt/core.h>

#include "common/program.hpp"
#include "common/render.hpp"
#include "exactlp/error.hpp"
#include "io/text/cells.hpp"
#include "number/text.hpp"

namespace exactlp::cli {

std::vector<std::string> name_list(std::string_view text) {
  std::vector<std::string> names;
  while (!text.empty()) {
    std::size_t end = 0;
    for (int depth = 0; end < text.size() && (text[end] != ',' || depth > 0); ++end) {
      if (text[end] == '(' || text[end] == '[') ++depth;
      if (text[end] == ')' || text[end] == ']') --depth;
    }
    names.emplace_back(trim(text.substr(0, end)));
    text.remove_prefix(std::min(end + 1, text.size()));
  }
  return names;
}

std::vector<std::pair<std::string, std::string>> pair_list(std::string_view text, char joiner,
                                                           std::string_view option,
                                                           std::string_view example) {
  std::vector<std::pair<std::string, std::string>> pairs;
  for (const std::string& pair : name_list(text)) {
    const std::size_t middle = pair.rfind(joiner);
    if (middle == std::string::npos)
      throw Error(fmt::format("{} takes pairs as in {}, not {}", option, example, quote(pair)));
    pairs.emplace_back(trim(pair.substr(0, middle)), trim(pair.substr(middle + 1)));
  }
  return pairs;
}

std::vector<Number> point_from(std::string_view option, std::string_view text,
                               const std::vector<std::string>& names) {
  std::vector<Number> point;
  if (text.find('=') == std::string_view::npos && !text.empty()) {
    for (const std::string& cell : io::csv_cells(text, ','))
      point.push_back(number_for(option, cell));
    if (point.size() == names.size()) return point;
    throw Error(fmt::format("{} has {}, and needs {}; or give some by name, as in {}=1", option,
                            counted(point.size(), "coordinate"), names.size(),
                            names.empty() ? "x" : printable(names[0])));
  }
  point.resize(names.size());
  std::vector<bool> is_given(names.size());
  for (const auto& [name, value] : pair_list(text, '=', option, "a=1,b=-2")) {
    const std::size_t j = std::ranges::find(names, name) - names.begin();
    if (j == names.size())
      throw Error(fmt::format("{}: there is no column {}", option, quote(name)));
    if (is_given[j]) throw Error(fmt::format("{} names {} twice", option, quote(name)));
    is_given[j] = true;
    point[j] = number_for(option, value);
  }
  return point;
}

std::vector<std::string> column_names(const Model& model) {
  std::vector<std::string> names(model.column_count());
  for (Index j = 0; j < model.column_count(); ++j) names[j] = model.name(Variable{j});
  return names;
}

}  // namespace exactlp::cli
