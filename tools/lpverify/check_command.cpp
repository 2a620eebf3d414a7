#include "check_command.hpp"

#include <fmt/core.h>

#include "common/render.hpp"

namespace exactlp::cli {
namespace {

std::string conclusion(const Certificate& certificate, bool holds) {
  const std::string claim = certificate.status == Status::optimal
                                ? "the optimal value is " + with_decimal(certificate.objective)
                                : fmt::format("the model is {}", to_string(certificate.status));
  return holds ? fmt::format("Verified: {}.\n", claim)
               : fmt::format("Rejected: this does not prove that {}.\n", claim);
}

}  // namespace

Exit run_check(const CheckArguments& arguments) {
  const Model model = read_model(arguments.model.path, arguments.model.options());
  const Certificate certificate = read_certificate(model, arguments.proof);
  const Report report = verify(model, certificate);
  if (arguments.json) {
    io::Json object = io::Json::object();
    object.add("valid", io::Json::boolean(report.holds()))
        .add("status", to_string(certificate.status));
    if (certificate.status == Status::optimal) object.add("objective", certificate.objective.str());
    print(object.add("checks", checks_json(report.checks)).dump() + '\n');
  } else {
    print(checks_text(report.checks) + conclusion(certificate, report.holds()));
  }
  return report.holds() ? Exit::proven : Exit::refuted;
}

}  // namespace exactlp::cli
