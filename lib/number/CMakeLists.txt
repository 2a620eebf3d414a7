exactlp_sources(exactlp_verify
  format.cpp
  fraction.cpp
  number.cpp
  parse.cpp
  product_sum.cpp
  text.cpp
)
