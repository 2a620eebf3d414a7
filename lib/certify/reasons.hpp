// The sentences that verdicts on continuous and on integer models share.
#pragma once

#include <fmt/core.h>

#include <string>
#include <string_view>

#include "exactlp/certificate.hpp"
#include "number/format.hpp"

namespace exactlp::certification {

inline constexpr std::string_view stopped_reason = "A limit or an interrupt came first.";

inline std::string foreign_objective_reason(const Number& stated) {
  return fmt::format("The stated objective, {}, is not that of the stated point.",
                     rounded_text(stated.rational()));
}

inline std::string inexact_objective_reason(const Number& stated) {
  return fmt::format("The stated objective, {}, is off by more than its rounding explains.",
                     rounded_text(stated.rational()));
}

inline std::string right_status_reason(Status status) {
  if (status == Status::optimal) return "The model has an optimum.";
  return fmt::format("The model is {}.", to_string(status));
}

inline std::string wrong_status_reason(Status claimed, Status truth) {
  return fmt::format("The model is not {}: it is {}.",
                     claimed == Status::stopped ? "feasible" : to_string(claimed),
                     truth == Status::optimal ? "feasible and bounded" : to_string(truth));
}

}  // namespace exactlp::certification
