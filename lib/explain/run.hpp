// One run of the simplex method, recorded tableau by tableau.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "exactlp/explain.hpp"
#include "explain/opening.hpp"

namespace exactlp::textbook {

/// A tableau, and what was decided on it.
struct Frame {
  Tableau tableau;
  Phase phase;
  std::optional<Option> first{};
  std::vector<Limit> limits{};
  std::optional<Limit> second{};  ///< If there is one, a pivot follows.
  std::string reason{};

  [[nodiscard]] Moves moves() const { return {tableau, phase}; }
  [[nodiscard]] std::optional<Index> entering() const;
  [[nodiscard]] std::optional<Index> leaving() const;
};

struct Run {
  std::vector<Frame> frames;
  Certificate certificate{};
  bool ends_in_cycle = false;
};

/// The frames point into `equations`. An `opening` takes the place of the options' start and basis.
Run work_through(const Equations& equations, const ExplainOptions& options,
                 const std::optional<Opening>& opening = {});

/// The values of the model's columns.
std::vector<Number> columns_at(const Tableau& tableau);

/// The multipliers of the model's rows for a minimised objective.
std::vector<WithM> row_prices(const Tableau& tableau, const Costs& costs);

/// How each of the model's columns changes as a nonbasic variable moves.
std::vector<Number> edge_of(const Tableau& tableau, const Option& option);

}  // namespace exactlp::textbook
