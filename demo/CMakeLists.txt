# A user waits for this folder to compile. -O3 takes longer and does not make the jobs faster. CGAL's algorithms for
# --compare get the same level as ours.
set(is_release $<AND:$<CONFIG:Release>,$<CXX_COMPILER_ID:GNU,Clang>>)
add_compile_options($<${is_release}:-O2>)

add_subdirectory(io)

# Most of the time to compile this goes to the library's templates, so sources that need the same ones share a unit.
# The first group has CGAL's arrangements and the work in Epick; the second sweeps with exact constructions.
set(in_doubles
  map/Grid.cpp
  map/Overlay.cpp
  map/cgal_peers.cpp
  map/cgal_shape_peers.cpp
  map/enclose.cpp
  map/face_layer.cpp
  map/flat.cpp
  map/heights.cpp
  map/internal/arrangement.cpp
  map/internal/attributes.cpp
  map/internal/brute_extents.cpp
  map/internal/cgal_map.cpp
  map/internal/meetings.cpp
  map/intersect.cpp
  map/linework.cpp
  map/locate.cpp
  map/mesh.cpp
  map/nearest.cpp
  map/packed.cpp
  map/shape_jobs.cpp
  map/spanning_tree.cpp
  map/terrain.cpp
  map/triangulate.cpp)
set(constructing
  map/Engine.cpp
  map/cgal_constrained.cpp
  map/edge_layer.cpp
  map/internal/exact_polygons.cpp
  map/minkowski.cpp
  map/route.cpp
  map/sites.cpp)
add_library(markless_map STATIC ${in_doubles} ${constructing})
set_target_properties(markless_map PROPERTIES UNITY_BUILD_MODE GROUP)
set_source_files_properties(${in_doubles} PROPERTIES UNITY_GROUP in_doubles)
set_source_files_properties(${constructing} PROPERTIES UNITY_GROUP constructing)
target_link_libraries(markless_map PUBLIC markless_io PRIVATE Markless::Markless CGAL::TBB_support)
target_include_directories(markless_map PUBLIC "${PROJECT_SOURCE_DIR}/include")

add_library(markless_picture STATIC
  picture/Page.cpp
  picture/anchor.cpp
  picture/result_picture.cpp
  picture/route_picture.cpp
  picture/svg.cpp
  picture/terrain_picture.cpp
  picture/tour_picture.cpp)
target_link_libraries(markless_picture PUBLIC markless_map)

add_subdirectory(cli)
if(MARKLESS_BUILD_VIEWER)
  add_subdirectory(viewer)
endif()
