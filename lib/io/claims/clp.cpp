// Clp and Cbc: the `solution` command's file, with or without rows and zeros.
#include "io/claims/claim_reader.hpp"

namespace exactlp::io {
namespace {

/// A line "[**] position name value dual". The stars mark a value outside its bounds.
struct ClpRecord {
  Index position;
  std::string_view name;
  std::string_view value;
  std::string_view dual;
};

ClpRecord clp_record(const ClaimReader& in) {
  std::string_view rest = in.after("**").value_or(in.line());
  const std::string_view dual = take_last_word(rest);
  const std::string_view value = take_last_word(rest);
  const std::string_view position = Fields::free(rest)[0];
  const std::string_view name = trim(rest.substr(position.size()));
  if (name.empty()) in.fail("expected a position, a name, a value and a dual");
  return {in.whole(position), name, value, dual};
}

/// Rows, if there are any, come first. Positions start again with the columns.
bool positions_restart(ClaimReader in) {
  for (Index previous = -1; in.next();) {
    const Index position = clp_record(in).position;
    if (std::exchange(previous, position) >= position) return true;
  }
  return false;
}

}  // namespace

void read_clp(ClaimReader& in) {
  in.claim.digits = 8;
  std::string_view head = in.line();
  in.set_status(trim(head.substr(0, head.find(" - "))));
  in.claim.objective = in.number(take_last_word(head));
  in.open(Side::column);

  const bool restarts = positions_restart(in);
  Side side = Side::row;
  Index previous = -1;
  while (in.next()) {
    const ClpRecord record = clp_record(in);
    if (restarts ? record.position <= previous
                 : in.find(Side::column, record.name) || !in.find(Side::row, record.name)) {
      side = Side::column;
    }
    in.set(side, in.index(side, record.name), side == Side::row ? record.dual : record.value);
    previous = record.position;
  }
  in.require_final_newline();
  // Every row, and then columns with no gaps, is a listing of everything.
  const bool all_rows = in.given(Side::row) == in.size(Side::row) && in.claim.dual;
  if (all_rows && (side == Side::row || in.given(Side::column) == previous + 1))
    in.require_all(Side::column);
  if (!all_rows) in.claim.dual.reset();
  in.undo_objective_conventions(true);
  in.require_consistent_objective();
}

}  // namespace exactlp::io
