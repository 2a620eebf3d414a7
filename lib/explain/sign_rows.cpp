#include "explain/sign_rows.hpp"

#include <algorithm>

#include "model/products.hpp"
#include "solve/ladder.hpp"

namespace exactlp::textbook {

SignRows::SignRows(const Model& model, const std::vector<std::string>& named) {
  const auto rows = entries_by_row(model);
  for (Index i = 0; i < model.row_count(); ++i) {
    if (rows[i].size() != 1) continue;
    const auto& [j, value] = rows[i][0];
    const Row sign_row = value > 0 ? Row{.lower = 0} : Row{.upper = 0};
    if (model.rows()[i] == sign_row && model.columns()[j].lower.is_zero()) rows_.push_back({i});
  }
  const auto is_named = [&](Constraint row) {
    return std::ranges::count(named, model.name(row)) > 0;
  };
  if (std::ranges::any_of(rows_, is_named)) rows_.clear();
}

Model SignRows::dropped_from(Model model) const {
  model.remove_rows(rows_);
  return model;
}

Certificate SignRows::restored(const Model& model, Certificate certificate) const {
  if (certificate.status == Status::stopped) return certificate;
  auto* const crossed = std::get_if<Constraint>(&certificate.crossed);
  const bool has_farkas =
      certificate.status == Status::infeasible && certificate.crossed.index() == 0;
  for (const Constraint row : rows_) {
    if (crossed != nullptr && crossed->index >= row.index) ++crossed->index;
    if (certificate.status != Status::optimal && !has_farkas) continue;
    std::vector<Integer>& values = (has_farkas ? certificate.farkas : certificate.dual).numerators;
    values.emplace(values.begin() + row.index);
  }
  require_verified(model, certificate);
  return certificate;
}

}  // namespace exactlp::textbook
