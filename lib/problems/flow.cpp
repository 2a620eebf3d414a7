// Network flows. The answer comes from the LP; labelling gives its cut, and the textbook's paths.
#include <fmt/core.h>

#include "exactlp/error.hpp"
#include "exactlp/problems.hpp"
#include "model/entries.hpp"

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

class Labelling {
 public:
  static constexpr Index unlabelled = -1;

  Labelling(const Network& network, std::vector<Number> flows)
      : network_(network), flows_(std::move(flows)), incident_(network.supplies.size()) {
    for (Index k = 0; k < std::ssize(network.arcs); ++k) {
      incident_[network.arcs[k].from].push_back(k);
      incident_[network.arcs[k].to].push_back(k);
    }
  }

  /// The nodes that more flow can reach, breadth first. Each is labelled with the arc that reached
  /// it.
  std::vector<Index> reach() {
    const auto [source, sink] = *network_.terminals;
    labels_.assign(incident_.size(), unlabelled);
    std::vector<Index> reached{source};
    for (std::size_t next = 0; next < reached.size() && labels_[sink] == unlabelled; ++next) {
      for (const Index k : incident_[reached[next]]) {
        const Index other = other_end(k, reached[next]);
        if (other == source || labels_[other] != unlabelled || room(k, other).is_zero()) continue;
        labels_[other] = k;
        reached.push_back(other);
      }
    }
    return reached;
  }

  std::optional<AugmentingPath> augment() {
    const auto [source, sink] = *network_.terminals;
    reach();
    if (labels_[sink] == unlabelled) return std::nullopt;
    AugmentingPath path{{sink}, {}, Number::infinity()};
    for (Index node = sink; node != source;
         path.nodes.push_back(node = other_end(labels_[node], node))) {
      path.amount = std::min(path.amount, room(labels_[node], node));
      path.is_backward.push_back(network_.arcs[labels_[node]].to != node);
    }
    for (std::size_t k = 0; k < path.is_backward.size() && path.amount.is_finite(); ++k) {
      flows_[labels_[path.nodes[k]]] += path.is_backward[k] ? -path.amount : path.amount;
    }
    std::ranges::reverse(path.nodes);
    std::reverse(path.is_backward.begin(), path.is_backward.end());
    return path;
  }

 private:
  [[nodiscard]] Index other_end(Index k, Index node) const {
    return network_.arcs[k].from + network_.arcs[k].to - node;
  }
  [[nodiscard]] Number room(Index k, Index towards) const {
    return network_.arcs[k].to == towards ? network_.arcs[k].upper - flows_[k] : flows_[k];
  }

  const Network& network_;
  std::vector<Number> flows_;
  std::vector<std::vector<Index>> incident_;
  std::vector<Index> labels_;
};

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
  if (network.terminals)
    flow.source_side = Labelling(network, {flow.flows.begin(), flow.flows.end()}).reach();
  std::ranges::sort(flow.source_side);
  return flow;
}

std::vector<AugmentingPath> augmenting_paths(const Network& network) {
  require_valid(network);
  if (!network.terminals)
    throw Error("augmenting paths are for a maximum flow, and this is a flow of least cost");
  Labelling labelling(network, std::vector<Number>(network.arcs.size()));
  std::vector<AugmentingPath> paths;
  while (auto path = labelling.augment()) {
    if (!paths.emplace_back(std::move(*path)).amount.is_finite()) break;
  }
  return paths;
}

}  // namespace exactlp
