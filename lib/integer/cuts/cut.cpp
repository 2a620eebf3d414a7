#include "integer/cuts/cut.hpp"

namespace exactlp::integer {

bool CutPoint::measure(Cut& cut) const {
  constexpr double least_depth = 1e-4;
  double violation = cut.side;
  double square = 0;
  for (const auto& [j, value] : cut.terms) {
    violation -= value * values[j];
    const double scaled = value / core.columns[j].scale;
    square += scaled * scaled;
  }
  cut.norm = std::sqrt(square);
  cut.depth = violation / cut.norm;
  return cut.depth > least_depth && is_finite(cut.depth);
}

}  // namespace exactlp::integer
