find_package(GTest REQUIRED)
find_package(CGAL REQUIRED COMPONENTS Core)
find_package(Threads REQUIRED)
include(GoogleTest)

# markless_add_test(NAME SOURCES file... [LIBRARIES target...] [LABEL label])
function(markless_add_test name)
  cmake_parse_arguments(PARSE_ARGV 1 ARG "" "LABEL" "SOURCES;LIBRARIES")
  if(NOT ARG_LABEL)
    set(ARG_LABEL unit)
  endif()
  add_executable(${name} ${ARG_SOURCES})
  target_include_directories(${name} PRIVATE "${PROJECT_SOURCE_DIR}/test")
  target_compile_definitions(${name} PRIVATE MARKLESS_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
  target_link_libraries(${name} PRIVATE Markless::Markless GTest::gtest_main Threads::Threads ${ARG_LIBRARIES})
  # Compiling the tests takes far longer than running them.
  target_compile_options(${name} PRIVATE $<$<AND:$<CONFIG:Release>,$<CXX_COMPILER_ID:GNU,Clang>>:-O2>)
  set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/test/bin")
  gtest_discover_tests(${name} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60
                       PROPERTIES LABELS ${ARG_LABEL} TIMEOUT 1500)
endfunction()

# One program for each source, so that a sanitizer run can build just the ones that it needs.
foreach(source traversal/mesh traversal/graphs traversal/triangulation traversal/arrangement
               traversal/quasi_planar traversal/complexity traversal/ranges traversal/footprint
               traversal/predicates subdivision/arrangement_graph core/random_permutation
               sweep/intersections sweep/subdivision sweep/boolean sweep/lines search/with_arrangements)
  get_filename_component(name ${source} NAME)
  markless_add_test(${name}_test SOURCES ${source}_test.cpp)
endforeach()

set_target_properties(ranges_test PROPERTIES CXX_STANDARD 20)

add_custom_target(threaded_tests)
foreach(source traversal/linear_curves traversal/curves traversal/threads search/trapezoidal_map)
  get_filename_component(name ${source} NAME)
  markless_add_test(${name}_test SOURCES ${source}_test.cpp LABEL threaded)
  add_dependencies(threaded_tests ${name}_test)
endforeach()
target_link_libraries(curves_test PRIVATE CGAL::CGAL_Core)

add_subdirectory(package)

if(MARKLESS_BUILD_COMMAND)
  find_package(nlohmann_json REQUIRED)
  add_subdirectory(demo/io)
  markless_add_test(map_test SOURCES demo/map_test.cpp demo/picture_test.cpp LIBRARIES markless_picture)
  markless_add_test(cli_test SOURCES demo/cli_test.cpp LIBRARIES markless_io nlohmann_json::nlohmann_json)
  target_compile_definitions(cli_test PRIVATE MARKLESS_COMMAND="$<TARGET_FILE:markless_command>")
  add_dependencies(cli_test markless_command)
endif()
