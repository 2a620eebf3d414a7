// CPLEX's XML solution file.
#include <fmt/core.h>

#include <pugixml.hpp>

#include "io/claims/claim_reader.hpp"

namespace exactlp::io {
namespace {

Index cplex_index(const ClaimReader& in, Side side, const pugi::xml_node& element) {
  const pugi::xml_attribute name = element.attribute("name");
  const Index index =
      name.empty() ? in.whole(element.attribute("index").value()) : in.index(side, name.value());
  if (index >= in.size(side)) in.fail_as_foreign("the index is beyond the model's");
  return index;
}

/// A row's status is that of its slack, so it says that the row is tight but not on which side.
BasisStatus tight_side(const Row& row, const Number& activity) {
  return row.upper - activity < activity - row.lower ? BasisStatus::at_upper
                                                     : BasisStatus::at_lower;
}

}  // namespace

void read_cplex(ClaimReader& in) {
  in.claim.digits = 17;
  pugi::xml_document document;
  const std::string_view text = in.file.text();
  const auto parsed =
      document.load_buffer(text.data(), text.size(), pugi::parse_default, pugi::encoding_utf8);
  if (parsed.status != pugi::status_ok) {
    in.blame(in.file.line_at(parsed.offset));
    in.fail_as_cut(fmt::format("this is not well-formed XML ({})", parsed.description()));
  }
  pugi::xml_node solution = document.child("CPLEXSolution");
  if (solution.empty()) solution = document.child("CPLEXSolutions").child("CPLEXSolution");
  const pugi::xml_node header = solution.child("header");
  if (header.empty()) in.fail("the XML has no CPLEXSolution with a header");
  in.blame(in.file.line_at(header.offset_debug()));
  in.set_status(header.attribute("solutionStatusString").as_string("optimal"));
  if (in.claim.status != Status::optimal) return;
  if (const auto objective = header.attribute("objectiveValue"); !objective.empty()) {
    in.claim.objective = in.number(objective.value());
  }

  std::size_t offset = header.offset_debug();
  std::size_t line = in.file.line_at(offset);
  const auto visit = [&](Side side, const pugi::xml_node& element) {
    const std::size_t from = std::exchange(offset, element.offset_debug());
    line = from <= offset ? line + std::ranges::count(text.substr(from, offset - from), '\n')
                          : in.file.line_at(offset);
    in.blame(line);
    return cplex_index(in, side, element);
  };

  std::vector<Number> activities(in.size(Side::row));
  const std::vector<Number>& point = in.open(Side::column);
  for (const pugi::xml_node& element : solution.child("variables").children("variable")) {
    const Index j = visit(Side::column, element);
    in.set(Side::column, j, element.attribute("value").value());
    for (const auto& [i, value] : in.model.entries({j})) activities[i] += value * point[j];
    const std::string_view status = element.attribute("status").value();
    if (status == "BS") in.set_basis_status(Side::column, j, BasisStatus::basic);
    if (status == "UL") in.set_basis_status(Side::column, j, BasisStatus::at_upper);
  }
  // Levels 3 and 4 leave out the zeros.
  if (header.attribute("writeLevel").as_int() < 3) in.require_all(Side::column);
  for (const pugi::xml_node& element : solution.child("linearConstraints").children("constraint")) {
    const Index i = visit(Side::row, element);
    if (const auto dual = element.attribute("dual"); !dual.empty())
      in.set(Side::row, i, dual.value());
    const std::string_view status = element.attribute("status").value();
    if (status.empty()) continue;
    in.set_basis_status(
        Side::row, i,
        status == "BS" ? BasisStatus::basic : tight_side(in.model.rows()[i], activities[i]));
  }
  if (in.claim.dual) in.require_all(Side::row);
}

}  // namespace exactlp::io
