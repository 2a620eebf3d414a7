// The plan of a Cholesky factor: its panels, what each needs of the others, and who computes which.
#pragma once

#include <vector>

#include "interior/ordering.hpp"
#include "interior/panel.hpp"

namespace exactlp::interior {

struct Supernodes {
  /// A stretch of rows, of panels, or of the like.
  struct Stretch {
    Index begin;
    Index end;
  };

  /// The panels get no values.
  Supernodes(const Graph& graph, const Ordering& ordering);
  Supernodes(const Supernodes&) = delete;
  Supernodes& operator=(const Supernodes&) = delete;
  ~Supernodes() = default;

  std::vector<Panel> panels;
  std::vector<Index> panel_of;  ///< By column.
  /// Line p has each earlier panel with rows among p's columns, and those rows.
  linalg::SparseMatrix<Stretch> updates;

  /// Small whole subtrees, which need nothing of each other. Those before `middle` hold about half
  /// of their entries.
  std::vector<Stretch> branches;
  Index middle = 0;
  std::vector<Index> trunk;  ///< The other panels, rising.

 private:
  void form_panels(const Ordering& ordering);
  void list_rows(const Graph& graph, const Ordering& ordering);
  void list_updates();
  void divide();
  /// -1 for a root.
  [[nodiscard]] Index parent_of(const Panel& panel) const {
    return panel.height > panel.width ? panel_of[panel.rows[panel.width]] : -1;
  }

  std::vector<Index> rows_;
};

}  // namespace exactlp::interior
