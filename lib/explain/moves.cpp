#include "explain/moves.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "model/products.hpp"

namespace exactlp::textbook {

Costs violation_costs(const Tableau& tableau, Index k) {
  Costs costs(tableau.equations().size() + 1);
  costs[k].plain = tableau.excess(k).sign();
  return costs;
}

Moves::Moves(const Tableau& tableau, Phase phase) : tableau_(tableau), phase_(phase) {
  const Equations& equations = tableau.equations();
  const auto bad =
      std::ranges::find_if(tableau.basis(), [&](Index k) { return !tableau.excess(k).is_zero(); });
  if (phase == Phase::bad_row && bad != tableau.basis().end()) {
    bad_ = *bad;
    costs_ = violation_costs(tableau, *bad);
  } else if (phase == Phase::one) {
    costs_ = penalty_costs(equations);
  } else {
    const int sense = sense_sign(equations.model);
    costs_ = objective_costs(equations, charges_m(phase) ? sense : 0);
    for (WithM& cost : costs_) cost = sense * cost;
  }
}

std::vector<Option> Moves::options() const {
  std::vector<Option> result;
  for (Index k = 0; k < tableau_.equations().size(); ++k) {
    if (phase_ == Phase::drive_out) {
      const Option option{k, 0, {}};
      if (tableau_.equations().is_artificial(k) && tableau_.row_of(k) && !limits(option).empty())
        result.push_back(option);
    } else if (phase_ == Phase::entry) {
      if (tableau_.equations().members[k].origin < 0 && tableau_.can_move(k, 1))
        result.push_back({k, 1, {}});
    } else if (phase_ == Phase::dual) {
      const Number excess = tableau_.excess(k);
      if (!excess.is_zero()) result.push_back({k, -excess.sign(), {0, abs(excess)}});
    } else if (const WithM cost = tableau_.reduced(costs_, k); tableau_.can_move(k, -cost.sign())) {
      result.push_back({k, -cost.sign(), cost.sign() * cost});
    }
  }
  tableau_.equations().arrange(result, &Option::variable);
  return result;
}

std::vector<Limit> Moves::limits(const Option& option) const {
  std::vector<Limit> result = phase_ == Phase::entry ? entry_limits(option)
                              : is_dual()            ? dual_limits(option)
                                                     : primal_limits(option);
  tableau_.equations().arrange(result, &Limit::variable);
  return result;
}

/// Minus the step that each infeasible row needs, so that the least is enough for all.
std::vector<Limit> Moves::entry_limits(const Option& option) const {
  std::vector<Limit> result;
  for (Index i = 0; i < tableau_.row_count(); ++i) {
    const Number excess = tableau_.excess(tableau_.basis()[i]);
    const Number& entry = tableau_.entry(i, option.variable);
    if (excess * entry > 0) result.push_back({tableau_.basis()[i], -excess / entry, excess > 0});
  }
  return result;
}

std::vector<Limit> Moves::primal_limits(const Option& option) const {
  const auto rate_of = [&](Index k) {
    const auto row = tableau_.row_of(k);
    return row ? -option.direction * tableau_.entry(*row, option.variable)
               : Number(k == option.variable ? option.direction : 0);
  };
  std::vector<Limit> result;
  const auto add = [&](Index k, bool at_upper) {
    const Number bound = at_upper ? tableau_.upper(k) : tableau_.lower(k);
    if (bound.is_finite())
      result.push_back({k, (bound - tableau_.value(k)) / rate_of(k), at_upper});
  };
  for (Index k = 0; k < tableau_.equations().size(); ++k) {
    // The bad row may pass the bound that it breaks, but not its other one.
    if (!rate_of(k).is_zero() && (k == bad_ || tableau_.excess(k).is_zero()))
      add(k, rate_of(k) > 0);
  }
  if (result.empty() && bad_) add(*bad_, rate_of(*bad_) < 0);
  return result;
}

std::vector<Limit> Moves::dual_limits(const Option& option) const {
  const Index row = *tableau_.row_of(option.variable);
  std::vector<Limit> result;
  for (Index k = 0; k < tableau_.equations().size(); ++k) {
    const Number& entry = tableau_.entry(row, k);
    if (phase_ == Phase::drive_out) {
      const bool usable = !tableau_.equations().is_artificial(k) && !tableau_.is_fixed(k);
      if (usable && !entry.is_zero()) result.push_back({k, 0, false});
    } else if (tableau_.can_move(k, -option.direction * entry.sign())) {
      result.push_back({k, abs(tableau_.reduced(costs_, k).plain / entry), option.direction < 0});
    }
  }
  return result;
}

std::vector<Limit> tightest(std::vector<Limit> limits) {
  if (limits.empty()) return limits;
  const Number least = std::ranges::min(limits, {}, &Limit::ratio).ratio;
  std::erase_if(limits, [&](const Limit& limit) { return limit.ratio != least; });
  return limits;
}

std::optional<std::string> Moves::objection(Index entering, Index leaving,
                                            const std::function<std::string(Index)>& names) const {
  const auto name = [&](Index k) { return names ? names(k) : tableau_.equations().name(k); };
  const std::string in = name(entering);
  const std::string out = name(leaving);
  const auto row = tableau_.row_of(leaving);
  if (tableau_.row_of(entering)) return fmt::format("{} is basic already", in);
  if (!row && (leaving != entering || is_dual())) return fmt::format("{} is not basic", out);
  if (row && tableau_.entry(*row, entering).is_zero())
    return fmt::format("the entry in row {}, column {} is zero", out, in);

  const std::vector<Option> all = options();
  const auto option = std::ranges::find(all, is_dual() ? leaving : entering, &Option::variable);
  if (option == all.end()) {
    if (phase_ == Phase::drive_out)
      return fmt::format("an artificial variable has to leave before {}", out);
    if (phase_ == Phase::entry) return fmt::format("the artificial has to enter before {}", in);
    if (is_dual()) return fmt::format("{} is within its bounds, so the dual method keeps it", out);
    if (bad_)
      return fmt::format("{} does not bring the bad row {} nearer its bound", in, name(*bad_));
    return fmt::format("{} does not improve the objective", in);
  }

  const Index second = is_dual() ? entering : leaving;
  const std::vector<Limit> blockers = limits(*option);
  const auto own = std::ranges::find(blockers, second, &Limit::variable);
  if (own == blockers.end())
    return fmt::format(
        "{} does not limit the step: its entry has the wrong sign, or it has no bound that way",
        name(second));
  const Limit first = tightest(blockers).front();
  if (own->ratio == first.ratio) return std::nullopt;
  return fmt::format("{} has the ratio {}, but {} has the smaller ratio {}", name(second),
                     own->ratio.str(), name(first.variable), first.ratio.str());
}

}  // namespace exactlp::textbook
