// Solving a model exactly.
#pragma once

#include <atomic>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "exactlp/basis.hpp"
#include "exactlp/certificate.hpp"
#include "exactlp/model.hpp"

namespace exactlp {

struct Progress {
  std::string_view stage;  ///< For people to read: the names may change.
  std::int64_t pivots = 0;
  double seconds = 0;
};

/// How floating point looks for the answer. The proof does not depend on it.
enum class SolveMethod { automatic, primal, dual, interior };

struct SolveOptions {
  bool exact_only = false;             ///< Use the rational simplex alone, with no floating point.
  std::optional<double> time_limit{};  ///< In seconds.
  int threads = 0;                     ///< 0 means one for each core. The result is the same.
  std::optional<Basis> start{};
  const std::atomic<bool>* cancel = nullptr;  ///< Set it, from any thread, to stop the solve.
  std::function<void(const Progress&)> on_progress{};  ///< Called a few times a second.
  SolveMethod method = SolveMethod::automatic;
};

struct StageTime {
  std::string stage;  ///< For people to read: the names may change.
  double seconds = 0;
};

struct Statistics {
  std::int64_t float_pivots = 0;
  std::int64_t exact_pivots = 0;
  std::vector<StageTime> stages{};  ///< In the order first entered.
  int interior_iterations = 0;
  bool interior_converged = false;  ///< If it ran and did not, the simplex took over.
};

/// An answer whose certificate has passed `verify`, or else Status::stopped.
class Result {
 public:
  [[nodiscard]] Status status() const { return certificate_.status; }
  /// Throws Error unless optimal.
  [[nodiscard]] const Rational& objective() const;
  /// At the optimum or, if unbounded, at a feasible point. Throws Error otherwise.
  [[nodiscard]] Rational value(Variable variable) const;
  /// The shadow price: the objective's change per unit of the row's side. Throws Error unless
  /// optimal.
  [[nodiscard]] Rational dual(Constraint constraint) const;

  [[nodiscard]] const Certificate& certificate() const { return certificate_; }
  /// The last basis, from which a stopped solve can resume. Empty for a quadratic model.
  [[nodiscard]] const Basis& basis() const { return basis_; }
  [[nodiscard]] const Statistics& statistics() const { return statistics_; }

 private:
  friend class Ladder;
  Result() = default;

  Certificate certificate_;
  Basis basis_;
  Statistics statistics_;
};

/// Throws Error for bad options or a quadratic objective that is not convex, and VerificationError
/// rather than return a wrong answer.
Result solve(const Model& model, const SolveOptions& options = {});

}  // namespace exactlp
