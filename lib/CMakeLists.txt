# The trusted base: numbers, models, files and the checker. It holds no solver code.
add_library(exactlp_verify STATIC
  number/format.cpp
  number/fraction.cpp
  number/number.cpp
  number/parse.cpp
  number/text.cpp
  model/claim.cpp
  model/entries.cpp
  model/expression.cpp
  model/model.cpp
  model/name_table.cpp
  model/products.cpp
  model/shape.cpp
  model/stated_objective.cpp
  io/basis_file.cpp
  io/byte_source.cpp
  io/certificate_reader.cpp
  io/certificate_writer.cpp
  io/claims/claim_file.cpp
  io/claims/claim_reader.cpp
  io/claims/clp.cpp
  io/claims/cplex.cpp
  io/claims/glpk.cpp
  io/claims/highs.cpp
  io/claims/list.cpp
  io/claims/lp_solve.cpp
  io/claims/qsopt.cpp
  io/claims/soplex.cpp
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
  io/vipr_tokens.cpp
  io/vipr_writer.cpp
  verify/as_written.cpp
  verify/conditions.cpp
  verify/verify.cpp
  verify/vipr.cpp
  verify/vipr_match.cpp
  verify/vipr_problem.cpp
  verify/vipr_rules.cpp
)
add_library(exactlp::verify ALIAS exactlp_verify)
exactlp_configure(exactlp_verify)
exactlp_precompile(exactlp_verify)
target_include_directories(exactlp_verify PUBLIC "${PROJECT_SOURCE_DIR}/include")
target_link_libraries(exactlp_verify
  PUBLIC Boost::headers GMP::GMP
  PRIVATE BZip2::BZip2 nlohmann_json::nlohmann_json pugixml::pugixml Threads::Threads ZLIB::ZLIB)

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
  linalg/wide_float.cpp
  simplex/basis_factor.cpp
  simplex/exact_basis.cpp
  simplex/exact_simplex.cpp
  simplex/pivot_rule.cpp
  simplex/ratio_tests.cpp
  simplex/variables.cpp
  pilot/crash.cpp
  pilot/dual_pricing.cpp
  pilot/dual_ratio_test.cpp
  pilot/dual_simplex.cpp
  pilot/pilot.cpp
  pilot/primal_simplex.cpp
  pilot/row_pricer.cpp
  pilot/scaling.cpp
  pilot/tableau.cpp
  presolve/column_rules.cpp
  presolve/dual_rules.cpp
  presolve/parallel_rules.cpp
  presolve/postsolve.cpp
  presolve/presolve.cpp
  presolve/reducer.cpp
  presolve/row_rules.cpp
  presolve/working_lp.cpp
  solve/journal.cpp
  solve/ladder.cpp
  solve/proposal.cpp
  solve/refinement.cpp
  solve/result.cpp
  certify/certify.cpp
  certify/rounded_point.cpp
)
add_library(exactlp::exactlp ALIAS exactlp)
exactlp_configure(exactlp)
exactlp_precompile(exactlp)
target_link_libraries(exactlp PUBLIC exactlp::verify PRIVATE Threads::Threads)
