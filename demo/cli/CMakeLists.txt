find_package(CLI11 2 REQUIRED)
find_package(nlohmann_json 3.9 REQUIRED)
find_package(Threads REQUIRED)

# These sources parse flags and print reports.
add_compile_options($<${is_release}:-O1>)

# All of the command but its jobs. It is a library so that the linker can check what the jobs take from it.
add_library(markless_front SHARED
  Progress.cpp
  Report.cpp
  command.cpp
  flags.cpp
  guarded_process.cpp
  inputs.cpp
  job.cpp
  kernel_flags.cpp
  shapes_report.cpp)
markless_put_beside_parts(markless_front markless-front)
target_compile_definitions(markless_front PRIVATE MARKLESS_VERSION="${PROJECT_VERSION}")
target_include_directories(markless_front PRIVATE "${CMAKE_CURRENT_BINARY_DIR}")
target_link_libraries(markless_front PUBLIC markless_base nlohmann_json::nlohmann_json
                                     PRIVATE markless_picture CLI11::CLI11 Threads::Threads)

add_executable(markless_command main.cpp)
set_target_properties(markless_command PROPERTIES OUTPUT_NAME markless)
target_link_libraries(markless_command PRIVATE markless_front)
# The parts of an older front may not fit this one.
add_custom_command(TARGET markless_command POST_BUILD COMMAND sh -c "rm -f *.ready"
                   WORKING_DIRECTORY "${markless_part_dir}" VERBATIM)

# markless_add_family(NAME [SOURCES file...] USES work...): a part for jobs that need much the same work.
function(markless_add_family name)
  markless_add_part(${name} WITHOUT_CGAL ${ARGN} front picture)
endfunction()

# The flags and the pictures of the jobs with heights.
add_library(markless_reliefs STATIC height_flags.cpp ../picture/terrain_picture.cpp)
set_target_properties(markless_reliefs PROPERTIES POSITION_INDEPENDENT_CODE ON CXX_VISIBILITY_PRESET hidden)
target_link_libraries(markless_reliefs PUBLIC markless_front markless_picture)

markless_add_family(walks SOURCES listing.cpp walk_flags.cpp USES walk)
markless_add_family(intersections USES meetings)
markless_add_family(polygons USES polygons)
markless_add_family(coverage USES coverage)
markless_add_family(search USES search)
markless_add_family(triangles USES triangles)
markless_add_family(diagrams USES reliefs diagrams)
markless_add_family(meshes USES reliefs meshes)
markless_add_family(enclosing USES enclosing)
markless_add_family(offsets USES buffers sums)
markless_add_family(routes SOURCES obstacles.cpp ../picture/route_picture.cpp USES routes)

# markless_add_job(NAME FAMILY SUMMARY): the job of NAME_job.cpp. The target job-NAME builds what it always needs.
macro(markless_add_job name family summary)
  target_sources(markless_${family}_part PRIVATE ${name}_job.cpp)
  add_custom_target(job-${name})
  add_dependencies(job-${name} part-${family})
  string(APPEND job_names "${name}\n")
  string(APPEND job_rows "{\"${name}\", \"${family}\", \"${summary}\"},\n")
endmacro()

# In the order of the help.
markless_add_job(traverse walks "Walk a map's subdivision without marks, and count what is met")
markless_add_job(intersect intersections "Find the points where segments meet")
markless_add_job(overlay polygons "Lay one map over another, and measure what they cover")
markless_add_job(dissolve polygons "Unite the polygons of a map, all together or by a field")
markless_add_job(repair polygons "Make the polygons of each feature valid")
markless_add_job(clip polygons "Keep what one map has inside the polygons of another, or outside")
markless_add_job(join coverage "Give each feature of one map the fields of those that it meets in another")
markless_add_job(neighbors coverage "Find the features that share a border, and those borders")
markless_add_job(polygonize coverage "Make polygons of the faces that some lines enclose")
markless_add_job(check coverage "Say what a map holds, and find its invalid features, overlaps and gaps")
markless_add_job(clean coverage "Remove the overlaps and gaps of a map, so that its borders match")
markless_add_job(simplify coverage "Remove vertices from a map, so that its borders still match")
markless_add_job(label coverage "Find a point for the label of each feature, far inside it")
markless_add_job(locate search "Find the part of a map, and the features, that hold each point")
markless_add_job(nearest search "Find the nearest sites of each point")
markless_add_job(pack walks "Store a map's subdivision in a file that traverse walks in place")
markless_add_job(triangulate triangles "Cut polygons into triangles on their own vertices")
markless_add_job(delaunay diagrams "Make the Delaunay triangulation of the vertices of any geometry")
markless_add_job(voronoi diagrams "Make the Voronoi diagram of the vertices of any geometry")
markless_add_job(hull enclosing "Find the convex hull of the vertices of any geometry")
markless_add_job(emst diagrams "Join the vertices of any geometry by the shortest tree")
markless_add_job(mindisc enclosing "Find the smallest disc that holds the vertices of any geometry")
markless_add_job(mesh search "Mesh a square round edges on the integer grid, with angles of 45 and 90 degrees")
markless_add_job(refine meshes "Mesh polygons, lines and points with triangles of good angles and sizes")
markless_add_job(contour meshes "Trace the lines of equal height on a terrain")
markless_add_job(minkowski offsets "Make the Minkowski sum of two sets of polygons, lines and points")
markless_add_job(buffer offsets "Grow or shrink each feature by a distance")
markless_add_job(path routes "Plan a path among obstacles, for a point, a polygon or a disc")
markless_add_job(visible routes "Find all that a point sees among obstacles")

file(CONFIGURE OUTPUT listed_jobs.inc CONTENT "${job_rows}")
file(CONFIGURE OUTPUT "${PROJECT_BINARY_DIR}/jobs.txt" CONTENT "${job_names}")
