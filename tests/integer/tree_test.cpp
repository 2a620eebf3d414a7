// The checker on proofs written by hand.
#include "model/proof_tree.hpp"
#include "number/product_sum.hpp"
#include "support/files.hpp"
#include "support/models.hpp"

namespace exactlp::test {
namespace {

class ListedSteps final : public ProofTree {
 public:
  explicit ListedSteps(std::vector<Step> steps) : steps_(std::move(steps)) {}
  void replay(const Take& take) const override { std::ranges::for_each(steps_, take); }

 private:
  std::vector<Step> steps_;
};

/// The optimum is -1/2, at x = 1 and s = 1/2.
Model two_cases() {
  return parse_model("min -x + s\nst\n 2 x - 2 s <= 1\nbounds\n x <= 1\ngeneral\n x\nend");
}

/// The first fault in a proof that no point is below `bound`, or "holds".
std::string fault_in(const Model& model, const Number& bound, std::vector<Step> steps) {
  const Report report =
      verify(model, {.tree = std::make_shared<ListedSteps>(std::move(steps)), .bound = bound});
  return report.holds()
             ? "holds"
             : report.checks.back().worst[0].name + ' ' + report.checks.back().worst[0].reason;
}

TEST_CASE("each rule of a tree rejects its own misuse") {
  using enum Step::Kind;
  const Model model = two_cases();
  const Number half = Number(-1) / 2;
  const Step on_x{split, 1, {{0, 1}}};
  const Step by_row{leaf, 1, {{0, -1}}};
  const Step by_bounds{leaf, 1};
  const auto fault = [&](std::vector<Step> steps) {
    return fault_in(model, half, std::move(steps));
  };
  CHECK(fault({on_x, by_row, by_bounds}) == "holds");
  CHECK(fault({{split, 0, {{0, -1}}}, by_bounds, by_row}) == "holds");
  CHECK(fault({on_x, by_bounds, by_row}) == "2 falls short of its goal");
  CHECK(fault({on_x, by_row}) == " ends with a case still open");
  CHECK(fault({by_row, by_row}) == "2 comes after the end of the proof");
  CHECK(contains(fault({{split, 1, {{1, 1}}}, by_row, by_row}),
                 "1 splits on what need not be whole"));
  CHECK(contains(fault({{split, -half, {{0, 1}}}, by_row, by_row}),
                 "1 splits on what need not be whole"));
  CHECK(contains(fault({{split, 1, {{0, half}}}, by_row, by_row}),
                 "1 splits on what need not be whole"));
  CHECK(fault({{leaf, -1}}) == "1 has a negative weight");
  CHECK(fault({{leaf, 1, {{0, 1}}}}) == "1 needs a side or a bound that is infinite");
  CHECK(contains(fault({{leaf, 0}}), "1 is no contradiction"));
  CHECK(contains(fault({{leaf, 1, {{1, 1}}}}), "1 names a row or column that is not in force"));
  CHECK(fault({{crossed_column, 0}}) == "1 names bounds that do not cross");
  CHECK(fault({{split, 2, {{0, 1}}}, {crossed_column, 0}, by_row}) == "holds");
  CHECK(fault_in(model, half + Number::parse("1e-50"), {on_x, by_row, by_bounds}) ==
        "2 falls short of its goal");
  CHECK(fault_in(model, Number::infinity(), {on_x, by_row, by_bounds}) != "holds");
}

TEST_CASE("a lemma holds only once it is proven, and only within its case") {
  using enum Step::Kind;
  const Model model = two_cases();
  const Number half = Number(-1) / 2;
  // 2s - x >= 0, which is then row 1.
  const std::vector<Step> cut{
      {lemma, 0, {{0, -1}, {1, 2}}}, {split, 1, {{0, 1}}}, {leaf, 1, {{0, -2}}}, {leaf, 1}};
  const Step by_cut{leaf, 2, {{1, 1}}};
  const auto fault = [&](std::vector<Step> before, const std::vector<Step>& after) {
    before.insert(before.end(), cut.begin(), cut.end());
    before.insert(before.end(), after.begin(), after.end());
    return fault_in(model, half, std::move(before));
  };
  CHECK(fault({}, {by_cut}) == "holds");
  CHECK(contains(fault({{split, 1, {{0, 1}}}}, {by_cut, by_cut}), "7 names a row"));
  CHECK(contains(fault_in(model, half, {cut[0], {leaf, 1, {{1, 1}}}, by_cut}), "2 names a row"));
  CHECK(fault_in(model, half, {cut[0], cut[2], by_cut}) == "2 falls short of its goal");
}

TEST_CASE("a narrowing keeps every value that its multipliers leave room for") {
  using enum Step::Kind;
  // The optimum is 7, at x = 1 and y = 1.
  const std::string text =
      "min 2 x + 5 y\nst\n c: 2 x + 7 y >= 6\n d: 2 x + y <= 5\n e: x - y >= 0\nbounds\n y <= "
      "4\ngeneral\n x y\nend";
  const Model model = parse_model(text);
  // The bound of a column after some steps: a lemma that the bounds alone must prove.
  const auto shows = [](const Model& on, const Number& goal, std::vector<Step> steps,
                        const Entry& term, int side) {
    steps.insert(steps.end(), {{lemma, side, {term}}, {leaf, 1}});
    return fault_in(on, goal, std::move(steps)) == " ends with a case still open";
  };
  const Step by_row{narrow, 0, {{1, -1}}};
  CHECK(shows(model, 7, {by_row}, {0, -1}, -2));
  CHECK_FALSE(shows(model, 7, {by_row}, {0, -1}, -1));
  CHECK_FALSE(shows(model, 7, {by_row}, {1, -1}, -3));
  CHECK_FALSE(shows(parse_model(replaced(text, " x y\n", " y\n")), 7, {by_row}, {0, -1}, -3));

  // Short of the goal 10 the objective is at most 9, and short of 11 it may be 10.
  const Step by_costs{narrow, 1};
  CHECK(shows(model, 10, {by_costs}, {1, -1}, -1));
  CHECK_FALSE(shows(model, 11, {by_costs}, {1, -1}, -1));
  CHECK_FALSE(shows(parse_model(replaced(text, " x y\n", " y\n")), 10, {by_costs}, {1, -1}, -1));

  const std::vector<Step> proof{by_row, {narrow, 0, {{0, 1}}}, {narrow, 0, {{2, 1}}}, {leaf, 1}};
  CHECK(fault_in(model, 7, proof) == "holds");
  CHECK(fault_in(model, 8, proof) == "4 falls short of its goal");
  CHECK(fault_in(model, 0, {{narrow, -1}, {leaf, 1}}) == "1 has a negative weight");
  CHECK(fault_in(model, 0, {{narrow, 0, {{0, 1}}}, {leaf, 1}}) ==
        "1 needs a side or a bound that is infinite");
  CHECK(contains(fault_in(model, 7, {{narrow, 0, {{3, 1}}}, {leaf, 1}}), "1 names a row"));
  CHECK(fault_in(model, 7, {by_row}) == " ends with a case still open");
  // What it found within a case, or for a lemma's goal, ends there.
  CHECK_FALSE(shows(model, 7, {{split, 5, {{1, 1}}}, by_row, {crossed_column, 1}}, {0, -1}, -2));
  CHECK_FALSE(shows(model, 7, {{lemma, 0, {{0, 1}}}, by_costs, {leaf, 1}}, {0, -1}, -9));
}

TEST_CASE("a narrowing takes no whole steps from a fractional bound") {
  using enum Step::Kind;
  const Model model =
      parse_model("min x\nst\n lo: x >= 1\n hi: x <= 1\nbounds\n x <= 10\ngeneral\n x\nend");
  const Number half = Number(1) / 2;
  // From x >= 1/2 the row `hi` leaves a room of 1/2, and from x <= 3/2 so does `lo`. Yet x = 1 is a
  // point.
  for (const int sign : {1, -1}) {
    const Step near{leaf, 1, {{sign > 0 ? 0 : 1, sign}}};
    CHECK(contains(fault_in(model, 2,
                            {{lemma, sign - half, {{0, sign}}},
                             near,
                             {narrow, 0, {{sign > 0 ? 1 : 0, -sign}}},
                             {leaf, 0, near.terms}}),
                   "4 is no contradiction"));
  }
  // The other bound may be fractional: by x >= 0, x <= 3/2 and twice `hi`, x <= 1.
  const std::vector<Step> steps{{lemma, -1 - half, {{0, -1}}},
                                {leaf, 1, {{1, -1}}},
                                {narrow, 0, {{1, -2}}},
                                {lemma, -1, {{0, -1}}},
                                {leaf, 1},
                                {leaf, 1, {{0, 1}}}};
  CHECK(fault_in(model, 1, steps) == "holds");
}

TEST_CASE("the VIPR of a narrowing passes over fractional bounds too") {
  using enum Step::Kind;
  const Model model = parse_model("min x + y\nst\n x + y >= 2\n x >= 1\ngeneral\n x y\nend");
  // With x >= 1/2 and y >= 0 the room is 1/2. Fixing both at once would split on x + y >= 3/2.
  const std::vector<Step> steps{
      {lemma, Number(1) / 2, {{0, 1}}}, {leaf, 1, {{1, 1}}}, {narrow, 1}, {leaf, 1, {{0, 1}}}};
  const Certificate proof{.tree = std::make_shared<ListedSteps>(steps), .bound = 2};
  REQUIRE(verify(model, proof).holds());
  const Scratch scratch;
  write_vipr(model, proof, scratch.path("p"));
  CHECK(run_lpverify({scratch.path("p")}).exit_code == 0);
}

TEST_CASE("only what is whole at every point is rounded") {
  using enum Step::Kind;
  const std::string text = "min x + y\nst\n 2 x + 2 y >= 1\ngeneral\n x y\nend";
  CHECK(fault_in(parse_model(text), 1, {{leaf, 1, {{0, 1}}}}) == "holds");
  CHECK(fault_in(parse_model(replaced(text, " x y\n", " x\n")), 1, {{leaf, 1, {{0, 1}}}}) !=
        "holds");
  CHECK(fault_in(parse_model(text, {.relax = true}), 1, {{leaf, 1, {{0, 1}}}}) != "holds");
}

TEST_CASE("an LP's certificate holds for an integer model only at a whole point") {
  Model model = parse_model("max x\nst\n 2 x <= 7\ngeneral\n x\nend");
  CHECK_FALSE(verify(model, solve(relaxation_of(model)).certificate()).holds());
  model.set_sides({0}, 0, 8);
  CHECK(verify(model, solve(relaxation_of(model)).certificate()).holds());
}

TEST_CASE("the relaxation's solution file proves nothing about the integer model") {
  const Scratch scratch;
  const std::string model = scratch.file("m.lp", "max x\nst\n c: 2 x <= 3\ngeneral\n x\nend");
  const std::string point = scratch.file("point", "x 1.5\n");
  CHECK(run_lpverify({model, point}).exit_code == 1);
  const Run relaxed = run_lpverify({model, point, "--relax", "--json"});
  CHECK(relaxed.exit_code == 0);
  CHECK(relaxed.field("relaxed") == "true");
}

TEST_CASE("a sum of products is exact past the size of any machine word") {
  for (const int sign : {1, -1}) {
    const Number large = std::numeric_limits<std::int64_t>::max();
    ProductSum sum;
    for (int k = 0; k < 5; ++k) sum.add(sign * large, large);
    sum.add(Number(1) / 3, 2);
    CHECK(sum.take() == 5 * sign * large * large + Number(2) / 3);
    CHECK(sum.take() == 0);
  }
}

TEST_CASE("sums of products agree with plain arithmetic on numbers of every length") {
  Random random(5);
  const auto any = [&] {
    const std::array<int, 8> bits{0, 0, 30, 62, 63, 126, 127, 200};
    const Number whole = Number(Integer(1) << bits.at(draw(random, 0, 7))) * draw(random, -1, 1) +
                         draw(random, -1, 1);
    return draw(random, 0, 5) == 0 ? whole / draw(random, 2, 90) : whole;
  };
  ProductSum sum;
  FractionSum total;
  Number plain_total;
  for (int trial = 0; trial < 3000; ++trial) {
    sum.clear();
    Number plain;
    for (int count = draw(random, 0, 3); count > 0; --count) {
      const Number a = any();
      const Number b = any();
      sum.add(a, b);
      plain += a * b;
    }
    REQUIRE((sum.value() == plain && sum.sign() == plain.sign()));
    const Number factor = any();
    total.add(sum, factor);
    plain_total += plain * factor;
    if (factor <= 0) continue;
    const Number floor = floor_of_quotient(plain, factor);
    REQUIRE((is_whole(floor) && floor * factor <= plain && plain < (floor + 1) * factor));
  }
  CHECK(total.value() == plain_total);
}

}  // namespace
}  // namespace exactlp::test
