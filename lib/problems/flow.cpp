// Network flows. The answer comes from the LP; labelling gives its cut, and the textbook's paths.
#include <fmt/core.h>

#include "exactlp/error.hpp"
#include "exactlp/problems.hpp"
#include "model/entries.hpp"
#include "problems/labelling.hpp"

namespace exactlp {
namespace {

void require_valid(const Network& network) {
  const auto nodes = static_cast<Index>(network.supplies.size());
  for (const Arc& arc : network.arcs) {
    checked(arc.from, nodes, "node");
    checked(arc.to, nodes, "node");
    if (network.terminals && (!arc.lower.is_zero() || arc.upper < 0))
      throw Error("a maximum flow has capacities from zero up");
  }
  if (network.terminals && checked(network.terminals->first, nodes, "node") ==
                               checked(network.terminals->second, nodes, "node")) {
    throw Error("the source and the sink must differ");
  }
}

/// At each node, outflow - inflow = supply. A maximum flow returns from the sink along one more
/// column.
Model flow_model(const Network& network) {
  Model model;
  for (const Number& supply : network.supplies)
    model.add_row(fmt::format("node{}", model.row_count() + 1), {supply, supply});
  for (const auto& [from, to, upper, lower, cost] : network.arcs) {
    model.add_column(fmt::format("arc{}", model.column_count() + 1),
                     {lower, upper, network.terminals ? 0 : cost},
                     from == to ? std::vector<Entry>() : std::vector<Entry>{{from, 1}, {to, -1}});
  }
  if (network.terminals)
    model.maximize(model.add_column(
        "value", {}, {{network.terminals->first, -1}, {network.terminals->second, 1}}));
  return model;
}

}  // namespace

Flow solve_flow(const Network& network, const SolveOptions& options) {
  require_valid(network);
  Flow flow{{flow_model(network), {}}};
  const Certificate& proof = flow.proof.certificate =
      solve(flow.proof.model, options).certificate();
  if (proof.status != Status::optimal) return flow;
  for (Index k = 0; k < std::ssize(network.arcs); ++k) flow.flows.push_back(proof.primal.at(k));
  for (Index k = 0; k < proof.dual.size(); ++k) flow.prices.push_back(proof.dual.at(k));
  if (!network.terminals) return flow;
  flow.source_side = {network.terminals->first};
  problems::Labelling labelling(network, {flow.flows.begin(), flow.flows.end()});
  for (const problems::Label& label : labelling.label()) flow.source_side.push_back(label.node);
  std::ranges::sort(flow.source_side);
  return flow;
}

std::vector<AugmentingPath> augmenting_paths(const Network& network) {
  require_valid(network);
  problems::require_terminals(network);
  problems::Labelling labelling(network, std::vector<Number>(network.arcs.size()));
  std::vector<AugmentingPath> paths;
  while (auto path = labelling.augment()) {
    if (!paths.emplace_back(std::move(*path)).amount.is_finite()) break;
  }
  return paths;
}

}  // namespace exactlp
