exactlp_sources(exactlp COLD
  canvas.cpp
  labels.cpp
)
