#include "model/products.hpp"
#include "support/files.hpp"
#include "support/models.hpp"
#include "verify/convexity.hpp"

namespace exactlp::test {
namespace {

/// Adds a few squares of random linear forms, so Q is semidefinite and often singular.
Model with_squares(Model model, Random& random) {
  const int sense = sense_sign(model);
  Quadratic objective;
  objective += model.constant();
  for (Index j = 0; j < model.column_count(); ++j)
    objective += model.columns()[j].cost * Variable{j};
  for (int squares = draw(random, 1, 3); squares > 0; --squares) {
    Expression form = draw(random, -2, 2);
    for (Index j = 0; j < model.column_count(); ++j)
      form += draw(random, -2, 2) * draw(random, 0, 1) * Variable{j};
    objective += sense * (form * form) / 2;
  }
  sense > 0 ? model.minimize(objective) : model.maximize(objective);
  return model;
}

/// The stationary point with these rows and columns held at these values, if there is just one.
std::optional<ExactVector> stationary_point(const Model& model, const std::vector<Entry>& held) {
  const Index n = model.column_count();
  std::vector<std::vector<Entry>> columns(n + held.size());
  std::vector<Number> sides;
  for (Index j = 0; j < n; ++j) {
    columns[j].assign(model.quadratic_entries({j}).begin(), model.quadratic_entries({j}).end());
    sides.push_back(-model.columns()[j].cost);
  }
  for (const auto& [k, value] : held) {
    const auto place = static_cast<Index>(sides.size());
    sides.push_back(value);
    for (Index j = 0; j < n; ++j) {
      const Number entry = k < n ? Number(k == j ? 1 : 0) : model.coefficient({k - n}, {j});
      columns[j].push_back({place, entry});
      columns[place].push_back({j, entry});
    }
  }
  const FractionFreeLu lu(static_cast<Index>(sides.size()), columns);
  if (lu.rank() < std::ssize(sides)) return std::nullopt;
  ExactVector x = lu.solve(ExactVector::from(sides));
  x.numerators.resize(n);
  return x;
}

/// The best feasible stationary point over all active sets. The region must be bounded.
void try_active_sets(const Model& model, Index k, std::vector<Entry> held, Truth& best) {
  const Index n = model.column_count();
  if (k < n + model.row_count()) {
    const Row range =
        k < n ? Row{model.columns()[k].lower, model.columns()[k].upper} : model.rows()[k - n];
    try_active_sets(model, k + 1, held, best);
    held.push_back({k, 0});
    for (const Number& bound : {range.lower, range.upper}) {
      held.back().value = bound;
      if (bound.is_finite() && std::ssize(held) <= n) try_active_sets(model, k + 1, held, best);
    }
    return;
  }
  const auto x = stationary_point(model, held);
  if (!x ||
      !verify(model, {.status = Status::unbounded, .primal = *x, .ray = *x}).checks[0].holds())
    return;
  const Rational value = objective_at(model, *x);
  if (!best.objective || sense_sign(model) * (value - *best.objective) < 0)
    best = {Status::optimal, value};
}

TEST_CASE("small QPs agree with trying every active set") {
  Random random(1);
  int optimal = 0;
  for (int trial = 0; trial < 400; ++trial) {
    Model model = with_squares(random_model(random, 3, 3), random);
    for (Index j = 0; j < model.column_count(); ++j) {
      const Column& column = model.columns()[j];
      model.set_bounds({j}, std::max<Number>(column.lower, -9), std::min<Number>(column.upper, 9));
    }
    Truth truth{Status::infeasible};
    try_active_sets(model, 0, {}, truth);
    CHECK(truth_of(solve(model)) == truth);
    CHECK(truth_of(solve(model, {.exact_only = true})) == truth);
    optimal += truth.objective ? 1 : 0;
  }
  CHECK(optimal > 100);
}

TEST_CASE("degenerate QPs of every status have a proof, by either way, and a dual to match") {
  Random random(2);
  std::map<Status, int> seen;
  for (int trial = 0; trial < 2000; ++trial) {
    const Model model = with_squares(random_model(random, 5, 7), random);
    const Result result = solve(model, {.exact_only = true});
    CHECK(verify(model, result.certificate()).holds());
    CHECK(truth_of(solve(model)) == truth_of(result));
    if (result.status() == Status::optimal)
      CHECK(truth_of(solve(dual_of(model))) == truth_of(result));
    ++seen[result.status()];
  }
  for (const Status status : {Status::optimal, Status::infeasible, Status::unbounded})
    CHECK(seen[status] > 50);
}

/// Every principal minor of a semidefinite matrix is at least zero, and of no other.
bool has_negative_minor(const Model& model) {
  const Index n = model.column_count();
  for (unsigned subset = 1; subset < 1U << n; ++subset) {
    std::vector<std::vector<Entry>> columns(n);
    for (Index j = 0; j < n; ++j) {
      if ((subset >> j & 1U) == 0) columns[j] = {{j, 1}};
      for (const Entry& entry : model.quadratic_entries({j})) {
        if ((subset >> j & subset >> entry.index & 1U) != 0) columns[j].push_back(entry);
      }
    }
    if (FractionFreeLu(n, columns).determinant() < 0) return true;
  }
  return false;
}

TEST_CASE(
    "elimination finds a direction of negative curvature just if a principal minor is negative") {
  Random random(3);
  int convex = 0;
  for (int trial = 0; trial < 1500; ++trial) {
    Model model;
    for (int j = 0; j < 5; ++j) model.add_variable("");
    model = with_squares(model, random);
    if (trial % 3 != 0)
      model.set_quadratic({draw(random, 0, 4)}, {draw(random, 0, 4)},
                          Number(draw(random, -1, 4)) / 3);
    const auto direction = checker::wrong_curvature(model);
    CHECK(direction.has_value() == has_negative_minor(model));
    if (direction) CHECK(quadratic_form(model, *direction) < 0);
    convex += direction ? 0 : 1;
  }
  CHECK((convex > 500 && convex < 1200));
}

TEST_CASE("a quadratic objective reads like the problem, and follows its columns") {
  Model model;
  const auto x = model.add_variable("x");
  const auto y = model.add_variable("y");
  const auto sum = model.add_constraint("sum", x + y <= 2);
  model.minimize((x - 3) * (x - 3) + 2 * y * y - x * y + 1);
  CHECK(model ==
        parse_model("min -6 x + [ 2 x^2 - 2 x*y + 4 y^2 ]/2 + 10\nst\n sum: x + y <= 2\nend"));
  const Result result = solve(model);
  CHECK(result.objective() == 2);
  CHECK(result.dual(sum) == -2);
  model.remove_columns({x});
  CHECK(model == parse_model("min 2 y^2 + 10\nst\n sum: y <= 2\nend"));
  CHECK(contains(error_of([&] { model.minimize(x * y); }), "column"));
  CHECK(model.is_quadratic());
  model.minimize(x);
  CHECK_FALSE(model.is_quadratic());
}

TEST_CASE("an altered multiplier or entry of Q is rejected") {
  const Model model = read_model(source_file("docs/examples/portfolio.lp"));
  const Certificate proof = solve(model).certificate();
  CHECK(proof.objective == Rational(140, 151));
  const Number tiny = Number::parse("1e-40");
  for (Index i = 0; i < model.row_count(); ++i) {
    std::vector<Number> prices{proof.dual.at(0), proof.dual.at(1)};
    prices[i] += tiny;
    Certificate altered = proof;
    altered.dual = ExactVector::from(prices);
    CHECK_FALSE(verify(model, altered).holds());
  }
  for (Index j = 0; j < model.column_count(); ++j) {
    for (const auto& [i, value] : model.quadratic_entries({j})) {
      Model altered = model;
      altered.set_quadratic({i}, {j}, value + tiny);
      CHECK_FALSE(verify(altered, proof).holds());
    }
  }
}

TEST_CASE("a ray along which the objective curves back is rejected") {
  const Certificate ray{.status = Status::unbounded, .primal = {{0, 0}}, .ray = {{1, 1}}};
  CHECK(verify(parse_model("min -x + x^2 - 2 x*y + y^2\nend"), ray).holds());
  CHECK_FALSE(verify(parse_model("min -x + x^2 + y^2\nend"), ray).holds());
}

TEST_CASE("both programs refuse a non-convex objective with a direction that shows it") {
  const Scratch scratch;
  const std::string saddle = scratch.file("s.lp", "min x^2 - 4 x*y + y^2\nend\n");
  const std::string origin =
      scratch.file("c", R"({"format": "exactlp-certificate", "version": 1, "status": "optimal",
      "objective": "0", "primal": {"values": {}}, "dual": {"values": {}}})");
  for (const Run& result : {run_exactlp({"solve", saddle}), run_exactlp({"dual", saddle}),
                            run_lpverify({saddle, origin})}) {
    CHECK(result.exit_code == 2);
    CHECK(contains(result.err,
                   "not convex: along the direction x = 2, y = 1 its second derivative is -6"));
  }
  CHECK(contains(error_of([] { solve(parse_model("max x^2\nend")); }), "not concave"));
}

TEST_CASE("each command that is for linear programs says so") {
  const Scratch scratch;
  const std::string qp = source_file("docs/examples/portfolio.lp");
  const std::string point = scratch.file("p", "a 1\n");
  for (const auto& command : std::vector<std::vector<std::string>>{
           {"ranges", qp},
           {"sweep", qp, "--rhs", "whole=1", "--from", "0", "--to", "1"},
           {"explain", qp, "--method", "simplex"},
           {"explain", qp, "--method", "interior"},
           {"plot", qp, "--method", "cuts"},
           {"check-steps", qp, point},
           {"convert", qp, "--form", "equality"},
           {"solve", qp, "--vipr", scratch.path("v")},
           {"solve", qp, "--write-basis", scratch.path("b")},
           {"solve", qp, "--read-basis", point}}) {
    const Run result = run_exactlp(command);
    CHECK(result.exit_code == 2);
    CHECK_MESSAGE(contains(result.err, "only for linear programs"), command[0]);
  }
  CHECK(contains(run_lpverify({qp, point}).err, "only for linear programs"));
}

TEST_CASE("the nearest point comes with a hyperplane that the region stays behind") {
  Model model = production();
  const Projection found = nearest(model, {20, 10}).value();
  CHECK(found.certificate.objective == 116);
  model.maximize(found.normal[0] * Variable{0} + found.normal[1] * Variable{1});
  CHECK(solve(model).objective() == found.side);
  CHECK(20 * found.normal[0] + 10 * found.normal[1] > found.side);

  const Scratch scratch;
  const Run result =
      run_exactlp({"nearest", source_file("docs/examples/production.lp"), "--point", "x1=20,x2=10",
                   "--json", "--model", scratch.path("q.qps"), "--certificate", scratch.path("c")});
  CHECK(contains(result.out, R"("point": {"x1": "10", "x2": "6"})"));
  CHECK(run_lpverify({scratch.path("q.qps"), scratch.path("c")}).exit_code == 0);
}

}  // namespace
}  // namespace exactlp::test
