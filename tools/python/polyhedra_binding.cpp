// Polyhedra, and the questions about a model's region.
#include "binding.hpp"

namespace exactlp::python {
namespace {

/// The dimension; and the inequalities and equations, or the points, rays and lines.
using PlainPolyhedron = std::pair<Index, std::vector<std::vector<Vector>>>;

Polyhedron polyhedron_from(const PlainPolyhedron& polyhedron) {
  const auto& [dimension, lists] = polyhedron;
  if (lists.size() == 2) return Halfspaces{dimension, lists[0], lists[1]};
  return Hull{dimension, lists.at(0), lists.at(1), lists.at(2)};
}

PlainPolyhedron lists_of(const Polyhedron& polyhedron) {
  if (const auto* rows = std::get_if<Halfspaces>(&polyhedron))
    return {rows->dimension, {rows->inequalities, rows->equations}};
  const Hull& hull = std::get<Hull>(polyhedron);
  return {hull.dimension, {hull.points, hull.rays, hull.lines}};
}

/// The other description.
PlainPolyhedron enumerate(const PlainPolyhedron& given, std::size_t limit, Seconds time_limit) {
  const Polyhedron source = polyhedron_from(given);
  return lists_of(
      in_time(time_limit, [&](const SolveOptions& options) -> std::optional<Polyhedron> {
        if (const auto* hull = std::get_if<Hull>(&source)) return facets(*hull, {limit, options});
        return vertices(std::get<Halfspaces>(source), {limit, options});
      }));
}

py::tuple membership_in(const PlainPolyhedron& given, const Vector& point, Seconds time_limit) {
  const Hull hull = std::get<Hull>(polyhedron_from(given));
  const Membership found = in_time(
      time_limit, [&](const SolveOptions& options) { return membership(hull, point, options); });
  return py::make_tuple(found.is_inside, terms_from(found.weights), found.separator);
}

py::list implications_in(const Model& model, const std::vector<Implication>& proofs) {
  py::list result;
  for (const auto& [is_row, index, is_upper, rows, bounds] : proofs) {
    const py::dict by_row;
    for (const auto& [i, value] : rows) by_row[py::str(model.name(Constraint{i}))] = value;
    const py::dict by_column;
    for (const auto& [j, value] : bounds) by_column[py::str(model.name(Variable{j}))] = value;
    result.append(
        py::make_tuple(is_row ? "row" : "column",
                       is_row ? model.name(Constraint{index}) : model.name(Variable{index}),
                       is_upper ? "upper" : "lower", by_row, by_column));
  }
  return result;
}

py::tuple redundancy_of(Model model, Seconds time_limit) {
  const Redundancy found = in_time(
      time_limit, [&](const SolveOptions& options) { return redundant_rows(model, options); });
  py::list rows;
  for (const Constraint row : found.rows) rows.append(model.name(row));
  return py::make_tuple(rows, implications_in(model, found.proofs));
}

py::tuple dimension_in(Model model, Seconds time_limit) {
  const Dimension found = in_time(
      time_limit, [&](const SolveOptions& options) { return dimension_of(model, options); });
  return py::make_tuple(found.dimension, implications_in(model, found.implied_equations));
}

}  // namespace

void bind_polyhedra(py::module_& module) {
  using Given = const PlainPolyhedron&;
  module.def("enumerate", &enumerate);
  module.def("membership", &membership_in);
  module.def("redundant_rows", &redundancy_of);
  module.def("dimension_of", &dimension_in);
  module.def("polar_cone",
             [](Given given) { return lists_of(polar_cone(polyhedron_from(given))); });
  module.def("to_cdd", [](Given given) { return to_cdd(polyhedron_from(given)); });
  module.def("halfspaces_of", [](const Model& model) { return lists_of(halfspaces_of(model)); });
  module.def("model_of",
             [](Given given) { return model_of(std::get<Halfspaces>(polyhedron_from(given))); });
  module.def("read_polyhedron", [](const Path& path, const PlainLimits& limits) {
    Notes notes;
    const Polyhedron polyhedron = read_polyhedron(path, collect_into(notes), limits_from(limits));
    return py::make_tuple(lists_of(polyhedron), notes);
  });
}

}  // namespace exactlp::python
