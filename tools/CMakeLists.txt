add_library(exactlp_cli_common STATIC
  common/batch.cpp
  common/interrupts.cpp
  common/program.cpp
  common/render.cpp
)
exactlp_configure(exactlp_cli_common)
target_include_directories(exactlp_cli_common PUBLIC "${CMAKE_CURRENT_SOURCE_DIR}")
target_link_libraries(exactlp_cli_common PUBLIC exactlp::verify)

exactlp_add_program(lpverify_program lpverify
  lpverify/check_command.cpp
  lpverify/finding.cpp
  lpverify/main.cpp
)

if(NOT EXACTLP_BUILD_SOLVER)
  return()
endif()

exactlp_add_program(exactlp_program exactlp
  exactlp/analysis_commands.cpp
  exactlp/analysis_view.cpp
  exactlp/answer_view.cpp
  exactlp/certify_command.cpp
  exactlp/explain_commands.cpp
  exactlp/info_command.cpp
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

add_subdirectory(benchmark)
