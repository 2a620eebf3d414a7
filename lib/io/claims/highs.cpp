// HiGHS: its solution file (raw, sparse or pretty) and its basis file.
#include <fmt/core.h>

#include "io/claims/claim_reader.hpp"

namespace exactlp::io {
namespace {

std::string_view heading_of(Side side) { return side == Side::row ? "# Rows" : "# Columns"; }

/// Moves to a heading that must come next, and returns the rest of its line.
std::string_view expect(ClaimReader& in, std::string_view heading) {
  in.advance();
  const auto rest = in.after(heading);
  if (!rest) in.fail(fmt::format("expected {}, as in a HiGHS file", quote(heading)));
  return *rest;
}

/// Reads a list that is in the model's order. Only the values of side `wanted` are kept.
void read_values(ClaimReader& in, Side side, Side wanted, std::string_view count) {
  in.require_size(side, in.whole(count));
  for (Index k = 0; k < in.size(side); ++k) {
    in.advance();
    if (side == wanted) in.set_from_line(side);
  }
  if (side == wanted) in.open(side);
}

/// A negative count means that only the nonzeros follow, each with its position, and nothing else.
void read_sparse_values(ClaimReader& in, Index count) {
  in.open(Side::column);
  for (; count > 0; --count) {
    in.advance();
    std::string_view name = in.line();
    take_last_word(name);
    const std::string_view value = take_last_word(name);
    in.set(Side::column, in.index(Side::column, name), value);
  }
}

BasisStatus highs_status(const ClaimReader& in, std::string_view code) {
  if (code == "1" || code == "BS") return BasisStatus::basic;
  if (code == "2" || code == "UB") return BasisStatus::at_upper;
  if (is_any_word(code, {"0", "3", "4", "LB", "FX", "FR", "NB"})) return BasisStatus::at_lower;
  in.fail(fmt::format("{} is not a basis status of HiGHS", quote(code)));
}

/// Version 1 has all of a side's statuses on one line, without names.
void read_statuses(ClaimReader& in, Side side, bool named) {
  in.require_size(side, in.whole(expect(in, heading_of(side))));
  std::string_view rest;
  for (Index k = in.size(side); k-- > 0;) {
    if (named || k + 1 == in.size(side)) {
      in.advance();
      rest = in.line();
    }
    const BasisStatus status = highs_status(in, take_last_word(rest));
    in.set_basis_status(side, named ? in.index(side, rest) : k, status);
  }
}

void read_highs_basis(ClaimReader& in) {
  const bool named = !in.line().ends_with("v1");
  in.advance();
  if (in.line() == "None") return;
  if (in.line() != "Valid") in.fail("expected 'Valid' or 'None', as in a HiGHS basis");
  read_statuses(in, Side::column, named);
  read_statuses(in, Side::row, named);
}

/// Whether a part of the file has values.
bool has_values(ClaimReader& in, std::string_view heading) {
  expect(in, heading);
  in.advance();
  return in.line() != "None";
}

/// One row of the pretty table: index, [status], lower, upper, primal, [dual], name.
void read_table_row(ClaimReader& in, Side side) {
  const Fields words = in.words();
  const bool has_status = words[1].size() == 2 && words[1][0] >= 'A' && words[1][0] <= 'Z';
  const std::size_t primal = has_status ? 4 : 3;
  if (words.size() < primal + 3) in.fail("expected an index, bounds, a value, a dual and a name");
  const std::string_view name(words[primal + 2].data(), in.line().data() + in.line().size());
  const Index index = in.index(side, name);
  in.set(side, index, words[side == Side::column ? primal : primal + 1]);
  if (has_status) in.set_basis_status(side, index, highs_status(in, words[1]));
}

}  // namespace

void read_highs(ClaimReader& in) {
  in.claim.digits = 13;
  in.require_final_newline();
  if (in.after("HiGHS")) return read_highs_basis(in);
  in.advance();
  in.set_status(in.line());
  if (has_values(in, "# Primal solution values")) {
    in.claim.objective = in.number(expect(in, "Objective"));
    const std::string_view count = expect(in, heading_of(Side::column));
    if (count.starts_with('-')) return read_sparse_values(in, in.whole(count.substr(1)));
    read_values(in, Side::column, Side::column, count);
    read_values(in, Side::row, Side::column, expect(in, heading_of(Side::row)));
  }
  if (has_values(in, "# Dual solution values")) {
    read_values(in, Side::column, Side::row, expect(in, heading_of(Side::column)));
    read_values(in, Side::row, Side::row, expect(in, heading_of(Side::row)));
  }
  expect(in, "# Basis");
  expect(in, "HiGHS");
  read_highs_basis(in);
}

void read_highs_table(ClaimReader& in) {
  in.claim.digits = 6;
  Side side = Side::column;
  for (in.advance(); !in.after("Model status:"); in.advance()) {
    if (in.line() == "Rows") {
      side = Side::row;
    } else if (!in.after("Index")) {
      read_table_row(in, side);
    }
  }
  in.set_status(*in.after("Model status:"));
  in.claim.objective = in.number(expect(in, "Objective value:"));
  in.require_final_newline();
  in.require_all(Side::column);
  in.require_all(Side::row);
}

}  // namespace exactlp::io
