#include "explain/opening.hpp"

#include <fmt/core.h>

#include "exactlp/error.hpp"
#include "explain/names.hpp"
#include "number/text.hpp"

namespace exactlp::textbook {
namespace {

/// Moves variables to their other bounds. Returns one that improves the objective and has none.
std::optional<Index> make_dual_feasible(Tableau& tableau) {
  for (const Option& option : Moves(tableau, Phase::two).options()) {
    const Index k = option.variable;
    if (!(option.direction > 0 ? tableau.upper(k) : tableau.lower(k)).is_finite()) return k;
    tableau.place(k, option.direction > 0);
  }
  return std::nullopt;
}

Tableau tableau_for(const Equations& equations, const std::vector<std::string>& names) {
  std::vector<Index> basis;
  for (const std::string& name : names) {
    const auto k = member_named(equations, name);
    if (!k)
      throw Error(fmt::format("the basis has {}, which is no variable or slack", quote(name)));
    if (std::ranges::count(basis, *k) > 0)
      throw Error(fmt::format("the basis has {} twice", quote(name)));
    basis.push_back(*k);
  }
  if (std::ssize(basis) != equations.model.row_count()) {
    throw Error(fmt::format("the basis needs one variable for each of the {} rows, and has {}",
                            equations.model.row_count(), basis.size()));
  }
  auto tableau = Tableau::at_basis(equations, basis);
  if (!tableau) throw Error("that is not a basis: its columns are dependent");
  return std::move(*tableau);
}

}  // namespace

std::vector<std::string> names_in(const ExplainOptions& options) {
  std::vector<std::string> names = options.basis;
  for (const auto& [entering, leaving] : options.pivots)
    names.insert(names.end(), {entering, leaving});
  return names;
}

Setup setup_for(const Model& model, const ExplainOptions& options) {
  Setup setup{.starts_from_slacks = options.basis.empty(),
              .slack_names = options.slack_names,
              .order = options.order,
              .objective_name = options.objective_name,
              .negates_objective_row = options.negates_objective_row};
  if (options.start == Start::dual || options.start == Start::bad_row) {
    // A pivot on an equation's own name means that it starts from the slack of that name.
    setup.uses_own_slacks = std::ranges::none_of(names_in(options), [&](const std::string& name) {
      const auto row = model.find_constraint(name);
      return row && model.rows()[row->index].lower == model.rows()[row->index].upper;
    });
  } else if (options.basis.empty()) {
    setup.artificials = options.start == Start::big_m_single ? Setup::Artificials::single
                                                             : Setup::Artificials::by_row;
  } else if (options.start != Start::two_phase) {
    throw Error("a given basis has no artificials, so it cannot start with big M");
  }
  return setup;
}

Opening opening_for(const Equations& equations, const ExplainOptions& options) {
  Tableau tableau =
      options.basis.empty() ? Tableau(equations) : tableau_for(equations, options.basis);
  if (options.start == Start::bad_row) return {tableau, Phase::bad_row};
  if (options.start == Start::dual) {
    if (const auto k = make_dual_feasible(tableau)) {
      throw Error(fmt::format(
          "the dual method cannot start here: the {} basis is not dual feasible, since {} "
          "improves the objective; take another start",
          options.basis.empty() ? "slack" : "given", equations.name(*k)));
    }
    return {tableau, Phase::dual};
  }
  if (!equations.has_artificials()) return opening_at(tableau);
  if (options.start == Start::big_m_single) return {tableau, Phase::entry};
  return {tableau, options.start == Start::big_m ? Phase::big_m : Phase::one};
}

Opening opening_at(const Tableau& tableau) {
  if (tableau.is_feasible()) return {tableau, Phase::two};
  Tableau flipped = tableau;
  return make_dual_feasible(flipped) ? Opening{tableau, Phase::bad_row}
                                     : Opening{flipped, Phase::dual};
}

}  // namespace exactlp::textbook
