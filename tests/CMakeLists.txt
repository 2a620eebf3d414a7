find_package(doctest 2.4 REQUIRED)

set(EXACTLP_DATA_DIR "${PROJECT_SOURCE_DIR}/../shared/data" CACHE PATH
  "Public test models. Tests that need them are skipped if they are not there")

add_executable(exactlp_tests
  analysis/analysis_test.cpp
  analysis/transform_test.cpp
  certify/certify_test.cpp
  data/claims_test.cpp
  data/data_sets_test.cpp
  explain/check_steps_test.cpp
  explain/explain_test.cpp
  fuzz/corpus_test.cpp
  fuzz/targets.cpp
  interior/interior_test.cpp
  io/certificate_test.cpp
  io/claims_test.cpp
  io/dialects_test.cpp
  io/files_test.cpp
  io/lp_test.cpp
  io/mps_test.cpp
  io/quadratic_files_test.cpp
  linalg/floats_test.cpp
  linalg/linalg_test.cpp
  main.cpp
  model/model_test.cpp
  number/number_test.cpp
  polyhedra/polyhedra_test.cpp
  presolve/presolve_test.cpp
  problems/problem_files_test.cpp
  problems/problems_test.cpp
  quadratic/quadratic_test.cpp
  simplex/exact_simplex_test.cpp
  solve/solve_test.cpp
  solve/solver_test.cpp
  support/files.cpp
  support/models.cpp
  tools/batch_test.cpp
  tools/claims_command_test.cpp
  tools/documents_test.cpp
  tools/faults_test.cpp
  tools/layering_test.cpp
  tools/solve_command_test.cpp
  verify/verify_test.cpp
  verify/vipr_test.cpp
)
exactlp_configure(exactlp_tests)
exactlp_precompile(exactlp_tests <doctest/doctest.h>)
set_source_files_properties(main.cpp PROPERTIES SKIP_PRECOMPILE_HEADERS ON)
# The time goes in the library, and optimising the tests themselves would double the build's.
target_compile_options(exactlp_tests PRIVATE -O0)
target_include_directories(exactlp_tests PRIVATE "${CMAKE_CURRENT_SOURCE_DIR}")
target_compile_definitions(exactlp_tests PRIVATE
  DOCTEST_CONFIG_SUPER_FAST_ASSERTS
  EXACTLP_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
  EXACTLP_DATA_DIR="${EXACTLP_DATA_DIR}"
  EXACTLP_PROGRAM="$<TARGET_FILE:exactlp_program>"
  LPVERIFY_PROGRAM="$<TARGET_FILE:lpverify_program>")
target_link_libraries(exactlp_tests PRIVATE doctest::doctest exactlp::exactlp)
add_dependencies(exactlp_tests exactlp_program lpverify_program)

# Each test case is a CTest test of its own.
include("${doctest_DIR}/doctest.cmake")
doctest_discover_tests(exactlp_tests PROPERTIES SKIP_RETURN_CODE 77)

function(exactlp_test_example name output)
  add_executable(example_${name} "${PROJECT_SOURCE_DIR}/docs/examples/${name}.cpp")
  target_link_libraries(example_${name} PRIVATE exactlp::exactlp)
  target_compile_options(example_${name} PRIVATE -O0)
  add_test(NAME "the ${name} example prints its answer" COMMAND example_${name})
  set_tests_properties("the ${name} example prints its answer" PROPERTIES PASS_REGULAR_EXPRESSION "^${output}\n$")
endfunction()

exactlp_test_example(production "58 5/2")
exactlp_test_example(cutting_stock "1809/4")
exactlp_test_example(gomory_cuts "111/2 -> 55")

if(EXACTLP_BUILD_PYTHON)
  find_package(Python REQUIRED COMPONENTS Interpreter)
  foreach(part IN ITEMS package linprog)
    add_test(NAME "Python: ${part}" WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}/python"
      COMMAND Python::Interpreter -B -m unittest test_${part})
    set_tests_properties("Python: ${part}" PROPERTIES ENVIRONMENT "PYTHONPATH=${PROJECT_BINARY_DIR}/python")
  endforeach()
endif()

if(EXACTLP_INSTALL)
  add_test(NAME "the installed package serves CMake and pkg-config"
    COMMAND bash "${CMAKE_CURRENT_SOURCE_DIR}/install/check" "${PROJECT_BINARY_DIR}" "${CMAKE_CXX_COMPILER}")
endif()
