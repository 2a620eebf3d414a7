// Each typed tableau is compared with the true one for its own basis, so one misprint is reported
// once, however the later tableaux were worked.
#include <fmt/core.h>

#include "exactlp/explain.hpp"
#include "explain/moves.hpp"
#include "explain/typed_tableaux.hpp"
#include "model/products.hpp"

namespace exactlp {
namespace textbook {
namespace {

bool mentions_m(const TypedRow& row) {
  return std::ranges::any_of(row.entries,
                             [](const TypedEntry& entry) { return !entry.value.big.is_zero(); });
}

class StepChecker {
 public:
  StepChecker(const Equations& equations, const std::vector<TypedTableau>& typed)
      : equations_(equations), typed_(typed) {
    for (const TypedTableau& page : typed) {
      std::optional<Tableau>& truth =
          truths_.emplace_back(Tableau::at_basis(equations, page.basis()));
      if (!truth) continue;
      for (const Index k : page.at_upper) truth->place(k, true);
      if (!shows_artificials(page)) truth->close_artificials();
    }
  }

  StepsReport check() {
    // A book keeps to one sign for each of its objectives' rows: the one that fits better.
    for (const bool penalty : {false, true}) {
      const std::size_t as_costs = entry_errors().size();
      signs_[penalty ? 1 : 0] = -1;
      if (as_costs <= entry_errors().size()) signs_[penalty ? 1 : 0] = 1;
    }
    StepsReport report{static_cast<int>(typed_.size()), entry_errors()};
    for (std::size_t t = 0; t < typed_.size(); ++t) {
      if (auto error = pivot_error(t)) report.errors.push_back(std::move(*error));
    }
    std::ranges::stable_sort(report.errors, {}, &StepError::line);
    return report;
  }

 private:
  /// Whether an artificial that has left still has its column, or a basic one is not yet zero.
  [[nodiscard]] bool shows_artificials(const TypedTableau& page) const {
    return std::ranges::any_of(
               page.rows,
               [&](const TypedRow& row) { return is_penalty(row) || mentions_m(row); }) ||
           truths_.back()->total(penalty_costs(equations_)).sign() != 0;
  }

  [[nodiscard]] bool is_penalty(const TypedRow& row) const {
    return !row.basic &&
           (row.label == equations_.penalty_label || row.label == '-' + equations_.penalty_label) &&
           equations_.has_artificials();
  }

  [[nodiscard]] WithM true_entry(const Tableau& truth, const TypedRow& row,
                                 const TypedColumn& column) const {
    if (row.basic) {
      const Index i = *truth.row_of(*row.basic);
      if (column.kind == TypedColumn::Kind::member) return {0, truth.entry(i, column.member)};
      return {0, column.kind == TypedColumn::Kind::rhs ? truth.rhs(i) : truth.value(*row.basic)};
    }
    const Costs costs =
        is_penalty(row)
            ? penalty_costs(equations_)
            : objective_costs(equations_, mentions_m(row) ? sense_sign(equations_.model) : 0);
    const int sign = signs_[is_penalty(row) ? 1 : 0];
    if (column.kind == TypedColumn::Kind::value) return -sign * truth.total(costs);
    return sign * truth.reduced(costs, column.kind == TypedColumn::Kind::rhs ? equations_.size()
                                                                             : column.member);
  }

  [[nodiscard]] std::vector<StepError> entry_errors() const {
    std::vector<StepError> errors;
    for (std::size_t t = 0; t < typed_.size(); ++t) {
      for (const TypedRow& row : truths_[t] ? typed_[t].rows : std::vector<TypedRow>()) {
        for (std::size_t k = 0; k < row.entries.size(); ++k) {
          const TypedColumn& column = typed_[t].columns[k];
          const auto& [text, value, allowance] = row.entries[k];
          const WithM expected = true_entry(*truths_[t], row, column);
          if (value.big == expected.big && abs(value.plain - expected.plain) <= allowance) continue;
          errors.push_back({false, static_cast<int>(t) + 1, row.line, row.label, column.label, text,
                            expected.str(),
                            fmt::format("row {}, column {} is {} but should be {}", row.label,
                                        column.label, text, expected.str())});
        }
      }
    }
    return errors;
  }

  /// The methods that could be at work on a tableau, likeliest first.
  [[nodiscard]] std::vector<Phase> phases_for(std::size_t t) const {
    const Tableau& truth = *truths_[t];
    if (!truth.is_feasible()) {
      if (Moves(truth, Phase::two).options().empty()) return {Phase::dual, Phase::bad_row};
      return {Phase::bad_row};
    }
    if (std::ranges::any_of(typed_[t].rows, mentions_m)) return {Phase::big_m};
    if (truth.total(penalty_costs(equations_)).sign() != 0) return {Phase::one};
    return truth.artificials_open() ? std::vector{Phase::two, Phase::drive_out, Phase::one}
                                    : std::vector{Phase::two, Phase::drive_out};
  }

  /// What is wrong with the way from the tableau before to tableau `t`.
  [[nodiscard]] std::optional<StepError> pivot_error(std::size_t t) const {
    StepError error{.is_pivot = true, .tableau = static_cast<int>(t) + 1, .line = typed_[t].line};
    std::vector<Index> entered;
    std::vector<Index> left;
    if (t > 0 && truths_[t - 1]) {
      const std::vector<Index> basis = typed_[t].basis();
      std::ranges::copy_if(basis, std::back_inserter(entered),
                           [&](Index k) { return !truths_[t - 1]->row_of(k); });
      std::ranges::copy_if(truths_[t - 1]->basis(), std::back_inserter(left),
                           [&](Index k) { return std::ranges::count(basis, k) == 0; });
    }
    if (entered.size() != 1 || left.size() != 1) {
      // Books skip tableaux, so only a basis that cannot be is an error here.
      error.message = "its rows are not a basis: their columns are dependent";
      return truths_[t] ? std::nullopt : std::optional(error);
    }

    const std::vector<Phase> phases = phases_for(t - 1);
    const auto allows = [&](Phase phase) {
      return !Moves(*truths_[t - 1], phase).objection(entered[0], left[0]);
    };
    if (std::ranges::any_of(phases, allows)) return std::nullopt;
    const Moves moves(*truths_[t - 1], phases[0]);
    error.column = equations_.name(entered[0]);
    error.row = error.found = equations_.name(left[0]);
    error.message = fmt::format("{} may not replace {}: {}", error.column, error.row,
                                *moves.objection(entered[0], left[0]));
    for (const Index k : truths_[t - 1]->basis()) {
      if (error.expected.empty() && !moves.objection(entered[0], k))
        error.expected = equations_.name(k);
    }
    return error;
  }

  const Equations& equations_;
  const std::vector<TypedTableau>& typed_;
  std::vector<std::optional<Tableau>> truths_;
  std::array<int, 2> signs_{1, 1};  // Of the objective's row and of phase 1's.
};

}  // namespace
}  // namespace textbook

StepsReport check_steps(const Model& model, const std::filesystem::path& path,
                        const Limits& limits) {
  const textbook::Equations equations(model, true);
  const std::vector<textbook::TypedTableau> typed =
      read_tableaux(equations, io::TextFile(path, {}, limits));
  return textbook::StepChecker(equations, typed).check();
}

}  // namespace exactlp
