#include "support/models.hpp"

#include <bit>
#include <numeric>

#include "number/words.hpp"
#include "support/files.hpp"

namespace exactlp::test {
namespace {

/// One of: free, lower only, upper only, fixed, or a range.
Row random_bounds(Random& random) {
  const int low = draw(random, -2, 2);
  switch (draw(random, 0, 7)) {
    case 0: return {};
    case 1: return {.upper = low};
    case 2: return {low, low};
    case 3: return {low, low + draw(random, 1, 4)};
    case 4: return {.lower = low};
    case 5: return {.upper = 3};
    default: return {.lower = 0};
  }
}

using Table = std::vector<std::vector<long>>;

long determinant(const Table& a, std::size_t row = 0, unsigned used = 0) {
  if (row == a.size()) return 1;
  long sum = 0;
  long sign = 1;
  for (std::size_t j = 0; j < a.size(); ++j) {
    if ((used >> j & 1U) != 0) continue;
    if (a[row][j] != 0) sum += sign * a[row][j] * determinant(a, row + 1, used | 1U << j);
    sign = -sign;
  }
  return sum;
}

/// sign * the determinant * the solution.
std::vector<long> cramer(const Table& matrix, const std::vector<long>& rhs, long sign) {
  std::vector<long> x(rhs.size());
  for (std::size_t j = 0; j < x.size(); ++j) {
    Table changed = matrix;
    for (std::size_t k = 0; k < x.size(); ++k) changed[k][j] = rhs[k];
    x[j] = sign * determinant(changed);
  }
  return x;
}

long whole(const Number& value) { return std::stol(value.str()); }

long dot(const std::vector<long>& a, const std::vector<long>& b) {
  return std::inner_product(a.begin(), a.end(), b.begin(), 0L);
}

/// lower <= normal'x <= upper.
struct Slab {
  std::vector<long> normal;
  long lower;
  long upper;
};

/// The model with `box` for each infinite column bound. Infinite row sides are beyond reach.
std::vector<Slab> slabs_of(const Model& model, long box) {
  const Index n = model.column_count();
  std::vector<Slab> slabs;
  const auto add = [&](const auto& line, long far) {
    slabs.push_back({std::vector<long>(n), line.lower.is_finite() ? whole(line.lower) : -far,
                     line.upper.is_finite() ? whole(line.upper) : far});
  };
  for (const Row& row : model.rows()) add(row, 1000 * box);
  for (Index j = 0; j < n; ++j) {
    add(model.columns()[j], box);
    slabs.back().normal[j] = 1;
    for (const auto& [i, value] : model.entries({j})) slabs[i].normal[j] = whole(value);
  }
  return slabs;
}

/// Calls `visit(numerators, denominator)` for each point where n slabs are at a side, by Cramer's
/// rule.
void for_each_corner(const std::vector<Slab>& slabs, Index n,
                     const std::function<void(const std::vector<long>&, long)>& visit) {
  for (unsigned chosen = 0; chosen < 1U << slabs.size(); ++chosen) {
    if (std::popcount(chosen) != n) continue;
    std::vector<const Slab*> tight;
    Table matrix;
    for (std::size_t k = 0; k < slabs.size(); ++k) {
      if ((chosen >> k & 1U) == 0) continue;
      tight.push_back(&slabs[k]);
      matrix.push_back(slabs[k].normal);
    }
    const long divisor = determinant(matrix);
    for (unsigned sides = 0; divisor != 0 && sides < 1U << n; ++sides) {
      std::vector<long> rhs(n);
      for (Index k = 0; k < n; ++k)
        rhs[k] = (sides >> k & 1U) != 0 ? tight[k]->upper : tight[k]->lower;
      visit(cramer(matrix, rhs, divisor < 0 ? -1 : 1), std::abs(divisor));
    }
  }
}

std::optional<Rational> best_in_box(const Model& model, long box) {
  const std::vector<Slab> slabs = slabs_of(model, box);
  std::vector<long> costs;
  for (const Column& column : model.columns()) costs.push_back(whole(column.cost));
  std::optional<Rational> best;
  for_each_corner(slabs, model.column_count(), [&](const std::vector<long>& x, long divisor) {
    for (const Slab& slab : slabs) {
      const long value = dot(slab.normal, x);
      if (value < slab.lower * divisor || value > slab.upper * divisor) return;
    }
    const Rational value = Rational(dot(costs, x)) / divisor + model.constant().rational();
    if (!best || (model.sense() == Sense::minimize ? value < *best : value > *best)) best = value;
  });
  return best;
}

}  // namespace

Model production() { return read_model(source_file("docs/examples/production.lp")); }

int draw(Random& random, int low, int high) {
  return low + static_cast<int>(random.fraction() * (high - low + 1));
}

Model random_model(Random& random, int most_rows, int most_columns) {
  Model model;
  model.set_sense(draw(random, 0, 1) == 0 ? Sense::minimize : Sense::maximize);
  model.set_constant(draw(random, -1, 1));
  for (int count = draw(random, 1, most_columns); count > 0; --count) {
    const Row bounds = random_bounds(random);
    model.add_variable("", {bounds.lower, bounds.upper, draw(random, -3, 3)});
  }
  std::vector<Entry> entries;
  for (int count = draw(random, 0, most_rows); count > 0; --count) {
    if (draw(random, 0, 5) > 0) entries.clear();
    for (Index j = std::ssize(entries) > 0 ? most_columns : 0; j < model.column_count(); ++j) {
      entries.push_back({j, draw(random, 0, 3) == 0 ? 0 : draw(random, -3, 3)});
    }
    model.add_row("", random_bounds(random), entries);
  }
  return model;
}

Model random_feasible_model(Random& random, int rows, int columns) {
  Model model;
  std::vector<Number> point;
  for (int j = 0; j < columns; ++j) {
    point.emplace_back(draw(random, 0, 3));
    Column column{.cost = Number(draw(random, -20, 50)) / 10};
    if (column.cost.sign() <= 0 || draw(random, 0, 3) == 0) column.upper = draw(random, 3, 9);
    model.add_variable("", column);
  }
  for (int i = 0; i < rows; ++i) {
    Expression sum;
    Number value;
    for (int count = draw(random, 1, 5); count > 0; --count) {
      const Index j = draw(random, 0, columns - 1);
      const Number factor =
          draw(random, 0, 1) == 0 ? Number(1) : Number(draw(random, -40, 40)) / 10;
      sum += factor * Variable{j};
      value += factor * point[j];
    }
    const int kind = draw(random, 0, 4);
    model.add_constraint("", between(kind == 0 ? -Number::infinity() : value - (kind == 1 ? 2 : 0),
                                     sum, kind == 2 ? Number::infinity() : value));
  }
  return model;
}

Model rescaled(const Model& model, Random& random, int orders) {
  const auto factor = [&] {
    const Number power = power_of_ten(draw(random, 0, orders));
    return Number(draw(random, 1, 9)) / draw(random, 1, 9) *
           (draw(random, 0, 1) == 0 ? power : 1 / power);
  };
  Model result;
  result.set_sense(model.sense());
  result.set_constant(model.constant());
  std::vector<Number> row_factors;
  for (const Row& row : model.rows()) {
    const Number& r = row_factors.emplace_back(factor());
    result.add_row("", {r * row.lower, r * row.upper});
  }
  for (const Column& column : model.columns()) {
    const Number c = factor();
    std::vector<Entry> entries;
    for (const auto& [i, value] : model.entries({result.column_count()})) {
      entries.push_back({i, row_factors[i] * value * c});
    }
    result.add_column("", {column.lower / c, column.upper / c, column.cost * c}, entries);
  }
  return result;
}

Model market_split(int rows) {
  Random random(3);
  Model model;
  const int columns = 10 * (rows - 1);
  for (int j = 0; j < columns; ++j) model.add_integer("", {.upper = 1});
  for (int i = 0; i < rows; ++i) {
    Expression sum = model.add_variable("", {.cost = 1});
    int total = 0;
    for (Index j = 0; j < columns; ++j) {
      const int weight = draw(random, 0, 99);
      sum += weight * Variable{j};
      total += weight;
    }
    model.add_constraint("", sum == total / 2);
  }
  model.set_constant(100);
  return model;
}

Truth truth_of(const Result& result) {
  if (result.status() != Status::optimal) return {result.status()};
  return {Status::optimal, result.objective()};
}

Truth enumerate_vertices(const Model& model) {
  // By Hadamard's bound every vertex of so small a model is well inside this box. So the optimum
  // moves with the box just when the model is unbounded.
  constexpr long box = 100'000;
  const auto inner = best_in_box(model, box);
  if (!inner) return {Status::infeasible};
  return inner == best_in_box(model, 2 * box) ? Truth{Status::optimal, inner}
                                              : Truth{Status::unbounded};
}

}  // namespace exactlp::test
