#include "number/fraction.hpp"
#include "support/files.hpp"
#include "support/models.hpp"

namespace exactlp::test {
namespace {

Number hair() { return Number::parse("1e-50"); }

Certificate production_proof() {
  return {Status::optimal, 58, ExactVector::from({10, 6}),
          ExactVector::from({Rational(5, 2), 0, Rational(1, 2)})};
}

/// The failed checks, each with the name and amount of its worst violation.
std::string failures(const Model& model, const Certificate& certificate) {
  std::string text;
  for (const Check& check : verify(model, certificate).checks) {
    if (!check.holds())
      text += check.name + " [" + check.worst[0].name + "] " + check.worst[0].amount.str() + "; ";
  }
  return text;
}

TEST_CASE("each condition of optimality fails alone with its place and amount") {
  const Model model = production();
  CHECK(failures(model, production_proof()).empty());

  Certificate misstated = production_proof();
  misstated.objective = 59;
  CHECK(failures(model, misstated) == "equal objectives [] 1; ");

  Model tighter = model;
  tighter.set_sides({1}, 0, Rational(17, 3));
  CHECK(failures(tighter, production_proof()) == "primal feasibility [storage] 1/3; ");

  Model richer = model;
  richer.add_variable("x3", {.cost = Rational(1, 7)});
  Certificate longer = production_proof();
  longer.primal = ExactVector::from({10, 6, 0});
  CHECK(failures(richer, longer) == "dual feasibility [x3] 1/7; ");

  Model looser = model;
  looser.set_sides({0}, 0, 18);
  CHECK(failures(looser, production_proof()) ==
        "complementary slackness [labour] 2; equal objectives [] 5; ");
}

TEST_CASE("a Farkas proof must be strict and use only finite bounds") {
  Model model = parse_model("Min\n x\nst\n a: x + y >= 2\n b: x + y <= 1\nEnd");
  const auto proof = [](int a, int b) {
    return Certificate{.status = Status::infeasible, .farkas = ExactVector::from({a, b})};
  };
  CHECK(failures(model, proof(1, -1)).empty());
  CHECK(failures(model, proof(1, -2)) == "Farkas contradiction [] 0; ");
  CHECK(failures(model, proof(0, 0)) == "Farkas contradiction [] 0; ");
  CHECK(failures(model, proof(1, 0)) == "Farkas signs [x] 1; ");
  CHECK(contains(failures(model, proof(-1, 1)), "Farkas signs [a] 1; "));
}

TEST_CASE("crossed bounds must really cross") {
  Model model = production();
  const Certificate proof{.status = Status::infeasible, .crossed = Variable{0}};
  CHECK_FALSE(verify(model, proof).holds());
  model.set_bounds({0}, 1, 1);
  CHECK_FALSE(verify(model, proof).holds());
  model.set_bounds({0}, 1 + hair(), 1);
  CHECK(verify(model, proof).holds());
}

TEST_CASE("a ray needs a feasible point and room to move and a gain") {
  const Model model = parse_model("Max\n x - 2 y\nst\n a: x - 3 y <= 1\nEnd");
  const auto proof = [](int x, int dx, int dy) {
    return Certificate{.status = Status::unbounded,
                       .primal = ExactVector::from({x, 0}),
                       .ray = ExactVector::from({dx, dy})};
  };
  CHECK(failures(model, proof(1, 3, 1)).empty());
  CHECK(failures(model, proof(2, 3, 1)) == "primal feasibility [a] 1; ");
  CHECK(failures(model, proof(1, 5, 1)) == "ray feasibility [a] 2; ");
  CHECK(failures(model, proof(1, 2, 1)) == "ray improvement [] 0; ");
}

TEST_CASE("a certificate of the wrong shape is an error and not a verdict") {
  Certificate proof = production_proof();
  proof.dual.denominator = -2;
  CHECK_THROWS_AS(verify(production(), proof), Error);
  CHECK_THROWS_AS(verify(Model(), production_proof()), Error);
  CHECK_THROWS_AS(verify(production(), {}), Error);
}

// ---- The contract written out a second time, in plain rationals, as an oracle for altered proofs

using Values = std::vector<Number>;

Values values_of(const ExactVector& vector) {
  Values values;
  for (Index k = 0; k < vector.size(); ++k) values.emplace_back(vector.at(k));
  return values;
}

bool within(const Model& model, const Values& x, bool as_ray) {
  const auto fits = [as_ray](const auto& line, const Number& value) {
    const auto limit = [as_ray](const Number& bound) {
      return as_ray && bound.is_finite() ? Number() : bound;
    };
    return limit(line.lower) <= value && value <= limit(line.upper);
  };
  Values activities(model.row_count());
  for (Index j = 0; j < model.column_count(); ++j) {
    for (const auto& [i, value] : model.entries({j})) activities[i] += value * x[j];
  }
  return std::ranges::equal(model.columns(), x, fits) &&
         std::ranges::equal(model.rows(), activities, fits);
}

Number cost_at(const Model& model, const Values& x) {
  Number sum;
  for (Index j = 0; j < model.column_count(); ++j) sum += model.columns()[j].cost * x[j];
  return sum;
}

/// The least of (weight * c - A'y)'x + y's over the bounds on x and on the activities s.
Number least_lagrangian(const Model& model, const Values& y, int weight) {
  const auto least = [](const Number& factor, const auto& line) {
    return factor.is_zero() ? Number() : std::min(factor * line.lower, factor * line.upper);
  };
  Number sum;
  for (Index i = 0; i < model.row_count(); ++i) sum += least(y[i], model.rows()[i]);
  for (Index j = 0; j < model.column_count(); ++j) {
    Number factor = weight * model.columns()[j].cost;
    for (const auto& [i, value] : model.entries({j})) factor -= value * y[i];
    sum += least(factor, model.columns()[j]);
  }
  return sum;
}

bool oracle(const Model& model, Certificate proof) {
  const int sense = model.sense() == Sense::minimize ? 1 : -1;
  if (proof.status == Status::infeasible)
    return least_lagrangian(model, values_of(proof.farkas), 0) > 0;
  const Values x = values_of(proof.primal);
  if (!within(model, x, false)) return false;
  if (proof.status == Status::unbounded) {
    return within(model, values_of(proof.ray), true) &&
           sense * cost_at(model, values_of(proof.ray)) < 0;
  }
  if (sense < 0) negate(proof.dual);
  return cost_at(model, x) + model.constant() == proof.objective &&
         least_lagrangian(model, values_of(proof.dual), sense) == sense * cost_at(model, x);
}

void nudge(ExactVector& vector, Random& random, const Number& amount) {
  if (vector.size() == 0) return;
  Values values = values_of(vector);
  values[draw(random, 0, vector.size() - 1)] += amount;
  vector = ExactVector::from(values);
}

void alter(Model& model, Certificate& proof, Random& random) {
  const Number amount = draw(random, 0, 1) == 0 ? hair() : -hair();
  const Variable x{draw(random, 0, model.column_count() - 1)};
  const Constraint row{draw(random, 0, model.row_count() - 1)};
  const Column column = model.columns()[x.index];
  const Row sides = model.rows()[row.index];
  switch (draw(random, 0, 7)) {
    case 0:
      return nudge(proof.status == Status::infeasible ? proof.farkas : proof.primal, random,
                   amount);
    case 1: return nudge(proof.status == Status::optimal ? proof.dual : proof.ray, random, amount);
    case 2: proof.objective += amount.rational(); return;
    case 3: return model.set_cost(x, column.cost + amount);
    case 4: return model.set_bounds(x, column.lower + amount, column.upper + amount);
    case 5: return model.set_sides(row, sides.lower + amount, sides.upper + amount);
    case 6: return model.set_constant(model.constant() + amount);
    default: return model.set_coefficient(row, x, model.coefficient(row, x) + amount);
  }
}

TEST_CASE("a proof or model altered by 1e-50 is rejected just when the proof fails") {
  Random random(5);
  std::array<int, 3> rejected{};
  for (int trial = 0; trial < 3000; ++trial) {
    const Model model = rescaled(random_model(random, 4, 4), random, 2);
    if (model.row_count() == 0) continue;
    const Certificate proof = solve(model).certificate();
    CHECK(oracle(model, proof));
    for (int change = 0; change < 6; ++change) {
      Model other_model = model;
      Certificate other_proof = proof;
      alter(other_model, other_proof, random);
      const bool holds = verify(other_model, other_proof).holds();
      CHECK_MESSAGE(holds == oracle(other_model, other_proof), "trial ", trial);
      if (!holds) ++rejected.at(static_cast<int>(proof.status));
    }
  }
  for (const int count : rejected) CHECK(count > 100);
}

}  // namespace
}  // namespace exactlp::test
