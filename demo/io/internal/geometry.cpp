// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/internal/geometry.h>

#include <CGAL/Constrained_Delaunay_triangulation_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Triangulation_face_base_with_info_2.h>

#include <optional>

namespace markless::io::internal {
namespace {

using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
// A face's info says whether it is inside the polygon, once that is known.
using Face = CGAL::Constrained_triangulation_face_base_2<
    Kernel, CGAL::Triangulation_face_base_with_info_2<std::optional<bool>, Kernel>>;
// The rings of a valid polygon may touch, but only at a vertex of one of them.
using Triangulation = CGAL::Constrained_Delaunay_triangulation_2<
    Kernel, CGAL::Triangulation_data_structure_2<CGAL::Triangulation_vertex_base_2<Kernel>, Face>,
    CGAL::No_constraint_intersection_requiring_constructions_tag>;

void mark_inside(Triangulation& triangulation) {
  std::vector<Triangulation::Face_handle> pending = {triangulation.infinite_face()};
  pending.front()->info() = false;
  while (!pending.empty()) {
    const Triangulation::Face_handle face = pending.back();
    pending.pop_back();
    for (int i = 0; i < 3; ++i) {
      if (face->neighbor(i)->info().has_value()) continue;
      face->neighbor(i)->info() = *face->info() != face->is_constrained(i);
      pending.push_back(face->neighbor(i));
    }
  }
}

}  // namespace

int orientation(const Point& p, const Point& q, const Point& r) {
  return CGAL::orientation(Kernel::Point_2(p.x, p.y), Kernel::Point_2(q.x, q.y), Kernel::Point_2(r.x, r.y));
}

std::vector<std::array<Point, 3>> triangulate(const Polygon& polygon) {
  std::vector<Kernel::Point_2> points;
  std::vector<std::pair<std::size_t, std::size_t>> edges;
  for (const Path& ring : polygon.rings) {
    for (std::size_t i = 0; i < ring.size(); ++i) {
      if (i > 0 && ring[i] == ring[i - 1]) continue;
      if (i > 0) edges.emplace_back(points.size() - 1, points.size());
      points.emplace_back(ring[i].x, ring[i].y);
    }
  }
  Triangulation triangulation;
  triangulation.insert_constraints(points.begin(), points.end(), edges.begin(), edges.end());
  mark_inside(triangulation);
  std::vector<std::array<Point, 3>> triangles;
  for (const Triangulation::Face_handle face : triangulation.finite_face_handles()) {
    const auto corner = [&](int i) {
      return Point{face->vertex(i)->point().x(), face->vertex(i)->point().y()};
    };
    if (*face->info()) triangles.push_back({corner(0), corner(1), corner(2)});
  }
  return triangles;
}

}  // namespace markless::io::internal
