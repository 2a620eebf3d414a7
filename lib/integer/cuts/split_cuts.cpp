#include "integer/cuts/split_cuts.hpp"

#include <algorithm>

namespace exactlp::integer {
namespace {

/// A coefficient this near to a whole number is taken for it.
constexpr double coefficient_noise = 1e-9;
/// The split's numbers must be exact in doubles.
constexpr double largest_split = 1e12;
/// A cut is kept exact if that takes coefficients and a weight of at most these.
constexpr double largest_exact = 0x1p24;
constexpr double largest_exact_weight = 0x1p26;
/// Otherwise rounding one coefficient should cost under this share of the violation, with the
/// largest between the next two.
constexpr double rounding_share = 0x1p-10;
constexpr double least_largest = 0x1p14;
constexpr double most_largest = 0x1p30;
/// A term that can vary by less than this share of the violation is left out.
constexpr double negligible_share = 1e-3;
/// In units of the whole coefficients, what rounding the multipliers may leave.
constexpr double residue = 1e-4;

double power_of_two_above(double value) { return std::scalbn(2.0, std::ilogb(value)); }

}  // namespace

SplitCutter::SplitCutter(const CutPoint& point)
    : point_(point), core_(point.core), sum_(core_.columns.size()), leaf_sums_{sum_, sum_} {}

std::optional<SplitCutter::Shares> SplitCutter::shares_of(const RoundingPlan& plan) const {
  const auto bound_of = [&](const Part& part) {
    const double bound = point_.bound_of(part);
    return is_finite(bound) ? bound : 0;
  };
  double side = 0;
  for (const Part& part : plan.equation) side -= part.coefficient * bound_of(part);
  const double f = side - rounded_down(side);
  if (!(f > least_split_fraction && f < 1 - least_split_fraction)) return std::nullopt;
  Shares shares{{}, rounded_up(side), plan.is_gomory ? f : -rounded_down(side), {f / (1 - f), -1}};
  shares.parts.reserve(plan.equation.size());
  for (const Part& part : plan.equation) {
    const Core::Line& line = core_.variable(part.variable);
    const double direction = part.is_from_upper ? -1 : 1;
    const bool is_fixed = line.lower == line.upper;
    double a = direction * part.coefficient;
    if (line.is_whole && part.variable < core_.column_count() &&
        std::abs(a - rounded(a)) < coefficient_noise)
      a = rounded(a);
    const double p =
        line.is_whole && !is_fixed ? rounded_down(a) + (a - rounded_down(a) > f ? 1 : 0) : 0;
    if (!is_finite(point_.bound_of(part)) && a != p) return std::nullopt;
    const double below = plan.is_gomory ? p - a : p;
    const double above = below + (a - p) / (1 - f);
    const double least = is_fixed ? 0 : std::min(above, below);
    shares.parts.push_back({direction * p,
                            -direction * least,
                            {direction * (above - least), direction * (below - least)}});
    shares.split_side += direction * p * bound_of(part);
    shares.cut_side -= direction * least * bound_of(part);
  }
  return shares;
}

std::optional<Cut> SplitCutter::draw(RoundingPlan plan) {
  const std::optional<Shares> shares = shares_of(plan);
  if (!shares) return std::nullopt;
  double largest = 0;
  for (std::size_t k = 0; k < plan.equation.size(); ++k)
    sum_.add_variable(core_, plan.equation[k].variable, shares->parts[k].cut);
  for (const Index j : sum_.pattern())
    largest = std::max(largest, std::abs(sum_[j]) / core_.columns[j].scale);
  Cut cut{{{}, shares->cut_side}, std::move(plan)};
  cut.terms.reserve(sum_.pattern().size());
  for (const Index j : sum_.pattern()) {
    if (std::abs(sum_[j]) > coefficient_noise * largest * core_.columns[j].scale)
      cut.terms.push_back({j, sum_[j]});
  }
  sum_.clear();
  return point_.measure(cut) ? std::optional(std::move(cut)) : std::nullopt;
}

std::optional<SplitCutter::Units> SplitCutter::exact_units(const Cut& cut,
                                                           const Shares& shares) const {
  double largest = 0;
  for (const Term& term : cut.terms) largest = std::max(largest, std::abs(term.value));
  Units units{1, 1};
  for (const Term& term : cut.terms) {
    if (!take_in(units.scale, term.value, largest_exact / largest)) return std::nullopt;
  }
  const std::vector<Part>& equation = std::get<RoundingPlan>(cut.plan).equation;
  bool holds =
      take_in(units.weight, units.scale * shares.split_multipliers[0], largest_exact_weight);
  for (std::size_t k = 0; k < equation.size() && holds; ++k) {
    for (const double value : shares.parts[k].leaves)
      holds = holds && (equation[k].variable < core_.column_count() ||
                        take_in(units.weight, units.scale * value, largest_exact_weight));
  }
  return holds ? std::optional(units) : std::nullopt;
}

SplitCutter::Units SplitCutter::rough_units(const Cut& cut) const {
  double largest = 0;
  double smallest = HUGE_VAL;
  for (const auto& [j, value] : cut.terms) {
    largest = std::max(largest, std::abs(value));
    // Rounding costs at most one unit times the distance from the bound.
    smallest = std::min(
        smallest, cut.depth * cut.norm / std::max(point_.distance(j), 1 / core_.columns[j].scale));
  }
  double entry = 1;
  for (const Part& part : std::get<RoundingPlan>(cut.plan).equation) {
    if (part.variable >= core_.column_count())
      core_.by_row.for_each(part.variable - core_.column_count(),
                            [&](Index, double value) { entry = std::max(entry, std::abs(value)); });
  }
  const double scale =
      std::clamp(1 / (rounding_share * smallest), least_largest / largest, most_largest / largest);
  return {power_of_two_above(scale), power_of_two_above(10 * entry / residue)};
}

/// Also adds up what it gives each column.
Step SplitCutter::rounded_leaf(const RoundingPlan& plan, const Shares& shares,
                               std::span<const Term> split, int side, Units units,
                               Index split_row) {
  Step leaf{Step::Kind::leaf, number_from(units.weight)};
  const double factor = units.scale * units.weight;
  for (std::size_t k = 0; k < plan.equation.size(); ++k) {
    const Index variable = plan.equation[k].variable;
    const double multiplier = rounded(shares.parts[k].leaves[side] * factor);
    if (variable < core_.column_count() || multiplier == 0) continue;
    leaf.terms.push_back({core_.variable(variable).origin, number_from(multiplier)});
    leaf_sums_[side].add_variable(core_, variable, multiplier);
  }
  std::ranges::sort(leaf.terms, {}, &Entry::index);
  const double multiplier = rounded(shares.split_multipliers[side] * factor);
  if (multiplier != 0) leaf.terms.push_back({split_row, number_from(multiplier)});
  for (const auto& [j, value] : split) leaf_sums_[side].add(j, multiplier * value);
  return leaf;
}

/// Each coefficient is rounded so that what the leaves have left selects the bound that its column
/// is measured from. Only where the other bound is near may a little be left the wrong way.
std::vector<Term> SplitCutter::whole_terms(const Cut& cut, Units units) {
  for (const Part& part : std::get<RoundingPlan>(cut.plan).equation) {
    if (part.variable < core_.column_count()) sum_.add(part.variable, part.is_from_upper ? -1 : 1);
  }
  for (const Index j : leaf_sums_[1].pattern()) leaf_sums_[0].add(j, 0);
  const double negligible = negligible_share * cut.depth * cut.norm * units.scale;
  std::vector<Term> terms;
  for (const Index j : leaf_sums_[0].pattern()) {
    const double direction = sum_[j] != 0 ? sum_[j] : point_.part(j, 1).is_from_upper ? -1 : 1;
    const double width = core_.columns[j].upper - core_.columns[j].lower;
    const double least =
        std::max(direction * leaf_sums_[0][j], direction * leaf_sums_[1][j]) / units.weight;
    const double allowed = std::min(residue, negligible / width);
    if (std::abs(least) * width < negligible) continue;
    if (const double value = rounded_up(least - allowed); value != 0)
      terms.push_back({j, direction * value});
  }
  sum_.clear();
  for (Accumulator& sum : leaf_sums_) sum.clear();
  return terms;
}

std::optional<Lemma> SplitCutter::prove(Relaxation& relaxation, const Cut& cut) {
  const auto& plan = std::get<RoundingPlan>(cut.plan);
  const Shares shares = *shares_of(plan);
  for (std::size_t k = 0; k < plan.equation.size(); ++k)
    sum_.add_variable(core_, plan.equation[k].variable, shares.parts[k].split);
  std::vector<Term> split;
  double largest = std::abs(shares.split_side);
  for (const Index j : sum_.pattern()) {
    if (sum_[j] != 0) split.push_back({j, sum_[j]});
    largest = std::max(largest, std::abs(sum_[j]));
  }
  sum_.clear();
  if (!(largest < largest_split)) return std::nullopt;

  const std::optional<Units> exact = exact_units(cut, shares);
  const Units units = exact ? *exact : rough_units(cut);
  Step above = rounded_leaf(plan, shares, split, 0, units, relaxation.next_row());
  Step below = rounded_leaf(plan, shares, split, 1, units, relaxation.next_row());
  std::vector<Entry> terms = core_.exact_terms(whole_terms(cut, units));
  const Number shrink = whole_scale(terms);
  for (Entry& term : terms) term.value *= shrink;
  for (Step* leaf : {&above, &below}) leaf->number /= shrink;
  Lemma lemma =
      split_lemma(relaxation, std::move(terms),
                  {Step::Kind::split, number_from(shares.split_side), core_.exact_terms(split)},
                  std::move(above), std::move(below));
  Number& side = lemma[0].number;
  if (!side.is_finite()) return std::nullopt;
  const Number unit = exact ? 1'000'000 : 1 / shrink;
  side = std::max(floor_of(side * unit) / unit, floor_of(side));
  return lemma;
}

}  // namespace exactlp::integer
