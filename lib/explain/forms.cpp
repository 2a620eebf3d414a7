// One frame in each of the forms that textbooks use.
#include <fmt/core.h>

#include <algorithm>
#include <numeric>

#include "explain/views.hpp"
#include "model/products.hpp"

namespace exactlp::textbook {
namespace {

Cell number_cell(const Number& value, bool is_pivot = false) {
  return {value.str(), is_pivot ? Cell::Kind::pivot : Cell::Kind::number};
}

Cell number_cell(const WithM& value) { return {value.str(), Cell::Kind::number}; }

class FrameView {
 public:
  explicit FrameView(const Frame& frame)
      : frame_(frame),
        tableau_(frame.tableau),
        equations_(tableau_.equations()),
        is_dual_(frame.moves().is_dual()) {
    const int m = charges_m(frame.phase) ? sense_sign(equations_.model) : 0;
    objectives_.emplace_back(equations_.objective_label, objective_costs(equations_, m));
    if (frame.phase == Phase::one || frame.phase == Phase::drive_out)
      objectives_.emplace_back(equations_.penalty_label, penalty_costs(equations_));
    for (const Index k : tableau_.nonbasic()) {
      if (is_shown(k)) nonbasic_.push_back(k);
      off_zero_ |= !tableau_.value(k).is_zero();
    }
  }

  std::vector<Block> blocks(TableauForm form) {
    std::vector<Index> all = nonbasic_;
    all.insert(all.end(), tableau_.basis().begin(), tableau_.basis().end());
    equations_.arrange(all);
    switch (form) {
      case TableauForm::full: add_tableau(all, 1); break;
      case TableauForm::condensed: add_tableau(nonbasic_, 1); break;
      case TableauForm::integer:
        blocks_.emplace_back("Divisor: " + tableau_.divisor().str());
        add_tableau(all, tableau_.divisor());
        break;
      case TableauForm::dictionary: add_dictionary(); break;
      case TableauForm::revised: add_revised(); break;
      case TableauForm::inequality: add_inequalities(); return std::move(blocks_);
    }
    add_variables_at_upper();
    return std::move(blocks_);
  }

 private:
  /// Dropped artificials go, and so does an equation's slack unless the run started from it.
  [[nodiscard]] bool is_shown(Index k) const {
    const Member& member = equations_.members[k];
    if (member.role == Member::Role::artificial) return tableau_.artificials_open();
    return member.role == Member::Role::column || !tableau_.is_fixed(k) ||
           (equations_.setup.starts_from_slacks && equations_.first_basis[member.origin] == k);
  }

  [[nodiscard]] bool is_pivot(Index row, Index k) const {
    return frame_.entering() == k && frame_.leaving() == tableau_.basis()[row];
  }
  [[nodiscard]] bool has_row_ratios() const { return frame_.first && !is_dual_; }
  [[nodiscard]] bool has_column_ratios() const {
    return frame_.first && frame_.phase == Phase::dual;
  }

  [[nodiscard]] Cell ratio_cell(Index k) const {
    const auto limit = std::ranges::find(frame_.limits, k, &Limit::variable);
    return limit == frame_.limits.end() ? Cell{"-"} : number_cell(limit->ratio);
  }

  /// A row of a table: a label, and a cell for each member.
  template <class Make>
  static std::vector<Cell> line(const std::string& label, const std::vector<Index>& members,
                                Make make) {
    std::vector<Cell> cells{{label}};
    for (const Index k : members) cells.push_back(make(k));
    return cells;
  }

  [[nodiscard]] std::vector<Cell> names(const std::string& label,
                                        const std::vector<Index>& members) const {
    return line(label, members, [&](Index k) { return Cell{equations_.name(k)}; });
  }

  void add_column_ratios(Table& table, const std::vector<Index>& members) const {
    if (has_column_ratios())
      table.rows.push_back(line("ratio", members, [&](Index k) { return ratio_cell(k); }));
  }

  void add_tableau(const std::vector<Index>& members, const Number& scale) {
    Table table{{names("basis", members)}};
    table.rows[0].push_back({"rhs"});
    if (off_zero_) table.rows[0].push_back({"value"});
    if (has_row_ratios()) table.rows[0].push_back({"ratio"});
    for (Index i = 0; i < tableau_.row_count(); ++i) {
      const Index basic = tableau_.basis()[i];
      auto& cells = table.rows.emplace_back(line(equations_.name(basic), members, [&](Index k) {
        return number_cell(scale * tableau_.entry(i, k), is_pivot(i, k));
      }));
      cells.push_back(number_cell(scale * tableau_.rhs(i)));
      if (off_zero_) cells.push_back(number_cell(scale * tableau_.value(basic)));
      if (has_row_ratios()) cells.push_back(ratio_cell(basic));
    }
    const int sign = equations_.setup.negates_objective_row ? -1 : 1;
    for (const auto& objective : objectives_) {
      const auto cost = [&](Index k) {
        return number_cell(sign * scale * tableau_.reduced(objective.second, k));
      };
      auto& cells = table.rows.emplace_back(line(objective.first, members, cost));
      cells.push_back(cost(equations_.size()));
      if (off_zero_) cells.push_back(number_cell(-sign * scale * tableau_.total(objective.second)));
    }
    add_column_ratios(table, members);
    for (std::size_t i = 0; equations_.has_rhs_first && i < table.rows.size(); ++i) {
      std::vector<Cell>& cells = table.rows[i];
      cells.resize(std::max(cells.size(), members.size() + 2));
      const auto rhs = cells.begin() + 1 + std::ssize(members);
      std::rotate(cells.begin() + 1, rhs, rhs + 1);
    }
    table.footer_rows = table.rows.size() - 1 - tableau_.row_count();
    blocks_.emplace_back(std::move(table));
  }

