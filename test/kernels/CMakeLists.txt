# Other kernels and compiler options.
find_package(CGAL REQUIRED COMPONENTS Core)

markless_add_test(kernel_sweep_tests SOURCES sweep_test.cpp)
markless_add_test(kernel_triangulation_tests SOURCES triangulation_test.cpp)
markless_add_test(kernel_search_tests SOURCES search_test.cpp)
markless_add_test(from_cgal_maps_tests ARRANGEMENTS SOURCES from_cgal/arrangements_test.cpp from_cgal/polygons_test.cpp)
markless_add_test(from_cgal_points_tests SOURCES from_cgal/hulls_test.cpp from_cgal/searches_test.cpp from_cgal/tools_test.cpp
                  from_cgal/triangulations_test.cpp from_cgal/walks_test.cpp)
markless_add_test(algebraic_curves_test HEADERS_ONLY SOURCES ../traversal/algebraic_curves_test.cpp LIBRARIES CGAL::CGAL_Core)
markless_add_test(other_structures_tests SOURCES ../traversal/other_duals_test.cpp ../traversal/sphere_test.cpp)
find_library(OPENMESH_LIBRARY OpenMeshCore)
if(OPENMESH_LIBRARY)
  markless_add_test(open_mesh_test SOURCES ../traversal/open_mesh_test.cpp LIBRARIES "${OPENMESH_LIBRARY}")
endif()

if(MARKLESS_BUILD_COMMAND)
  markless_add_test(cli_kernels_test HEADERS_ONLY SOURCES ../demo/cli_kernels_test.cpp LIBRARIES markless_to_run)
  if(TARGET cli_kernels_test)
    add_dependencies(cli_kernels_test markless_parts)
  endif()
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
  if(MARKLESS_CAN_FUSE)
    markless_add_test(fused_tests HEADERS_ONLY PREFIX Fused. SOURCES ../core/filters_test.cpp ../core/polynomials_test.cpp
                      OPTIONS -O2 -ffp-contract=fast ${fma_flag} -DMARKLESS_FUSES=true)
  endif()
endif()

markless_wants(is_wanted kernels)
if(NOT is_wanted)
  return()
endif()

# What needs a compiler or flags of its own. The sanitizers leave it out by its label.
set(folders "$<TARGET_PROPERTY:refused_source,INCLUDE_DIRECTORIES>")
foreach(what calls flags)
  add_test(NAME Refusals.${what} COMMAND_EXPAND_LISTS
           COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/refusals.sh" ${what} "${CMAKE_CXX_COMPILER}"
                   "-I$<JOIN:$<FILTER:${folders},EXCLUDE,^/usr/include(/[^/]*-linux-[^/]*)?$>,;-I>")
  set_tests_properties(Refusals.${what} PROPERTIES LABELS package)
endforeach()

# These targets are not built here. They tell the linters and the tests above how to read the sources.
foreach(name refused platform_check)
  add_library(${name}_source OBJECT EXCLUDE_FROM_ALL ${name}.cpp)
  target_include_directories(${name}_source PRIVATE "${PROJECT_SOURCE_DIR}/test")
  target_link_libraries(${name}_source PRIVATE Markless::Markless)
endforeach()
