# CGAL 5 goes with Qt5, and CGAL 6 with Qt6.
if(CGAL_VERSION VERSION_LESS 6)
  set(qt Qt5)
else()
  set(qt Qt6)
endif()
set(MARKLESS_QT ${qt} CACHE INTERNAL "")
# CGAL adds a library with its own moc files here, which cannot be compiled as one unit.
set(unity ${CMAKE_UNITY_BUILD})
set(CMAKE_UNITY_BUILD OFF)
find_package(CGAL REQUIRED COMPONENTS ${qt})
find_package(${qt} REQUIRED COMPONENTS Widgets Svg)
find_package(Threads REQUIRED)
set(CMAKE_UNITY_BUILD ${unity})

add_library(markless_qt INTERFACE)
target_link_libraries(markless_qt INTERFACE Markless::Markless CGAL::CGAL_${qt} ${qt}::Widgets ${qt}::Svg)
# Qt's macros `signals`, `slots` and `foreach` would meet the names in other headers.
target_compile_definitions(markless_qt INTERFACE QT_NO_KEYWORDS)

add_library(markless_modes STATIC
  Film.cpp
  Scene.cpp
  modes/Animation.cpp
  modes/Beach_recorder.cpp
  modes/coverage.cpp
  modes/hulls.cpp
  modes/inputs.cpp
  modes/meshes.cpp
  modes/modes.cpp
  modes/motion.cpp
  modes/optimization.cpp
  modes/partitions.cpp
  modes/peers.cpp
  modes/polygons.cpp
  modes/proximity.cpp
  modes/searches.cpp
  modes/shapes.cpp
  modes/special_walks.cpp
  modes/sweeps.cpp
  modes/walks.cpp)
markless_compile_as(markless_modes optimised)
target_link_libraries(markless_modes PUBLIC markless_qt markless_picture markless_buffers markless_coverage markless_diagrams
                                            markless_enclosing markless_linework markless_meetings markless_meshes markless_polygons markless_routes
                                            markless_search markless_sums markless_triangles)
# A window cannot wait for the compiler.
add_dependencies(markless_modes markless_parts_without_kernels)

# Objects, so that the resources are linked.
cmake_language(CALL ${qt}_add_resources samples samples.qrc)
add_library(markless_window OBJECT
  Canvas.cpp
  Drawing_input.cpp
  Film_item.cpp
  Main_window.cpp
  Mouse_input.cpp
  Packed_item.cpp
  Panel.cpp
  Runner.cpp
  Timeline.cpp
  Worker.cpp
  dialogs.cpp
  generate.cpp
  menus.cpp
  ${samples})
set_source_files_properties(${samples} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON SKIP_PRECOMPILE_HEADERS ON)
markless_compile_as(markless_window optimised)
target_link_libraries(markless_window PUBLIC markless_modes Threads::Threads)

add_executable(markless_viewer main.cpp)
set_target_properties(markless_viewer PROPERTIES OUTPUT_NAME markless-viewer)
target_link_libraries(markless_viewer PRIVATE markless_window)
