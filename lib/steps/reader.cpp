#include "steps/reader.hpp"

#include <fmt/core.h>

#include "explain/views.hpp"
#include "io/text/cells.hpp"
#include "number/text.hpp"
#include "steps/dictionary.hpp"
#include "steps/layout.hpp"
#include "steps/vertex_forms.hpp"

namespace exactlp::steps {
namespace {

bool mentions_m(const TypedEntry& entry) { return !entry.value.big.is_zero(); }

/// Whether the line is a constraint, as "c1: 3 x <= 4" is. A row may end in "= -u1".
bool is_constraint(const Tokens& tokens) {
  const auto is_relation = [](const Token& token) {
    return is_any_word(token.text, {"<=", ">=", "≤", "≥", "<", ">"});
  };
  const auto is_name = [](const Token& token) {
    return !starts_as_number(token) && !token.is_blank() && token.text != "=";
  };
  return std::ranges::any_of(tokens, is_relation) ||
         (std::ranges::count(tokens, "=", &Token::text) > 0 &&
          (tokens[0].text.ends_with(':') || std::ranges::count_if(tokens, is_name) > 1));
}

class TableauReader {
 public:
  TableauReader(Context& context, const std::vector<Line>& lines, Bookmark from)
      : context_(context),
        lines_(lines),
        at_(from.at),
        earlier_(from.tableaux),
        earlier_basis_(std::move(from.basis)),
        header_(std::move(from.header)) {
    for (const Line& line : lines) tokens_.push_back(tokens_of(context, line));
  }

  Passage read(const std::function<bool(const TypedTableau&)>& is_last) {
    while (at_ < lines_.size()) {
      const std::size_t count = pages_.size();
      if (tokens_[at_].empty() || is_comment(at_)) {
        set_aside(at_++);
      } else if (!read_divisor() && !read_vertex() && !read_grid() && !read_equations()) {
        if (starts_upper_list(at_)) fail(at_, "this line belongs after a tableau");
        set_aside(at_++);
      }
      if (pages_.size() > count && is_last(pages_.back())) break;
    }
    Bookmark end{at_, earlier_ + pages_.size(), std::move(header_), last_basis()};
    return {std::move(pages_), std::move(asides_), std::move(announcements_), std::move(end)};
  }

 private:
  [[noreturn]] void fail(std::size_t k, const std::string& cause) const {
    context_.file.fail(lines_[k].number, cause);
  }

  [[nodiscard]] std::vector<Index> last_basis() const {
    return pages_.empty() ? earlier_basis_ : pages_.back().basis();
  }

  void set_aside(std::size_t k) {
    if (tokens_[k].empty()) return;
    std::ranges::move(
        read_announcements(context_, lines_[k].number, tokens_[k], earlier_ + pages_.size()),
        std::back_inserter(announcements_));
    if (auto aside = read_aside(context_, lines_[k], tokens_[k], k > 0 ? &lines_[k - 1] : nullptr,
                                earlier_ + pages_.size()))
      asides_.push_back(std::move(*aside));
  }

  [[nodiscard]] bool is_gap(std::size_t k) const {
    return k < lines_.size() && lines_[k].cells.empty();
  }
  [[nodiscard]] std::size_t after_gap(std::size_t k) const { return is_gap(k) ? k + 1 : k; }

  [[nodiscard]] bool is_comment(std::size_t k) const {
    return !lines_[k].is_gridded() &&
           tokens_[k][0].text.find_first_not_of('#') == std::string::npos;
  }

  [[nodiscard]] TypedRow::Kind label_kind(std::size_t k) const {
    return labelled_row(context_, lines_[k].number, tokens_[k][0].text).kind;
  }

