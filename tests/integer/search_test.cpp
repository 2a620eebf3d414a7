#include <fmt/core.h>
#include <sys/resource.h>

#include <csignal>

#include "io/proofs/step_code.hpp"
#include "io/text/byte_store.hpp"
#include "support/files.hpp"
#include "support/models.hpp"

namespace exactlp::test {
namespace {

TEST_CASE("unbounded integer variables do not make the ordinary cases endless") {
  for (const auto& [rows, status] : std::vector<std::pair<std::string, Status>>{
           {"6 x - 9 y + 3 z = 1", Status::infeasible},
           {"x - y >= 0.2\n x - y <= 0.8", Status::infeasible},
           {"x - 2 y = 0\n x - 2 z = 1", Status::infeasible},
           {"3 x - 3 y + s = 2\n s <= 0.5", Status::infeasible},
           {"x + y - 3 z = 1\n x - 2 y = 0", Status::infeasible},
           {"2 x + s = 1\n 4 y + s + 6 z = 4", Status::infeasible},
           {"17 x - 12 y = 1", Status::unbounded},
           {"x - 1000 y = 0\n 7 y - 11 z = 3", Status::unbounded}}) {
    for (const char* objective : {"max x", "min -x - y"}) {
      for (const char* bounds : {"", "bounds\n x free\n y free\n z free\n"}) {
        const std::string text =
            fmt::format("{} + 0 y + 0 z\nst\n {}\n{}general\n x y z\nend", objective, rows, bounds);
        CHECK_MESSAGE(solve(parse_model(text), {.node_limit = 5000}).status() == status, text);
      }
    }
  }
}

TEST_CASE("equations in free integers are refuted just if they have no whole solution") {
  Random random(9);
  int refuted = 0;
  for (int trial = 0; trial < 300; ++trial) {
    // The sides come from a whole point, or in odd trials from one of halves.
    Model model;
    std::vector<Number> point;
    for (int j = 0; j < 4; ++j) {
      model.add_integer("", {.lower = -Number::infinity()});
      point.push_back(Number(draw(random, -3, 3)) / (trial % 2 + 1));
    }
    for (int i = 0; i < 2 + trial % 3 / 2; ++i) {
      Expression sum;
      Number side;
      for (Index j = 0; j < 4; ++j) {
        const int factor = draw(random, -4, 4);
        sum += factor * Variable{j};
        side += factor * point[j];
      }
      model.add_constraint("", sum == side);
    }
    const Status status = solve(model, {.node_limit = 100'000}).status();
    CHECK_MESSAGE((status == Status::optimal || (trial % 2 == 1 && status == Status::infeasible)),
                  trial);
    refuted += status == Status::infeasible ? 1 : 0;
  }
  CHECK(refuted > 100);
}

TEST_CASE("each limit leaves a verified range and says why") {
  const Model model = market_split(5);
  const std::atomic<bool> cancel = true;
  for (const auto& [options, reason] : std::vector<std::pair<SolveOptions, StopReason>>{
           {{.time_limit = 0}, StopReason::time_limit},
           {{.time_limit = 0.05}, StopReason::time_limit},
           {{.cancel = &cancel}, StopReason::cancelled},
           {{.node_limit = 200}, StopReason::node_limit},
           {{.gap = Number(1) / 2}, StopReason::gap}}) {
    const Result result = solve(model, options);
    CHECK(result.status() == Status::stopped);
    CHECK(result.stop_reason() == reason);
    CHECK(verify(model, result.certificate()).holds());
    if (reason != StopReason::gap) continue;
    const Row range = range_of(model, result.certificate());
    CHECK(range.lower == 100);
    CHECK((range.upper > 100 && range.upper <= 200));
    CHECK(result.value({0}) * (1 - result.value({0})) == 0);
  }
}

TEST_CASE("an incumbent is kept until a better point is found, and must be feasible") {
  const Model model = parse_model("max 2 x + 3 y\nst\n 2 x + 2 y <= 7\ngeneral\n x y\nend");
  const Result stopped = solve(model, {.time_limit = 0, .incumbent = ExactVector{{1, 1}}});
  CHECK(range_of(model, stopped.certificate()) == Row{.lower = 5});
  CHECK(solve(model, {.incumbent = ExactVector{{1, 1}}}).objective() == 9);
  CHECK_THROWS_AS(solve(model, {.incumbent = ExactVector{{1, 1}, 2}}), Error);
  CHECK_THROWS_AS(solve(model, {.incumbent = ExactVector{{4, 0}}}), Error);
  CHECK_THROWS_AS(static_cast<void>(solve(model).dual({0})), Error);
}

TEST_CASE("the warm solver takes an integer model, and has no tableau for it") {
  Solver solver(parse_model("max x\nst\n c: 2 x <= 7\ngeneral\n x\nend"));
  CHECK(solver.solve().objective() == 3);
  solver.set_sides({0}, 0, 9);
  CHECK(solver.solve().objective() == 4);
  CHECK(contains(error_of([&] { static_cast<void>(solver.tableau_row(Variable{0})); }), "--relax"));
}

TEST_CASE("a byte store loses nothing when it spills, nor when the disk is full") {
  for (const bool has_room : {true, false}) {
    rlimit before{};
    ::getrlimit(RLIMIT_FSIZE, &before);
    const rlimit small{has_room ? before.rlim_cur : 250, before.rlim_max};
    const auto handler = std::signal(SIGXFSZ, SIG_IGN);
    ::setrlimit(RLIMIT_FSIZE, &small);
    io::ByteStore store(100);
    for (int k = 1000; k < 1200; ++k) store.append(std::to_string(k));
    ::setrlimit(RLIMIT_FSIZE, &before);
    std::signal(SIGXFSZ, handler);

    CHECK(store.is_full() != has_room);
    CHECK(store.on_disk() == (has_room ? 700 : 200));
    std::string bytes;
    for (int k = 0; k < 200; ++k) {
      store.overwrite(4 * k, "2");
      store.read(4 * k, 4, bytes);
      CHECK(bytes == std::to_string(2000 + k));
    }
  }
}

TEST_CASE("a step survives being kept as bytes") {
  Step step{Step::Kind::lemma, -Number::infinity()};
  for (const char* value :
       {"1", "-1", "2305843009213693952", "-9223372036854775807", "-7/3", "1e40", "-1e-40"})
    step.terms.push_back({static_cast<Index>(300 * step.terms.size()), Number::parse(value)});
  std::string bytes;
  io::encode(step, bytes);
  std::string_view rest = bytes;
  Step copy;
  io::decode(rest, copy);
  CHECK((rest.empty() && copy.kind == step.kind && copy.number == step.number &&
         copy.terms == step.terms));
}

}  // namespace
}  // namespace exactlp::test
