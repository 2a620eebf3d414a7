#include "explain/names.hpp"

#include <fmt/core.h>

#include "exactlp/error.hpp"
#include "number/text.hpp"
#include "number/whole.hpp"

namespace exactlp::textbook {

std::string bare_name(std::string_view text) {
  constexpr std::string_view zero = "₀";
  std::string result;
  for (std::size_t k = 0; k < text.size(); ++k) {
    if (const std::string_view next = text.substr(k, zero.size()); zero <= next && next <= "₉") {
      result += static_cast<char>('0' + next.back() - zero.back());
      k += zero.size() - 1;
    } else if (std::string_view("\\{}$*`[]() \t").find(text[k]) == std::string_view::npos) {
      result += text[k];
    }
  }
  return result;
}

std::string folded(std::string_view text) {
  std::string result = bare_name(text);
  std::erase_if(result, [](char c) { return c == '_' || c == '.' || c == ':'; });
  std::ranges::transform(result, result.begin(), to_lower);
  return result;
}

std::string_view stem_of(std::string_view word) {
  return word.substr(0, word.find_last_not_of("0123456789") + 1);
}

bool is_artificial_stem(std::string_view stem) { return is_any_word(stem, {"a", "r", "art"}); }

bool names_single_artificial(std::string_view word) {
  return is_any_word(word, {"a0", "x0", "y0"});
}

std::optional<Index> numbered_member(const Equations& equations, std::string_view word,
                                     Numbering numbering) {
  if (equations.has_artificials() && equations.members.back().origin < 0 &&
      names_single_artificial(word))
    return equations.size() - 1;
  const std::string_view stem = stem_of(word);
  const auto number = parse_whole<Index>(word.substr(stem.size()), 1);
  const bool is_artificial = is_artificial_stem(stem) || (stem == "y" && numbering.y_is_artificial);
  if (!number ||
      (!is_artificial && !is_any_word(stem, {"x", "s", "u", "w", "y", "e", "t", "v", "slack"})))
    return std::nullopt;
  const Index place = *number - 1 - (stem == "x" ? equations.model.column_count() : 0);
  Index passed = 0;
  for (Index k = equations.slack_of(0); k < equations.size() && place >= 0; ++k) {
    const Member& member = equations.members[k];
    const bool counts_on = stem == "x" && !numbering.is_by_row;
    if (equations.is_artificial(k) != is_artificial && !counts_on) continue;
    if (numbering.is_by_row ? member.origin == place
                            : member.lower != member.upper && passed++ == place)
      return k;
  }
  return std::nullopt;
}

std::optional<Index> member_named(const Equations& equations, std::string_view name) {
  if (const auto k = equations.find(name)) return k;
  if (const auto row = equations.model.find_constraint(name)) return equations.slack_of(row->index);
  const std::string word = folded(name);
  const auto is_spelled = [&](const Member& member) { return folded(member.name) == word; };
  if (std::ranges::count_if(equations.members, is_spelled) == 1) {
    return static_cast<Index>(std::ranges::find_if(equations.members, is_spelled) -
                              equations.members.begin());
  }
  const auto k = numbered_member(equations, word, {.is_by_row = stem_of(word) != "x"});
  if (k && equations.members[*k].lower != equations.members[*k].upper) return k;
  return numbered_member(equations, word, {.is_by_row = false});
}

std::vector<std::string> slack_names_for(const Model& model,
                                         const std::vector<std::string>& given) {
  const auto is_inequality = [](const Row& row) { return row.lower != row.upper; };
  const auto count = std::ranges::count_if(model.rows(), is_inequality);
  const bool is_stem = given.size() == 1 && stem_of(given[0]) == given[0];
  if (!given.empty() && !is_stem && std::ssize(given) != count) {
    throw Error(
        fmt::format("the slack names must be a stem such as y, or one for each of the {} "
                    "inequalities, and there are {}",
                    count, given.size()));
  }
  // The columns' own stem counts on from them.
  const bool counts_on = is_stem && model.find_variable(given[0] + '1');
  std::vector<std::string> names;
  for (Index i = 0, slacks = 0; i < model.row_count(); ++i) {
    if (given.empty() || !is_inequality(model.rows()[i])) {
      names.emplace_back(model.name(Constraint{i}));
      continue;
    }
    const Index number = counts_on ? model.column_count() + slacks : i;
    names.push_back(is_stem ? given[0] + std::to_string(number + 1) : given[slacks]);
    if (names.back().empty() || model.find_variable(names.back()) ||
        std::ranges::count(given, names.back()) > 1)
      throw Error(
          fmt::format("a slack cannot be named {}: that is empty or taken", quote(names.back())));
    ++slacks;
  }
  return names;
}

std::vector<Index> ranks_for(const Equations& equations, const std::vector<std::string>& first) {
  std::vector<Index> ranks(equations.size(), -1);
  Index next = 0;
  const auto place = [&](Index begin, Index end) {
    for (Index k = begin; k < end; ++k) ranks[k] = ranks[k] < 0 ? next++ : ranks[k];
  };
  for (const std::string& name : first) {
    if (const auto k = member_named(equations, name)) {
      if (ranks[*k] >= 0) throw Error(fmt::format("the order has {} twice", quote(name)));
      place(*k, *k + 1);
    } else if (name == "slacks") {
      place(equations.slack_of(0), equations.slack_of(equations.model.row_count()));
    } else if (name != "rhs" || (&name != &first.front() && &name != &first.back())) {
      throw Error(fmt::format("the order has {}, which is no variable or slack", quote(name)));
    }
  }
  place(0, equations.size());
  return ranks;
}

}  // namespace exactlp::textbook
