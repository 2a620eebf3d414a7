exactlp_sources(exactlp_engine
  bounds.cpp
  equations.cpp
  probing.cpp
  rows.cpp
  tightening.cpp
)
