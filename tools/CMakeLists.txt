add_library(exactlp_cli_common STATIC
  common/program.cpp
  common/render.cpp
)
exactlp_configure(exactlp_cli_common)
target_include_directories(exactlp_cli_common PUBLIC "${CMAKE_CURRENT_SOURCE_DIR}")
target_link_libraries(exactlp_cli_common PUBLIC exactlp::verify)

exactlp_add_program(exactlp_program exactlp
  exactlp/analysis_commands.cpp
  exactlp/analysis_view.cpp
  exactlp/answer_view.cpp
  exactlp/certify_command.cpp
  exactlp/explain_commands.cpp
  exactlp/main.cpp
  exactlp/pair_list.cpp
  exactlp/polyhedra_commands.cpp
  exactlp/problem_commands.cpp
  exactlp/problem_views.cpp
  exactlp/run_control.cpp
  exactlp/solve_command.cpp
  exactlp/transform_commands.cpp
)
exactlp_precompile(exactlp_program)
target_link_libraries(exactlp_program PRIVATE exactlp::exactlp)

exactlp_add_program(lpverify_program lpverify
  lpverify/check_command.cpp
  lpverify/finding.cpp
  lpverify/main.cpp
)

# Built on demand by tools/bench.
add_executable(library_benchmark EXCLUDE_FROM_ALL benchmark/library.cpp)
exactlp_configure(library_benchmark)
set_target_properties(library_benchmark PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
target_link_libraries(library_benchmark PRIVATE exactlp::exactlp)
find_library(QSOPT_EX_LIBRARY qsopt_ex)
if(QSOPT_EX_LIBRARY)
  target_sources(library_benchmark PRIVATE benchmark/qsopt_ex_peer.cpp)
  target_compile_definitions(library_benchmark PRIVATE EXACTLP_HAVE_QSOPT_EX)
  target_link_libraries(library_benchmark PRIVATE "${QSOPT_EX_LIBRARY}")
endif()

# CGAL's own package would change the compiler's flags, and its headers are all that is needed.
find_path(CGAL_QP_INCLUDE_DIR CGAL/QP_functions.h)
find_library(MPFR_LIBRARY mpfr)
if(CGAL_QP_INCLUDE_DIR AND MPFR_LIBRARY)
  add_executable(cgal_peer EXCLUDE_FROM_ALL benchmark/cgal_peer.cpp)
  target_compile_options(cgal_peer PRIVATE -frounding-math)
  set_target_properties(cgal_peer PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
  target_include_directories(cgal_peer SYSTEM PRIVATE "${CGAL_QP_INCLUDE_DIR}")
  target_link_libraries(cgal_peer PRIVATE exactlp::verify "${MPFR_LIBRARY}")
  add_dependencies(library_benchmark cgal_peer)
endif()
