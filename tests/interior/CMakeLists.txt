exactlp_sources(exactlp_tests
  cholesky_test.cpp
  interior_test.cpp
)
