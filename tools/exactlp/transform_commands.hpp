// exactlp dual and convert
#pragma once

#include <optional>
#include <string>

#include "common/program.hpp"
#include "exactlp/transform.hpp"

namespace exactlp::cli {

struct TransformArguments {
  ModelArguments model;
  std::optional<std::string> output;  ///< If none, standard output.
  Format format = Format::automatic;
  std::optional<StandardForm> form;
  bool json = false;
};

Exit run_dual(const TransformArguments& arguments);
Exit run_convert(const TransformArguments& arguments);

}  // namespace exactlp::cli
