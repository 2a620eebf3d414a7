# The trusted base: numbers, models, files and the checker. It holds no solver code.
add_library(exactlp_verify STATIC)
add_library(exactlp::verify ALIAS exactlp_verify)
exactlp_configure(exactlp_verify)
target_include_directories(exactlp_verify PUBLIC "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>")
set_target_properties(exactlp_verify PROPERTIES EXPORT_NAME verify)
target_link_libraries(exactlp_verify
  PUBLIC Boost::headers GMP::GMP
  PRIVATE BZip2::BZip2 pugixml::pugixml Threads::Threads ZLIB::ZLIB
    $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
exactlp_unit(number model)
exactlp_unit(io/text io/proofs)
exactlp_unit(io/models io/claims)
exactlp_unit(verify)

if(NOT EXACTLP_BUILD_SOLVER)
  return()
endif()

# What `solve` needs. It is apart so that the tests of threads can be built without the rest.
add_library(exactlp_engine OBJECT)
exactlp_configure(exactlp_engine)
target_link_libraries(exactlp_engine PUBLIC exactlp::verify Threads::Threads PRIVATE Eigen3::Eigen)
if(METIS_FOUND)
  target_link_libraries(exactlp_engine PRIVATE METIS::METIS)
  target_compile_definitions(exactlp_engine PRIVATE EXACTLP_HAS_METIS)
endif()
exactlp_unit(linalg)
exactlp_unit(pilot)
exactlp_unit(interior)
exactlp_unit(simplex presolve quadratic solve)
exactlp_unit(integer integer/heuristics)
exactlp_unit(integer/cuts integer/tightening)

add_library(exactlp STATIC $<TARGET_OBJECTS:exactlp_engine>)
add_library(exactlp::exactlp ALIAS exactlp)
exactlp_configure(exactlp)
target_link_libraries(exactlp PUBLIC exactlp::verify
  PRIVATE Threads::Threads $<TARGET_NAME_IF_EXISTS:METIS::METIS>)
exactlp_unit(drawing explain steps)
exactlp_unit(certify transform analysis)
exactlp_unit(polyhedra problems)
