#include "solve/proposal.hpp"

#include "number/parallel.hpp"

namespace exactlp {
namespace {

/// Below this many rows, a thread costs more to start than a solve takes.
constexpr Index rows_for_threads = 200;

}  // namespace

Certificate propose_optimal(const simplex::ExactBasis& basis, int threads) {
  auto [point, prices] = run_both(
      basis.variables().rows() >= rows_for_threads && allows_two(threads),
      [&] { return basis.point(); }, [&] { return basis.prices(); });
  return simplex::optimal_certificate(basis.variables().model(), std::move(point),
                                      std::move(prices));
}

std::optional<Certificate> propose(const simplex::ExactBasis& basis, const pilot::Outcome& guess,
                                   int threads) {
  using Kind = pilot::Outcome::Kind;
  if (guess.kind == Kind::optimal) return propose_optimal(basis, threads);
  if (guess.kind == Kind::infeasible && basis.is_basic(guess.variable)) {
    return simplex::infeasible_certificate(basis.multipliers({{guess.variable, guess.direction}}));
  }
  if (guess.kind == Kind::unbounded && !basis.is_basic(guess.variable)) {
    return simplex::unbounded_certificate(basis.point(),
                                          basis.edge(guess.variable, guess.direction));
  }
  return std::nullopt;
}

}  // namespace exactlp
