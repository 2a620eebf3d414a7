// The revised simplex method in rational arithmetic. It ends on every LP, from any basis.
#pragma once

#include <cstdint>
#include <optional>

#include "simplex/exact_basis.hpp"
#include "simplex/pivot_rule.hpp"

namespace exactlp::simplex {

class ExactSimplex {
 public:
  /// No lower bound exceeds its upper. `pivots` counts on as the basis changes.
  ExactSimplex(ExactBasis& basis, std::int64_t& pivots, const Monitor& monitor);

  /// The certificate, or none if `pivot_limit` more pivots were not enough.
  std::optional<Certificate> run(std::optional<std::int64_t> pivot_limit = std::nullopt);

 private:
  std::optional<Certificate> primal_iteration();
  std::optional<Certificate> dual_iteration();
  bool reach_dual_feasibility_by_flips();
  [[nodiscard]] std::vector<Candidate> violations(const PerVariable& values) const;
  [[nodiscard]] std::vector<Candidate> improving(PerVariable reduced) const;

  ExactBasis& basis_;
  const Variables& variables_;
  std::int64_t& pivots_;
  const Monitor& monitor_;
  PivotRule rule_;
};

}  // namespace exactlp::simplex
