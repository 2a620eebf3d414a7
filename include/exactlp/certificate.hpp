// The proof that goes with an answer. docs/certificates.md gives the conditions in full.
#pragma once

#include <string_view>
#include <variant>

#include "exactlp/expression.hpp"
#include "exactlp/number.hpp"

namespace exactlp {

/// `stopped` means that a limit or an interrupt came first and nothing is claimed.
enum class Status { optimal, infeasible, unbounded, stopped };

std::string_view to_string(Status status);

/// Vectors are in the model's order. Those that the status does not call for are empty.
struct Certificate {
  Status status = Status::stopped;
  Rational objective{};  ///< optimal: the claimed value, constant included
  ExactVector primal{};  ///< optimal, unbounded: a feasible point
  ExactVector dual{};    ///< optimal: shadow prices, in the model's own sense
  ExactVector farkas{};  ///< infeasible: row multipliers
  ExactVector ray{};     ///< unbounded: an improving direction
  /// infeasible, in place of `farkas`: a column or row whose lower bound exceeds its upper.
  std::variant<std::monostate, Variable, Constraint> crossed{};
};

}  // namespace exactlp
