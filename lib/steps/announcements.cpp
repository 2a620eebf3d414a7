#include "steps/announcements.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "number/text.hpp"

namespace exactlp::steps {
namespace {

/// Whether the word says that a variable enters, or else leaves; none if it says neither.
std::optional<bool> role_in(std::string_view word) {
  if (is_any_word(word, {"enters", "enter", "entering", "incoming"})) return true;
  if (is_any_word(word, {"leaves", "leave", "leaving", "departs", "departing", "exits", "exiting",
                         "outgoing"}))
    return false;
  return std::nullopt;
}

bool is_hedge(std::string_view word) {
  return is_any_word(word, {"if", "unless", "or", "either", "not", "no", "never", "cannot", "can",
                            "could", "may", "might", "would", "suppose", "instead", "whether"});
}

/// The words that may stand between a name and its role.
bool is_link(std::string_view word) {
  return is_any_word(word, {"", "=", "is", "the", "variable", "var", "basic", "will", "must", "be",
                            "now", "then", "becomes"});
}

struct Word {
  std::string text;
  bool ends_clause;
};

std::vector<Word> bare_words(const Tokens& tokens) {
  std::vector<Word> words;
  for (const Token& token : tokens) {
    const std::size_t first = std::min(token.text.find_first_not_of('('), token.text.size());
    const std::size_t end = std::max(first, token.text.find_last_not_of(",;.:)") + 1);
    words.push_back({token.text.substr(first, end - first),
                     token.text.find_first_of(",;.)", end) != std::string::npos});
  }
  return words;
}

/// The nearest word in a direction that is no link, within the clause.
const Word* neighbour(const std::vector<Word>& words, std::ptrdiff_t from, int step) {
  for (std::ptrdiff_t k = from + step; k >= 0 && k < std::ssize(words); k += step) {
    if (words[std::min(k, k - step)].ends_clause) break;
    if (!is_link(words[k].text)) return &words[k];
  }
  return nullptr;
}

class PivotChecker {
 public:
  PivotChecker(std::span<const TypedTableau> pages, std::span<const std::optional<Tableau>> truths,
               StepsReport& report)
      : pages_(pages), truths_(truths), report_(report) {}

  void check_mark(std::size_t t) {
    const auto mark = marked_pivot(pages_[t]);
    if (!mark || !truths_[t] || is_illegal(t)) return;
    const auto& [marked, line] = *mark;
    // A condensed tableau may mark the place where its own pivot was.
    if (made(t) == marked || made(t - 1) == Exchange{marked.leaving, marked.entering}) return;
    const Labels labels = labels_at(t);
    const std::string start = fmt::format("the marked pivot is in row {}, column {}",
                                          labels(marked.leaving), labels(marked.entering));
    if (const auto exchange = made(t)) {
      add(t, line, marked,
          start + fmt::format(", but {} replaces {} in the next tableau",
                              labels(exchange->entering), labels(exchange->leaving)));
    } else if (const auto why = objection(pages_[t], *truths_[t], marked, labels)) {
      add(t, line, marked, start + ", which is not allowed: " + *why);
    }
  }

  /// Those of one line.
  void check_line(std::span<const Announcement> said) {
    const std::size_t line = said[0].line;
    const std::size_t t = std::max<std::size_t>(said[0].tableaux_before, 1) - 1;
    const auto wrong =
        std::ranges::find_if(said, [&](const auto& one) { return !holds_at(t, one); });
    if (wrong == said.end()) return check_pair(t, said);
    if (is_illegal(t)) return;
    // A caption may look ahead or back, and a sentence may cover tableaux that are left out.
    const auto all_made_at = [&](std::size_t at) {
      return made(at) &&
             std::ranges::all_of(said, [&](const auto& one) { return holds_at(at, one); });
    };
    const bool is_last = t + 1 == pages_.size();
    if (said[0].tableaux_before == 0 || !truths_[t] || (!is_last && !made(t)) || said.size() > 2 ||
        all_made_at(t + 1) || all_made_at(t - 1))
      return report_.unchecked_lines.push_back(line);
    const Labels labels = labels_at(t);
    const char* const verb = wrong->enters ? "enter" : "leave";
    std::string fact = fmt::format("no pivot that is allowed here lets it {}", verb);
    if (const auto exchange = made(t))
      fact = fmt::format("the next tableau has {} {}",
                         labels(wrong->enters ? exchange->entering : exchange->leaving), verb);
    add(t, line, wrong->enters ? Exchange{wrong->member, -1} : Exchange{-1, wrong->member},
        fmt::format("{} is said to {}, but {}", wrong->name, verb, fact));
  }

 private:
  /// The exchange from tableau t to the next, if there is one.
  [[nodiscard]] std::optional<Exchange> made(std::size_t t) const {
    if (t >= pages_.size() - 1 || !truths_[t] ||
        pages_[t + 1].basis().size() != truths_[t]->basis().size())
      return std::nullopt;
    return exchange_to(*truths_[t], pages_[t + 1].basis());
  }

  /// Then the step has its error already.
  [[nodiscard]] bool is_illegal(std::size_t t) const {
    const auto exchange = made(t);
    return exchange && objection(pages_[t], *truths_[t], *exchange, labels_at(t));
  }

