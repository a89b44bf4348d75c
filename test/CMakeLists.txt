find_package(GTest REQUIRED)
find_package(CGAL REQUIRED COMPONENTS Core)
find_package(Threads REQUIRED)
include(GoogleTest)

set(MARKLESS_TEST_FOLDER "" CACHE STRING "Build only the tests of this folder of test/")

# markless_wants(RESULT FOLDER): whether the tests of that folder are built.
function(markless_wants result folder)
  if(MARKLESS_TEST_FOLDER STREQUAL "" OR MARKLESS_TEST_FOLDER STREQUAL folder)
    set(${result} TRUE PARENT_SCOPE)
  else()
    set(${result} FALSE PARENT_SCOPE)
  endif()
endfunction()

# markless_add_test_program(NAME SOURCES file... [LIBRARIES target...] [OPTIONS flag...]).
# It adds nothing if no source is wanted.
function(markless_add_test_program name)
  cmake_parse_arguments(PARSE_ARGV 1 ARG "" "" "SOURCES;LIBRARIES;OPTIONS")
  foreach(source ${ARG_SOURCES})
    cmake_path(ABSOLUTE_PATH source NORMALIZE)
    cmake_path(RELATIVE_PATH source BASE_DIRECTORY "${PROJECT_SOURCE_DIR}/test" OUTPUT_VARIABLE relative)
    string(REGEX REPLACE "/.*" "" folder "${relative}")
    markless_wants(is_wanted ${folder})
    if(is_wanted)
      list(APPEND sources "${source}")
    endif()
  endforeach()
  if(NOT sources)
    return()
  endif()
  add_executable(${name} ${sources})
  target_include_directories(${name} PRIVATE "${PROJECT_SOURCE_DIR}/test")
  target_compile_definitions(${name} PRIVATE MARKLESS_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
  target_link_libraries(${name} PRIVATE Markless::Markless GTest::gtest_main Threads::Threads ${ARG_LIBRARIES})
  # Compiling the tests takes far longer than running them.
  target_compile_options(${name} PRIVATE $<$<AND:$<CONFIG:Release>,$<CXX_COMPILER_ID:GNU,Clang>>:-O1>)
  # At that level GCC takes the move of an empty std::optional for a read.
  target_compile_options(${name} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
  # The assertions are on, except beside the command's objects, which instantiate the same templates without them.
  if(NOT ARG_LIBRARIES MATCHES "markless_")
    target_compile_options(${name} PRIVATE $<$<CONFIG:Release>:-UNDEBUG>)
  endif()
  target_compile_options(${name} PRIVATE ${ARG_OPTIONS})
  set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/test/bin")
endfunction()

# The same, with a test for each case, and with [LABEL label] and [PREFIX text].
function(markless_add_test name)
  cmake_parse_arguments(PARSE_ARGV 1 ARG "" "LABEL;PREFIX" "SOURCES;LIBRARIES;OPTIONS")
  if(NOT ARG_LABEL)
    set(ARG_LABEL unit)
  endif()
  markless_add_test_program(${name} SOURCES ${ARG_SOURCES} LIBRARIES ${ARG_LIBRARIES} OPTIONS ${ARG_OPTIONS})
  if(NOT TARGET ${name})
    return()
  endif()
  gtest_discover_tests(${name} TEST_PREFIX "${ARG_PREFIX}" DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60
                       PROPERTIES LABELS ${ARG_LABEL} TIMEOUT 1500)
endfunction()

# The presets compile each program as one unit, so tests that instantiate the same parts of CGAL belong
# together. Each file keeps its helpers in a namespace of its own.
markless_add_test(graph_tests SOURCES
  core/random_permutation_test.cpp
  traversal/closed_surfaces_test.cpp
  traversal/graph_extents_test.cpp
  traversal/graphs_test.cpp
  traversal/mesh_test.cpp
  traversal/predicates_test.cpp
  traversal/quasi_planar_test.cpp
  traversal/triangulation_test.cpp)

markless_add_test(arrangement_tests LIBRARIES CGAL::CGAL_Core SOURCES
  kernels/sweep_test.cpp
  polygon/index_test.cpp
  polygon/queries_test.cpp
  polygon/shapes_test.cpp
  search/with_arrangements_test.cpp
  subdivision/arrangement_graph_test.cpp
  sweep/boolean_test.cpp
  sweep/intersections_test.cpp
  sweep/lines_test.cpp
  sweep/rounding_test.cpp
  sweep/shortcuts_test.cpp
  sweep/subdivision_test.cpp
  traversal/algebraic_curves_test.cpp
  traversal/arrangement_extents_test.cpp
  traversal/arrangement_test.cpp
  traversal/complexity_test.cpp)

markless_add_test(packed_tests SOURCES
  subdivision/packed_test.cpp
  traversal/chains_test.cpp
  traversal/flat_extents_test.cpp
  traversal/zones_test.cpp)

markless_add_test(triangulation_tests LIBRARIES CGAL::TBB_support SOURCES
  core/root_number_test.cpp
  core/sum_of_roots_test.cpp
  kernels/triangulation_test.cpp
  motion/buffer_test.cpp
  motion/minkowski_test.cpp
  motion/paths_test.cpp
  motion/retraction_test.cpp
  motion/routes_test.cpp
  proximity/proximity_test.cpp
  proximity/voronoi_test.cpp
  triangulation/constrained_test.cpp
  triangulation/delaunay_test.cpp
  triangulation/optimal_test.cpp
  triangulation/polygon_test.cpp
  triangulation/small_test.cpp
  triangulation/stream_test.cpp
  triangulation/terrain_test.cpp)

markless_add_test(search_tests SOURCES
  core/concatenable_queue_test.cpp
  hull/dynamic_hull_test.cpp
  hull/hull_2_test.cpp
  hull/hull_3_test.cpp
  kernels/habits_test.cpp
  kernels/search_test.cpp
  optimization/halfplanes_test.cpp
  optimization/linear_program_test.cpp
  optimization/smallest_disc_test.cpp
  search/bsp_test.cpp
  search/nearest_test.cpp
  search/quadtree_test.cpp
  search/range_search_test.cpp
  search/simplex_search_test.cpp
  search/stabbing_test.cpp)

# All that TSan runs.
markless_add_test(threaded_tests LABEL threaded LIBRARIES CGAL::TBB_support SOURCES
  core/counting_traits_test.cpp
  core/divide_and_conquer_test.cpp
  motion/threads_test.cpp
  search/trapezoidal_map_test.cpp
  traversal/curves_test.cpp
  traversal/linear_curves_test.cpp
  traversal/threads_test.cpp)

# One replaces operator new, and the other is C++20.
markless_add_test(footprint_test SOURCES traversal/footprint_test.cpp)
markless_add_test(ranges_test SOURCES traversal/ranges_test.cpp)
if(TARGET ranges_test)
  set_target_properties(ranges_test PROPERTIES CXX_STANDARD 20)
endif()

# Only an optimiser fuses a product with a sum, and only for a processor that can.
if(CMAKE_BUILD_TYPE STREQUAL Release)
  include(CheckCXXSourceRuns)
  if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64")
    set(fma_flag -mfma)
  endif()
  set(CMAKE_REQUIRED_FLAGS "-O2 -ffp-contract=fast ${fma_flag}")
  check_cxx_source_runs("int main() { volatile double x = 1 + 1e-9, y = x * x; return x * x - y == 0; }" MARKLESS_CAN_FUSE)
  unset(CMAKE_REQUIRED_FLAGS)

  markless_add_test(unfused_tests PREFIX Unfused. SOURCES core/filters_test.cpp core/polynomials_test.cpp
                    OPTIONS -ffp-contract=off -DMARKLESS_FUSES=false)
  if(MARKLESS_CAN_FUSE)
    markless_add_test(fused_tests PREFIX Fused. SOURCES core/filters_test.cpp core/polynomials_test.cpp
                      OPTIONS -O2 -ffp-contract=fast ${fma_flag} -DMARKLESS_FUSES=true)
  endif()
endif()

markless_wants(is_wanted kernels)
if(is_wanted)
  add_subdirectory(kernels)
endif()

markless_wants(is_wanted package)
if(is_wanted)
  add_subdirectory(package)
endif()

if(MARKLESS_BUILD_COMMAND)
  find_package(nlohmann_json REQUIRED)
  add_subdirectory(demo/io)
  markless_add_test(map_test SOURCES demo/extents_test.cpp demo/map_test.cpp demo/picture_test.cpp fuzz/seeded_test.cpp
                    LIBRARIES markless_picture)
  markless_add_test(cli_test SOURCES demo/cli_hulls_test.cpp demo/cli_kernels_test.cpp demo/cli_motion_test.cpp
                                     demo/cli_nearest_test.cpp demo/cli_polygons_test.cpp demo/cli_test.cpp
                                     demo/cli_terrain_test.cpp demo/cli_triangles_test.cpp demo/cli_walks_test.cpp
                    LIBRARIES markless_io nlohmann_json::nlohmann_json)
  if(TARGET cli_test)
    target_compile_definitions(cli_test PRIVATE MARKLESS_COMMAND="$<TARGET_FILE:markless_command>")
    add_dependencies(cli_test markless_command)
  endif()

  # It links only with the flags of the preset "fuzz".
  add_executable(fuzzer EXCLUDE_FROM_ALL fuzz/fuzzer.cpp)
  target_compile_definitions(fuzzer PRIVATE MARKLESS_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
  target_link_libraries(fuzzer PRIVATE Markless::Markless markless_io)
  target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)
endif()

if(MARKLESS_BUILD_VIEWER)
  add_subdirectory(demo/viewer)
endif()
