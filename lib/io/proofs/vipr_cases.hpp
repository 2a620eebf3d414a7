// A tree of cases as VIPR's derivations.
//
// A split is two `asm` and an `uns`. A leaf is a `lin`, or a `rnd` if its goal is integral, with
// the multipliers of the columns' bounds worked out. A lemma is whatever its own proof ends in.
// A narrowing is first written out as those three.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "exactlp/model.hpp"
#include "io/text/output_file.hpp"
#include "model/proof_tree.hpp"

namespace exactlp::io {

/// A count and then pairs of an index and a value.
class SparseList {
 public:
  SparseList() = default;
  explicit SparseList(const std::vector<Entry>& terms) {
    for (const auto& [index, value] : terms) add(index, value);
  }

  void add(std::int64_t index, const Number& value) {
    if (value.is_zero()) return;
    text_.append("  ").append(std::to_string(index)).append(" ").append(value.str());
    ++count_;
  }
  [[nodiscard]] std::string str() const { return std::to_string(count_) + text_; }

 private:
  std::string text_;
  Index count_ = 0;
};

/// The numbers of the constraints in a file's CON section.
struct StatedProblem {
  /// Those for a row's or a column's two bounds. An equation stands for both.
  struct Pair {
    Index lower = -1;
    Index upper = -1;
  };

  std::vector<Pair> columns;
  std::vector<Pair> rows;
  Index count = 0;
};

/// Writes the DER section for the bound on the objective or, without one, for infeasibility. It
/// replays the tree twice. Throws Error if the steps cannot be followed.
void write_cases(OutputFile& file, const Model& model, const StatedProblem& stated,
                 const ProofTree& tree, const std::optional<Number>& bound);

}  // namespace exactlp::io
