# Settings that all of our own targets share.

function(exactlp_configure target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  set_target_properties(${target} PROPERTIES CXX_EXTENSIONS OFF POSITION_INDEPENDENT_CODE ON)
  target_include_directories(${target} PRIVATE "${PROJECT_SOURCE_DIR}/lib")
  # Fused multiply-adds would make the pilot's path, and so the certificate, depend on the processor.
  target_compile_options(${target} PRIVATE
    -ffp-contract=off -fno-semantic-interposition
    -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion
    $<$<BOOL:${EXACTLP_WARNINGS_AS_ERRORS}>:-Werror>)
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    # GCC 12 reports impossible copies inside std::string whenever a literal is prepended to one.
    target_compile_options(${target} PRIVATE -Wno-array-bounds -Wno-restrict -Wno-stringop-overflow)
  endif()
  target_link_libraries(${target} PRIVATE fmt::fmt)
endfunction()

# Boost.Multiprecision takes longer to parse than most of our files take to compile.
function(exactlp_precompile target)
  target_precompile_headers(${target} PRIVATE
    <algorithm> <boost/multiprecision/gmp.hpp> <filesystem> <fmt/core.h> <functional> <span> ${ARGN})
endfunction()

function(exactlp_add_program target name)
  add_executable(${target} ${ARGN})
  exactlp_configure(${target})
  set_target_properties(${target} PROPERTIES
    OUTPUT_NAME ${name} RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
  target_compile_definitions(${target} PRIVATE EXACTLP_VERSION="${PROJECT_VERSION}")
  target_link_libraries(${target} PRIVATE exactlp_cli_common CLI11::CLI11)
  # Argument parsing is much code that runs once.
  set_source_files_properties(${name}/main.cpp PROPERTIES COMPILE_OPTIONS -O1)
endfunction()