  [[nodiscard]] Labels labels_at(std::size_t t) const {
    return {truths_[t]->equations(), pages_.subspan(t, made(t) ? 2 : 1)};
  }

  [[nodiscard]] bool holds_at(std::size_t t, const Announcement& said) const {
    if (const auto exchange = made(t))
      return said.member == (said.enters ? exchange->entering : exchange->leaving);
    if (!truths_[t]) return false;
    const std::vector<Exchange> allowed = allowed_moves(pages_[t], *truths_[t]);
    return std::ranges::count(allowed, said.member,
                              said.enters ? &Exchange::entering : &Exchange::leaving) > 0;
  }

  /// With no tableau to follow, each of two variables may be right alone but not with the other.
  void check_pair(std::size_t t, std::span<const Announcement> said) {
    if (t + 1 < pages_.size() || said.size() != 2 || said[0].enters == said[1].enters) return;
    const Exchange pair{said[said[0].enters ? 0 : 1].member, said[said[0].enters ? 1 : 0].member};
    const Labels labels = labels_at(t);
    if (const auto why = objection(pages_[t], *truths_[t], pair, labels))
      add(t, said[0].line, pair,
          fmt::format("{} may not replace {}: {}", labels(pair.entering), labels(pair.leaving),
                      *why));
  }

  void add(std::size_t t, std::size_t line, Exchange claimed, std::string message) {
    const auto name = [&](Index k) {
      return k < 0 || k >= truths_[t]->equations().size() ? "" : truths_[t]->equations().name(k);
    };
    report_.errors.push_back({.is_pivot = true,
                              .tableau = static_cast<int>(t) + 1,
                              .line = line,
                              .row = name(claimed.leaving),
                              .column = name(claimed.entering),
                              .message = std::move(message)});
  }

  /// The one marked entry of a nonbasic column in a basic row, and its line. More marks than one
  /// mean something else.
  static std::optional<std::pair<Exchange, std::size_t>> marked_pivot(const TypedTableau& page) {
    std::vector<std::pair<Exchange, std::size_t>> marks;
    for (const TypedRow& row : page.rows) {
      for (const auto& [column, entry] : row.cells) {
        if (row.kind == TypedRow::Kind::basic && column.kind == TypedColumn::Kind::member &&
            entry.is_marked())
          marks.emplace_back(Exchange{column.member, row.basic}, row.line);
      }
    }
    const std::vector<Index> basis = page.basis();
    std::erase_if(marks, [&](const auto& mark) {
      return std::ranges::count(basis, mark.first.entering) > 0;
    });
    return marks.size() == 1 ? std::optional(marks[0]) : std::nullopt;
  }

  std::span<const TypedTableau> pages_;
  std::span<const std::optional<Tableau>> truths_;
  StepsReport& report_;
};

}  // namespace

std::vector<Announcement> read_announcements(const Context& context, std::size_t line,
                                             const Tokens& tokens, std::size_t tableaux_before) {
  std::vector<Word> words = bare_words(tokens);
  // The reason that is given for a pivot does not hedge it.
  words.erase(std::ranges::find_if(words.begin() + 1, words.end(),
                                   [](const Word& word) {
                                     return is_any_word(word.text, {"since", "because"});
                                   }),
              words.end());
  if (std::ranges::any_of(words, is_hedge, &Word::text)) return {};
  std::vector<Announcement> found;
  const Word* taken = nullptr;
  const auto member_at = [&](const Word* word) {
    return word != nullptr && word != taken ? context.names.member(word->text) : std::nullopt;
  };
  const auto add = [&](const Word& word, bool enters) {
    found.push_back({line, tableaux_before, word.text, *member_at(&word), enters});
    taken = &word;
  };
  for (std::ptrdiff_t k = 0; k < std::ssize(words); ++k) {
    if (is_word(words[k].text, "replaces")) {
      const Word* const in = neighbour(words, k, -1);
      const Word* const out = neighbour(words, k, 1);
      if (!member_at(in) || !member_at(out)) continue;
      add(*in, true);
      add(*out, false);
    }
    const std::optional<bool> enters = role_in(words[k].text);
    if (!enters || context.names.own(words[k].text)) continue;
    // "x1 enters" and "x1 is the entering variable", or "Entering: x1" and "Enter x1".
    if (const Word* const before = neighbour(words, k, -1); member_at(before)) {
      add(*before, *enters);
    } else if (const Word* const after = neighbour(words, k, 1);
               member_at(after) && !words[k].text.ends_with('s')) {
      add(*after, *enters);
    }
  }
  return found;
}

void check_announcements(std::span<const Announcement> announcements,
                         std::span<const TypedTableau> pages,
                         std::span<const std::optional<Tableau>> truths, StepsReport& report) {
  PivotChecker checker(pages, truths, report);
  for (std::size_t t = 0; t < pages.size(); ++t) checker.check_mark(t);
  while (!announcements.empty()) {
    const std::size_t count =
        std::ranges::count(announcements, announcements[0].line, &Announcement::line);
    checker.check_line(announcements.first(count));
    announcements = announcements.subspan(count);
  }
}

}  // namespace exactlp::steps
