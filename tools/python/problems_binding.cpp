// Classic problems. Each answer starts with its model and certificate.
#include "binding.hpp"

namespace exactlp::python {
namespace {

using Cells = std::vector<std::vector<std::optional<Number>>>;
/// From, to, upper, lower and cost.
using PlainArc = std::tuple<Index, Index, Number, Number, Number>;
using Terminals = std::optional<std::pair<Index, Index>>;

template <class... Rest>
py::tuple answer_of(Proof& proof, const Rest&... rest) {
  return py::make_tuple(std::move(proof.model), plain(std::move(proof.certificate)), rest...);
}

py::dict by_pair(const std::vector<Shipment>& shipments) {
  py::dict amounts;
  for (const auto& [from, to, amount] : shipments) amounts[py::make_tuple(from, to)] = amount;
  return amounts;
}

py::tuple plan_for(const Cells& cells, bool is_assignment, bool maximize, Seconds time_limit) {
  const Table table{{}, {}, cells};
  Plan plan = interruptibly({.time_limit = time_limit}, [&](const SolveOptions& options) {
    return is_assignment ? assign(table, maximize ? Sense::maximize : Sense::minimize, options)
                         : transport(table, options);
  });
  return answer_of(plan.proof, by_pair(plan.shipments), plan.row_prices, plan.column_prices);
}

py::tuple game_for(const Cells& cells, Seconds time_limit) {
  Game game = interruptibly({.time_limit = time_limit}, [&](const SolveOptions& options) {
    return solve_game({{}, {}, cells}, options);
  });
  return answer_of(game.proof, game.row_strategy, game.column_strategy, game.saddle_point);
}

py::tuple flow_for(std::vector<Number> supplies, const std::vector<PlainArc>& arcs,
                   const Terminals& terminals, Seconds time_limit) {
  Network network{std::move(supplies), {}, terminals};
  for (const auto& [from, to, upper, lower, cost] : arcs)
    network.arcs.push_back({from, to, upper, lower, cost});
  Flow flow = interruptibly({.time_limit = time_limit}, [&](const SolveOptions& options) {
    return solve_flow(network, options);
  });
  return answer_of(flow.proof, flow.flows, flow.prices, flow.source_side);
}

py::tuple bound_for(const Distances& distances, Seconds time_limit) {
  SubtourBound bound = interruptibly({.time_limit = time_limit}, [&](const SolveOptions& options) {
    return subtour_bound(distances, options);
  });
  return answer_of(bound.proof, bound.tour, by_pair(bound.edges));
}

py::tuple tour_for(const Distances& distances, Seconds time_limit) {
  ShortestTour found = interruptibly({.time_limit = time_limit}, [&](const SolveOptions& options) {
    return shortest_tour(distances, options);
  });
  return answer_of(found.proof, found.tour);
}

py::tuple table_in(const Path& path, std::string_view kind, const PlainLimits& limits) {
  Notes notes;
  const Table table = read_table(path,
                                 chosen<TableKind>(kind, {{"transport", TableKind::transport},
                                                          {"assignment", TableKind::assignment},
                                                          {"game", TableKind::game}}),
                                 limits_from(limits), collect_into(notes));
  return py::make_tuple(table.cells, table.row_labels, table.column_labels, notes);
}

py::tuple network_in(const Path& path, const PlainLimits& limits) {
  Notes notes;
  const Network network = read_dimacs(path, limits_from(limits), collect_into(notes));
  py::list arcs;
  for (const auto& [from, to, upper, lower, cost] : network.arcs)
    arcs.append(PlainArc(from, to, upper, lower, cost));
  return py::make_tuple(arcs, network.supplies, network.terminals, notes);
}

py::tuple distances_in(const Path& path, const PlainLimits& limits) {
  Notes notes;
  const Distances distances = read_tsplib(path, limits_from(limits), collect_into(notes));
  return py::make_tuple(distances, notes);
}

}  // namespace

void bind_problems(py::module_& module) {
  module.def("plan", &plan_for);
  module.def("solve_game", &game_for);
  module.def("solve_flow", &flow_for);
  module.def("subtour_bound", &bound_for);
  module.def("shortest_tour", &tour_for);
  module.def("read_table", &table_in);
  module.def("read_dimacs", &network_in);
  module.def("read_tsplib", &distances_in);
}

}  // namespace exactlp::python
