// SPDX-License-Identifier: GPL-3.0-or-later
// What must not compile. refusals.sh expects exactly the errors that the comments quote, and no other.
#ifdef MARKLESS_SHOW_REFUSALS

#include <CGAL/Arr_circle_segment_traits_2.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/General_polygon_2.h>
#include <CGAL/Homogeneous.h>
#include <CGAL/Markless/hull.h>
#include <CGAL/Markless/optimization/smallest_disc_2.h>
#include <CGAL/Markless/sweep/boolean_operations_2.h>
#include <CGAL/Markless/sweep/find_intersections_2.h>
#include <CGAL/Markless/traversal.h>
#include <CGAL/Markless/triangulation/delaunay_triangulation_2.h>
#include <CGAL/Polygon_set_2.h>
#include <CGAL/Projection_traits_3.h>
#include <CGAL/Simple_cartesian.h>
#include <CGAL/Surface_mesh.h>

namespace ML = CGAL::Markless;
using K = CGAL::Epick;

template <class Number>
using Points = std::vector<typename CGAL::Simple_cartesian<Number>::Point_2>;

void number_types() {
  // error: cannot decide exactly in this number type
  ML::convex_hull_2(Points<long long>());
  // error: cannot decide exactly in this number type
  ML::convex_hull_2(Points<long double>());
  // error: cannot decide exactly in this number type
  ML::convex_hull_2(std::vector<CGAL::Homogeneous<int>::Point_2>());
  // error: A projection along a vector rounds
  using Doubles = CGAL::Simple_cartesian<double>;
  ML::convex_hull_2(std::vector<Doubles::Point_3>(), CGAL::Projection_traits_3<Doubles>({1, 1, 1}));
}

void new_points() {
  // error: constructs points, which a kernel of integers cannot hold
  ML::smallest_disc_2(Points<int>());
  // error: constructs points, which a kernel of integers cannot hold
  ML::find_first_intersection_2(std::vector<CGAL::Simple_cartesian<short>::Segment_2>());
}

void habits(std::vector<K::Point_2>& points, std::vector<CGAL::Polygon_2<K>>& polygons,
            CGAL::Surface_mesh<K::Point_2>& mesh) {
  // error: For points, call convex_hull_2(first, last, out)
  ML::convex_hull_2(points, std::back_inserter(points));
  // error: delaunay_triangulation_2 returns its result
  ML::delaunay_triangulation_2(points.begin(), points.end(), std::back_inserter(points));
  // error: pass the triangles to triangles_to_graph_2
  ML::delaunay_triangulation_2(points, mesh);
  // error: Only polygon_union_2 takes a pair of iterators
  ML::polygon_intersection_2(polygons.begin(), polygons.end(), std::back_inserter(polygons));
  // error: The call is polygon_union_2(first, second, out)
  ML::polygon_union_2(polygons[0], polygons[1], std::back_inserter(polygons), K());
  // error: find_intersections_2 writes Meeting_point_2s
  std::vector<K::Segment_2> segments;
  ML::find_intersections_2(segments.begin(), segments.end(), std::back_inserter(points));
  // error: The last argument is named parameters
  std::vector<K::Point_3> in_space;
  ML::convex_hull_3(in_space, std::back_inserter(in_space));
}

void operands(const CGAL::Polygon_2<K>& polygon, const CGAL::Polygon_2<CGAL::Epeck>& exact,
              const CGAL::Polygon_set_2<CGAL::Epeck>& set,
              const CGAL::General_polygon_2<CGAL::Arr_circle_segment_traits_2<CGAL::Epeck>>& arcs,
              CGAL::Polygon_with_holes_2<K>* out) {
  // error: Both operands must be of one kernel
  ML::polygon_union_2(polygon, exact, out);
  // error: An operand is a Polygon_2
  ML::polygon_difference_2(set, exact, out);
  // error: An operand is a Polygon_2
  ML::polygon_intersection_2(arcs, arcs, out);
  // error: An operand is a Polygon_2
  ML::repair_union_2(set, out);
}

struct Face_counter {
  template <class Face>
  void visit_face(Face) {}
};

struct Misspelt {
  void visit_vertex(CGAL::SM_Vertex_index) {}
  void visit_faces(CGAL::SM_Face_index) {}
};

void walks(const CGAL::Surface_mesh<K::Point_2>& mesh, const CGAL::Polygon_2<K>& polygon) {
  // error: Markless cannot walk this type
  for (auto face : ML::traverse_faces(polygon)) static_cast<void>(face);
  // error: Markless cannot walk this type
  ML::traverse(std::string(), Face_counter());
  // error: A member of the visitor is misspelt
  ML::traverse(mesh, Misspelt());
  // error: Only a Triangulation_3 has cells
  ML::traverse_cells(mesh);
}

#endif
