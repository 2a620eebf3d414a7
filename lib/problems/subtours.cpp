// The subtour relaxation of the travelling salesman problem (Dantzig, Fulkerson and Johnson).
#include <fmt/core.h>

#include <map>

#include "exactlp/error.hpp"
#include "exactlp/problems.hpp"
#include "exactlp/solver.hpp"

namespace exactlp {
namespace {

using Cities = std::vector<Index>;

/// The column for a pair of cities.
Index edge_between(Index a, Index b) {
  return std::max(a, b) * (std::max(a, b) - 1) / 2 + std::min(a, b);
}

/// Stoer and Wagner's method. Each phase ends with a cut, and one of them is a minimum cut, so none
/// is returned just when every cut weighs at least `limit`.
std::vector<Cities> light_cuts(std::vector<std::map<Index, Integer>> graph, const Integer& limit) {
  std::vector<Cities> groups(graph.size());
  Cities alive(graph.size());
  for (Index k = 0; k < std::ssize(graph); ++k) groups[k] = {alive[k] = k};
  std::vector<Cities> cuts;
  std::vector<Integer> attachment(graph.size());
  for (; alive.size() > 1; alive.pop_back()) {
    for (const Index k : alive) attachment[k] = 0;
    for (auto next = alive.begin(); next != alive.end(); ++next) {
      std::iter_swap(next, std::max_element(next, alive.end(), [&](Index a, Index b) {
                       return attachment[a] < attachment[b];
                     }));
      for (const auto& [other, weight] : graph[*next]) attachment[other] += weight;
    }
    const Index last = alive.back();
    const Index before = alive[alive.size() - 2];
    if (attachment[last] < limit) cuts.push_back(groups[last]);
    groups[before].insert(groups[before].end(), groups[last].begin(), groups[last].end());
    for (const auto& [other, weight] : graph[last]) {
      graph[other].erase(last);
      if (other != before) graph[other][before] = graph[before][other] += weight;
    }
  }
  return cuts;
}

/// Given the degrees, "at least two edges leave S" is "at most |S| - 1 stay inside", which for the
/// smaller side of the cut is the sparser row.
NewRow subtour_row(const Cities& cut, Index count) {
  const bool wanted = 2 * std::ssize(cut) <= count;
  std::vector<bool> in_cut(count);
  for (const Index city : cut) in_cut[city] = true;
  NewRow row{"", {.upper = (wanted ? std::ssize(cut) : count - std::ssize(cut)) - 1}, {}};
  for (Index i = 0; i < count; ++i) {
    for (Index j = 0; j < i && in_cut[i] == wanted; ++j) {
      if (in_cut[j] == wanted) row.entries.push_back({edge_between(i, j), 1});
    }
  }
  return row;
}

std::vector<std::map<Index, Integer>> support_of(const ExactVector& x, Index count) {
  std::vector<std::map<Index, Integer>> graph(count);
  for (Index i = 0; i < count; ++i) {
    for (Index j = 0; j < i; ++j) {
      if (const Integer& weight = x.numerators[edge_between(i, j)]; !weight.is_zero())
        graph[i][j] = graph[j][i] = weight;
    }
  }
  return graph;
}

Model degree_model(const Distances& distances) {
  const auto count = static_cast<Index>(distances.size());
  if (count < 3) throw Error("a tour needs at least three cities");
  Model model;
  for (Index i = 0; i < count; ++i) {
    if (std::ssize(distances[i]) != i)
      throw Error("row i of the distances must have i entries, counting from 0");
    model.add_row(fmt::format("city{}", i + 1), {2, 2});
    for (Index j = 0; j < i; ++j)
      model.add_column(fmt::format("x{}_{}", j + 1, i + 1), {0, 1, distances[i][j]},
                       {{j, 1}, {i, 1}});
  }
  return model;
}

}  // namespace

SubtourBound subtour_bound(const Distances& distances, const SolveOptions& options) {
  const auto count = static_cast<Index>(distances.size());
  const auto separate = [count](const Model&, const Result& result) {
    const ExactVector& x = result.certificate().primal;
    std::vector<NewRow> rows;
    for (const Cities& cut : light_cuts(support_of(x, count), 2 * x.denominator))
      rows.push_back(subtour_row(cut, count));
    return rows;
  };
  Solver solver(degree_model(distances));
  const Certificate proof = solve_by_generation(solver, {.rows = separate}, options).certificate();
  SubtourBound bound{{solver.model(), proof}};
  if (proof.status != Status::optimal) return bound;

  const auto graph = support_of(proof.primal, count);
  for (Index i = 0; i < count; ++i) {
    for (auto edge = graph[i].upper_bound(i); edge != graph[i].end(); ++edge)
      bound.edges.push_back({i, edge->first, proof.primal.at(edge_between(i, edge->first))});
  }
  // With as many edges as cities, each is 1; and with no subtour they are one cycle.
  for (Index city = 0, previous = -1;
       std::ssize(bound.edges) == count && std::ssize(bound.tour) < count;) {
    bound.tour.push_back(city);
    const Index first = graph[city].begin()->first;
    previous = std::exchange(city, first != previous ? first : graph[city].rbegin()->first);
  }
  return bound;
}

}  // namespace exactlp
