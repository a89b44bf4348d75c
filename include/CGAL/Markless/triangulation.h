// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_H
#define CGAL_MARKLESS_TRIANGULATION_H

#include <CGAL/Markless/triangulation/Flat_triangulation_2.h>
#include <CGAL/Markless/triangulation/Index_triple.h>
#include <CGAL/Markless/triangulation/Mesh_criteria_2.h>
#include <CGAL/Markless/triangulation/Monotone_vertex_type.h>
#include <CGAL/Markless/triangulation/Refined_mesh_2.h>
#include <CGAL/Markless/triangulation/Terrain_2.h>
#include <CGAL/Markless/triangulation/delaunay_triangulation_2.h>
#include <CGAL/Markless/triangulation/legal_triangulation_2.h>
#include <CGAL/Markless/triangulation/make_constrained_delaunay_2.h>
#include <CGAL/Markless/triangulation/make_refined_mesh_2.h>
#include <CGAL/Markless/triangulation/max_min_area_triangulation_2.h>
#include <CGAL/Markless/triangulation/optimal_triangulation_2.h>
#include <CGAL/Markless/triangulation/quadtree_mesh_2.h>
#include <CGAL/Markless/triangulation/round_triangles_2.h>
#include <CGAL/Markless/triangulation/subdivision_to_graph_2.h>
#include <CGAL/Markless/triangulation/trace_contours_2.h>
#include <CGAL/Markless/triangulation/triangle_neighbors_2.h>
#include <CGAL/Markless/triangulation/triangles_to_graph_2.h>
#include <CGAL/Markless/triangulation/triangulate_face_2.h>
#include <CGAL/Markless/triangulation/triangulate_polygon_2.h>
#include <CGAL/Markless/triangulation/triangulate_shapes_2.h>
#include <CGAL/Markless/triangulation/triangulation_stream_2.h>
#include <CGAL/Markless/triangulation/triangulation_to_graph_2.h>
#include <CGAL/Markless/triangulation/validate_constrained_delaunay_2.h>
#include <CGAL/Markless/triangulation/validate_triangulation_2.h>

#endif  // CGAL_MARKLESS_TRIANGULATION_H
