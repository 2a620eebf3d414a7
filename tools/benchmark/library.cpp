// The part of the benchmark that times library calls rather than whole programs. It prints
// Markdown.
//
//   library_benchmark resolve MODEL...   a fresh solve against a warm one after adding a row
//   library_benchmark small              many small LPs, beside QSopt_ex if that was found
#include <fmt/core.h>

#include <chrono>
#include <cmath>
#include <filesystem>

#include "exactlp/exactlp.hpp"
#include "linalg/random.hpp"
#include "small_lp.hpp"

namespace exactlp::benchmark {
namespace {

template <class Action>
double seconds_of(Action action) {
  const auto start = std::chrono::steady_clock::now();
  action();
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

/// Holds one basic column, drawn at random, a tenth nearer to its lower bound, as branching would.
Relation cut_off(const Model& model, const Result& result, Random& random) {
  while (true) {
    const Variable x{static_cast<Index>(random.next() % model.column_count())};
    const Number& lower = model.columns()[x.index].lower;
    if (result.basis().columns[x.index] != BasisStatus::basic || !lower.is_finite()) continue;
    const auto room = (result.value(x) - lower.rational()).convert_to<double>();
    if (room > 0) return x <= lower + Number::parse(fmt::format("{:.3g}", 0.9 * room));
  }
}

void time_resolving(std::span<char*> paths) {
  constexpr int cuts = 3;
  constexpr std::size_t slowest = 20;
  std::vector<std::pair<double, std::string>> ranked;
  for (const std::string path : paths) {
    const Model model = read_model(path);
    ranked.emplace_back(seconds_of([&] { solve(model); }), path);
  }
  std::ranges::sort(ranked, std::greater());
  ranked.resize(std::min(slowest, ranked.size()));

  fmt::print("| model | fresh, s | warm, s | ratio |\n| --- | ---: | ---: | ---: |\n");
  double logs = 0;
  for (const auto& entry : ranked) {
    const Model model = read_model(entry.second);
    Random random;
    double fresh = 0;
    double warm = 0;
    for (int cut = 0; cut < cuts; ++cut) {
      Solver solver(model);
      const Relation row = cut_off(model, solver.solve(), random);
      Certificate first;
      Certificate second;
      warm += seconds_of([&] {
        solver.add_constraint("", row);
        first = solver.solve().certificate();
      });
      fresh += seconds_of([&] { second = solve(solver.model()).certificate(); });
      if (first.status != second.status || first.objective != second.objective)
        throw Error(entry.second + ": the answers differ");
    }
    fmt::print("| {} | {:.3f} | {:.3f} | {:.1f} |\n",
               std::filesystem::path(entry.second).stem().string(), fresh / cuts, warm / cuts,
               fresh / warm);
    logs += std::log(fresh / warm);
  }
  fmt::print("\nGeometric mean of the ratios: {:.2f}.\n",
             std::exp(logs / static_cast<double>(ranked.size())));
}

std::string solve_small(const SmallLp& lp) {
  Model model;
  model.set_sense(Sense::maximize);
  for (const int side : lp.sides) model.add_row("", {.upper = side});
  for (int j = 0; j < SmallLp::columns; ++j) {
    std::vector<Entry> entries(SmallLp::rows);
    for (int i = 0; i < SmallLp::rows; ++i) entries[i] = {i, lp.matrix[j][i]};
    model.add_column("", {.cost = lp.costs[j]}, std::move(entries));
  }
  return solve(model).objective().str();
}

void time_small_models() {
  Random random;
  const auto draw = [&](int limit) { return 1 + static_cast<int>(random.next() % limit); };
  std::vector<SmallLp> models(10'000);
  for (SmallLp& lp : models) {
    for (auto& column : lp.matrix) std::ranges::generate(column, [&] { return draw(20); });
    std::ranges::generate(lp.sides, [&] { return 100 + draw(100); });
    std::ranges::generate(lp.costs, [&] { return draw(20); });
  }
  std::vector<std::string> ours(models.size());
  const double our_time =
      seconds_of([&] { std::ranges::transform(models, ours.begin(), solve_small); });
  fmt::print("10,000 dense LPs of 10 by 20, built and solved: exactlp {:.2f} s.\n", our_time);
#ifdef EXACTLP_HAVE_QSOPT_EX
  std::vector<std::string> theirs;
  const double their_time = seconds_of([&] { theirs = solve_with_qsopt_ex(models); });
  if (ours != theirs) throw Error("QSopt_ex's optima differ from ours");
  fmt::print("QSopt_ex's library: {:.2f} s, which is {:.2f} times as long.\n", their_time,
             their_time / our_time);
#endif
}

}  // namespace
}  // namespace exactlp::benchmark

int main(int argc, char** argv) {
  const std::span arguments(argv, argc);
  if (argc > 2 && std::string_view(arguments[1]) == "resolve") {
    exactlp::benchmark::time_resolving(arguments.subspan(2));
  } else {
    exactlp::benchmark::time_small_models();
  }
}
