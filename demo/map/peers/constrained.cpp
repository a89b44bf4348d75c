// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/kernel_points.h>
#include <map/linework.h>
#include <map/terrain.h>

#include <CGAL/Constrained_Delaunay_triangulation_2.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>

#include <iterator>
#include <utility>

namespace markless::map {

namespace provided {

Constrained_counts cgal_constrained(const io::Layer& layer) {
  const Linework linework = linework_of(layer);
  // CGAL 5.5 crashes on a range of Epeck's segments, so it gets their ends and pairs of indices.
  std::vector<CGAL::Epeck::Point_2> ends;
  std::vector<std::pair<std::size_t, std::size_t>> pairs;
  for (const Segment& s : linework.segments) {
    pairs.emplace_back(ends.size(), ends.size() + 1);
    for (const io::Point& p : {s.left, s.right}) ends.emplace_back(p.x, p.y);
  }
  const std::vector<CGAL::Epeck::Point_2> points = io::kernel_points<CGAL::Epeck>(linework.points);
  CGAL::Constrained_Delaunay_triangulation_2<CGAL::Epeck, CGAL::Default, CGAL::Exact_intersections_tag> t;
  t.insert(points.begin(), points.end());
  t.insert_constraints(ends.begin(), ends.end(), pairs.begin(), pairs.end());
  return {{t.number_of_vertices(),
           static_cast<std::size_t>(std::distance(t.finite_edges_begin(), t.finite_edges_end())),
           t.number_of_faces()},
          static_cast<std::size_t>(std::distance(t.constrained_edges_begin(), t.constrained_edges_end()))};
}

}  // namespace provided

MARKLESS_PROVIDE(cgal_constrained);

}  // namespace markless::map
