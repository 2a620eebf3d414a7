// The labelling method for a maximum flow, shortest path first (Ford and Fulkerson; Edmonds and
// Karp).
#pragma once

#include "exactlp/problems.hpp"

namespace exactlp::problems {

/// How more flow reaches a node.
struct Label {
  Index node;
  Index from;
  bool is_backward;  ///< It takes back flow on an arc the other way.
  Number amount;
};

class Labelling {
 public:
  /// The network is valid, and must outlive this.
  Labelling(const Network& network, std::vector<Number> flows);

  /// Labels the nodes that more flow can reach, until the sink has a label. The source has none.
  const std::vector<Label>& label();
  /// Labels them, and sends what it can to the sink.
  std::optional<AugmentingPath> augment();

  [[nodiscard]] const std::vector<Label>& labels() const { return labels_; }
  [[nodiscard]] const std::vector<Number>& flows() const { return flows_; }

 private:
  static constexpr Index unlabelled = -1;

  void scan(Index node, const Number& amount);

  const Network& network_;
  std::vector<Number> flows_;
  std::vector<std::vector<Index>> incident_;
  std::vector<Label> labels_;
  std::vector<Index> arcs_;    // By label.
  std::vector<Index> places_;  // Of each node's label.
};

/// Throws Error for a flow of least cost.
void require_terminals(const Network& network);

/// A whole run, with each round's labels. The last round has no path.
struct LabellingRun {
  std::vector<std::vector<Label>> labels;
  std::vector<AugmentingPath> paths;
};

/// Makes the optimal `flow` the one that the paths add up to, in its proof too.
LabellingRun work_by_labels(const Network& network, Flow& flow);

}  // namespace exactlp::problems
