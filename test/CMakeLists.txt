find_package(Threads REQUIRED)
include(GoogleTest)

set(MARKLESS_TEST_FOLDER "" CACHE STRING "Build only the tests of this folder of test/")
option(MARKLESS_TEST_ALL "Also test other kernels and compiler options, and the packages" ON)

# All that the tests run. Without MARKLESS_TEST_ALL that is not all of the command.
add_custom_target(markless_tests)

add_library(arrangements_for_tests STATIC EXCLUDE_FROM_ALL support/arrangements.cpp)
markless_compile_as(arrangements_for_tests ${markless_for_tests})
target_compile_definitions(arrangements_for_tests PUBLIC MARKLESS_LINKS_ARRANGEMENTS)

# markless_wants(RESULT FOLDER): whether the tests of that folder are built.
function(markless_wants result folder)
  if(MARKLESS_TEST_FOLDER STREQUAL "" OR MARKLESS_TEST_FOLDER STREQUAL folder)
    set(${result} TRUE PARENT_SCOPE)
  else()
    set(${result} FALSE PARENT_SCOPE)
  endif()
endfunction()

# markless_add_test_program(NAME [HEADERS_ONLY] [ARRANGEMENTS] SOURCES file... [LIBRARIES target...] [OPTIONS flag...]).
# It adds nothing if no source is wanted. A program that is not HEADERS_ONLY uses what package_info/instances compiles.
# ARRANGEMENTS links CGAL's sweep for support/arrangements.h, which it would otherwise compile itself.
function(markless_add_test_program name)
  cmake_parse_arguments(PARSE_ARGV 1 ARG "HEADERS_ONLY;ARRANGEMENTS" "" "SOURCES;LIBRARIES;OPTIONS")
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
  add_dependencies(markless_tests ${name})
  # The assertions are on, except beside the command's objects, which instantiate the same templates without them.
  set(configuration ${markless_for_tests})
  if(ARG_LIBRARIES MATCHES "markless_")
    set(configuration optimised)
  endif()
  if(ARG_HEADERS_ONLY)
    if(configuration STREQUAL checked)
      markless_add_release_options(${name} -UNDEBUG)
    endif()
  else()
    markless_compile_as(${name} ${configuration})
    target_link_libraries(${name} PRIVATE markless_${configuration}_instances)
  endif()
  if(ARG_ARRANGEMENTS)
    target_link_libraries(${name} PRIVATE arrangements_for_tests)
  endif()
  markless_compile_quickly(${name})
  target_compile_options(${name} PRIVATE ${ARG_OPTIONS})
  set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/test/bin")
endfunction()

# The same, with a test for each case, and with [LABEL label] and [PREFIX text].
function(markless_add_test name)
  cmake_parse_arguments(PARSE_ARGV 1 ARG "" "LABEL;PREFIX" "")
  if(NOT ARG_LABEL)
    set(ARG_LABEL unit)
  endif()
  markless_add_test_program(${name} ${ARG_UNPARSED_ARGUMENTS})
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
  traversal/cells_test.cpp
  traversal/closed_surfaces_test.cpp
  traversal/graph_extents_test.cpp
  traversal/graphs_test.cpp
  traversal/mesh_test.cpp
  traversal/predicates_test.cpp
  traversal/quasi_planar_test.cpp
  traversal/triangulation_test.cpp
  traversal/voronoi_adaptor_test.cpp)

markless_add_test(arrangement_tests ARRANGEMENTS SOURCES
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
  traversal/arrangement_extents_test.cpp
  traversal/arrangement_test.cpp
  traversal/complexity_test.cpp)

markless_add_test(table_tests ARRANGEMENTS SOURCES
  polygon/local_test.cpp
  polygon/table_rounding_test.cpp
  proximity/nearest_sites_test.cpp
  shape/table_test.cpp
  triangulation/shapes_test.cpp)

markless_add_test(coverage_tests SOURCES
  coverage/clean_test.cpp
  coverage/neighbors_test.cpp
  coverage/simplify_test.cpp
  polygon/join_test.cpp
  polygon/label_test.cpp
  proximity/nearest_shapes_test.cpp)

markless_add_test(packed_tests ARRANGEMENTS SOURCES
  subdivision/packed_test.cpp
  traversal/chains_test.cpp
  traversal/flat_extents_test.cpp
  traversal/zones_test.cpp)

