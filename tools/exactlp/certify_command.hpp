// exactlp certify
#pragma once

#include "run_control.hpp"

namespace exactlp::cli {

struct CertifyArguments {
  RunArguments run;
  std::optional<std::string> claim_file;
  std::optional<std::string> claim_status;
  std::optional<std::string> tolerance;
};

Exit run_certify(const CertifyArguments& arguments);

}  // namespace exactlp::cli
