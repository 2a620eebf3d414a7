#include "interior/supernodes.hpp"

#include <algorithm>

namespace exactlp::interior {
namespace {

/// A panel may hold this share of zeros, and this many more, for the sake of being wide.
constexpr double zero_share = 0.15;
constexpr double spare_zeros = 24;
/// A branch has about this share of the factor, at most.
constexpr double branch_share = 1.0 / 32;
/// Turning to a panel takes as long as this many of its entries.
constexpr double panel_overhead = 40;

}  // namespace

Supernodes::Supernodes(const Graph& graph, const Ordering& ordering) : panel_of(graph.size()) {
  form_panels(ordering);
  list_rows(graph, ordering);
  list_updates();
  divide();
}

void Supernodes::form_panels(const Ordering& ordering) {
  double zeros = 0;
  for (Index j = 0; j < std::ssize(panel_of); ++j) {
    bool joins = j > 0 && ordering.parents[j - 1] == j && panels.back().width < Panel::widest;
    if (joins) {
      const double width = panels.back().width;
      zeros += width * (ordering.counts[j] + 1 - ordering.counts[j - 1]);
      joins = zeros <= spare_zeros + zero_share * (width + 1) * (ordering.counts[j] + width / 2);
    }
    if (!joins) {
      panels.push_back({.first = j});
      zeros = 0;
    }
    panels.back().height = ++panels.back().width + ordering.counts[j];
    panel_of[j] = static_cast<Index>(panels.size()) - 1;
  }
}

// A panel has its own entries' rows, and those of its children.
void Supernodes::list_rows(const Graph& graph, const Ordering& ordering) {
  const std::vector<Index> places = linalg::inverse_order(ordering.order, graph.size());
  std::size_t total = 0;
  for (const Panel& panel : panels) total += panel.height;
  rows_.reserve(total);
  std::vector<Index> listed_for(graph.size(), -1);
  std::vector<Index> orphans;  // In postorder, a panel's children are the last of these.
  for (Index p = 0; p < std::ssize(panels); ++p) {
    Panel& panel = panels[p];
    const Index end = panel.first + panel.width;
    const auto add = [&](Index row) {
      if (row >= end && std::exchange(listed_for[row], p) != p) rows_.push_back(row);
    };
    panel.rows = rows_.data() + rows_.size();
    for (Index j = panel.first; j < end; ++j) rows_.push_back(j);
    const auto below = std::ssize(rows_);
    for (; !orphans.empty() && parent_of(panels[orphans.back()]) == p; orphans.pop_back()) {
      const Panel& child = panels[orphans.back()];
      std::for_each(child.rows + child.width, child.rows + child.height, add);
    }
    for (Index j = panel.first; j < end; ++j) {
      const Index node = ordering.order[j];
      for (Index at = graph.starts[node]; at < graph.starts[node + 1]; ++at)
        add(places[graph.neighbours[at]]);
    }
    if (!std::is_sorted(rows_.begin() + below, rows_.end()))
      std::sort(rows_.begin() + below, rows_.end());
    orphans.push_back(p);
  }
}

void Supernodes::list_updates() {
  linalg::SparseMatrix<Stretch> by_source;
  for (const Panel& panel : panels) {
    for (Index row = panel.width; row < panel.height;) {
      const Index begin = row;
      const Index target = panel_of[panel.rows[begin]];
      while (row < panel.height && panel_of[panel.rows[row]] == target) ++row;
      by_source.push(target, {begin, row});
    }
    by_source.end_line();
  }
  updates.assign_transpose(by_source, static_cast<Index>(panels.size()));
}

void Supernodes::divide() {
  const auto weight = [&](Index p) {
    return panel_overhead + static_cast<double>(panels[p].size());
  };
  const auto count = static_cast<Index>(panels.size());
  std::vector<double> subtrees(count);
  double total = 0;
  for (Index p = 0; p < count; ++p) {
    subtrees[p] += weight(p);
    const Index parent = parent_of(panels[p]);
    (parent < 0 ? total : subtrees[parent]) += subtrees[p];
  }
  const double limit = branch_share * total;
  std::vector<double> sums{0};  // Of the branches before each.
  bool is_open = false;
  for (Index p = 0; p < count; ++p) {
    if (subtrees[p] > limit) {
      trunk.push_back(p);
      is_open = false;
      continue;
    }
    if (!std::exchange(is_open, true)) {
      branches.push_back({p, p});
      sums.push_back(sums.back());
    }
    ++branches.back().end;
    sums.back() += weight(p);
    const Index parent = parent_of(panels[p]);
    if (parent < 0 || subtrees[parent] > limit) is_open = sums.back() - sums.end()[-2] < limit / 2;
  }
  middle = static_cast<Index>(std::ranges::lower_bound(sums, sums.back() / 2) - sums.begin());
}

}  // namespace exactlp::interior
