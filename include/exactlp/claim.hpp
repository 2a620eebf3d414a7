// What some other solver says about a model.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "exactlp/basis.hpp"
#include "exactlp/certificate.hpp"

namespace exactlp {

/// Vectors are in the model's order. Only a claim of optimality needs more than its status.
struct Claim {
  Status status = Status::optimal;
  std::optional<Number> objective{};
  std::optional<std::vector<Number>> primal{};
  std::optional<std::vector<Number>> dual{};  ///< Shadow prices, in the model's own sense.
  std::optional<Basis> basis{};
  int digits = 0;  ///< The significant digits to which `primal` was rounded; 0 if not known.

  /// "This point is optimal". Each double stands for its shortest decimal. Throws Error on NaN.
  static Claim from_doubles(std::span<const double> primal, std::span<const double> dual = {});
};

}  // namespace exactlp
