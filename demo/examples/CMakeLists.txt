# The examples run for a moment, so the time to compile them is what counts. The tests and the linters get them as one
# unit, each in a namespace. The target example_NAME builds one by itself.

# markless_join_examples(FILE FOLDER END name...): FOLDER has the sources, and END is the last text of the unit.
function(markless_join_examples file folder end)
  foreach(name ${ARGN})
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${name}.cpp)
    file(STRINGS ${name}.cpp lines REGEX "^#include <")
    list(JOIN lines "\n" lines)
    string(APPEND includes "${lines}\n")
    cmake_path(GET name FILENAME namespace)
    string(APPEND bodies "namespace ${namespace} {\n#include \"${folder}/${name}.cpp\"\n}\n")
  endforeach()
  file(CONFIGURE OUTPUT ${file} CONTENT "${includes}${bodies}${end}")
endfunction()

# markless_add_example(NAME OUTPUT): the tests run it, and match all that it prints against a regular expression.
function(markless_add_example name output)
  set_property(DIRECTORY APPEND PROPERTY examples ${name})
  add_executable(example_${name} EXCLUDE_FROM_ALL ${name}.cpp)
  target_link_libraries(example_${name} PRIVATE Markless::Markless)
  add_test(NAME Example.${name} COMMAND examples ${name})
  set_tests_properties(Example.${name} PROPERTIES PASS_REGULAR_EXPRESSION "^${output}$")
endfunction()

string(REPEAT "station [0-5]\n" 6 stations)
string(REPEAT " (0|1|2|4|6|8|9|10)" 8 squares)

markless_add_example(first_walk "face 0\nface 2\nface 1\n")
markless_add_example(recipes "32\n18\n4\n8\n5\n0 0\n1 2\n1\n0\n40\n16 1\n17\n")
markless_add_example(overlay_and_locate "the common area is 4\n5 3 is in feature 1\nthe file has 4 faces\n")
markless_add_example(valid_in_doubles "valid, area 8.28\non the grid it starts at 191 9.5\n")
markless_add_example(clean_and_simplify "1 overlap and 1 gap\na border of length 4\n")
markless_add_example(count_predicates "orientation: [1-9][0-9]* of [0-9]+ exactly\nin_circle: [1-9][0-9]* of [0-9]+ exactly\n")
markless_add_example(exact_crossing
  "the side of the crossing is 0, and of its rounding -1\n0 0 1 by twice_as_far of degree 2: 1 by doubles, 1 by intervals, 1 exactly\n")
markless_add_example(mark_domain "the domain has the area 63.5\n")
markless_add_example(best_triangles "the smallest triangle has the area 6\nthe shortest diagonal is 1 3\n")
markless_add_example(arrangement_faces "(3 sides\n)+5 sides\n(3 sides\n)+")
markless_add_example(terrain_visitor "81 faces, 1 root, 9 levels\n")
markless_add_example(quasi_planar_network "the root is at station 0\n${stations}")
markless_add_example(window_and_region
  "12 squares meet the window\n100 squares in its lowest row, with 202 edges round them\n6000 faces are left\n")
markless_add_example(packed_copy
  "the outside meets the window\nthe triangle meets the window\na vertex of degree 1\nthe zone: face edge face\n")
markless_add_example(own_model "1000000 squares\nfrom the middle: 5${squares}\n")
markless_add_example(triangles_and_cells "6 triangles\nthe nearest corner is 8 8\n")
markless_add_example(terrain "the height at 4 4 is 23\n9 vertices, 12 triangles\n")
markless_add_example(mesh_and_contours "no angle is below 30 degrees: 1\n2 contours, the first at 4\n")
markless_add_example(hull_and_disc
  "0 2 3 are the corners\nthen the highest is 3 1\nthe disc is round 3 0.875\nthe best x is 4/3\n")
markless_add_example(paranoid_maximum "35.4 comparisons on average, 35.4 expected\n")
markless_add_example(closest_pair "the least squared distance is 25\n")
target_link_libraries(example_closest_pair PRIVATE CGAL::TBB_support)
markless_add_example(range_search "3 points: 1 2 3\n")
markless_add_example(stabbing "3 bookings at noon\nroad 1 meets the window\n")
markless_add_example(simplex_search
  "5050 on or above the diagonal, 10 in the triangle\n81 tangents of the parabola are not above the point\n")
