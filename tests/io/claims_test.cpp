#include "support/files.hpp"
#include "support/models.hpp"

namespace exactlp::test {
namespace {

Claim claim_in(const std::string& text) {
  const Scratch scratch;
  return read_claim(production(), scratch.file("claim", text));
}

struct Sample {
  const char* text;
  bool has_duals;
  bool has_basis;
};

/// Each format's way of giving the optimum of the production model.
const std::vector<Sample> samples{
    {"Model status\nOptimal\n\n# Primal solution values\nFeasible\nObjective 58\n# Columns 2\nx1 "
     "10\nx2 6\n"
     "# Rows 3\nlabour 16\nstorage 6\nenergy 36\n\n# Dual solution values\nFeasible\n# Columns "
     "2\nx1 0\nx2 0\n"
     "# Rows 3\nlabour 2.5\nstorage 0\nenergy 0.5\n\n# Basis\nHiGHS v1\nValid\n# Columns 2\n1 1\n# "
     "Rows 3\n2 1 2\n",
     true, true},
    {"Model status\nOptimal\n\n# Primal solution values\nFeasible\nObjective 58\n# Columns -2\nx1 "
     "10 0\nx2 6 1\n",
     false, false},
    {"Columns\n Index Status Lower Upper Primal Dual Name\n 0 BS 0 inf 10 0 x1\n 1 BS 0 inf 6 0 "
     "x2\nRows\n"
     " Index Status Lower Upper Primal Dual Name\n 0 UB -inf 16 16 2.5 labour\n 1 BS -inf 12 6 0 "
     "storage\n"
     " 2 UB -inf 36 36 0.5 energy\n\nModel status: Optimal\n\nObjective value: 58\n",
     true, true},
    {"Optimal - objective value 58\n 0 labour 16 2.5\n 1 storage 6 -0\n 2 energy 36 0.5\n 0 x1 10 "
     "0\n 1 x2 6 0\n",
     true, false},
    {"Optimal - objective value 58.00000000\n 0 x1 10 4\n** 1 x2 6 3\n", false, false},
    {"s bas 3 2 f f 58\ni 1 u 16 2.5\ni 2 b 6 0\ni 3 u 36 0.5\nj 1 b 10 0\nj 2 b 6 0\ne o f\n",
     true, true},
    {"s mip 3 2 o 58\ni 1 16\ni 2 6\ni 3 36\nj 1 10\nj 2 6\ne o f\n", false, false},
    {"\nPrimal solution (name, value):\nx1\t10\nx2\t6\nAll other variables are zero. Solution has "
     "2 nonzero entries.\n",
     false, false},
    {"solution status: optimal solution found\nobjective value: 58\nx1 10 \t(obj:4)\nx2 6 "
     "\t(obj:3)\n",
     false, false},
    {"status = OPTIMAL\nstatus OPTIMAL\n\tValue = 58\nVARS:\nx1 = 10\nx2 = 6\nREDUCED "
     "COST:\nPI:\nlabour = 5/2\nenergy = 1/2\nSLACK:\n",
     true, false},
    {"\nValue of objective function: 58\n\nActual values of the variables:\nx1 10\nx2 6\n", false,
     false},
    {"# Solution for model obj\n# Objective value = 58\nx1 10\nx2 6\n", false, false},
    {R"(<?xml version="1.0"?>
<CPLEXSolution version="1.2">
 <header objectiveValue="58" solutionStatusString="optimal"/>
 <linearConstraints>
  <constraint name="labour" index="0" status="LL" slack="0" dual="2.5"/>
  <constraint name="storage" index="1" status="BS" slack="6" dual="-0"/>
  <constraint name="energy" index="2" status="LL" slack="0" dual="0.5"/>
 </linearConstraints>
 <variables>
  <variable name="x1" index="0" status="BS" value="10" reducedCost="-0"/>
  <variable name="x2" index="1" status="BS" value="6" reducedCost="-0"/>
 </variables>
</CPLEXSolution>
)",
     true, true}};

TEST_CASE("each solver's file gives its point and duals and basis") {
  const std::vector<Number> duals{Rational(5, 2), 0, Rational(1, 2)};
  for (const Sample& sample : samples) {
    INFO(std::string(sample.text));
    const Claim claim = claim_in(sample.text);
    CHECK(claim.primal == std::vector<Number>{10, 6});
    CHECK(claim.dual == (sample.has_duals ? std::optional(duals) : std::nullopt));
    CHECK(claim.basis ==
          (sample.has_basis ? std::optional(solve(production()).basis()) : std::nullopt));
  }
}

TEST_CASE("a solver's file cut at any byte is refused or has lost nothing") {
  for (const Sample& sample : samples) {
    const std::string text = sample.text;
    const Claim whole = claim_in(text);
    for (std::size_t size = 0; size < text.size(); ++size) {
      Claim part;
      if (error_of([&] { part = claim_in(text.substr(0, size)); }) != "no error") continue;
      CHECK_MESSAGE(
          (part.primal == whole.primal && part.dual == whole.dual && part.basis == whole.basis),
          text.substr(0, size));
    }
  }
}

TEST_CASE("a solver's file for another model is refused") {
  const Scratch scratch;
  const Model other = parse_model(
      "Max\n x1 + z\nst\n labour: x1 + z <= 1\n storage: z <= 1\n energy: x1 + z <= 1\nEnd");
  for (const Sample& sample : samples) {
    const std::string error =
        error_of([&] { read_claim(other, scratch.file("claim", sample.text)); });
    CHECK_MESSAGE(contains(error, "another model"), error);
  }
}

TEST_CASE("plain lists are read however they are separated") {
  for (const char* text :
       {"x1 10\nx2 6", "x2 = 6\nx1 = 10\n", "Plan\nname,value\nx1,10\n,\n\"x2\",\"6\"\n",
        "x1;10,0\nx2;6,0\n", "NAME\tVALUE\nx1\t1e1\nx2\t12/2\n", "=obj= 58\nx1: 10\nx2: 6\n"}) {
    CAPTURE(text);
    CHECK(claim_in(text).primal == std::vector<Number>{10, 6});
  }
  for (const char* text : {"x1,999,note\nx2,6\n", "x1,\nx2,6\n", "Status: infeasible\nx2 6\n"}) {
    CHECK(contains(error_of([&] { claim_in(text); }), ":1: "));
  }
  CHECK(claim_in("x2 6\n").primal == std::vector<Number>{0, 6});
  CHECK(
      contains(error_of([] { claim_in("x1 10\nx1 6\n"); }), ":2: the column 'x1' is given twice"));
  CHECK(contains(error_of([] { claim_in("x1 nan\n"); }), ":1: 'nan' is not a number"));
  CHECK(contains(error_of([] { claim_in("some prose\n"); }), "any known format"));
}

TEST_CASE("a file's status is its claim and a limit is no claim") {
  CHECK(claim_in("This problem is infeasible\n").status == Status::infeasible);
  CHECK(claim_in("status = UNBOUNDED\n").status == Status::unbounded);
  CHECK(claim_in("solution status: infeasible\nno solution available\n").status ==
        Status::infeasible);
  CHECK(contains(error_of([] { claim_in("Stopped on iterations - objective value 1\n"); }),
                 "does not claim"));
}

}  // namespace
}  // namespace exactlp::test
