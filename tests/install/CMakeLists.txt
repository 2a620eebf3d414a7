# A user's project. It takes exactlp as installed or, with -DEXACTLP_GIT=URL, from a repository.
cmake_minimum_required(VERSION 3.22)
project(consumer LANGUAGES C CXX)

if(EXACTLP_GIT)
  include(FetchContent)
  FetchContent_Declare(exactlp GIT_REPOSITORY "${EXACTLP_GIT}" GIT_TAG main)
  FetchContent_MakeAvailable(exactlp)
else()
  find_package(exactlp 0.1 REQUIRED)
endif()

add_executable(production ../../docs/examples/production.cpp)
target_link_libraries(production PRIVATE exactlp::exactlp)
add_executable(from_c ../../docs/examples/production.c)
target_link_libraries(from_c PRIVATE exactlp::c)
