#include "problems/labelling.hpp"

#include <algorithm>

#include "exactlp/error.hpp"
#include "solve/ladder.hpp"

namespace exactlp::problems {

Labelling::Labelling(const Network& network, std::vector<Number> flows)
    : network_(network), flows_(std::move(flows)), incident_(network.supplies.size()) {
  for (Index k = 0; k < std::ssize(network.arcs); ++k) {
    incident_[network.arcs[k].from].push_back(k);
    incident_[network.arcs[k].to].push_back(k);
  }
}

void Labelling::scan(Index node, const Number& amount) {
  for (const Index k : incident_[node]) {
    const Arc& arc = network_.arcs[k];
    const Index other = arc.from + arc.to - node;
    if (other == network_.terminals->first || places_[other] != unlabelled) continue;
    const Number room = arc.to == other ? arc.upper - flows_[k] : flows_[k];
    if (room.is_zero()) continue;
    places_[other] = static_cast<Index>(labels_.size());
    labels_.push_back({other, node, arc.to != other, std::min(amount, room)});
    arcs_.push_back(k);
  }
}

const std::vector<Label>& Labelling::label() {
  const auto [source, sink] = *network_.terminals;
  labels_.clear();
  arcs_.clear();
  places_.assign(incident_.size(), unlabelled);
  scan(source, Number::infinity());
  for (std::size_t next = 0; next < labels_.size() && places_[sink] == unlabelled; ++next) {
    const Label from = labels_[next];
    scan(from.node, from.amount);
  }
  return labels_;
}

std::optional<AugmentingPath> Labelling::augment() {
  const auto [source, sink] = *network_.terminals;
  label();
  if (places_[sink] == unlabelled) return std::nullopt;
  AugmentingPath path{{sink}, {}, labels_[places_[sink]].amount};
  while (path.nodes.back() != source) {
    const Index place = places_[path.nodes.back()];
    const Label& step = labels_[place];
    if (path.amount.is_finite())
      flows_[arcs_[place]] += step.is_backward ? -path.amount : path.amount;
    path.nodes.push_back(step.from);
    path.is_backward.push_back(step.is_backward);
  }
  std::ranges::reverse(path.nodes);
  std::reverse(path.is_backward.begin(), path.is_backward.end());
  return path;
}

void require_terminals(const Network& network) {
  if (!network.terminals)
    throw Error("augmenting paths are for a maximum flow, and this is a flow of least cost");
}

LabellingRun work_by_labels(const Network& network, Flow& flow) {
  Labelling labelling(network, std::vector<Number>(network.arcs.size()));
  LabellingRun run;
  Number value;
  while (auto path = labelling.augment()) {
    run.labels.push_back(labelling.labels());
    value += run.paths.emplace_back(std::move(*path)).amount;
  }
  run.labels.push_back(labelling.labels());
  std::vector<Number> point = labelling.flows();
  std::ranges::transform(point, flow.flows.begin(), &Number::rational);
  point.push_back(value);
  flow.proof.certificate.primal = ExactVector::from(point);
  require_verified(flow.proof.model, flow.proof.certificate);
  return run;
}

}  // namespace exactlp::problems
