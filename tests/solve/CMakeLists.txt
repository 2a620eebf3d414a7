exactlp_sources(exactlp_tests
  solve_test.cpp
  solver_test.cpp
  pilot_test.cpp
)
