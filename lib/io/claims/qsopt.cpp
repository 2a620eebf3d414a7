// QSopt_ex: what `esolver -O` writes. It leaves out zeros.
#include "io/claims/claim_reader.hpp"

namespace exactlp::io {

void read_qsopt(ClaimReader& in) {
  in.set_status(*in.after("status ="));
  if (in.claim.status != Status::optimal) return;
  in.claim.digits = std::numeric_limits<int>::max();  // Nothing is rounded.
  in.open(Side::column);
  in.open(Side::row);
  std::string_view section;
  while (in.next()) {
    const std::size_t equals = in.line().rfind(" = ");
    if (equals == std::string_view::npos) {
      section = in.line();
      if (!is_any_word(section, {"status OPTIMAL", "VARS:", "REDUCED COST:", "PI:", "SLACK:"})) {
        in.fail("expected one of QSopt_ex's headings, or 'name = value'");
      }
      continue;
    }
    const std::string_view name = in.line().substr(0, equals);
    const std::string_view value = trim(in.line().substr(equals + 3));
    if (section == "VARS:") in.set(Side::column, in.index(Side::column, name), value);
    if (section == "PI:") in.set(Side::row, in.index(Side::row, name), value);
    if (section == "status OPTIMAL") in.claim.objective = in.number(value);
  }
  if (section != "SLACK:") in.fail_as_cut("the file ends before its SLACK section");
  in.undo_objective_conventions(false);
}

}  // namespace exactlp::io
