// exactlp explain, plot and check-steps
#pragma once

#include <optional>
#include <string>

#include "common/program.hpp"
#include "exactlp/explain.hpp"

namespace exactlp::cli {

struct ExplainArguments {
  ModelArguments model;
  bool interior = false;
  ExplainOptions options;
  std::string pivots;  ///< "entering:leaving,..."
  TableauForm form = TableauForm::full;
  std::optional<DocumentFormat> format;
  std::optional<std::string> output;
  std::optional<std::string> certificate;
  bool json = false;
};

Exit run_explain(const ExplainArguments& arguments);
Exit run_plot(const ExplainArguments& arguments);

struct CheckStepsArguments {
  ModelArguments model;
  std::string steps;
  bool json = false;
};

Exit run_check_steps(const CheckStepsArguments& arguments);

}  // namespace exactlp::cli
