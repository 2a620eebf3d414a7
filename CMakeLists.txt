cmake_minimum_required(VERSION 3.22)
project(exactlp VERSION 0.1.0 DESCRIPTION "Exact linear programming with checked proofs" LANGUAGES CXX)

option(EXACTLP_BUILD_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(EXACTLP_WARNINGS_AS_ERRORS "Treat compiler warnings as errors" OFF)

if(PROJECT_IS_TOP_LEVEL)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
  endif()
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
endif()

list(APPEND CMAKE_MODULE_PATH "${PROJECT_SOURCE_DIR}/cmake")
include(Dependencies)
include(Targets)

add_subdirectory(lib)
add_subdirectory(tools)
if(EXACTLP_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
