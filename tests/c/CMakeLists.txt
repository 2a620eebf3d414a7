exactlp_sources(exactlp_tests
  c_interface_test.cpp
)
