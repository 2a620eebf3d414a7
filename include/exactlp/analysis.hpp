// What-if questions, answered exactly. docs/analysis.md is the reference.
//
// Each throws Error if the question does not fit the model's status. If a limit or an interrupt
// comes first, the answer is empty.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "exactlp/solver.hpp"

namespace exactlp {

/// How far one side or cost can move, alone, with the basis staying optimal.
struct Sensitivity {
  Member member;
  Number current;     ///< The side, or the cost.
  Number multiplier;  ///< The shadow price, or the reduced cost.
  Number lower;
  Number upper;
  /// For a row: the interval ends at the current side, so the price may hold in one direction only.
  bool is_degenerate = false;
  /// On request, for a row: the objective's rate of change just below and just above the side. One
  /// is infinite if the model is infeasible there.
  std::optional<std::pair<Number, Number>> one_sided_prices{};
};

struct RangesOptions {
  std::vector<Member> only{};  ///< If empty, every row and column.
  bool one_sided_prices = false;
  SolveOptions solve{};
};

struct Ranges {
  Certificate optimum;
  std::vector<Sensitivity> members{};
  std::optional<ExactVector> second_optimum{};  ///< None if the optimum is unique.
};

std::optional<Ranges> ranges(const Model& model, const RangesOptions& options = {});

/// The data plus t times a direction, for t from `from` to `to`.
struct SweepOptions {
  enum class Data { sides, costs };

  Data data = Data::sides;
  std::vector<Entry> direction{};  ///< By row, moving both of its sides; or by column.
  Number from{};
  Number to{};
  SolveOptions solve{};
};

/// A stretch of t with one status and, if optimal, one slope. An optimal piece includes its ends.
struct Piece {
  Number from;
  Number to;
  Status status;
  Number objective{};  ///< At `from`.
  Number slope{};
  /// Optimal points at the two ends. Those between them are optimal in between.
  ExactVector first_point{};
  ExactVector last_point{};

  [[nodiscard]] Number objective_at(const Number& t) const {
    return objective + slope * (t - from);
  }
};

/// The pieces in order. Empty only if stopped.
std::vector<Piece> sweep(const Model& model, const SweepOptions& options);
/// The optimal value against t, as SVG.
std::string plot_sweep(const std::vector<Piece>& pieces);

/// An infeasible set of rows and bounds that is feasible without any one of them.
struct Conflict {
  struct Bound {
    Variable variable;
    bool is_upper;
  };

  std::vector<Constraint> rows{};
  std::vector<Bound> bounds{};
  Model model{};              ///< Just these, under their own names.
  Certificate certificate{};  ///< For the original model. It uses nothing else.
};

std::optional<Conflict> conflict(const Model& model, const SolveOptions& options = {});

/// The feasible point nearest to a given one.
struct Projection {
  Model model;                ///< With the squared distance as its objective.
  Certificate certificate{};  ///< For that model: `primal` is the nearest point.
  /// normal'x <= side on the feasible region, and not at the given point. All zero if that is
  /// feasible.
  std::vector<Number> normal{};
  Number side{};
};

/// The model's own objective plays no part.
std::optional<Projection> nearest(const Model& model, const std::vector<Number>& point,
                                  const SolveOptions& options = {});

}  // namespace exactlp
