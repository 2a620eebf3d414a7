// Solves a QP with CGAL's exact solver, and prints its answer as exactlp would.
//
// CGAL reads no ranged rows and no fractions, so the model comes through our reader. Its rows and
// objective are scaled to whole numbers. If doubles then hold all the data exactly, CGAL gets
// doubles, which lets it price in floating point: that is its fast way.
#include <CGAL/Gmpz.h>
#include <CGAL/Gmpzf.h>
#include <CGAL/QP_functions.h>
#include <CGAL/QP_models.h>

#include <iostream>

#include "exactlp/io.hpp"

namespace exactlp::benchmark {
namespace {

/// What makes each row whole, and then the objective.
std::vector<Number> whole_scales(const Model& model) {
  std::vector<Integer> scales(model.row_count() + 1, 1);
  const auto include = [&](std::size_t k, const Number& value) {
    if (value.is_finite()) scales[k] = lcm(scales[k], denominator(value.rational()));
  };
  for (Index i = 0; i < model.row_count(); ++i) {
    for (const Number& side : {model.rows()[i].lower, model.rows()[i].upper}) include(i, side);
  }
  for (Index j = 0; j < model.column_count(); ++j) {
    include(model.row_count(), model.columns()[j].cost);
    for (const auto& [i, value] : model.entries({j})) include(i, value);
    for (const Entry& entry : model.quadratic_entries({j})) include(model.row_count(), entry.value);
  }
  if (model.sense() == Sense::maximize) scales.back() *= -1;
  return {scales.begin(), scales.end()};
}

/// Every column is multiplied by this, to make all the bounds whole.
Number bound_scale(const Model& model) {
  Integer scale = 1;
  for (const Column& column : model.columns()) {
    for (const Number& bound : {column.lower, column.upper}) {
      if (bound.is_finite()) scale = lcm(scale, denominator(bound.rational()));
    }
  }
  return scale;
}

template <class Input, class Convert>
CGAL::Quadratic_program<Input> program_of(const Model& model, const std::vector<Number>& scales,
                                          const Number& stretch, Convert convert) {
  CGAL::Quadratic_program<Input> program(CGAL::EQUAL, false, 0, false, 0);
  std::vector<std::vector<int>> copies(model.row_count());  // A ranged row becomes two.
  int rows = 0;
  for (Index i = 0; i < model.row_count(); ++i) {
    const auto add = [&](CGAL::Comparison_result relation, const Number& side) {
      if (!side.is_finite()) return;
      program.set_r(rows, relation);
      program.set_b(rows, convert(scales[i] * stretch * side));
      copies[i].push_back(rows++);
    };
    const auto& [lower, upper] = model.rows()[i];
    add(lower == upper ? CGAL::EQUAL : CGAL::LARGER, lower);
    if (lower != upper) add(CGAL::SMALLER, upper);
  }
  for (Index j = 0; j < model.column_count(); ++j) {
    const auto& [lower, upper, cost] = model.columns()[j];
    program.set_c(j, convert(scales.back() * stretch * cost));
    if (lower.is_finite()) program.set_l(j, true, convert(stretch * lower));
    if (upper.is_finite()) program.set_u(j, true, convert(stretch * upper));
    for (const auto& [i, value] : model.entries({j})) {
      for (const int copy : copies[i]) program.set_a(j, copy, convert(scales[i] * value));
    }
    for (const auto& [i, value] : model.quadratic_entries({j})) {
      if (i <= j) program.set_d(j, i, convert(scales.back() * value));
    }
  }
  return program;
}

template <class Exact, class Program>
void report(const Program& program, const Number& scale, const Number& constant) {
  const auto solution = CGAL::solve_quadratic_program(program, Exact());
  if (!solution.is_optimal()) {
    std::cout << R"({"status": ")" << (solution.is_infeasible() ? "infeasible" : "unbounded")
              << "\"}\n";
    return;
  }
  const Number value = Number::from_decimal(CGAL::to_double(solution.objective_value()));
  std::cout << R"({"status": "optimal", "objective": ")" << value / scale + constant << "\"}\n";
}

void solve_with_cgal(const Model& model) {
  const std::vector<Number> scales = whole_scales(model);
  const Number stretch = bound_scale(model);
  const Number scale = scales.back() * stretch * stretch;
  bool fits = true;
  const auto in_doubles = program_of<double>(model, scales, stretch, [&fits](const Number& value) {
    const auto rounded = value.rational().convert_to<double>();
    fits = fits && Number::from_binary(rounded) == value;
    return rounded;
  });
  if (fits) return report<CGAL::Gmpzf>(in_doubles, scale, model.constant());
  report<CGAL::Gmpz>(
      program_of<CGAL::Gmpz>(model, scales, stretch,
                             [](const Number& value) { return CGAL::Gmpz(value.str()); }),
      scale, model.constant());
}

}  // namespace
}  // namespace exactlp::benchmark

int main(int argc, char** argv) {
  if (argc != 2) return 2;
  exactlp::benchmark::solve_with_cgal(exactlp::read_model(argv[1]));
}
