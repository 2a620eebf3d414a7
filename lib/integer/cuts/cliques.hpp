// Clique cuts (Padberg 1973): of values of binary columns that exclude each other, at most one
// holds.
//
// Propagation says which exclude each other, and so is also their proof.
#pragma once

#include <unordered_map>

#include "integer/cuts/cut.hpp"

namespace exactlp::integer {

class CliqueFinder {
 public:
  /// Both must outlive it. The domain is at the root whenever it is used.
  CliqueFinder(const Core& core, Domain& domain)
      : core_(core), domain_(domain), first_work_(domain.work()) {}

  void find(const CutPoint& point, std::vector<Cut>& cuts);

 private:
  [[nodiscard]] bool is_spent() const;
  /// A value is named by the end of its column's range. The result is sorted.
  const std::vector<End>& excluded_by(End value);
  std::vector<End> grow(End first, const CutPoint& point);

  const Core& core_;
  Domain& domain_;
  std::int64_t first_work_;
  std::unordered_map<End, std::vector<End>> exclusions_;
};

}  // namespace exactlp::integer
