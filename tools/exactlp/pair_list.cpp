#include "pair_list.hpp"

#include <fmt/core.h>

#include <set>

#include "common/program.hpp"
#include "common/render.hpp"
#include "exactlp/error.hpp"
#include "io/text/cells.hpp"
#include "model/name_table.hpp"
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

std::vector<Entry> named_values(std::string_view option, std::string_view text,
                                const std::function<Index(std::string_view)>& index_of) {
  std::vector<Entry> values;
  std::set<Index> given;
  for (const auto& [name, value] : pair_list(text, '=', option, "a=1,b=-2")) {
    const Index index = index_of(name);
    if (!given.insert(index).second)
      throw Error(fmt::format("{} names {} twice", option, quote(name)));
    values.push_back({index, number_for(option, value)});
  }
  return values;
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
  NameTable columns;
  for (const std::string& name : names) columns.add(name);
  const auto column_of = [&](std::string_view name) {
    if (const Index j = columns.find(name); j != NameTable::absent) return j;
    throw Error(fmt::format("{}: there is no column {}", option, quote(name)));
  };
  for (const auto& [j, value] : named_values(option, text, column_of)) point[j] = value;
  return point;
}

std::vector<std::string> column_names(const Model& model) {
  std::vector<std::string> names(model.column_count());
  for (Index j = 0; j < model.column_count(); ++j) names[j] = model.name(Variable{j});
  return names;
}

}  // namespace exactlp::cli
