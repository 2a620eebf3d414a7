#include "quadratic/kuhn_tucker.hpp"

#include "model/products.hpp"
#include "simplex/exact_basis.hpp"

namespace exactlp::quadratic {
namespace {

ExactVector part_of(const ExactVector& vector, Index first, Index count) {
  const auto start = vector.numerators.begin() + first;
  return {{start, start + count}, vector.denominator};
}

void set_range(Model& model, Index variable, const Number& lower, const Number& upper) {
  if (variable < model.column_count()) {
    model.set_bounds({variable}, lower, upper);
  } else {
    model.set_sides({variable - model.column_count()}, lower, upper);
  }
}

}  // namespace

KuhnTucker::KuhnTucker(const Model& program)
    : program_(program), columns_(program.column_count()), rows_(program.row_count()) {
  const int sense = sense_sign(program);
  for (const Row& row : program.rows()) system_.add_row("", row);
  for (const Column& column : program.columns())
    system_.add_row("", {-sense * column.cost, -sense * column.cost});
  for (Index j = 0; j < columns_; ++j) {
    std::vector entries(program.entries({j}).begin(), program.entries({j}).end());
    for (const auto& [i, entry] : program.quadratic_entries({j}))
      entries.push_back({rows_ + i, sense * entry});
    system_.add_column("", {program.columns()[j].lower, program.columns()[j].upper},
                       std::move(entries));
  }
  for (std::vector<Entry>& row : entries_by_row(program)) {
    for (Entry& entry : row) entry = {rows_ + entry.index, -entry.value};
    system_.add_column("", {0, 0}, std::move(row));
  }
}

Model KuhnTucker::face(const simplex::Statuses& active) const {
  const simplex::Variables variables(system_);
  Model face = system_;
  for (Index pair = 0; pair < pairs(); ++pair) {
    if (active[pair] == BasisStatus::basic) continue;
    const Index k = value(pair);
    const Number& bound =
        active[pair] == BasisStatus::at_lower ? variables.lower(k) : variables.upper(k);
    const Number& zero = variables.lower(multiplier(pair));
    set_range(face, k, bound, bound);
    set_range(face, multiplier(pair), bound == variables.upper(k) ? -Number::infinity() : zero,
              bound == variables.lower(k) ? Number::infinity() : zero);
  }
  return face;
}

simplex::Statuses KuhnTucker::complementary(const simplex::Statuses& active) const {
  simplex::Statuses statuses(2 * active.size());
  for (Index pair = 0; pair < pairs(); ++pair) {
    statuses[value(pair)] = active[pair];
    statuses[multiplier(pair)] =
        active[pair] == BasisStatus::basic ? BasisStatus::at_lower : BasisStatus::basic;
  }
  return statuses;
}

Certificate KuhnTucker::optimal(const ExactVector& point) const {
  return simplex::optimal_certificate(program_, part_of(point, 0, columns_),
                                      part_of(point, columns_, rows_));
}

Certificate KuhnTucker::unbounded(const ExactVector& point, const ExactVector& edge) const {
  return simplex::unbounded_certificate(part_of(point, 0, columns_), part_of(edge, 0, columns_));
}

}  // namespace exactlp::quadratic
