# Work, which parts and programs link. Sources that need the same templates share a unit.
markless_add_work(flat SOURCES flat.cpp INSTANCES sweep)
markless_add_work(walk SOURCES flat_map.cpp USES flat)
markless_add_work(meetings SOURCES internal/meetings.cpp intersect.cpp INSTANCES sweep)
markless_add_work(exact_polygons SOURCES internal/exact_polygons.cpp INSTANCES epeck)
markless_add_work(polygons SOURCES Overlay.cpp shape_jobs.cpp USES flat INSTANCES shapes)
markless_add_work(buffers SOURCES buffer.cpp INSTANCES shapes)
markless_add_work(sums SOURCES minkowski.cpp USES exact_polygons INSTANCES triangles unions)
markless_add_work(spaces SOURCES internal/forbidden_space.cpp INSTANCES triangles unions)
markless_add_work(routes SOURCES route.cpp USES spaces)
markless_add_work(cutting SOURCES cut_into_triangles.cpp INSTANCES rounding triangles)
markless_add_work(search SOURCES locate.cpp mesh.cpp nearest.cpp USES cutting flat packed_attributes INSTANCES shapes)
markless_add_work(triangles SOURCES triangulate.cpp USES cutting INSTANCES epeck)
markless_add_work(diagrams SOURCES diagrams.cpp heights.cpp spanning_tree.cpp terrain.cpp USES cutting INSTANCES epeck)
markless_add_work(enclosing SOURCES enclose.cpp INSTANCES rounding)
markless_add_work(linework SOURCES linework.cpp)
markless_add_work(arrangement SOURCES peers/arrangement.cpp USES linework INSTANCES numbers)

# What only some calls of a job need. Each function here is a `parts::Entry`.
markless_add_part(flat-walks SOURCES internal/flat_walks.cpp INSTANCES numbers)
markless_add_part(packed-walks SOURCES open_packed.cpp USES packed_attributes INSTANCES numbers)
markless_add_part(packing SOURCES pack.cpp USES flat packed_attributes INSTANCES packing rounding)
markless_add_part(packed-zones SOURCES internal/packed_zones.cpp INSTANCES packing numbers)
markless_add_part(noded-layers SOURCES edge_layer.cpp face_layer.cpp USES exact_polygons flat)
markless_add_part(grid SOURCES round_to_grid.cpp INSTANCES shapes)
markless_add_part(retraction SOURCES internal/retract.cpp INSTANCES epeck)

# --kernel and --stats.
foreach(kernel double epick rational)
  markless_add_part(kernel-${kernel} SOURCES engines/${kernel}.cpp USES meetings)
endforeach()
markless_add_part(kernel-epeck SOURCES engines/epeck.cpp USES meetings INSTANCES epeck)

# --engine cgal and --compare.
markless_add_part(cgal-engine SOURCES peers/cgal_map.cpp USES arrangement)
markless_add_part(compare-maps SOURCES peers/brute_extents.cpp peers/maps.cpp peers/shapes.cpp USES arrangement INSTANCES rounding)
markless_add_part(compare-points SOURCES peers/points.cpp INSTANCES numbers)
markless_add_part(compare-sums SOURCES peers/minkowski_sum.cpp INSTANCES epeck)
markless_add_part(compare-triangulations SOURCES peers/constrained.cpp peers/triangulations.cpp USES linework INSTANCES numbers)
