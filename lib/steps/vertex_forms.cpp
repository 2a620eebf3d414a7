#include "steps/vertex_forms.hpp"

#include <fmt/core.h>

#include <array>

#include "explain/views.hpp"
#include "number/text.hpp"
#include "steps/markup.hpp"

namespace exactlp::steps {
namespace {

using textbook::Frame;
using textbook::Phase;

/// A table's corner, and the labels of a row and a column.
using Place = std::array<std::string, 3>;

struct PlacedCell {
  std::size_t line;
  Place place;
  std::string text;
};

/// In plain text, two spaces part the cells.
std::vector<std::string> wide_cells(const Line& line) {
  std::vector<std::string> cells;
  for (std::string_view rest : line.cells) {
    while (!rest.empty()) {
      const std::string_view cell = rest.substr(0, rest.find("  "));
      cells.emplace_back(cell);
      rest = trim(rest.substr(cell.size()));
    }
  }
  return cells;
}

std::string first_cell(std::span<const Line> lines, std::size_t k) {
  const auto cells = k < lines.size() ? wide_cells(lines[k]) : std::vector<std::string>();
  return cells.empty() ? "" : cells[0];
}

std::string comparable(std::string_view text) { return bare_name(plain_text(text)); }

Place comparable(const Place& place) {
  return {comparable(place[0]), comparable(place[1]), comparable(place[2])};
}

std::map<Place, std::string> printed_cells(const Frame& frame, TableauForm form) {
  std::map<Place, std::string> cells;
  for (const textbook::Block& block : frame_view(frame, form)) {
    const auto* table = std::get_if<textbook::Table>(&block);
    for (std::size_t i = 1; table != nullptr && i < table->rows.size(); ++i) {
      const auto& header = table->rows[0];
      const auto& row = table->rows[i];
      for (std::size_t k = 1; k < row.size(); ++k)
        cells[comparable({header[0].text, row[0].text, header[k].text})] = row[k].text;
    }
  }
  return cells;
}

/// Each choice that could be shown on a tableau in a phase.
std::vector<Frame> frames_on(const Tableau& tableau, Phase phase) {
  std::vector<Frame> frames{{tableau, phase}};
  const textbook::Moves moves(tableau, phase);
  for (const textbook::Option& option : moves.options()) {
    const Frame frame{tableau, phase, option, moves.limits(option)};
    frames.push_back(frame);
    if (!moves.is_dual()) continue;
    for (const textbook::Limit& limit : tightest(frame.limits))
      frames.emplace_back(frame).second = limit;
  }
  return frames;
}

class VertexFormReader {
 public:
  VertexFormReader(const Context& context, std::span<const Line> lines, TypedTableau page)
      : context_(context),
        form_(first_cell(lines, 1) == "price y" ? TableauForm::revised : TableauForm::inequality),
        page_(std::move(page)) {
    std::vector<std::string> header;
    for (const Line& line : lines) {
      const std::vector<std::string> cells = wide_cells(line);
      if (header.empty() || cells.empty()) {
        header = cells;
        if (&line == lines.data() && form_ == TableauForm::inequality)
          header.insert(header.begin(), "");
        continue;
      }
      if (cells.size() > header.size())
        context.file.fail(line.number,
                          fmt::format("{} has no column to stand in", quote(cells.back())));
      for (std::size_t k = 1; k < cells.size(); ++k)
        cells_.push_back({line.number, {header[0], cells[0], header[k]}, cells[k]});
    }
    page_.layout = {form_ == TableauForm::revised ? "the revised form" : "the inequality form"};
  }

  TypedTableau read(const std::vector<Index>& basis_before) {
    const std::vector<Index> basis =
        form_ == TableauForm::revised ? listed("basis", "value") : slack_members(basis_before);
    if (basis.size() != context_.row_count()) {
      context_.file.fail(page_.line,
                         fmt::format("this step has {} basic variables, and the model has {} rows",
                                     basis.size(), context_.row_count()));
    }
    for (const Index k : basis) page_.rows.push_back({.kind = TypedRow::Kind::basic, .basic = k});
    const Equations& equations = context_.equations;
    search(equations, {Phase::two});
    if (equations.has_artificials())
      search(equations, {Phase::one, Phase::big_m, Phase::drive_out, Phase::entry});
    if (std::ranges::none_of(basis, [&](Index k) { return equations.is_artificial(k); }))
      search(Equations(equations.model), {Phase::two, Phase::dual, Phase::bad_row});
    if (!best_) return std::move(page_);

    for (const StepError& error : best_->errors) {
      if (error.expected.empty())
        context_.file.fail(error.line,
                           fmt::format("{} has no place in this step", quote(error.found)));
    }
    return std::move(*best_);
  }

 private:
  /// The members that label the rows of a table.
  [[nodiscard]] std::vector<Index> listed(std::string_view table, std::string_view column) const {
    std::vector<Index> members;
    for (const PlacedCell& cell : cells_) {
      const auto k = cell.place[0] == table && cell.place[2] == column
                         ? context_.names.member(cell.place[1])
                         : std::nullopt;
      if (k) members.push_back(*k);
    }
    return members;
  }

