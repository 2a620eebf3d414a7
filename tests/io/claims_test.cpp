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
     true, true},
    {R"(2 3 : Number of columns and rows for primal or dual solution or basis
T Primal solution
T Dual solution
T Basis
Columns
10 0 1
6 0 1
Rows
16 2.5 2
6 0 1
36 0.5 2
)",
     true, true},
    {R"(Columns
 Index Status Lower Upper Primal Dual Type Name
 0 0 inf 10 Integer x1
 1 0 inf 6 Continuous x2
Rows
 Index Status Lower Upper Primal Dual Name
 0 -inf 16 16 labour
 1 -inf 12 6 storage
 2 -inf 36 36 energy

Model status: Optimal

Objective value: 58
)",
     false, false},
    {R"(s bas 4 2 f f 58
i 1 u 16 2.5
i 2 b 6 0
i 3 b 58 0
i 4 u 36 0.5
j 1 b 10 0
j 2 b 6 0
e o f
)",
     true, true},
    {R"(Problem:    production
Rows:       4
Columns:    2
Non-zeros:  7
Status:     OPTIMAL
Objective:  profit = 58 (MAXimum)

   No.   Row name   St   Activity     Lower bound   Upper bound    Marginal
------ ------------ -- ------------- ------------- ------------- -------------
     1 profit_in_a_long_name
                    B             58
     2 labour       NU            16                          16           2.5
     3 storage      B              6                          12
     4 energy       NU            36                          36           0.5

   No. Column name  St   Activity     Lower bound   Upper bound    Marginal
------ ------------ -- ------------- ------------- ------------- -------------
     1 x1           B             10             0
     2 x2           B              6             0

End of output
)",
     true, true},
    {R"({"SolutionInfo": {"Status": 2, "ObjVal": "5.8e+01"},
 "Vars": [{"VarName": "x1", "X": 10, "VBasis": 0}, {"VTag": ["x2"], "X": "6", "VBasis": 0}],
 "Constrs": [{"ConstrName": "labour", "Pi": 2.5, "CBasis": -1},
  {"ConstrName": "storage", "Pi": 0, "CBasis": 0},
  {"ConstrName": "energy", "Pi": 0.5, "CBasis": -1}]}
)",
     true, true},
    {R"(NAME                :
PROBLEM STATUS      : PRIMAL_AND_DUAL_FEASIBLE
SOLUTION STATUS     : OPTIMAL
OBJECTIVE NAME      : profit
PRIMAL OBJECTIVE    : 5.80000000e+01
DUAL OBJECTIVE      : 5.80000000e+01

CONSTRAINTS
INDEX NAME    AT ACTIVITY       LOWER LIMIT UPPER LIMIT DUAL LOWER DUAL UPPER
0     labour  UL 1.60000000e+01 NONE        1.6e+01     0          -2.5e+00
1     storage BS 6.00000000e+00 NONE        1.2e+01     0          0
2             UL 3.60000000e+01 NONE        3.6e+01     0          -5.0e-01

VARIABLES
INDEX NAME    AT ACTIVITY       LOWER LIMIT UPPER LIMIT DUAL LOWER DUAL UPPER
0     x1      BS 1.00000000e+01 0           NONE        0          0
1     x2      BS 6.00000000e+00 0           NONE        0          0
)",
     true, true},
    {R"(NAME production
 C x1 10
 C x2 6
 S storage 6
 D labour 2.5
 D storage 0
 D energy 0.5
ENDATA
)",
     true, false},
    {R"(Problem Statistics
Matrix production
Problem has      4 rows and      2 structural columns

Solution Statistics
Maximization performed
Optimal solution found after      2 iterations
Objective function value is    58.000000

Rows Section
   Number    Row     At      Value      Slack Value   Dual Value        RHS
 N      1  __OBJ___  BS     58.000000    -58.000000       .000000       .000000
 L      2  labour    UL     16.000000       .000000      2.500000     16.000000
 L      3  storage   BS      6.000000      6.000000       .000000     12.000000
 L      4  energy    UL     36.000000       .000000       .500000     36.000000

Columns Section
   Number   Column   At      Value      Input Cost   Reduced Cost
 C      5  x1        BS     10.000000      4.000000       .000000
 C      6  x2        BS      6.000000      3.000000       .000000
)",
     true, true},
    {R"(1,"labour ","L","UL",16.0,.0,-1e9,16.0,2.5,16.0
2,"storage","L","BS",6.0,6.0,-1e9,12.0,.0,12.0
3,"energy ","L","UL",36.0,.0,-1e9,36.0,.5,36.0
4,"x1     ","C","BS",10.0,4.0,.0,1e9,.0,
5,"x2     ","C","BS",6.0,3.0,.0,1e9,.0,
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
    // HiGHS's old raw style starts with two counts, which alone are a bare vector.
    for (std::size_t size = text.starts_with("2 3 ") ? 5 : 0; size < text.size(); ++size) {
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

TEST_CASE("a solver that stopped early claims only its point") {
  for (const char* text :
       {"Stopped on time - objective value 7\n 0 x1 1 4\n 1 x2 1 3\n",
        "s mip 3 2 f 7\ni 1 2\ni 2 1\ni 3 4\nj 1 1\nj 2 1\ne o f\n",
        "solution status: time limit reached\nobjective value: 7\nx1 1\nx2 1\n",
        "Suboptimal solution\n\nValue of objective function: 7\n\nActual values of the "
        "variables:\nx1 1\nx2 1\n",
        "Model status\nTime limit reached\n\n# Primal solution values\nFeasible\nObjective 7\n# "
        "Columns -2\nx1 1 0\nx2 1 1\n",
        R"({"SolutionInfo": {"Status": 9, "ObjVal": 7},
            "Vars": [{"VarName": "x1", "X": 1}, {"VarName": "x2", "X": 1}]})"}) {
    INFO(std::string(text));
    const Claim claim = claim_in(text);
    CHECK(claim.status == Status::stopped);
    CHECK(claim.primal == std::vector<Number>{1, 1});
  }
  for (const char* text :
       {"Stopped on time (no integer solution - continuous used) - objective value 4\n 0 x1 1 4\n",
        R"({"SolutionInfo": {"Status": 4}})",
        R"(<CPLEXSolution><header solutionStatusString="optimal relaxed sum of infeasibilities"/>
           <variables/></CPLEXSolution>)"}) {
    CHECK(contains(error_of([&] { claim_in(text); }), "does not claim"));
  }
}

TEST_CASE("vectors and tables are read as people save them") {
  for (const char* text : {"10\n6\n",
                           "1.0e+01 6.0e+00",
                           "10,6\n",
                           "[10.  6.]\n",
                           "array([10.,  6.])",
                           "x = [10; 6]",
                           "[[10],\n [6]]",
                           "[1] 10  6\n",
                           "x =\n\n 10\n 6\n",
                           "value\n10\n6\n",
                           ",0\n0,10\n1,6\n",
                           "x2,x1\n6,10\n",
                           "value,name,\n10,x1,0\n6,x2,1\n",
                           "name,cost,value\nx1,4,10\nx2,3,6\n",
                           "1,x1,10\n2,x2,6\n",
                           ",x2,x1\n0,6,10\n",
                           ",name,value\n0,x2,6\n1,x1,10\n",
                           "  name value\n0 x1 10\n1 x2 6\n",
                           "| name | value |\n|---|---|\n| x1 | 10 |\n| x2 | 6 |\n",
                           R"({"x2": 6, "x1": 10.0})"}) {
    INFO(std::string(text));
    CHECK(claim_in(text).primal == std::vector<Number>{10, 6});
  }
  CHECK(contains(error_of([] { claim_in("10\n6\n0\n"); }), "has 3 columns"));
  CHECK(contains(error_of([] { claim_in("[10, 6"); }), "cut short"));
}

TEST_CASE("an unknown format is not blamed on another model") {
  for (const char* text : {"Solver version 3\nRun took 4 seconds\nx1 10\n", "<html></html>",
                           R"({"result": {"x": [10, 6]}})", "5 7\n8 9\n", "a,1,2\nb,3,4\n"}) {
    const std::string error = error_of([&] { claim_in(text); });
    CHECK_MESSAGE(contains(error, "any known format"), error);
  }
}

TEST_CASE("a line of data slipped into a solver's file is never passed over") {
  for (const Sample& sample : samples) {
    const std::string text = sample.text;
    for (std::size_t at = text.find("x2"); at != std::string::npos; at = text.find('\n', at + 1)) {
      const std::size_t end = text.find('\n', at) + 1;
      if (text.starts_with('<') && end > text.find("</variables>")) break;
      const std::string changed = text.substr(0, end) + "stray 99\n" + text.substr(end);
      CHECK_MESSAGE(error_of([&] { claim_in(changed); }) != "no error", changed);
    }
  }
  for (const char* text :
       {"#1 10\nx2 6\n", "first x1 10 units\nx2 6\n", "X1 nan\nx2 6\n", "10,x1,0\n6,x2,1\n",
        "#REF!,x1,10\n1,x2,6\n", "XU x1 labour ten\nENDATA\n"}) {
    CHECK_MESSAGE(contains(error_of([&] { claim_in(text); }), ":1: "), text);
  }
}

TEST_CASE("the helper columns of an LP export follow from the rest") {
  const Scratch scratch;
  const Model model = parse_model(
      "Max\n x + 3 y + 7 Constant\nst\n c: x + y - Rgc = 2\nBounds\n y <= 5\n Rgc <= 18\n "
      "Constant = 1\nEnd");
  const auto point = [&](const char* text) {
    return read_claim(model, scratch.file("claim", text)).primal;
  };
  CHECK(point("x 15\ny 5\n") == std::vector<Number>{15, 5, 1, 18});
  CHECK(point("[4, 5]") == std::vector<Number>{4, 5, 1, 7});
  // A point outside the range stays outside, and a file that knows of helpers gets no help.
  CHECK(point("x 30\ny 5\n") == std::vector<Number>{30, 5, 1, 18});
  CHECK(point("x 15\ny 5\nConstant 1\n") == std::vector<Number>{15, 5, 1, 0});
  const char* glpk = "s bas 1 2 f f 37\ni 1 u 20 1\nj 1 b 15 0\nj 2 u 5 2\ne o f\n";
  const Basis basis = *read_claim(model, scratch.file("claim", glpk)).basis;
  CHECK(basis.columns[3] == BasisStatus::at_upper);
}

TEST_CASE("a list that leaves out helper columns still has its round numbers taken at their word") {
  const Scratch scratch;
  const auto verdict = [&](const std::string& range, const char* text) {
    const Model model = parse_model(
        "Max\n x + y\nst\n c: x - Rgc = 2\n d: 3 y <= 1000\nBounds\n Rgc <= " + range + "\nEnd");
    return certify(model, read_claim(model, scratch.file("claim", text))).verdict;
  };
  CHECK(verdict("998", "x 1000\ny 333.333\n") == Verdict::confirmed);
  CHECK(verdict("997.9996", "x 1000\ny 333.333\n") == Verdict::refuted);
}

TEST_CASE("a BS record away from a bound makes a basis file a point") {
  CHECK(claim_in("NAME BLANK VALUES\n XU x1 labour 10.\n BS x2 _dummy_ 6.\nENDATA\n").primal ==
        std::vector<Number>{10, 6});
  CHECK(!claim_in("NAME BLANK VALUES\n XU x1 energy 12.\n BS x2 _dummy_ 0.0\nENDATA\n").primal);
}

TEST_CASE("the objective never chooses the side of a ranged row in lp_solve's basis") {
  const Scratch scratch;
  const auto sides = [&](const std::string& sense, const std::string& bounds) {
    const Model model = parse_model(
        sense + "\n 3 x + y\nst\n a: 1 <= x + y <= 4\n b: -9 <= x - y <= 0\n" + bounds + "End");
    const char* text = "NAME Rows 2 Cols 2 Iters 2\n XL x a\n XL y b\nENDATA\n";
    return read_basis(model, scratch.file("basis", text)).rows;
  };
  using enum BasisStatus;
  for (const char* sense : {"Max", "Min"}) {
    CHECK(contains(error_of([&] { sides(sense, ""); }), "give the values"));
    CHECK(sides(sense, "Bounds\n x >= 1\n") == std::vector{at_upper, at_upper});
    CHECK(sides(sense, "Bounds\n x <= 1\n") == std::vector{at_lower, at_upper});
  }
}

TEST_CASE("an answer is read as a person types it") {
  const Scratch scratch;
  Model model = read_model(source_file("docs/examples/crates.lp"));
  const auto read = [&](const char* text) {
    return read_claim(model, scratch.file("claim", text));
  };
  for (const char* text :
       {"Max P = 35 at (3, 2.5)", "Maximum z = 35 at x* = 3, y* = 2.5",
        "X: 3\nY: 2.5\nProfit: $35\n", "(x, y) = (3, 2.5)\nprofit = 35",
        "(y; x) = (2,5; 3); PROFIT 35 €", "Answer: x = 3 and y = 5/2, profit = £35.",
        "Optimal solution:\nX 3\nY 2,5\nObjective value: $ 35.00"}) {
    INFO(std::string(text));
    CHECK(read(text).primal == std::vector<Number>{3, Rational(5, 2)});
    CHECK(read(text).objective == 35);
  }
  CHECK(read("Profit: $7\nx 3\ny 2").objective == 7);
  CHECK(read("x = 1; y = 1; profit = -$4").objective == -4);
  for (const auto& [text, message] : std::vector<std::pair<const char*, const char*>>{
           {"X: 3\nW: 2", ":2: the model has no column 'W'"},
           {"X: 3\nx: 2", ":2: the column 'x' is given twice"},
           {"(x, y) = (3, 2, 1)", ":1: there are 2 names and 3 values"},
           {"X: 3\nY: 2 thousand", ":2: '2 thousand' is not a number"},
           {"X: 3\nY: 2\nprofit: $1,200", ":3: the comma in '1,200' could mark thousands"},
           {"X: 3\nY: 2\nprofit: 1.200 €", "could mark thousands"},
           {"Y: 2\nprofit: $35", "do not give the objective"},
           {"X: 3\nZ: 35", "call it 'profit'"},
           {"Profit: 35 dollars\nx 3", ":1: "},
           {"Total: $35\nx 3", ":1: the model has no column 'Total'"},
           {"xs = 3, ys = 2", ":1: the model has no column 'xs', only x, y;"},
           {"Minimum z = 35 at x = 3, y = 2.5", "no column 'Minimum z'"},
           {"3 x and 2 y make 31", "as in 'x = 0'"},
           {"X = 3 or Y = 2", ":1: "},
           {"X >= 3\nY = 2", ":1: "},
           {"X: 3\nStatus: infeasible", ":1: "}}) {
    const std::string error = error_of([&, text = text] { read(text); });
    CHECK_MESSAGE(contains(error, message), error);
  }
  model.add_variable("Ab");
  model.add_variable("aB");
  model.add_variable("z");
  CHECK(contains(error_of([&] { read("X: 1\nAB: 2"); }), "no column 'AB'"));
  CHECK(contains(error_of([&] { read("X: 1\nZ: 2"); }), "no column 'Z'"));
}

TEST_CASE("a list may state the objective under the model's own name for it") {
  const Scratch scratch;
  const Model model = read_model(source_file("docs/examples/crates.lp"));
  for (const char* text : {"x 0\ny 5\nprofit 40\n", "profit = 40\nx = 0\ny = 5\n",
                           "x = 0, y = 5, profit = 40\n", R"({"x": 0, "y": 5, "profit": 40})"})
    CHECK(read_claim(model, scratch.file("claim", text)).objective == 40);
  CHECK(contains(error_of([&] { read_claim(model, scratch.file("claim", "y 5\nprofits 40\n")); }),
                 "'profits'"));
  CHECK(contains(error_of([&] { read_claim(model, scratch.file("claim", "y 5\nz 40\n")); }),
                 "to state the objective, call it 'profit'"));
  CHECK(read_model(source_file("docs/examples/production.mps")).objective_name() == "obj");
}

}  // namespace
}  // namespace exactlp::test
