# find_package(exactlp) defines exactlp::exactlp, and exactlp::verify for the checker alone.
include(CMakeFindDependencyMacro)

list(PREPEND CMAKE_MODULE_PATH "${CMAKE_CURRENT_LIST_DIR}")
find_dependency(GMP)
list(POP_FRONT CMAKE_MODULE_PATH)
find_dependency(Boost 1.74)
find_dependency(fmt 9)
find_dependency(pugixml)
find_dependency(ZLIB)
find_dependency(BZip2)
find_dependency(Threads)

include("${CMAKE_CURRENT_LIST_DIR}/exactlpTargets.cmake")
