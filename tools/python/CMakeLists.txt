# The package is laid out in python/exactlp of the build folder, ready to import or to pack.
find_package(Python 3.11 REQUIRED COMPONENTS Interpreter Development.Module)
find_package(pybind11 2.10 CONFIG REQUIRED)

set(package "${PROJECT_BINARY_DIR}/python/exactlp")
pybind11_add_module(exactlp_python NO_EXTRAS)
exactlp_set_flags(exactlp_python)
# Converting arguments is much code, and little of the time.
exactlp_sources(exactlp_python COLD
  analysis_binding.cpp
  model_binding.cpp
  module.cpp
  polyhedra_binding.cpp
  problems_binding.cpp
  solve_binding.cpp
)
set_target_properties(exactlp_python PROPERTIES OUTPUT_NAME _core LIBRARY_OUTPUT_DIRECTORY "${package}")
target_compile_definitions(exactlp_python PRIVATE EXACTLP_VERSION="${PROJECT_VERSION}")
target_link_libraries(exactlp_python PRIVATE exactlp::exactlp Threads::Threads)
if(CMAKE_SYSTEM_NAME STREQUAL Linux)
  # Calls inside the library then go direct, and not through the table of exported symbols.
  target_link_options(exactlp_python PRIVATE LINKER:--exclude-libs,ALL)
endif()

file(GLOB sources CONFIGURE_DEPENDS exactlp/*.py exactlp/*.pyi exactlp/py.typed)
file(COPY ${sources} DESTINATION "${package}")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${sources})

# A wheel has the shared libraries in exactlp/libs, and the programs in exactlp/bin. Unlike a
# RUNPATH, an RPATH also serves those libraries' own needs.
function(exactlp_find_bundled target folder)
  if(TARGET ${target} AND CMAKE_SYSTEM_NAME STREQUAL Linux)
    set_property(TARGET ${target} APPEND PROPERTY BUILD_RPATH "$ORIGIN/${folder}")
    set_property(TARGET ${target} APPEND PROPERTY LINK_OPTIONS LINKER:--disable-new-dtags)
  endif()
endfunction()
exactlp_find_bundled(exactlp_python libs)
exactlp_find_bundled(exactlp_program ../libs)
exactlp_find_bundled(lpverify_program ../libs)
