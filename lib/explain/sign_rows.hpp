// Rows that only repeat x >= 0. Books list them with the constraints, and give them no slack.
#pragma once

#include <string>
#include <vector>

#include "exactlp/certificate.hpp"
#include "exactlp/model.hpp"

namespace exactlp::textbook {

class SignRows {
 public:
  /// If one of them is among `named`, they are wanted, and there are none to drop.
  explicit SignRows(const Model& model, const std::vector<std::string>& named = {});

  [[nodiscard]] bool empty() const { return rows_.empty(); }
  [[nodiscard]] Model dropped_from(Model model) const;
  /// A certificate for the model that has them, in which the columns' bounds do their work. It is
  /// verified.
  [[nodiscard]] Certificate restored(const Model& model, Certificate certificate) const;

 private:
  std::vector<Constraint> rows_;  // Rising.
};

}  // namespace exactlp::textbook
