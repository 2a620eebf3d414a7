exactlp_sources(exactlp_c COLD
  answers.cpp
  edits.cpp
  problem.cpp
)
