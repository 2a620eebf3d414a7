#include "steps/pivots.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <functional>

#include "explain/moves.hpp"
#include "steps/comparison.hpp"

namespace exactlp::steps {
namespace {

using textbook::Moves;

/// The methods that could be at work on a tableau, likeliest first.
std::vector<textbook::Phase> phases_for(const TypedTableau& page, const Tableau& truth) {
  using enum textbook::Phase;
  if (!truth.is_feasible()) {
    if (!Moves(truth, entry).options().empty()) return {entry};
    if (Moves(truth, two).options().empty()) return {dual, bad_row};
    return {bad_row};
  }
  if (page.has_m) return {big_m};
  if (truth.total(penalty_costs(truth.equations())).sign() != 0) return {one};
  return truth.artificials_open() ? std::vector{two, drive_out, one} : std::vector{two, drive_out};
}

/// Finds the ratio test that the typed ratios are nearest to.
class RatioFit {
 public:
  /// Those at the ends of the rows or, for the dual method, those under the columns.
  RatioFit(const TypedTableau& page, bool is_dual) : is_dual_(is_dual) {
    for (const TypedRow& row : page.rows) {
      for (const TypedCell& cell : row.cells) {
        if (is_dual ? row.kind == TypedRow::Kind::ratios
                    : cell.column.kind == TypedColumn::Kind::ratio)
          typed_.emplace_back(&row, &cell);
      }
    }
  }

  [[nodiscard]] bool is_settled() const { return typed_.empty() || least_ == 0; }
  [[nodiscard]] const std::vector<StepError>& errors() const { return errors_; }

  void consider(bool is_usual, const std::function<std::optional<Number>(Index)>& ratio_of) {
    std::vector<StepError> errors;
    for (const auto& [row, cell] : typed_) {
      const auto ratio = ratio_of(is_dual_ ? cell->column.member : row->basic);
      if (cell->entry.is_undefined ? ratio.has_value() : !ratio || !cell->entry.is({0, *ratio}))
        errors.push_back(wrong_entry(row->line, row->label, cell->column.label, cell->entry.text,
                                     ratio ? ratio->str() : "-"));
    }
    const int cost =
        wrong_number_cost * static_cast<int>(errors.size()) + (is_usual ? 0 : unusual_choice_cost);
    if (cost >= least_) return;
    least_ = cost;
    errors_ = std::move(errors);
  }

