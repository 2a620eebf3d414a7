// A narrowing, written out as splits, lemmas and leaves for a format that has no such step.
//
// A leaf for each new bound would repeat all the other columns. So the columns are halved again and
// again, with a lemma for each half, and k bounds take k log k terms.
#pragma once

#include <vector>

#include "model/proof_tree.hpp"

namespace exactlp::io {

/// An integer column as a narrowing finds it.
struct PricedColumn {
  Index index;
  Number residual;  ///< Its own multiplier, which is not zero.
  Number bound;     ///< The one that this selects, which is whole.
  Number width;     ///< From there to the other.
};

/// `leaf` has the narrowing's weight and multipliers, and `room`, zero or more, is how far it falls
/// short. The steps add rows, from `next_row` on, which stay in force as long as the bounds do.
void expand_narrowing(const Step& leaf, const std::vector<PricedColumn>& columns,
                      const Number& room, Index next_row, const ProofTree::Take& take);

}  // namespace exactlp::io
