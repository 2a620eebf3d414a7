#include "simplex/variables.hpp"

#include <algorithm>

#include "model/shape.hpp"

namespace exactlp::simplex {

bool have_same_basic(const Statuses& a, const Statuses& b) {
  const auto is_basic = [](BasisStatus status) { return status == BasisStatus::basic; };
  return std::ranges::equal(a, b, {}, is_basic, is_basic);
}

std::vector<Entry> Variables::column(Index k) const {
  if (k >= columns()) return {{k - columns(), -1}};
  const auto entries = model_->entries({k});
  return {entries.begin(), entries.end()};
}

Statuses Variables::logical_basis() const {
  Statuses statuses(count(), BasisStatus::basic);
  for (Index j = 0; j < columns(); ++j) statuses[j] = resting(j, false);
  return statuses;
}

Statuses Variables::mended(Statuses statuses) const {
  auto surplus = std::ranges::count(statuses, BasisStatus::basic) - rows();
  for (Index k = count(); k-- > 0;) {
    const bool is_basic = statuses[k] == BasisStatus::basic;
    if (is_basic && surplus > 0 && k < columns()) {
      statuses[k] = resting(k, false);
      --surplus;
    } else if (!is_basic && surplus < 0) {
      statuses[k] = BasisStatus::basic;
      ++surplus;
    } else if (!is_basic && (statuses[k] != BasisStatus::at_lower || !lower(k).is_finite())) {
      statuses[k] = resting(k, statuses[k] == BasisStatus::at_upper);
    }
  }
  return statuses;
}

Statuses Variables::statuses_of(const Basis& basis) const {
  require_shape(*model_, basis);
  Statuses statuses = basis.columns;
  statuses.insert(statuses.end(), basis.rows.begin(), basis.rows.end());
  return statuses;
}

Basis Variables::basis_of(const Statuses& statuses) const {
  const auto split = statuses.begin() + columns();
  return {{statuses.begin(), split}, {split, statuses.end()}};
}

}  // namespace exactlp::simplex