  /// Prose does not put numbers side by side. Under a header or a row, less is enough.
  [[nodiscard]] bool is_row(std::size_t k, bool is_in_table) const {
    if (k >= lines_.size() || tokens_[k].empty() || is_comment(k)) return false;
    const Tokens& tokens = tokens_[k];
    const std::size_t run = longest_run(tokens);
    const std::size_t count = std::ranges::count_if(tokens, starts_as_number);
    const TypedRow::Kind kind = label_kind(k);
    if (is_in_table && kind == TypedRow::Kind::ratios &&
        std::all_of(tokens.begin() + 1, tokens.end(),
                    [](const Token& token) { return token.entry || token.is_blank(); }))
      return true;
    if (count == 0 || is_own_header(k)) return false;
    if (equation_kind(context_, tokens))
      return (run > 2 && count + 3 >= tokens.size()) ||
             (tokens.size() > 3 && folded(tokens[3].text) == "zj" &&
              !context_.names.own(tokens[3].text));
    if (run > 2) return true;
    if (tokens.back().text.ends_with('.')) return false;
    const bool is_labelled = kind != TypedRow::Kind::unlabelled;
    const bool starts_as_row = is_labelled && tokens.size() > 2 && tokens[1].entry &&
                               tokens[2].entry && tokens[2].text[0] != 'M';
    if (!starts_as_row && is_constraint(tokens)) return false;
    if (run == 2 && (is_labelled || count + 1 >= tokens.size())) return true;
    if (!is_in_table) return false;
    if (is_labelled && tokens.size() > 1 && starts_as_number(tokens[1])) return true;
    return run == 2 || (count > 1 && 2 * count >= tokens.size());
  }

  /// As explain prints it, which holds even if the variables are named by numbers.
  [[nodiscard]] bool is_own_header(std::size_t k) const {
    return tokens_[k][0].text == "basis" && std::ranges::count(tokens_[k], "rhs", &Token::text) > 0;
  }

  /// As "x1 replaces s2" is, which has more names than other words.
  [[nodiscard]] bool is_only_announcement(std::size_t k) const {
    return 2 * read_announcements(context_, 0, tokens_[k], 0).size() >= tokens_[k].size();
  }

  /// The header on line k, which is one only if a row follows.
  std::optional<Header> header_at(std::size_t k) {
    if (k >= lines_.size() || tokens_[k].empty() || is_comment(k) || is_row(k, false))
      return std::nullopt;
    const std::size_t next = after_gap(k + 1);
    if (!is_own_header(k) && (tokens_[k].back().text.ends_with(':') || !is_row(next, true) ||
                              equation_kind(context_, tokens_[k]) || is_only_announcement(k)))
      return std::nullopt;
    const bool has_width = next < lines_.size() && !tokens_[next].empty() &&
                           label_kind(next) != TypedRow::Kind::ratios;
    return read_header(context_, lines_[k], tokens_[k], has_width ? longest_run(tokens_[next]) : 0);
  }

  /// In a table with cells, an empty one under a variable is a zero, and one of a numbering is
  /// anything.
  [[nodiscard]] RowText row_at(std::size_t k) const {
    Line line = lines_[k];
    if (header_ && line.is_gridded() && line.cells.size() == header_->line.cells.size()) {
      for (const std::size_t cell : header_->filled_cells) {
        if (line.cells[cell].empty())
          line.cells[cell] = label_kind(k) == TypedRow::Kind::ratios ? "-" : "0";
      }
    }
    return cut_row(context_, line.number,
                   line.cells == lines_[k].cells ? tokens_[k] : tokens_of(context_, line),
                   header_ && header_->starts_with_basis);
  }

  /// Whether the row on the present line starts the next tableau, whose header is left off.
  [[nodiscard]] bool starts_another(const Sheet& sheet, const TypedRow& row,
                                    bool follows_gap) const {
    const auto count = [&](TypedRow::Kind kind) -> std::size_t {
      return std::ranges::count_if(sheet.rows,
                                   [&](const RowText& text) { return text.row.kind == kind; });
    };
    const std::size_t m = context_.row_count();
    const std::size_t basic = count(TypedRow::Kind::basic);
    const std::size_t unlabelled = count(TypedRow::Kind::unlabelled);
    if (sheet.rows.empty() || (basic > 0 ? basic : unlabelled) < m) return false;
    const bool repeats = std::ranges::any_of(
        sheet.rows, [&](const RowText& text) { return text.row.label == row.label; });
    if (row.kind == TypedRow::Kind::basic || (repeats && !row.label.empty())) return true;
    std::size_t ahead = 1;
    while (ahead <= m && is_row(at_ + ahead, true)) ++ahead;
    const bool has_objective = sheet.rows.size() > m;
    if (follows_gap) return ahead > m || (ahead == m && basic == 0 && !row.is_priced());
    return ahead > m && has_objective && row.label.empty();
  }