markless_add_example(painter "from -1 2: 2 1 0\nfrom 9 2: 0 1 2\n")
markless_add_example(quadtree_and_mesh
  "13 nodes, 21 when balanced\nthe square to the north starts at 2 4\n8 triangles\n")
markless_add_example(robot_path "0 0, 4 3, 7 3, 11 0, length 13\n")

# The program `examples NAME` runs one of them. In a namespace, the `main` at the end of each needs a return.
get_property(examples DIRECTORY PROPERTY examples)
foreach(name ${examples})
  file(READ ${name}.cpp text)
  string(REGEX REPLACE "}\n$" "  return 0;\n}\n" text "${text}")
  file(CONFIGURE OUTPUT returning/${name}.cpp CONTENT "@text@" @ONLY)
  string(APPEND calls "  if (std::string(argv[1]) == \"${name}\") return ${name}::main();\n")
endforeach()
markless_join_examples(examples.cpp "${CMAKE_CURRENT_BINARY_DIR}/returning" "int main(int, char** argv) {\n${calls}}\n" ${examples})
add_executable(examples "${CMAKE_CURRENT_BINARY_DIR}/examples.cpp")
markless_compile_as(examples optimised)
markless_compile_quickly(examples)
target_link_libraries(examples PRIVATE markless_optimised_instances)
set_target_properties(examples PROPERTIES UNITY_BUILD OFF)
add_dependencies(markless_tests examples)

# The tutorial is a project of its own, which the test Package.find_package builds and runs. Only the linters get it here.
set_property(DIRECTORY APPEND PROPERTY examples tutorial/tutorial)

if(MARKLESS_WITH_MPI)
  set(MPI_CXX_SKIP_MPICXX TRUE)
  find_package(MPI REQUIRED COMPONENTS CXX)
  set_property(DIRECTORY APPEND PROPERTY examples mpi_parts)
  add_executable(example_mpi_parts mpi_parts.cpp)
  target_link_libraries(example_mpi_parts PRIVATE Markless::Markless MPI::MPI_CXX)
  markless_compile_quickly(example_mpi_parts)
  add_dependencies(markless_tests example_mpi_parts)
endif()

# Four ranks on this machine alone. Open MPI is told to use shared memory and the loopback interface, and nothing else.
if(MARKLESS_WITH_MPI AND MARKLESS_BUILD_COMMAND)
  add_test(NAME Example.mpi_parts.pack
           COMMAND markless_command pack "${PROJECT_SOURCE_DIR}/demo/data/countries.geojson" -o mpi_parts.mkl)
  add_test(NAME Example.mpi_parts
           COMMAND "${MPIEXEC_EXECUTABLE}" ${MPIEXEC_NUMPROC_FLAG} 4 --host localhost:4 --oversubscribe --bind-to none
                   --mca pml ob1 --mca btl self,vader --mca oob_tcp_if_include lo --mca plm isolated
                   $<TARGET_FILE:example_mpi_parts> mpi_parts.mkl)
  set_tests_properties(Example.mpi_parts.pack PROPERTIES FIXTURES_SETUP packed_sample)
  set_tests_properties(Example.mpi_parts PROPERTIES FIXTURES_REQUIRED packed_sample TIMEOUT 120
                       ENVIRONMENT "OMPI_ALLOW_RUN_AS_ROOT=1;OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1"
                       PASS_REGULAR_EXPRESSION "4 ranks met 7537 vertices, 7698 edges and 290 faces\n")
endif()

# This target is never built. It has all the examples, for the linters.
get_property(examples DIRECTORY PROPERTY examples)
markless_join_examples(all_examples.cpp "${CMAKE_CURRENT_SOURCE_DIR}" "" ${examples})
add_library(all_examples OBJECT EXCLUDE_FROM_ALL "${CMAKE_CURRENT_BINARY_DIR}/all_examples.cpp")
set_target_properties(all_examples PROPERTIES UNITY_BUILD OFF)
target_link_libraries(all_examples PRIVATE Markless::Markless CGAL::TBB_support)
if(MARKLESS_WITH_MPI)
  target_link_libraries(all_examples PRIVATE MPI::MPI_CXX)
endif()
# In a namespace, `main` is an ordinary function.
target_compile_options(all_examples PRIVATE -Wno-return-type)
