find_package(CLI11 2 REQUIRED)
find_package(nlohmann_json 3.9 REQUIRED)
find_package(Threads REQUIRED)

add_executable(markless_command
  Progress.cpp
  Report.cpp
  buffer_job.cpp
  clip_job.cpp
  delaunay_job.cpp
  dissolve_job.cpp
  emst_job.cpp
  guarded_process.cpp
  hull_job.cpp
  intersect_job.cpp
  job.cpp
  kernel_flags.cpp
  listing.cpp
  locate_job.cpp
  main.cpp
  mesh_job.cpp
  mindisc_job.cpp
  minkowski_job.cpp
  nearest_job.cpp
  overlay_job.cpp
  pack_job.cpp
  path_job.cpp
  repair_job.cpp
  shapes_report.cpp
  traverse_job.cpp
  triangulate_job.cpp
  voronoi_job.cpp
  walk_flags.cpp)
set_target_properties(markless_command PROPERTIES OUTPUT_NAME markless)
# These sources parse flags and print reports.
target_compile_options(markless_command PRIVATE $<${is_release}:-O1>)
target_compile_definitions(markless_command PRIVATE MARKLESS_VERSION="${PROJECT_VERSION}")
target_link_libraries(markless_command
                      PRIVATE markless_picture CLI11::CLI11 nlohmann_json::nlohmann_json Threads::Threads)
