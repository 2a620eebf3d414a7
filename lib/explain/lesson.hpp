// Worked solutions of integer and quadratic programs. Each throws Error if the model is too large
// to show.
#pragma once

#include <functional>

#include "explain/document.hpp"
#include "io/text/json.hpp"

namespace exactlp::textbook {

struct Lesson {
  Document document;
  /// Verified. It is `stopped` if neither the method nor the solver has an answer within its limit.
  Certificate certificate{};
  io::Json steps = io::Json::array();
  /// SVG. Throws Error unless the model has two variables.
  std::function<std::string()> plot{};
};

/// Depth first, and down before up. `order` says which variables to branch on first.
Lesson branch_and_bound(const Model& model, const std::vector<std::string>& order);

/// Gomory's cuts, each followed by the dual simplex method. The options are for the first LP.
Lesson cutting_planes(const Model& model, const ExplainOptions& options, TableauForm form);

/// The Kuhn-Tucker conditions, solved by Lemke's complementary pivots.
Lesson kuhn_tucker_pivots(const Model& model);

}  // namespace exactlp::textbook
