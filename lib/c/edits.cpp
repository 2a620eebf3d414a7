// The C interface's building and editing. Each call checks all of its arrays before it changes
// anything, or else undoes what it has done.
#include <fmt/core.h>

#include "c/problem.hpp"
#include "model/entries.hpp"

namespace exactlp::c {
namespace {

template <class Edit>
exactlp_code edit(exactlp_problem* problem, int count, Edit change) noexcept {
  return guarded(problem, [&] {
    if (count < 0) throw Error("the count is negative");
    change(problem->solver);
    problem->answer.reset();
  });
}

template <class Handle>
std::vector<Handle> handles_in(const Model& model, int count, const int* indices) {
  constexpr bool is_row = std::is_same_v<Handle, Constraint>;
  std::vector<Handle> handles(count);
  for (int k = 0; k < count; ++k) {
    handles[k].index =
        checked(given(indices, is_row ? "rows" : "columns")[k],
                is_row ? model.row_count() : model.column_count(), is_row ? "row" : "column");
  }
  return handles;
}

std::vector<Number> finite_in(exactlp_numbers numbers, Index begin, Index end,
                              std::string_view name) {
  std::vector<Number> values = numbers_in(numbers, begin, end, name);
  const auto bad = std::ranges::find_if_not(values, &Number::is_finite);
  if (bad != values.end())
    throw Error(fmt::format("{}[{}] cannot be infinite", name, begin + (bad - values.begin())));
  return values;
}

std::vector<Row> intervals_in(exactlp_numbers lower, exactlp_numbers upper, int count) {
  const Number inf = Number::infinity();
  const std::vector<Number> least = numbers_in(lower, 0, count, "lower", -inf);
  const std::vector<Number> most = numbers_in(upper, 0, count, "upper", inf);
  std::vector<Row> intervals(count);
  for (int k = 0; k < count; ++k) {
    if (least[k] == inf) throw Error(fmt::format("lower[{}] cannot be inf", k));
    if (most[k] == -inf) throw Error(fmt::format("upper[{}] cannot be -inf", k));
    intervals[k] = {least[k], most[k]};
  }
  return intervals;
}

std::vector<Entry> line_in(const exactlp_matrix& matrix, int k) {
  if (matrix.starts == nullptr) return {};
  const int begin = matrix.starts[k];
  const int end = matrix.starts[k + 1];
  if (begin < 0 || end < begin) throw Error("the starts must rise from 0 or more");
  if (begin < end && matrix.values.texts == nullptr) given(matrix.values.rationals, "values");
  std::vector<Entry> entries;
  for (Number& value : finite_in(matrix.values, begin, end, "values"))
    entries.push_back({given(matrix.indices, "indices")[begin + entries.size()], std::move(value)});
  return entries;
}

/// `add(k, name, entries)` adds one, and `undo` takes the handles of those that were added.
template <class Add, class Undo>
void add_lines(int count, const char* const* names, const exactlp_matrix& matrix,
               std::string_view kind, Add add, Undo undo) {
  std::vector<std::invoke_result_t<Add, int, const char*, std::vector<Entry>>> added;
  added.reserve(count);
  try {
    for (int k = 0; k < count; ++k)
      added.push_back(
          add(k, names == nullptr || names[k] == nullptr ? "" : names[k], line_in(matrix, k)));
  } catch (const Error& error) {
    undo(added);
    throw Error(fmt::format("new {} {}: {}", kind, added.size(), error.what()));
  } catch (...) {
    undo(added);
    throw;
  }
}

template <class Handle>
exactlp_code give_name(exactlp_problem* problem, Handle handle, const char** name) noexcept {
  return guarded(problem, [&] {
    const char*& result = *given(name, "name");
    result = problem->text.assign(problem->model().name(handle)).c_str();
  });
}

}  // namespace
}  // namespace exactlp::c

exactlp_code exactlp_add_columns(exactlp_problem* problem, int count, const char* const* names,
                                 exactlp_numbers lower, exactlp_numbers upper,
                                 exactlp_numbers costs, exactlp_matrix entries) {
  return exactlp::c::edit(problem, count, [&](exactlp::Solver& solver) {
    const auto bounds = exactlp::c::intervals_in(lower, upper, count);
    const auto values = exactlp::c::finite_in(costs, 0, count, "costs");
    exactlp::c::add_lines(
        count, names, entries, "column",
        [&](int k, const char* name, std::vector<exactlp::Entry> line) {
          return solver.add_column(name, {bounds[k].lower, bounds[k].upper, values[k]},
                                   std::move(line));
        },
        [&](const auto& added) { solver.remove_columns(added); });
  });
}

exactlp_code exactlp_add_rows(exactlp_problem* problem, int count, const char* const* names,
                              exactlp_numbers lower, exactlp_numbers upper,
                              exactlp_matrix entries) {
  return exactlp::c::edit(problem, count, [&](exactlp::Solver& solver) {
    const auto sides = exactlp::c::intervals_in(lower, upper, count);
    exactlp::c::add_lines(
        count, names, entries, "row",
        [&](int k, const char* name, std::vector<exactlp::Entry> line) {
          return solver.add_row(name, sides[k], std::move(line));
        },
        [&](const auto& added) { solver.remove_rows(added); });
  });
}

