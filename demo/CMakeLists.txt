add_subdirectory(io)

add_library(markless_map STATIC
  map/cgal_peers.cpp
  map/internal/arrangement.cpp
  map/internal/brute_extents.cpp
  map/internal/cgal_map.cpp
  map/flat.cpp
  map/Overlay.cpp
  map/intersect.cpp
  map/locate.cpp
  map/packed.cpp
  map/face_layer.cpp
  map/linework.cpp
  map/internal/attributes.cpp)
target_link_libraries(markless_map PUBLIC markless_io PRIVATE Markless::Markless CGAL::TBB_support)

# A library of its own, so that it compiles beside the other.
add_library(markless_triangles STATIC
  map/enclose.cpp
  map/mesh.cpp
  map/sites.cpp
  map/spanning_tree.cpp
  map/triangulate.cpp)
target_link_libraries(markless_triangles PUBLIC markless_map PRIVATE Markless::Markless CGAL::TBB_support)

add_library(markless_motion STATIC
  map/minkowski.cpp
  map/route.cpp)
target_link_libraries(markless_motion PUBLIC markless_triangles PRIVATE Markless::Markless)

add_library(markless_kernels STATIC map/Engine.cpp)
target_link_libraries(markless_kernels PUBLIC markless_triangles PRIVATE Markless::Markless)
target_include_directories(markless_kernels PUBLIC "${PROJECT_SOURCE_DIR}/include")

add_library(markless_picture STATIC
  picture/Page.cpp
  picture/anchor.cpp
  picture/result_picture.cpp
  picture/route_picture.cpp
  picture/svg.cpp
  picture/tour_picture.cpp)
target_link_libraries(markless_picture PUBLIC markless_map)

find_package(CLI11 2 REQUIRED)
find_package(nlohmann_json 3.9 REQUIRED)
find_package(Threads REQUIRED)

add_executable(markless_command
  cli/Progress.cpp
  cli/Report.cpp
  cli/delaunay_job.cpp
  cli/emst_job.cpp
  cli/guarded_process.cpp
  cli/hull_job.cpp
  cli/intersect_job.cpp
  cli/job.cpp
  cli/kernel_flags.cpp
  cli/listing.cpp
  cli/locate_job.cpp
  cli/main.cpp
  cli/mesh_job.cpp
  cli/mindisc_job.cpp
  cli/minkowski_job.cpp
  cli/overlay_job.cpp
  cli/pack_job.cpp
  cli/path_job.cpp
  cli/traverse_job.cpp
  cli/triangulate_job.cpp
  cli/voronoi_job.cpp
  cli/walk_flags.cpp)
set_target_properties(markless_command PROPERTIES OUTPUT_NAME markless)
target_compile_definitions(markless_command PRIVATE MARKLESS_VERSION="${PROJECT_VERSION}")
target_link_libraries(markless_command
                      PRIVATE markless_kernels markless_picture markless_motion CLI11::CLI11 nlohmann_json::nlohmann_json Threads::Threads)

if(MARKLESS_BUILD_VIEWER)
  add_subdirectory(viewer)
endif()