  /// Whether the row on the present line gives the costs above a header.
  bool is_cost_row() {
    if (!is_row(at_, false)) return false;
    const TypedRow row = cut_row(context_, lines_[at_].number, tokens_[at_], false).row;
    const bool stands_first = at_ == 0 || !is_row(at_ - 1, false);
    return (row.kind == TypedRow::Kind::costs ||
            (stands_first && row.kind == TypedRow::Kind::unlabelled)) &&
           header_at(at_ + 1);
  }

  bool read_grid() {
    Sheet sheet{.page = {lines_[at_].number}};
    if (is_cost_row()) {
      RowText& costs =
          sheet.rows.emplace_back(cut_row(context_, lines_[at_].number, tokens_[at_], false));
      costs.row.kind = TypedRow::Kind::costs;
      if (costs.row.label.empty()) costs.row.label = "Cj";
      ++at_;
    }
    if (auto header = header_at(at_)) {
      header_ = std::move(header);
      at_ = after_gap(at_ + 1);
    } else if (!is_row(at_, false)) {
      return false;
    }
    sheet.header = header_;
    sheet.divisor = std::exchange(divisor_, std::nullopt);
    for (bool follows_gap = false;
         is_row(at_, !follows_gap) && (sheet.rows.empty() || !is_cost_row());) {
      RowText text = row_at(at_);
      if (starts_another(sheet, text.row, follows_gap)) break;
      for (const Token& token : text.numbers) has_m_ |= token.entry && mentions_m(*token.entry);
      sheet.rows.push_back(std::move(text));
      follows_gap = is_gap(++at_);
      at_ = after_gap(at_);
    }
    sheet.page.at_upper = read_upper_list();
    has_m_ &=
        std::ranges::none_of(sheet.rows, [](const RowText& text) { return text.row.is_penalty; });
    sheet.page.has_m = has_m_;
    pages_.push_back(lay_out(context_, sheet));
    return true;
  }

  [[nodiscard]] bool is_equation(std::size_t k) const {
    return k < lines_.size() && equation_kind(context_, tokens_[k]) && !is_row(k, false);
  }

  [[nodiscard]] bool is_objective_equation(std::size_t k) const {
    return is_equation(k) && equation_kind(context_, tokens_[k]) != TypedRow::Kind::basic;
  }

  /// Where the dictionary ends that starts on the present line. An empty line may set its objective
  /// off, and nothing need part it from the next.
  [[nodiscard]] std::size_t dictionary_end() const {
    std::size_t end = at_;
    while (is_objective_equation(end)) ++end;
    const std::size_t leading = end;
    const std::size_t first = leading > at_ ? after_gap(end) : end;
    std::size_t last = first;
    while (is_equation(last) && !is_objective_equation(last) &&
           last - first < std::max<std::size_t>(context_.row_count(), 1))
      ++last;
    if (last == first) return leading;
    end = leading > at_ ? last : after_gap(last);
    while (is_objective_equation(end)) ++end;
    const bool has_trailing = end > after_gap(last);
    if (leading == at_) return has_trailing ? end : last;
    // Set off from a dictionary with an objective of its own, the first one states the problem.
    if (has_trailing && first > leading) return leading;
    return is_equation(end) ? last : end;
  }

