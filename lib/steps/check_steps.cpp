// Each typed tableau is compared with the true one for its own basis, so one misprint is reported
// once, however the later tableaux were worked. What holds for a whole file (how it names slacks,
// groups digits and treats sign rows) is found by reading it in each way.
#include <fmt/core.h>

#include <algorithm>

#include "exactlp/error.hpp"
#include "exactlp/explain.hpp"
#include "explain/gomory.hpp"
#include "explain/sign_rows.hpp"
#include "io/text/cells.hpp"
#include "model/shape.hpp"
#include "steps/comparison.hpp"
#include "steps/pivots.hpp"
#include "steps/stages.hpp"

namespace exactlp {
namespace steps {
namespace {

std::vector<StepError> errors_in(const std::vector<TypedTableau>& pages,
                                 const std::vector<std::optional<Tableau>>& truths, Signs signs) {
  std::vector<StepError> errors;
  std::optional<Exchange> exchange;  // The one that led to the present tableau.
  for (std::size_t t = 0; t < pages.size(); ++t) {
    const auto add = [&](const std::vector<StepError>& found) {
      for (const StepError& error : found) {
        errors.push_back(error);
        errors.back().tableau = static_cast<int>(t) + 1;
        if (error.is_pivot) errors.back().line = pages[t].line;
      }
    };
    // Books skip tableaux, so a basis further away is an error only if it cannot be.
    const auto illegal =
        exchange ? pivot_error(pages[t - 1], *truths[t - 1], *exchange,
                               {truths[t - 1]->equations(), std::span(pages).subspan(t - 1, 2)})
                 : std::nullopt;
    if (illegal) add({*illegal});
    exchange = truths[t] && t + 1 < pages.size() ? exchange_to(*truths[t], pages[t + 1].basis())
                                                 : std::nullopt;
    if (truths[t]) {
      add(pages[t].errors);
      add(entry_errors(pages[t], *truths[t], signs));
      add(ratio_errors(pages[t], *truths[t], exchange));
    } else if (!illegal) {
      add({{.is_pivot = true, .message = "its rows are not a basis: their columns are dependent"}});
    }
  }
  return errors;
}

/// What the book's own names were taken for, such as "s1 = labour, s2 = storage".
std::string borrowed_names(const WorkedSolution& solution) {
  // Once there are cuts, their slacks have the artificials' numbers.
  std::map<std::pair<Index, std::string>, std::string> names;
  for (std::size_t t = 0; t < solution.pages.size(); ++t) {
    if (!solution.truths[t]) continue;
    const Equations& equations = solution.truths[t]->equations();
    const Labels labels(equations, std::span(solution.pages).subspan(t, 1));
    for (const auto& [k, name] : labels.typed()) {
      if (k >= equations.model.column_count()) names.emplace(std::pair(k, equations.name(k)), name);
    }
  }
  std::string text;
  for (const auto& [member, name] : names) {
    if (folded(name) != folded(member.second))
      text += fmt::format("{}{} for {}", text.empty() ? "" : ", ", name, member.second);
  }
  return text;
}

struct Attempt {
  StepsReport report;
  std::size_t unchecked = 0;  ///< Tableaux with no basis, which would otherwise count as one error.

  [[nodiscard]] bool is_better_than(const Attempt& other) const {
    return std::pair(unchecked, report.errors.size()) <
           std::pair(other.unchecked, other.report.errors.size());
  }
};

Attempt attempt(const Context& context, const WorkedSolution& solution, bool drops_sign_rows) {
  const auto& [pages, truths, asides, announcements, with_cuts, needs_cut] = solution;
  std::vector<std::string> phrases;
  SignPoll poll;
  for (std::size_t t = 0; t < pages.size(); ++t) {
    if (truths[t]) poll.add(pages[t], *truths[t]);
    for (const std::string& phrase : pages[t].layout) {
      if (std::ranges::count(phrases, phrase) == 0) phrases.push_back(phrase);
    }
  }
  const Signs signs = poll.outcome().signs;
  std::ranges::move(poll.describe(signs), std::back_inserter(phrases));
  if (context.thousands != 0)
    phrases.push_back(fmt::format("'{}' between thousands", context.thousands));
  if (drops_sign_rows) phrases.emplace_back("no slack for a row that only repeats x >= 0");
  phrases.push_back(borrowed_names(solution));

  Attempt result{{static_cast<int>(pages.size()), errors_in(pages, truths, signs)}};
  result.report.stops_early = truths.back() && has_pivot_left(pages.back(), *truths.back());
  result.report.needs_cut = needs_cut;
  for (const Aside& aside : asides) check_aside(aside, pages, truths, signs, result.report);
  check_announcements(announcements, pages, truths, result.report);
  std::ranges::stable_sort(result.report.errors, {}, &StepError::line);
  std::vector<std::size_t>& unchecked = result.report.unchecked_lines;
  std::ranges::sort(unchecked);
  unchecked.erase(std::unique(unchecked.begin(), unchecked.end()), unchecked.end());
  result.unchecked = std::ranges::count_if(truths, [](const auto& truth) { return !truth; });
  for (const std::string& phrase : phrases)
    result.report.reading += (result.report.reading.empty() || phrase.empty() ? "" : "; ") + phrase;
  return result;
}

/// Keeps the reading with the fewest errors or, failing any, the refusal that got furthest.
class ReadingSearch {
 public:
  ReadingSearch(const io::TextFile& file, const Model& model)
      : file_(file), lines_(plain_lines(file.text())) {
    for (Index j = 0; j < model.column_count(); ++j) is_integer_.push_back(model.is_integer({j}));
  }

