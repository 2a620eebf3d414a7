// What lpverify does with its arguments.
#pragma once

#include <string>

#include "common/program.hpp"

namespace exactlp::cli {

struct CheckArguments {
  ModelArguments model;
  std::string proof;
  bool json = false;
};

Exit run_check(const CheckArguments& arguments);

}  // namespace exactlp::cli
