exactlp_sources(exactlp_program COLD
  analysis_commands.cpp
  analysis_view.cpp
  answer_view.cpp
  certify_command.cpp
  check_steps_command.cpp
  explain_commands.cpp
  info_command.cpp
  main.cpp
  pair_list.cpp
  polyhedra_commands.cpp
  problem_commands.cpp
  problem_views.cpp
  run_control.cpp
  search_view.cpp
  solve_command.cpp
  transform_commands.cpp
)
