exactlp_sources(exactlp_engine
  diving.cpp
  heuristics.cpp
  neighbourhood.cpp
  rounding.cpp
)
