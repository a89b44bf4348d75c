find_package(benchmark REQUIRED)
find_package(CLI11 REQUIRED)
find_library(CLIPPER_LIBRARY polyclipping REQUIRED)
find_library(GEOS_C_LIBRARY geos_c REQUIRED)
find_library(QHULL_LIBRARY qhull_r REQUIRED)

add_executable(markless_benchmark EXCLUDE_FROM_ALL
  coverage/coverage.cpp
  coverage/geos_coverage.cpp
  hull/plane.cpp
  hull/space.cpp
  main.cpp
  motion/buffers.cpp
  motion/routes.cpp
  motion/sums.cpp
  motion/views.cpp
  optimization/optimization.cpp
  polygon/geos_jobs.cpp
  polygon/shapes.cpp
  proximity/voronoi.cpp
  search/nearest.cpp
  search/point_location.cpp
  search/quadtree.cpp
  search/trees.cpp
  support/geos_shapes.cpp
  support/heap.cpp
  support/maps.cpp
  support/race.cpp
  sweep/boolean.cpp
  sweep/geos.cpp
  sweep/rounding.cpp
  sweep/sweep.cpp
  traversal/arrangement.cpp
  traversal/full_walks.cpp
  traversal/inputs.cpp
  traversal/large_maps.cpp
  traversal/mesh.cpp
  traversal/paper.cpp
  traversal/real_maps.cpp
  traversal/space.cpp
  traversal/windows.cpp
  triangulation/constrained.cpp
  triangulation/max_min_area.cpp
  triangulation/meshes.cpp
  triangulation/small.cpp
  triangulation/triangulations.cpp)
if(MARKLESS_COMPILE_BENCHMARKS_APART)
  set_target_properties(markless_benchmark PROPERTIES UNITY_BUILD OFF)
endif()
# The generators of the tests serve here too.
target_include_directories(markless_benchmark PRIVATE . "${PROJECT_SOURCE_DIR}/test")
target_compile_definitions(markless_benchmark
                           PRIVATE MARKLESS_SAMPLE_MAP="${PROJECT_SOURCE_DIR}/demo/data/countries.geojson")
# Without the precompiled header, whose flags are not those of a user's program.
target_compile_options(markless_benchmark PRIVATE "SHELL:-include \"${PROJECT_SOURCE_DIR}/package_info/instances/instances.h\"")
target_link_libraries(markless_benchmark PRIVATE Markless::Markless markless_flat markless_linework markless_optimised_instances
                                                 benchmark::benchmark CLI11::CLI11 CGAL::TBB_support "${CLIPPER_LIBRARY}"
                                                 "${GEOS_C_LIBRARY}" "${QHULL_LIBRARY}" ${CMAKE_DL_LIBS})
add_dependencies(markless_benchmark part-gdal part-packing)
