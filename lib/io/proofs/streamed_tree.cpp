#include "io/proofs/streamed_tree.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "io/proofs/step_text.hpp"
#include "number/words.hpp"

namespace exactlp::io {

Index StreamedTree::in_model(Index listed, bool is_row) const {
  const std::vector<Index>& list = is_row ? names_.rows : names_.columns;
  if (listed < std::ssize(list)) return list[listed];
  if (!is_row) {
    stream_.fail(fmt::format("there is no column {}: 'columns' has {} names, counted from 0",
                             listed, list.size()));
  }
  const std::int64_t derived = listed - std::ssize(list) + names_.model_rows;
  if (!std::in_range<Index>(derived)) stream_.fail(fmt::format("there is no row {}", listed));
  return static_cast<Index>(derived);
}

void StreamedTree::replay(const Take& take) const {
  read_steps(stream_, [&](Step& step) {
    if (step.kind == Step::Kind::crossed_column || step.kind == Step::Kind::crossed_row) {
      step.number = in_model(static_cast<Index>(NumberWords::numerator(step.number)),
                             step.kind == Step::Kind::crossed_row);
    }
    for (Entry& term : step.terms) term.index = in_model(term.index, step.has_multipliers());
    if (!std::ranges::is_sorted(step.terms, {}, &Entry::index))
      std::ranges::sort(step.terms, {}, &Entry::index);
    take(step);
  });
  if (stream_.accept(','))
    stream_.fail(
        std::string(stream_.accept('}') ? "JSON allows no comma before '}'" : steps_come_last));
  stream_.expect('}');
  stream_.expect_end();
}

}  // namespace exactlp::io