  void try_model(const Model& model, bool drops_sign_rows) {
    const Model relaxed = relaxation_of(model);
    try_lp(relaxed, drops_sign_rows);
    if (!model.has_integers()) return;
    if (const Model whole = textbook::with_whole_data(model); whole != relaxed)
      try_lp(whole, drops_sign_rows);
  }

  StepsReport report() {
    if (!best_) throw InputError(*refusal_);
    return std::move(best_->report);
  }

 private:
  void try_lp(const Model& lp, bool drops_sign_rows) {
    using enum textbook::Setup::Artificials;
    if (!is_done()) try_equations(Equations(lp, {by_row}), drops_sign_rows);
    if (!is_done() && has_single_artificial())
      try_equations(Equations(lp, {single}), drops_sign_rows);
  }

  void try_equations(const Equations& equations, bool drops_sign_rows) {
    using enum Naming::Order;
    for (const char thousands : {'\0', ',', '.'}) {
      if (thousands != 0 && !has_groups(thousands)) continue;
      for (const Naming naming :
           {Naming{by_row}, {consecutive}, {by_row, true}, {consecutive, true}, {by_position}}) {
        if (!is_done() && (!naming.y_is_artificial || equations.has_artificials()))
          try_context({file_, equations, {equations, naming}, thousands}, drops_sign_rows);
      }
    }
  }

  [[nodiscard]] bool has_single_artificial() const {
    return std::ranges::any_of(lines_, [](const Line& line) {
      return std::ranges::any_of(line.cells, [](const std::string& cell) {
        return std::ranges::any_of(io::words_of(cell), textbook::names_single_artificial, folded);
      });
    });
  }

  [[nodiscard]] bool is_done() const { return best_ && best_->report.errors.empty(); }

  [[nodiscard]] bool has_groups(char mark) const {
    return std::ranges::any_of(lines_, [&](const Line& line) {
      return std::ranges::any_of(
          line.cells, [&](const std::string& cell) { return could_group_digits(cell, mark); });
    });
  }

  void try_context(const Context& context, bool drops_sign_rows) {
    try {
      Attempt next = attempt(context, read_solution(context, lines_, is_integer_), drops_sign_rows);
      // A reading must not win by passing over a tableau that another has read.
      const int gain = best_ ? next.report.tableaux - best_->report.tableaux : 1;
      if (gain > 0 || (gain == 0 && next.is_better_than(*best_))) best_ = std::move(next);
    } catch (const InputError& error) {
      if (!refusal_ || error.line() > refusal_->line()) refusal_ = error;
    }
  }

  const io::TextFile& file_;
  std::vector<Line> lines_;
  std::vector<bool> is_integer_;
  std::optional<Attempt> best_;
  std::optional<InputError> refusal_;
};

}  // namespace
}  // namespace steps

StepsReport check_steps(const Model& model, const std::filesystem::path& path,
                        const Limits& limits) {
  require_linear(model, "a worked solution");
  const textbook::SignRows sign_rows(model);
  const io::TextFile file(path, {}, limits);
  steps::ReadingSearch search(file, model);
  search.try_model(sign_rows.dropped_from(model), !sign_rows.empty());
  if (!sign_rows.empty()) search.try_model(model, false);
  return search.report();
}

}  // namespace exactlp
