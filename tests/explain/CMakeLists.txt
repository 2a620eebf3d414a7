exactlp_sources(exactlp_tests
  book_test.cpp
  browser_test.cpp
  explain_test.cpp
  lessons_test.cpp
)
