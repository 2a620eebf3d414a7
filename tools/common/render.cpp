#include "common/render.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "number/format.hpp"
#include "number/text.hpp"

namespace exactlp::cli {
namespace {

/// In characters: every UTF-8 byte but a continuation starts one.
std::size_t width_of(std::string_view text) {
  return std::ranges::count_if(
      text, [](char c) { return (static_cast<unsigned char>(c) & 0xc0U) != 0x80; });
}

}  // namespace

std::string with_decimal(const Rational& value) {
  std::string fraction = shortened_text(value);
  const std::string decimal = rounded_text(value);
  if (decimal == fraction) return fraction;
  const bool exact = fraction.find("...") == std::string::npos && Number::parse(decimal) == value;
  return fmt::format("{} ({}{})", fraction, exact ? "" : "about ", decimal);
}

std::string table(const std::vector<std::vector<std::string>>& rows) {
  std::vector<std::size_t> widths;
  for (const auto& row : rows) {
    widths.resize(std::max(widths.size(), row.size()));
    for (std::size_t k = 0; k < row.size(); ++k) widths[k] = std::max(widths[k], width_of(row[k]));
  }
  std::string text;
  for (const auto& row : rows) {
    for (std::size_t k = 0; k < row.size(); ++k) {
      const std::string padding(widths[k] - width_of(row[k]), ' ');
      text += k == 0 ? row[k] + padding : "  " + padding + row[k];
    }
    text.erase(text.find_last_not_of(' ') + 1);
    text += '\n';
  }
  return text;
}

std::string counted(std::size_t count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::string describe(const Violation& violation) {
  const std::string subject = violation.name.empty() ? "the " + violation.kind
                                                     : violation.kind + ' ' + quote(violation.name);
  if (violation.amount.is_zero()) return subject + ' ' + violation.reason;
  return fmt::format("{} {}: by {}", subject, violation.reason, with_decimal(violation.amount));
}

std::string checks_text(const std::vector<Check>& checks) {
  std::string text;
  for (const Check& check : checks) {
    text += fmt::format("{:<25} {}\n", check.name, check.holds() ? "holds" : "FAILS");
    for (const Violation& violation : check.worst) text += "  " + describe(violation) + '\n';
    if (check.failures > check.worst.size()) {
      text += fmt::format("  and {} more\n", check.failures - check.worst.size());
    }
  }
  return text;
}

io::Json checks_json(const std::vector<Check>& checks) {
  using io::Json;
  Json list = Json::array();
  for (const Check& check : checks) {
    Json violations = Json::array();
    for (const auto& [kind, name, reason, amount] : check.worst) {
      violations.items.push_back(Json::object()
                                     .add("kind", kind)
                                     .add("name", name)
                                     .add("reason", reason)
                                     .add("amount", amount.str()));
    }
    list.items.push_back(Json::object()
                             .add("name", check.name)
                             .add("holds", Json::boolean(check.holds()))
                             .add("failures", Json::integer(check.failures))
                             .add("violations", std::move(violations)));
  }
  return list;
}

}  // namespace exactlp::cli