  /// A coefficient with its sign, and then the variable's name.
  void add_term(std::vector<Cell>& cells, const WithM& value, Index k, bool marked) const {
    const WithM size = value.sign() * value;
    const std::string text =
        size == WithM{0, 1}
            ? ""
            : (size.big.is_zero() || size.plain.is_zero() ? size.str() : '(' + size.str() + ')');
    if (value.sign() == 0) return cells.resize(cells.size() + 2);
    cells.push_back({(value.sign() < 0 ? "-" : "+") + (text.empty() ? text : ' ' + text),
                     marked ? Cell::Kind::pivot : Cell::Kind::number});
    cells.push_back({equations_.name(k)});
  }

  void add_dictionary() {
    Table table{.has_header = false, .footer_rows = objectives_.size()};
    for (Index i = 0; i < tableau_.row_count(); ++i) {
      const Index basic = tableau_.basis()[i];
      std::vector<Cell> cells{{equations_.name(basic)}, {"="}, number_cell(tableau_.rhs(i))};
      for (const Index k : nonbasic_)
        add_term(cells, {0, -tableau_.entry(i, k)}, k, is_pivot(i, k));
      if (has_row_ratios() && ratio_cell(basic).kind == Cell::Kind::number)
        cells.insert(cells.end(), {{"ratio"}, ratio_cell(basic)});
      table.rows.push_back(std::move(cells));
    }
    for (const auto& [label, costs] : objectives_) {
      std::vector<Cell> cells{
          {label}, {"="}, number_cell(-1 * tableau_.reduced(costs, equations_.size()))};
      for (const Index k : nonbasic_) add_term(cells, tableau_.reduced(costs, k), k, false);
      table.rows.push_back(std::move(cells));
    }
    blocks_.emplace_back(std::move(table));
    if (!has_column_ratios()) return;
    Table ratios{{names("", nonbasic_)}};
    add_column_ratios(ratios, nonbasic_);
    blocks_.emplace_back(std::move(ratios));
  }

  void add_revised() {
    const auto& objective = objectives_.back();
    const Costs& costs = objective.second;
    std::vector<Index> slacks(tableau_.row_count());
    std::iota(slacks.begin(), slacks.end(), equations_.slack_of(0));
    const std::vector<WithM> y = row_prices(tableau_, costs);
    blocks_.emplace_back(Table{{names("row", slacks), line("price y", slacks, [&](Index k) {
                                  return number_cell(y[equations_.members[k].origin]);
                                })}});

    Table inverse{{names("inverse", slacks)}};
    for (Index i = 0; i < tableau_.row_count(); ++i) {
      inverse.rows.push_back(line(equations_.name(tableau_.basis()[i]), slacks, [&](Index k) {
        return number_cell(equations_.row_signs[equations_.members[k].origin] *
                           tableau_.entry(i, k));
      }));
    }
    if (!slacks.empty()) blocks_.emplace_back(std::move(inverse));

    Table reduced{{names("nonbasic", nonbasic_), line("reduced cost", nonbasic_, [&](Index k) {
                     return number_cell(tableau_.reduced(costs, k));
                   })}};
    if (const auto from = is_dual_ ? frame_.leaving() : frame_.moves().bad_variable()) {
      const Index row = *tableau_.row_of(*from);
      reduced.rows.push_back(line("row " + equations_.name(*from), nonbasic_,
                                  [&](Index k) { return number_cell(tableau_.entry(row, k)); }));
    }
    add_column_ratios(reduced, nonbasic_);
    blocks_.emplace_back(std::move(reduced));

    const auto entering = frame_.entering();
    Table basis{{{{"basis"}, {"value"}}}, true, 1};
    if (entering) basis.rows[0].push_back({"column " + equations_.name(*entering)});
    if (has_row_ratios()) basis.rows[0].push_back({"ratio"});
    for (Index i = 0; i < tableau_.row_count(); ++i) {
      const Index basic = tableau_.basis()[i];
      auto& cells = basis.rows.emplace_back(
          std::vector<Cell>{{equations_.name(basic)}, number_cell(tableau_.value(basic))});
      if (entering)
        cells.push_back(number_cell(tableau_.entry(i, *entering), is_pivot(i, *entering)));
      if (has_row_ratios()) cells.push_back(ratio_cell(basic));
    }
    basis.rows.push_back({{objective.first}, number_cell(tableau_.total(costs))});
    blocks_.emplace_back(std::move(basis));
  }