  /// Those that are not tight, each in the row that it had or took. A dropped artificial is not
  /// listed either way, and stays as it was.
  [[nodiscard]] std::vector<Index> slack_members(std::vector<Index> basis) const {
    const Equations& equations = context_.equations;
    const std::vector<Index> tight = listed("tight", "multiplier");
    const auto is_basic = [&](Index k) {
      const bool is_shown = std::ranges::any_of(cells_, [&](const PlacedCell& cell) {
        return cell.place[0].empty() && context_.names.member(cell.place[2]) == k;
      });
      const bool is_dropped = equations.is_artificial(k) && !is_shown;
      return std::ranges::count(is_dropped ? basis : tight, k) == (is_dropped ? 1 : 0);
    };
    std::vector<Index> members;
    for (Index k = 0; k < equations.size(); ++k) {
      if (is_basic(k)) members.push_back(k);
    }
    if (members.size() != basis.size()) return members;
    std::vector<Index> entered = members;
    for (const Index k : basis) std::erase(entered, k);
    if (entered.size() > 1) return members;
    for (Index& k : basis) {
      if (std::ranges::count(members, k) > 0 || entered.empty()) continue;
      k = entered.back();
      entered.pop_back();
    }
    return basis;
  }

  /// The tight inequalities say which bound each variable is at.
  [[nodiscard]] std::vector<Index> members_at_upper(Tableau tableau, Phase phase) const {
    for (const Index k : tableau.nonbasic()) tableau.place(k, tableau.upper(k).is_finite());
    const auto printed = printed_cells({tableau, phase}, form_);
    std::vector<Index> members;
    for (const PlacedCell& cell : cells_) {
      const auto at = printed.find(comparable(cell.place));
      if (cell.place[0] != "tight" || cell.place[2] != "inequality" || at == printed.end() ||
          !agree(cell, at->second))
        continue;
      if (const auto k = context_.names.member(cell.place[1]);
          k && *k < tableau.equations().size() && tableau.is_at_upper(*k))
        members.push_back(*k);
    }
    return members;
  }

  [[nodiscard]] bool agree(const PlacedCell& cell, const std::string& printed) const {
    if (comparable(cell.text) == comparable(printed)) return true;
    const auto typed = context_.entry(cell.line, cell.text);
    const auto truth = typed ? context_.entry(cell.line, printed) : std::nullopt;
    return truth && typed->is(truth->value);
  }

  [[nodiscard]] std::vector<StepError> errors_against(const Frame& frame) const {
    const auto printed = printed_cells(frame, form_);
    std::vector<StepError> errors;
    for (const PlacedCell& cell : cells_) {
      const auto at = printed.find(comparable(cell.place));
      if (at != printed.end() && agree(cell, at->second)) continue;
      errors.push_back(wrong_entry(cell.line, cell.place[1], cell.place[2], cell.text,
                                   at == printed.end() ? "" : at->second));
    }
    return errors;
  }

  void search(const Equations& equations, std::initializer_list<Phase> phases) {
    for (const Phase phase : phases) {
      if (best_ && best_->errors.empty()) return;
      auto tableau = Tableau::at_basis(equations, page_.basis());
      if (!tableau) return;
      if (phase == Phase::two) tableau->close_artificials();
      TypedTableau page = page_;
      if (form_ == TableauForm::inequality) page.at_upper = members_at_upper(*tableau, phase);
      for (const Index k : page.at_upper) tableau->place(k, true);
      page.has_m = phase == Phase::big_m || phase == Phase::entry;
      if (phase == Phase::one || phase == Phase::drive_out)
        page.rows.push_back({.kind = TypedRow::Kind::objective, .is_penalty = true});
      for (const Frame& frame : frames_on(*tableau, phase)) {
        page.errors = errors_against(frame);
        if (!best_ || page.errors.size() < best_->errors.size()) best_ = page;
        if (!page.errors.empty()) continue;
        if (phase != Phase::dual || !frame.first) return;
        best_->ratio_rows.push_back(frame.first->variable);
      }
    }
  }

  const Context& context_;
  TableauForm form_;
  TypedTableau page_;
  std::vector<PlacedCell> cells_;
  std::optional<TypedTableau> best_;
};

}  // namespace

std::size_t vertex_form_length(std::span<const Line> lines) {
  const std::string second = first_cell(lines, 1);
  if (lines[0].cells.empty() || (second != "price y" && second != "point")) return 0;
  std::size_t length = 0;
  int tables = 0;
  for (; tables == 0 || is_any_word(first_cell(lines, length + 1),
                                    {"inverse", "nonbasic", "basis", "tight", "ahead"});
       ++tables) {
    for (++length; length < lines.size() && !lines[length].cells.empty();) ++length;
  }
  return tables > 1 ? length : 0;
}

TypedTableau read_vertex_form(const Context& context, std::span<const Line> lines,
                              TypedTableau page, const std::vector<Index>& basis_before) {
  return VertexFormReader(context, lines, std::move(page)).read(basis_before);
}

}  // namespace exactlp::steps