markless_add_test(triangulation_tests SOURCES
  core/root_number_test.cpp
  core/sum_of_roots_test.cpp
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

markless_add_test(mesh_tests SOURCES
  motion/buffer_style_test.cpp
  motion/visibility_polygon_test.cpp
  triangulation/contours_test.cpp
  triangulation/refinement_test.cpp)

markless_add_test(search_tests SOURCES
  core/concatenable_queue_test.cpp
  core/crossing_test.cpp
  core/quicksort_test.cpp
  hull/dynamic_hull_test.cpp
  hull/hull_2_test.cpp
  hull/hull_3_test.cpp
  kernels/habits_test.cpp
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
markless_add_test(threaded_tests ARRANGEMENTS LABEL threaded SOURCES
  core/counting_traits_test.cpp
  core/divide_and_conquer_test.cpp
  motion/threads_test.cpp
  polygon/threads_test.cpp
  search/trapezoidal_map_test.cpp
  traversal/curves_test.cpp
  traversal/linear_curves_test.cpp
  traversal/threads_test.cpp)

# One replaces operator new, and the other is C++20.
markless_add_test(footprint_test ARRANGEMENTS SOURCES traversal/footprint_test.cpp)
markless_add_test(ranges_test HEADERS_ONLY SOURCES traversal/ranges_test.cpp)
if(TARGET ranges_test)
  set_target_properties(ranges_test PROPERTIES CXX_STANDARD 20)
endif()

if(CMAKE_BUILD_TYPE STREQUAL Release)
  markless_add_test(unfused_tests HEADERS_ONLY PREFIX Unfused. SOURCES core/filters_test.cpp core/polynomials_test.cpp
                    OPTIONS -ffp-contract=off -DMARKLESS_FUSES=false)
endif()

if(MARKLESS_BUILD_COMMAND)
  find_package(nlohmann_json REQUIRED)
  # For a test that runs the command.
  add_library(markless_to_run INTERFACE)
  target_link_libraries(markless_to_run INTERFACE markless_base nlohmann_json::nlohmann_json)
  target_compile_definitions(markless_to_run INTERFACE MARKLESS_COMMAND="$<TARGET_FILE:markless_command>"
                                                       MARKLESS_PART_DIR="${markless_part_dir}")
endif()

if(MARKLESS_TEST_ALL)
  add_subdirectory(kernels)
  markless_wants(is_wanted package)
  if(is_wanted)
    add_subdirectory(package)
  endif()
endif()

if(MARKLESS_BUILD_COMMAND)
  add_subdirectory(demo/io)
  markless_add_test(map_test SOURCES demo/extents_test.cpp demo/map_test.cpp demo/picture_test.cpp demo/shaken_maps_test.cpp
                                    fuzz/seeded_test.cpp
                    LIBRARIES markless_picture markless_polygons markless_search markless_walk markless_meetings)
  markless_add_test(cli_test HEADERS_ONLY
                    SOURCES demo/cli_coverage_test.cpp demo/cli_hulls_test.cpp demo/cli_inputs_test.cpp demo/cli_meshes_test.cpp
                            demo/cli_motion_test.cpp demo/cli_nearest_test.cpp demo/cli_polygons_test.cpp demo/cli_test.cpp
                            demo/cli_terrain_test.cpp demo/cli_triangles_test.cpp demo/cli_walks_test.cpp demo/parts_test.cpp
                    LIBRARIES markless_to_run)
  foreach(program io_test map_test cli_test)
    if(TARGET ${program})
      add_dependencies(${program} markless_parts_without_kernels)
    endif()
  endforeach()

  # It links only with the flags of the preset "fuzz".
  add_executable(fuzzer EXCLUDE_FROM_ALL fuzz/fuzzer.cpp)
  target_compile_definitions(fuzzer PRIVATE MARKLESS_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
  target_link_libraries(fuzzer PRIVATE Markless::Markless markless_packed_attributes)
  add_dependencies(fuzzer part-gdal part-mesh-files)
  target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)
endif()

if(MARKLESS_BUILD_VIEWER)
  add_subdirectory(demo/viewer)
  add_dependencies(markless_tests markless_viewer)
endif()
