// SPDX-License-Identifier: GPL-3.0-or-later
// What must not compile. refusals.sh expects exactly the errors that the comments quote, and no other.
#ifdef MARKLESS_SHOW_REFUSALS

#include <CGAL/Homogeneous.h>
#include <CGAL/Markless/hull.h>
#include <CGAL/Markless/optimization/smallest_disc_2.h>
#include <CGAL/Markless/sweep/boolean_operations_2.h>
#include <CGAL/Markless/sweep/find_intersections_2.h>
#include <CGAL/Markless/triangulation/delaunay_triangulation_2.h>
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

#endif