exactlp_code exactlp_remove_columns(exactlp_problem* problem, int count, const int* columns) {
  return exactlp::c::edit(problem, count, [&](exactlp::Solver& solver) {
    solver.remove_columns(
        exactlp::c::handles_in<exactlp::Variable>(solver.model(), count, columns));
  });
}

exactlp_code exactlp_remove_rows(exactlp_problem* problem, int count, const int* rows) {
  return exactlp::c::edit(problem, count, [&](exactlp::Solver& solver) {
    solver.remove_rows(exactlp::c::handles_in<exactlp::Constraint>(solver.model(), count, rows));
  });
}

exactlp_code exactlp_set_bounds(exactlp_problem* problem, int count, const int* columns,
                                exactlp_numbers lower, exactlp_numbers upper) {
  return exactlp::c::edit(problem, count, [&](exactlp::Solver& solver) {
    const auto handles = exactlp::c::handles_in<exactlp::Variable>(solver.model(), count, columns);
    const auto bounds = exactlp::c::intervals_in(lower, upper, count);
    for (int k = 0; k < count; ++k) solver.set_bounds(handles[k], bounds[k].lower, bounds[k].upper);
  });
}

exactlp_code exactlp_set_sides(exactlp_problem* problem, int count, const int* rows,
                               exactlp_numbers lower, exactlp_numbers upper) {
  return exactlp::c::edit(problem, count, [&](exactlp::Solver& solver) {
    const auto handles = exactlp::c::handles_in<exactlp::Constraint>(solver.model(), count, rows);
    const auto sides = exactlp::c::intervals_in(lower, upper, count);
    for (int k = 0; k < count; ++k) solver.set_sides(handles[k], sides[k].lower, sides[k].upper);
  });
}

exactlp_code exactlp_set_costs(exactlp_problem* problem, int count, const int* columns,
                               exactlp_numbers costs) {
  return exactlp::c::edit(problem, count, [&](exactlp::Solver& solver) {
    const auto handles = exactlp::c::handles_in<exactlp::Variable>(solver.model(), count, columns);
    const auto values = exactlp::c::finite_in(costs, 0, count, "costs");
    for (int k = 0; k < count; ++k) solver.set_cost(handles[k], values[k]);
  });
}

exactlp_code exactlp_set_coefficients(exactlp_problem* problem, int count, const int* rows,
                                      const int* columns, exactlp_numbers values) {
  return exactlp::c::edit(problem, count, [&](exactlp::Solver& solver) {
    const auto is = exactlp::c::handles_in<exactlp::Constraint>(solver.model(), count, rows);
    const auto js = exactlp::c::handles_in<exactlp::Variable>(solver.model(), count, columns);
    const auto entries = exactlp::c::finite_in(values, 0, count, "values");
    for (int k = 0; k < count; ++k) solver.set_coefficient(is[k], js[k], entries[k]);
  });
}

exactlp_code exactlp_set_integer(exactlp_problem* problem, int count, const int* columns,
                                 int is_integer) {
  return exactlp::c::edit(problem, count, [&](exactlp::Solver& solver) {
    for (const auto column :
         exactlp::c::handles_in<exactlp::Variable>(solver.model(), count, columns))
      solver.set_integer(column, is_integer != 0);
  });
}

exactlp_code exactlp_set_objective(exactlp_problem* problem, int maximize,
                                   exactlp_numbers constant) {
  return exactlp::c::edit(problem, 1, [&](exactlp::Solver& solver) {
    solver.set_constant(exactlp::c::finite_in(constant, 0, 1, "constant")[0]);
    solver.set_sense(maximize != 0 ? exactlp::Sense::maximize : exactlp::Sense::minimize);
  });
}

int exactlp_column_count(const exactlp_problem* problem) {
  return problem == nullptr ? 0 : problem->model().column_count();
}

int exactlp_row_count(const exactlp_problem* problem) {
  return problem == nullptr ? 0 : problem->model().row_count();
}

exactlp_code exactlp_column_name(exactlp_problem* problem, int column, const char** name) {
  return exactlp::c::give_name(problem, exactlp::Variable{column}, name);
}

exactlp_code exactlp_row_name(exactlp_problem* problem, int row, const char** name) {
  return exactlp::c::give_name(problem, exactlp::Constraint{row}, name);
}

exactlp_code exactlp_read_model(exactlp_problem* problem, const char* path) {
  return exactlp::c::guarded(problem, [&] {
    std::string notes;
    exactlp::ReadOptions options = problem->reading;
    options.on_note = exactlp::c::lines_into(notes);
    problem->solver = exactlp::Solver(read_model(exactlp::c::given(path, "path"), options));
    problem->answer.reset();
    return notes;
  });
}

exactlp_code exactlp_write_model(exactlp_problem* problem, const char* path) {
  return exactlp::c::guarded(problem, [&] {
    std::string notes;
    write_model(problem->model(), exactlp::c::given(path, "path"),
                {.on_note = exactlp::c::lines_into(notes)});
    return notes;
  });
}
