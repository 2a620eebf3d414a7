#include "steps/vocabulary.hpp"

#include "explain/document.hpp"
#include "number/text.hpp"
#include "steps/markup.hpp"

namespace exactlp::steps {
namespace {

using textbook::is_artificial_stem;
using textbook::stem_of;

std::optional<Index> nth_of(const std::vector<Index>& members, Index k) {
  return k >= 0 && k < std::ssize(members) ? std::optional(members[k]) : std::nullopt;
}

}  // namespace

bool names_objective(std::string_view word) {
  if (word.starts_with('-')) word.remove_prefix(1);
  if (word.ends_with('\'')) word.remove_suffix(1);
  return is_any_word(word, {"z", "w", "p", "f", "fx", "ζ", "ξ", "Δ", "Δj", "obj", "objective"});
}

Vocabulary::Vocabulary(const Equations& equations, Naming naming)
    : equations_(equations), naming_(naming) {
  for (Index k = 0; k < equations.size(); ++k) {
    const textbook::Member& member = equations.members[k];
    if (equations.is_artificial(k)) artificials_.push_back(k);
    if (member.role == textbook::Member::Role::slack && member.lower != member.upper)
      slacks_.push_back(k);
    for (const std::string& name : {member.name, plain_text(textbook::escape_latex(member.name))}) {
      const auto at = spellings_.emplace(folded(name), k).first;
      if (at->second != k) at->second.reset();
    }
  }
}

Vocabulary::Vocabulary(const Equations& equations, const Vocabulary& earlier)
    : Vocabulary(equations, earlier.naming_) {
  learnt_ = earlier.learnt_;
  std::erase_if(learnt_,
                [&](const auto& name) { return earlier.equations_.is_artificial(name.second); });
}

std::optional<Index> Vocabulary::own(std::string_view name) const { return equations_.find(name); }

std::optional<Index> Vocabulary::member(std::string_view name) const {
  const std::string word = folded(name);
  if (word.empty()) return own(name);
  if (const auto at = learnt_.find(word); at != learnt_.end()) return at->second;
  if (const auto k = own(name)) return k;
  // Beside a variable z, Z is the objective.
  if (names_objective(word) || name == equations_.objective_label ||
      name == equations_.penalty_label)
    return std::nullopt;
  if (const auto at = spellings_.find(word); at != spellings_.end()) return at->second;
  return numbered_member(equations_, word,
                         {naming_.order == Naming::Order::by_row, naming_.y_is_artificial});
}

void Vocabulary::learn(const std::vector<std::string>& names) {
  Index slack = 0;
  Index artificial = 0;
  for (const std::string& name : names) {
    const std::string word = folded(name);
    const auto known = member(name);
    if (known && *known < equations_.model.column_count()) continue;
    auto k = is_artificial_stem(stem_of(word)) && word != "r" ? nth_of(artificials_, artificial++)
                                                              : std::nullopt;
    if (!k) k = nth_of(slacks_, slack++);
    if (!k) k = nth_of(artificials_, artificial++);
    // A name of the model's own that is pushed out shows that one before it was no slack.
    if (!k && own(name)) return learnt_.clear();
    if (k) learnt_.emplace(word, *k);
  }
}

}  // namespace exactlp::steps