  bool read_equations() {
    const std::size_t end = dictionary_end();
    if (end == at_) return false;
    const std::size_t before = at_ - std::min<std::size_t>(at_, at_ > 0 && is_gap(at_ - 1) ? 2 : 1);
    const bool is_due = is_objective_equation(end - 1) &&
                        std::ranges::any_of(tokens_[before], [](const Token& token) {
                          return folded(token.text) == "tableau";
                        });
    auto page = read_dictionary(context_, std::span(lines_).subspan(at_, end - at_), is_due);
    while (!page && at_ < end) set_aside(at_++);
    at_ = after_gap(end);
    if (!page) return true;
    if (page->rows.size() == context_.row_count() && end < lines_.size() &&
        longest_run(tokens_[end]) > 0 && std::ranges::count(tokens_[end], "=", &Token::text) > 0 &&
        !is_equation(end))
      fail(end,
           fmt::format("{} starts no equation such as z = 4 + 2 x1", quote(tokens_[end][0].text)));

    if (is_row(at_ + 1, true) && label_kind(at_ + 1) == TypedRow::Kind::ratios &&
        (header_ = header_at(at_))) {
      page->rows.push_back(ratio_row(context_, row_at(at_ + 1), header_->columns));
      at_ += 2;
    }
    page->at_upper = read_upper_list();
    for (const TypedRow& row : page->rows)
      has_m_ |= std::ranges::any_of(row.cells, mentions_m, &TypedCell::entry);
    has_m_ &= !page->has_penalty_row();
    page->has_m = has_m_;
    pages_.push_back(std::move(*page));
    return true;
  }

  bool read_vertex() {
    const auto rest = std::span(lines_).subspan(at_);
    const std::size_t length = vertex_form_length(rest);
    if (length == 0) return false;
    at_ += length;
    TypedTableau page{.line = rest[0].number, .at_upper = read_upper_list()};
    pages_.push_back(read_vertex_form(context_, rest.first(length), std::move(page), last_basis()));
    return true;
  }

  bool read_divisor() {
    const Tokens& tokens = tokens_[at_];
    if (folded(tokens[0].text) != "divisor" || tokens.size() > 3 || !tokens.back().entry ||
        context_.names.own(tokens[0].text))
      return false;
    const WithM& value = tokens.back().entry->value;
    if (!value.big.is_zero() || value.sign() <= 0)
      fail(at_, fmt::format("the divisor {} is not positive", quote(tokens.back().text)));
    divisor_ = value.plain;
    if (!is_row(after_gap(at_ + 1), false) && !header_at(after_gap(at_ + 1)))
      fail(at_, "this line belongs before a tableau");
    ++at_;
    return true;
  }

  [[nodiscard]] bool starts_upper_list(std::size_t k) const {
    return k < lines_.size() && !is_gap(k) &&
           lines_[k].cells[0].starts_with(textbook::at_upper_heading);
  }

  /// The list that follows a tableau, if there is one, up to the next empty line.
  std::vector<Index> read_upper_list() {
    std::vector<Index> members;
    if (!starts_upper_list(after_gap(at_))) return members;
    at_ = after_gap(at_);
    for (std::size_t skipped = io::words_of(textbook::at_upper_heading).size();
         at_ < lines_.size() && !is_gap(at_); ++at_) {
      for (std::size_t w = std::exchange(skipped, 0); w < tokens_[at_].size(); ++w) {
        const std::string& name = tokens_[at_][w].text;
        const auto k = context_.names.member(name);
        if (!k || !context_.equations.members[*k].upper.is_finite())
          fail(at_, fmt::format("{} is not a variable with an upper bound", quote(name)));
        members.push_back(*k);
      }
    }
    return members;
  }

  Context& context_;
  const std::vector<Line>& lines_;
  std::vector<Tokens> tokens_;
  std::size_t at_;
  std::size_t earlier_;
  std::vector<Index> earlier_basis_;
  std::optional<Header> header_;
  std::optional<Number> divisor_;
  bool has_m_ = false;  // From the first M on, until phase 1 takes over.
  std::vector<TypedTableau> pages_;
  std::vector<Aside> asides_;
  std::vector<Announcement> announcements_;
};

}  // namespace

Passage read_tableaux(Context& context, const std::vector<Line>& lines, Bookmark from,
                      const std::function<bool(const TypedTableau&)>& is_last) {
  return TableauReader(context, lines, std::move(from)).read(is_last);
}

}  // namespace exactlp::steps
