// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_CGAL_TRIANGULATION_H
#define MARKLESS_MAP_CGAL_TRIANGULATION_H

// The peer of the polygon triangulation.

#include <CGAL/Constrained_Delaunay_triangulation_2.h>
#include <CGAL/Triangulation_face_base_with_info_2.h>

#include <cstddef>
#include <utility>
#include <vector>

namespace markless::map {

/// CGAL's constrained Delaunay triangulation of a valid polygon, with its faces marked by a flood fill.
/// Returns the number of those inside. Inserting all the constraints in one call lets CGAL sort the points.
template <class Kernel>
std::size_t count_cgal_triangles(const std::vector<std::vector<typename Kernel::Point_2>>& rings) {
  enum Mark { unseen, outside, inside };
  struct Info {
    Mark mark = unseen;
  };
  using Face_base =
      CGAL::Constrained_triangulation_face_base_2<Kernel,
                                                  CGAL::Triangulation_face_base_with_info_2<Info, Kernel>>;
  using Triangulation = CGAL::Constrained_Delaunay_triangulation_2<
      Kernel, CGAL::Triangulation_data_structure_2<CGAL::Triangulation_vertex_base_2<Kernel>, Face_base>>;

  std::vector<typename Kernel::Point_2> points;
  std::vector<std::pair<std::size_t, std::size_t>> edges;
  for (const std::vector<typename Kernel::Point_2>& ring : rings) {
    for (std::size_t i = 0, j = ring.size() - 1; i < ring.size(); j = i++) {
      if (ring[j] != ring[i]) edges.emplace_back(points.size() + j, points.size() + i);
    }
    points.insert(points.end(), ring.begin(), ring.end());
  }
  Triangulation triangulation;
  triangulation.insert_constraints(points.begin(), points.end(), edges.begin(), edges.end());
  if (triangulation.dimension() < 2) return 0;

  std::size_t count = 0;
  triangulation.infinite_face()->info().mark = outside;
  for (std::vector<typename Triangulation::Face_handle> stack = {triangulation.infinite_face()};
       !stack.empty();) {
    const typename Triangulation::Face_handle face = stack.back();
    stack.pop_back();
    count += face->info().mark == inside ? 1 : 0;
    for (int i = 0; i < 3; ++i) {
      if (face->neighbor(i)->info().mark != unseen) continue;
      face->neighbor(i)->info().mark =
          face->is_constrained(i) == (face->info().mark == inside) ? outside : inside;
      stack.push_back(face->neighbor(i));
    }
  }
  return count;
}

}  // namespace markless::map

#endif  // MARKLESS_MAP_CGAL_TRIANGULATION_H