  /// The inequality, with <=, that is tight when a member is at one of its bounds.
  [[nodiscard]] std::string inequality(Index k, bool at_upper) const {
    const Member& member = equations_.members[k];
    const int sign = at_upper || tableau_.is_fixed(k) ? 1 : -1;
    const Number bound = at_upper ? tableau_.upper(k) : tableau_.lower(k);
    if (!bound.is_finite()) return member.name + " held at 0";
    std::vector<Number> terms(equations_.size());
    Number side = sign * bound;
    terms[k] = sign;
    if (member.role == Member::Role::slack) {
      // The slack is the right side less the other terms of its equation.
      const Number factor = tableau_.is_fixed(k) ? 1 : -sign;
      const std::vector<Number>& row = equations_.rows[member.origin];
      for (Index j = 0; j < equations_.size(); ++j)
        terms[j] = j == k || !is_shown(j) ? Number() : factor * row[j];
      side = factor * (row.back() - bound);
    }
    return fmt::format("{} {} {}", linear_text(equations_, terms),
                       tableau_.is_fixed(k) ? "=" : "<=", side.str());
  }

  void add_inequalities() {
    std::vector<Index> columns;
    for (Index k = 0; k < equations_.size(); ++k) {
      if (equations_.members[k].role != Member::Role::slack && is_shown(k)) columns.push_back(k);
    }
    Table point{{names("", columns),
                 line("point", columns, [&](Index k) { return number_cell(tableau_.value(k)); })}};
    if (has_row_ratios()) {
      const Option& option = *frame_.first;
      point.rows.push_back(line("edge", columns, [&](Index k) {
        const auto row = tableau_.row_of(k);
        return number_cell(option.direction * (row ? -tableau_.entry(*row, option.variable)
                                                   : Number(k == option.variable ? 1 : 0)));
      }));
    }
    blocks_.emplace_back(std::move(point));

    const Costs costs = frame_.moves().costs();
    Table tight{{{{"tight"}, {"inequality"}, {"multiplier"}}}};
    if (has_column_ratios()) tight.rows[0].push_back({"ratio"});
    for (const Index k : tableau_.nonbasic()) {
      if (equations_.is_artificial(k) && !is_shown(k)) continue;
      const bool reversed = tableau_.is_fixed(k) ? equations_.members[k].role != Member::Role::slack
                                                 : tableau_.is_at_upper(k);
      Cell multiplier = number_cell((reversed ? -1 : 1) * tableau_.reduced(costs, k));
      if (frame_.entering() == k) multiplier.kind = Cell::Kind::pivot;
      tight.rows.push_back(
          {{equations_.name(k)}, {inequality(k, tableau_.is_at_upper(k))}, multiplier});
      if (has_column_ratios()) tight.rows.back().push_back(ratio_cell(k));
    }
    blocks_.emplace_back(std::move(tight));

    if (!has_row_ratios() || frame_.limits.empty()) return;
    Table ahead{{{{"ahead"}, {"inequality"}, {"ratio"}}}};
    for (const auto& [k, ratio, at_upper] : frame_.limits) {
      ahead.rows.push_back({{equations_.name(k)},
                            {inequality(k, at_upper)},
                            number_cell(ratio, frame_.leaving() == k)});
    }
    blocks_.emplace_back(std::move(ahead));
  }

  void add_variables_at_upper() {
    std::string text(at_upper_heading);
    for (const Index k : nonbasic_) {
      if (tableau_.is_at_upper(k) && !tableau_.is_fixed(k)) text += ' ' + equations_.name(k);
    }
    if (text != at_upper_heading) blocks_.emplace_back(std::move(text));
  }

  const Frame& frame_;
  const Tableau& tableau_;
  const Equations& equations_;
  bool is_dual_;
  std::vector<std::pair<std::string, Costs>> objectives_;
  std::vector<Index> nonbasic_;  // Those that are shown.
  bool off_zero_ = false;        // If so, the basic values are not the right sides.
  std::vector<Block> blocks_;
};

std::string_view phase_remark(const Frame& frame) {
  using enum Phase;
  switch (frame.phase) {
    case one:
    case drive_out: return " (phase 1)";
    case entry:
    case big_m: return " (big M)";
    case bad_row: return " (seeking a feasible point)";
    case dual: return " (dual method)";
    case two: break;
  }
  return frame.tableau.equations().has_artificials() ? " (phase 2)" : "";
}

}  // namespace

std::vector<Block> frame_view(const Frame& frame, TableauForm form) {
  return FrameView(frame).blocks(form);
}

Section frame_section(const Frame& frame, std::size_t number, TableauForm form) {
  Section section{fmt::format("Tableau {}{}", number, phase_remark(frame)),
                  frame_view(frame, form)};
  section.blocks.emplace_back(frame.reason);
  return section;
}

}  // namespace exactlp::textbook
