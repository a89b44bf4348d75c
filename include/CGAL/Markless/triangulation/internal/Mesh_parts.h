// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_INTERNAL_MESH_PARTS_H
#define CGAL_MARKLESS_TRIANGULATION_INTERNAL_MESH_PARTS_H

#include <CGAL/Markless/triangulation/Flat_triangulation_2.h>
#include <CGAL/Markless/triangulation/internal/Mesh_draft.h>
#include <CGAL/Markless/triangulation/internal/Triangle_judge.h>

#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// What a `Refined_mesh_2` is made of.
struct Mesh_parts {
  Flat_triangulation_2<Epick> triangulation;
  /// For each triangle of the mesh, the face of the map that holds it.
  std::vector<Index> regions;
  /// The features of the map's linework, and the shape of each.
  Face_labels face_features;
  Index_lists edge_features;
  std::vector<Index> shapes_of_features;
  std::vector<Index> bad_triangles;
  double min_angle = 0;
  std::vector<double> heights;
  std::vector<Index> conflicts;
};

/// Exchanges the numbers of two triangles.
inline void swap_triangles(Mesh_draft& d, Index t, Index u) {
  const auto moved = [t, u](Side twin) -> Side {
    const Index triangle = (twin & ~constrained_bit) / 4;
    return twin + 4 * ((triangle == t ? u : triangle == u ? t : triangle) - triangle);
  };
  std::swap(d.store.corners[t], d.store.corners[u]);
  std::swap(d.regions[t], d.regions[u]);
  const Index_triple of_t = d.store.twins[u], of_u = d.store.twins[t];
  for (const auto& [triangle, twins] : {std::pair(t, of_t), std::pair(u, of_u)}) {
    for (unsigned i = 0; i < 3; ++i) {
      d.store.twins[triangle][i] = twins[i];
      if (twins[i] != no_index) d.link(side_of(triangle, i), moved(twins[i]));
    }
  }
}

/// Gives the triangles of the mesh the lowest numbers.
inline void put_mesh_first(Mesh_draft& d) {
  for (Index t = 0, u = static_cast<Index>(d.inside_count); t < d.inside_count; ++t) {
    if (d.is_inside(t)) continue;
    while (!d.is_inside(u)) ++u;
    swap_triangles(d, t, u);
  }
}

/// Finds the bad triangles and the least angle of a draft whose mesh comes first.
inline void judge_mesh(const Mesh_draft& d, const Mesh_criteria_2& criteria, Mesh_parts& parts) {
  const Triangle_judge judge(d.points, criteria);
  Index sharpest = 0;
  double least = HUGE_VAL;
  for (Index t = 0; t < d.inside_count; ++t) {
    const Triangle_form f = judge.form_of(d.store.corners[t]);
    if (judge.is_bad(d.store.corners[t], f)) parts.bad_triangles.push_back(t);
    const double product = f.squared_sides[0] * f.squared_sides[1] * f.squared_sides[2],
                 top = f.twice_area * f.twice_area * f.squared_least();
    if (top >= least * product && product > 0) continue;
    least = product > 0 ? top / product : 0;
    sharpest = t;
  }
  if (d.inside_count > 0) parts.min_angle = judge.least_angle(d.store.corners[sharpest]);
}

/// Its input is its own vertices and its constrained edges. The feature of an edge is its constraint.
inline Flat_triangulation_2<Epick> finished_triangulation(Mesh_draft d) {
  Unfinished_triangulation<Epick> t;
  Triangulation_input& input = t.arrays.input;
  const auto for_each_piece = [&d](const auto& take) -> void {
    d.store.for_each_side([&](Side s) -> void {
      if (d.is_constrained(s) && d.store.source(s) < d.store.target(s) && !is_far(d.store.target(s)))
        take(d.store.source(s), d.store.target(s));
    });
  };
  std::size_t count = 0;
  for_each_piece([&count](Index, Index) -> void { ++count; });
  input.segments.reserve(count);
  for_each_piece([&](Index a, Index b) -> void {
    input.segments.push_back({a, b, d.constraint_of(a, b), 0});
  });
  input.feature_count = d.constraints.size();
  d.splits = std::vector<Index>();
  d.constraints = {};
  for (Index triangle = static_cast<Index>(d.inside_count); triangle < d.store.size(); ++triangle) {
    if (has_far_corner(d.store.corners[triangle])) t.far_triangles.push_back(triangle);
  }
  input.firsts = input.vertices = indices_below(d.points.size());
  t.arrays.sites = Triangulation_sites<Epick>({std::move(d.points), {}, {}});
  t.store = std::move(d.store);
  return Flat_triangulation_2<Epick>(drop_far_points(std::move(t)));
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRIANGULATION_INTERNAL_MESH_PARTS_H
