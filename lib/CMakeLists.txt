# The trusted base: numbers, models, files and the checker. It holds no solver code.
add_library(exactlp_verify STATIC
  number/format.cpp
  number/fraction.cpp
  number/number.cpp
  number/parse.cpp
  number/text.cpp
  model/entries.cpp
  model/expression.cpp
  model/model.cpp
  model/name_table.cpp
  model/products.cpp
  model/shape.cpp
  io/basis_file.cpp
  io/byte_source.cpp
  io/certificate_reader.cpp
  io/certificate_writer.cpp
  io/conventions.cpp
  io/export_names.cpp
  io/fields.cpp
  io/json.cpp
  io/lp_lexer.cpp
  io/lp_reader.cpp
  io/lp_writer.cpp
  io/model_formats.cpp
  io/mps_reader.cpp
  io/mps_writer.cpp
  io/name_lookup.cpp
  io/output_file.cpp
  io/text_file.cpp
  verify/conditions.cpp
  verify/verify.cpp
)
add_library(exactlp::verify ALIAS exactlp_verify)
exactlp_configure(exactlp_verify)
exactlp_precompile(exactlp_verify)
target_include_directories(exactlp_verify PUBLIC "${PROJECT_SOURCE_DIR}/include")
target_link_libraries(exactlp_verify
  PUBLIC Boost::headers GMP::GMP
  PRIVATE BZip2::BZip2 nlohmann_json::nlohmann_json Threads::Threads ZLIB::ZLIB)

add_library(exactlp STATIC
  linalg/bareiss.cpp
  linalg/expansion.cpp
  linalg/float_lu.cpp
  linalg/fraction_free_lu.cpp
  linalg/integer_matrix.cpp
  linalg/lifting.cpp
  linalg/modular_lu.cpp
  linalg/prime_field.cpp
  linalg/reals.cpp
  linalg/reconstruction.cpp
  linalg/updated_lu.cpp
  simplex/basis_factor.cpp
  simplex/exact_basis.cpp
  simplex/exact_simplex.cpp
  simplex/pivot_rule.cpp
  simplex/ratio_tests.cpp
  simplex/variables.cpp
  pilot/dual_pricing.cpp
  pilot/dual_ratio_test.cpp
  pilot/dual_simplex.cpp
  pilot/pilot.cpp
  pilot/primal_simplex.cpp
  pilot/row_pricer.cpp
  pilot/scaling.cpp
  pilot/tableau.cpp
  solve/journal.cpp
  solve/ladder.cpp
  solve/result.cpp
)
add_library(exactlp::exactlp ALIAS exactlp)
exactlp_configure(exactlp)
exactlp_precompile(exactlp)
target_link_libraries(exactlp PUBLIC exactlp::verify PRIVATE Threads::Threads)
