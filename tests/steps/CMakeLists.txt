exactlp_sources(exactlp_tests
  check_steps_test.cpp
  cuts_test.cpp
  layouts_test.cpp
)
