// exactlp info
#pragma once

#include "common/program.hpp"

namespace exactlp::cli {

struct InfoArguments {
  ModelArguments model;
  bool json = false;
};

Exit run_info(const InfoArguments& arguments);

}  // namespace exactlp::cli
