#include "analysis/parametric.hpp"

#include "model/entries.hpp"
#include "model/products.hpp"
#include "verify/conditions.hpp"

namespace exactlp::analysis {

Parametric::Parametric(Solver& solver, SweepOptions::Data data, std::vector<Entry> direction,
                       Budget& budget)
    : solver_(solver),
      moves_sides_(data == SweepOptions::Data::sides),
      direction_(std::move(direction)),
      budget_(budget) {
  const Model& model = solver.model();
  normalize_entries(direction_, moves_sides_ ? model.row_count() : model.column_count(),
                    moves_sides_ ? "row" : "column");
}

void Parametric::move_to(const Number& t) {
  const Number step = t - std::exchange(t_, t);
  for (const auto& [k, rate] : direction_) {
    if (moves_sides_) {
      const Row row = solver_.model().rows()[k];
      solver_.set_sides({k}, row.lower + step * rate, row.upper + step * rate);
    } else {
      solver_.set_cost({k}, solver_.model().columns()[k].cost + step * rate);
    }
  }
}

Number Parametric::along(const ExactVector& vector) const {
  Fraction sum;
  for (const auto& [k, rate] : direction_) sum.add(rate, vector.numerators[k]);
  return sum.over(vector.denominator);
}

Probe Parametric::probe(const Number& t) {
  move_to(t);
  const Model& model = solver_.model();
  const Certificate proof = budget_.solve(solver_).certificate();
  if (proof.status == Status::optimal) {
    return {t, proof.status, proof.objective, along(moves_sides_ ? proof.dual : proof.primal),
            proof.primal};
  }
  // Crossed bounds stay crossed, and the other status is not this data's doing.
  if (proof.status != outside() || !std::holds_alternative<std::monostate>(proof.crossed))
    return {t, proof.status, 1, 0};
  if (moves_sides_)
    return {t, proof.status, checker::weigh_farkas(model, proof.farkas).bound, along(proof.farkas)};
  const int sign = -sense_sign(model);
  return {t, proof.status, sign * cost_of(model, proof.ray).over(proof.ray.denominator),
          sign * along(proof.ray)};
}

std::optional<Probe> Parametric::first_inside(const Number& start, const Number& end) {
  const int way = (end - start).sign();
  for (Number t = start; way * (end - t) >= 0;) {
    Probe found = probe(t);
    if (found.status != outside()) return found;
    if (way * found.slope >= 0) break;
    t -= found.value / found.slope;
  }
  return std::nullopt;
}

std::optional<Number> Parametric::slope_beside_zero(int side) {
  const Probe origin = probe(0);
  Probe far = *first_inside(side, 0);
  if (far.t.is_zero()) return std::nullopt;
  while (far.at(0) != origin.value) {
    if (origin.at(far.t) == far.value) return origin.slope;
    far = probe(meeting_point(origin, far));
  }
  return far.slope;
}

Number meeting_point(const Probe& a, const Probe& b) {
  return a.t + (b.at(a.t) - a.value) / (a.slope - b.slope);
}

}  // namespace exactlp::analysis
