#include "integer/cuts/cliques.hpp"

#include <algorithm>

namespace exactlp::integer {
namespace {

constexpr double least_weight = 1e-3;
/// A clique must pass 1 by this.
constexpr double least_excess = 0.02;
/// Each member is a case of the proof.
constexpr std::size_t largest_clique = 60;
/// All rounds, with their proofs, may take this many entries and this many times the matrix's.
constexpr double clique_entries = 1'000'000;
constexpr double clique_passes = 20;

/// How nearly the point has this value.
double weight_of(End value, const CutPoint& point) {
  const double above = point.values[column_at(value)] - point.core.columns[column_at(value)].lower;
  return is_upper(value) ? above : 1 - above;
}

}  // namespace

bool CliqueFinder::is_spent() const {
  return static_cast<double>(domain_.work() - first_work_) >
         clique_entries + clique_passes * core_.by_row.starts[core_.first_cut];
}

const std::vector<End>& CliqueFinder::excluded_by(End value) {
  const auto [place, is_new] = exclusions_.try_emplace(value);
  std::vector<End>& excluded = place->second;
  if (!is_new) return excluded;
  domain_.apply({opposite(value), Change::at_root, domain_.bound(value)});
  if (!domain_.propagate(nullptr)) {
    for (std::size_t k = 1; k < domain_.mark(); ++k) {
      if (core_.is_binary(column_at(domain_.changed(k)))) excluded.push_back(domain_.changed(k));
    }
  }
  domain_.restore(0);
  std::ranges::sort(excluded);
  return excluded;
}

/// Greedily, by weight. Each member excludes those after it.
std::vector<End> CliqueFinder::grow(End first, const CutPoint& point) {
  std::vector<End> clique{first};
  double total = weight_of(first, point);
  std::vector<End> common = excluded_by(first);
  for (std::vector<End> rest; !common.empty() && clique.size() < largest_clique && !is_spent();
       common.swap(rest)) {
    const End next =
        *std::ranges::max_element(common, {}, [&](End value) { return weight_of(value, point); });
    if (weight_of(next, point) < least_weight && total < 1 + least_excess) return {};
    total += weight_of(next, point);
    clique.push_back(next);
    rest.clear();
    std::ranges::set_intersection(common, excluded_by(next), std::back_inserter(rest));
  }
  if (total < 1 + least_excess) clique.clear();
  return clique;
}

void CliqueFinder::find(const CutPoint& point, std::vector<Cut>& cuts) {
  std::vector<std::pair<double, End>> starts;
  for (const Index j : core_.integers) {
    const double weight = weight_of(end_of(j, true), point);
    if (!core_.is_binary(j) || weight < least_weight || weight > 1 - least_weight) continue;
    starts.insert(starts.end(), {{-weight, end_of(j, true)}, {weight - 1, end_of(j, false)}});
  }
  std::ranges::sort(starts);
  std::vector<bool> is_covered(2 * core_.columns.size());
  for (const auto& [rank, start] : starts) {
    if (is_spent()) break;
    if (is_covered[start]) continue;
    Cut cut{{{}, -1}, CasePlan()};
    for (const End value : grow(start, point)) {
      const double sign = is_upper(value) ? -1 : 1;
      cut.terms.push_back({column_at(value), sign});
      cut.side += sign * domain_.bound(opposite(value));
      is_covered[value] = true;
    }
    if (!cut.terms.empty() && point.measure(cut)) cuts.push_back(std::move(cut));
  }
}

}  // namespace exactlp::integer