 private:
  bool is_dual_;
  std::vector<std::pair<const TypedRow*, const TypedCell*>> typed_;
  int least_ = std::numeric_limits<int>::max();
  std::vector<StepError> errors_;
};

std::optional<Number> quotient_if_any(const Number& top, const Number& bottom) {
  return bottom.is_zero() ? std::nullopt : std::optional(top / bottom);
}

std::vector<StepError> primal_ratio_errors(const TypedTableau& page, const Tableau& truth,
                                           std::optional<Exchange> exchange) {
  RatioFit fit(page, false);
  if (fit.is_settled()) return {};
  // Books also show the quotients of rows that do not limit the step.
  const auto consider = [&](Index k, bool is_usual, const std::vector<textbook::Limit>& limits) {
    fit.consider(is_usual, [&](Index basic) {
      const auto limit = std::ranges::find(limits, basic, &textbook::Limit::variable);
      if (limit != limits.end()) return std::optional(limit->ratio);
      return quotient_if_any(truth.value(basic), truth.entry(*truth.row_of(basic), k));
    });
  };
  std::vector<Index> others = truth.nonbasic();
  for (const textbook::Phase phase : phases_for(page, truth)) {
    const Moves moves(truth, phase);
    for (const textbook::Option& option :
         moves.is_dual() ? std::vector<textbook::Option>() : moves.options()) {
      consider(option.variable, !exchange || exchange->entering == option.variable,
               moves.limits(option));
      std::erase(others, option.variable);
    }
  }
  for (const Index k : others) consider(k, exchange && exchange->entering == k, {});
  fit.consider(false, [](Index) { return std::nullopt; });
  return fit.errors();
}

std::vector<StepError> dual_ratio_errors(const TypedTableau& page, const Tableau& truth,
                                         std::optional<Exchange> exchange) {
  RatioFit fit(page, true);
  if (fit.is_settled()) return {};
  const textbook::Costs costs = objective_costs(truth.equations());
  for (const Index basic : truth.basis()) {
    const bool is_usual = exchange ? exchange->leaving == basic : !truth.excess(basic).is_zero();
    for (const int sign : {1, -1}) {
      fit.consider(is_usual && sign > 0, [&](Index k) {
        return quotient_if_any(sign * abs(truth.reduced(costs, k).plain),
                               abs(truth.entry(*truth.row_of(basic), k)));
      });
    }
  }
  fit.consider(false, [](Index) { return std::nullopt; });
  return fit.errors();
}

}  // namespace

std::optional<Exchange> exchange_to(const Tableau& truth, const std::vector<Index>& basis) {
  std::vector<Index> entered = basis;
  std::vector<Index> left = truth.basis();
  for (const Index k : truth.basis()) std::erase(entered, k);
  for (const Index k : basis) std::erase(left, k);
  if (entered.size() != 1 || left.size() != 1) return std::nullopt;
  return Exchange{entered[0], left[0]};
}

bool is_optimal(const TypedTableau& page, const Tableau& truth) {
  return truth.is_feasible() && truth.total(penalty_costs(truth.equations())).sign() == 0 &&
         Moves(truth, phases_for(page, truth)[0]).options().empty();
}

bool has_pivot_left(const TypedTableau& page, const Tableau& truth) {
  const Moves moves(truth, phases_for(page, truth)[0]);
  const std::vector<textbook::Option> options = moves.options();
  // A move that nothing limits ends the run too.
  return !options.empty() && std::ranges::none_of(options, [&](const textbook::Option& option) {
    return moves.limits(option).empty();
  });
}

std::vector<Exchange> allowed_moves(const TypedTableau& page, const Tableau& truth) {
  std::vector<Exchange> allowed;
  for (const textbook::Phase phase : phases_for(page, truth)) {
    const Moves moves(truth, phase);
    for (const textbook::Option& option : moves.options()) {
      const auto add = [&](Index other) {
        allowed.push_back(moves.is_dual() ? Exchange{other, option.variable}
                                          : Exchange{option.variable, other});
      };
      const std::vector<textbook::Limit> limits = textbook::tightest(moves.limits(option));
      if (limits.empty()) add(-1);
      for (const textbook::Limit& limit : limits) add(limit.variable);
    }
  }
  return allowed;
}

std::optional<std::string> objection(const TypedTableau& page, const Tableau& truth,
                                     Exchange exchange, const Labels& labels) {
  const std::vector<Exchange> allowed = allowed_moves(page, truth);
  if (std::ranges::count(allowed, exchange) == 0) {
    return Moves(truth, phases_for(page, truth)[0])
        .objection(exchange.entering, exchange.leaving, std::cref(labels));
  }
  if (page.ratio_rows.empty() || std::ranges::count(page.ratio_rows, exchange.leaving) > 0)
    return std::nullopt;
  return "the ratios shown are those of row " + labels(page.ratio_rows[0]);
}

std::optional<StepError> pivot_error(const TypedTableau& page, const Tableau& truth,
                                     Exchange exchange, const Labels& labels) {
  const std::optional<std::string> why = objection(page, truth, exchange, labels);
  if (!why) return std::nullopt;
  const Moves moves(truth, phases_for(page, truth)[0]);
  const Equations& equations = truth.equations();
  StepError error{.is_pivot = true};
  error.column = equations.name(exchange.entering);
  error.row = error.found = equations.name(exchange.leaving);
  error.message = fmt::format("{} may not replace {}: {}", labels(exchange.entering),
                              labels(exchange.leaving), *why);
  for (const Index k : truth.basis()) {
    if (error.expected.empty() && !moves.objection(exchange.entering, k))
      error.expected = equations.name(k);
  }
  return error;
}

std::vector<StepError> ratio_errors(const TypedTableau& page, const Tableau& truth,
                                    std::optional<Exchange> exchange) {
  std::vector<StepError> errors = primal_ratio_errors(page, truth, exchange);
  std::ranges::move(dual_ratio_errors(page, truth, exchange), std::back_inserter(errors));
  return errors;
}

}  // namespace exactlp::steps
