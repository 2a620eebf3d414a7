exactlp_sources(exactlp COLD
  conflict.cpp
  nearest.cpp
  parametric.cpp
  ranges.cpp
  short_tableau.cpp
  sweep.cpp
  sweep_plot.cpp
  walls.cpp
)
