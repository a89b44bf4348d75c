// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_INTERNAL_MESH_DRAFT_H
#define CGAL_MARKLESS_TRIANGULATION_INTERNAL_MESH_DRAFT_H

#include <CGAL/Markless/core/internal/Insider.h>
#include <CGAL/Markless/sweep/round_subdivision_2.h>
#include <CGAL/Markless/triangulation/internal/Triangulation_builder.h>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// The constraints of a mesh before any is split, by their ends.
class Constraint_table {
public:
  Constraint_table() = default;
  Constraint_table(std::vector<Index_pair> ends, std::size_t vertex_count) : ends_(std::move(ends)) {
    by_lesser_end_ = group_by_key(vertex_count, [this](const auto& add) -> void {
      for (Index c = 0; c < size(); ++c) add(std::min(ends_[c][0], ends_[c][1]), c);
    });
    for (std::size_t v = 0; v < vertex_count; ++v)
      std::sort(by_lesser_end_.items.begin() + by_lesser_end_.starts[v],
                by_lesser_end_.items.begin() + by_lesser_end_.starts[v + 1],
                [this](Index c, Index d) -> bool { return greater_end(c) < greater_end(d); });
  }

  Index size() const { return static_cast<Index>(ends_.size()); }
  const Index_pair& ends(Index constraint) const { return ends_[constraint]; }

  /// The vertices from this number on are new.
  Index first_new_vertex() const { return static_cast<Index>(by_lesser_end_.size()); }

  /// Between two vertices of the input, or `no_index`.
  Index find(Index a, Index b) const {
    const Index_range list = by_lesser_end_[std::min(a, b)];
    const Index* const found = std::partition_point(
        list.begin(), list.end(), [&](Index c) -> bool { return greater_end(c) < std::max(a, b); });
    return found != list.end() && greater_end(*found) == std::max(a, b) ? *found : no_index;
  }

private:
  Index greater_end(Index c) const { return std::max(ends_[c][0], ends_[c][1]); }

  std::vector<Index_pair> ends_;
  Index_lists by_lesser_end_;
};

/// A constrained Delaunay triangulation in doubles, on its way to being a mesh. It still has its far points.
struct Mesh_draft {
  using Point = Epick::Point_2;
  /// The region of a triangle that is not part of the mesh.
  static constexpr Index outside = no_index;

  Side twin(Side s) const { return store.twin(s) & ~constrained_bit; }
  bool is_constrained(Side s) const { return store.twin(s) >= constrained_bit; }
  bool is_inside(Index triangle) const { return regions[triangle] != outside; }
  bool is_new(Index v) const { return v >= constraints.first_new_vertex(); }

  /// The constraint that a vertex has split, or `no_index`.
  Index split_by(Index v) const { return is_new(v) ? splits[v - constraints.first_new_vertex()] : no_index; }

  /// The constraint of which a constrained edge is a piece.
  Index constraint_of(Index a, Index b) const {
    return is_new(std::max(a, b)) ? split_by(std::max(a, b)) : constraints.find(a, b);
  }

  /// `across` has the bit if the edge is constrained.
  CGAL_MARKLESS_INLINE void link(Side s, Side across) {
    const Side r = across & ~constrained_bit;
    store.twins[s / 4][s % 4] = across;
    store.twins[r / 4][r % 4] = s | (across & constrained_bit);
  }

  std::vector<Point> points;
  Triangle_store store;
  /// For each triangle, the face of the map that holds it, or `outside`.
  std::vector<Index> regions;
  /// The edges of the map by their numbers, and then the other edges of the hull if that is the domain.
  Constraint_table constraints;
  /// For each new vertex.
  std::vector<Index> splits;
  /// Of the triangles that are inside.
  std::size_t inside_count = 0;
};

/// What a draft needs of a map in doubles.
struct Mesh_outline {
  explicit Mesh_outline(const Flat_subdivision_2<Epick>& map)
      : edge_features(Insider::arrays(map).edge_features), face_features(Insider::arrays(map).face_features) {
    using Flat = Flat_subdivision_2<Epick>;
    points.reserve(map.number_of_vertices());
    for (const Flat::Vertex v : map.vertices()) points.push_back(map.point(v));
    ends.reserve(map.number_of_edges());
    faces.reserve(map.number_of_edges());
    for (const Flat::Edge e : map.edges()) {
      const Flat::Halfedge h = Flat::halfedge(e);
      ends.push_back({map.source(h), map.target(h)});
      faces.push_back({map.face(h), map.face(Flat::opposite(h))});
    }
  }

  std::vector<Epick::Point_2> points;
  /// Of each edge: its source and its target; and the faces on its left and on its right.
  std::vector<Index_pair> ends, faces;
  Index_lists edge_features;
  Face_labels face_features;
};

/// A map that is in doubles already needs no rounding.
template <class Traits>
Mesh_outline outline_in_doubles(const Flat_subdivision_2<Traits>& map) {
  if constexpr (std::is_same_v<Traits, Epick>) {
    if (Insider::arrays(map).pool.crossings.empty()) return Mesh_outline(map);
  }
  return Mesh_outline(round_subdivision_2(map).subdivision);
}

/// Its input is the points of the outline.
inline Unfinished_triangulation<Epick> triangulate_outline(const Mesh_outline& outline) {
  Triangulation_input input;
  input.vertices.assign(outline.points.size(), no_index);
  input.segments.reserve(outline.ends.size());
  for (const auto& [from, to] : outline.ends) input.segments.push_back({from, to, 0, 0});
  input.feature_count = 1;
  internal_np::Param_not_found no_visitor;
  return Triangulation_builder<Epick>::build_with_far_points(
      std::move(input), [&outline](Index i) -> const Epick::Point_2& { return outline.points[i]; },
      indices_below(outline.points.size()), Epick(), no_visitor, 0);
}

/// Gives each triangle the face of the map that holds it. `faces` is that of the outline.
inline void find_regions(Mesh_draft& draft, const std::vector<Index_pair>& faces) {
  const Triangle_store& store = draft.store;
  draft.regions.assign(store.size(), Mesh_draft::outside);
  std::vector<Index> waiting;
  const auto label = [&](Index t, Index face) -> void {
    if (draft.is_inside(t) || has_far_corner(store.corners[t])) return;
    draft.regions[t] = face;
    waiting.push_back(t);
  };
  store.for_each_side([&](Side s) -> void {
    if (!draft.is_constrained(s) || draft.is_inside(s / 4) || has_far_corner(store.corners[s / 4])) return;
    const Index c = draft.constraints.find(store.source(s), store.target(s));
    label(s / 4, c >= faces.size() ? 0 : faces[c][draft.constraints.ends(c)[0] == store.source(s) ? 0 : 1]);
    while (!waiting.empty()) {
      const Index t = waiting.back();
      waiting.pop_back();
      for (const Side r : {4 * t, 4 * t + 1, 4 * t + 2}) {
        if (!draft.is_constrained(r)) label(draft.twin(r) / 4, draft.regions[t]);
      }
    }
  });
}

/// The domain is the hull, or else the faces that have a feature. It takes the points and the edges from the
/// outline.
inline Mesh_draft make_draft(Unfinished_triangulation<Epick> triangulation, Mesh_outline& outline,
                             bool meshes_hull) {
  Mesh_draft draft;
  outline.points = std::vector<Epick::Point_2>();
  draft.points = triangulation.arrays.sites.pool().points;
  draft.store = std::move(triangulation.store);
  std::vector<Index_pair> ends = std::move(outline.ends);
  for (Index_pair& pair : ends) {
    for (Index& v : pair) v = triangulation.arrays.input.vertices[v];
  }
  if (meshes_hull && draft.points.size() > 1) {
    for (const Side s : border_sides(draft.store, triangulation.far_triangles)) {
      if (draft.is_constrained(s)) continue;
      ends.push_back({draft.store.source(s), draft.store.target(s)});
      draft.link(s, draft.twin(s) | constrained_bit);
    }
  }
  triangulation = {};
  draft.constraints = Constraint_table(std::move(ends), draft.points.size());
  find_regions(draft, std::exchange(outline.faces, {}));
  for (Index& region : draft.regions) {
    if (region != Mesh_draft::outside && !meshes_hull && outline.face_features.size_of(region) == 0)
      region = Mesh_draft::outside;
    draft.inside_count += region != Mesh_draft::outside ? 1 : 0;
  }
  return draft;
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRIANGULATION_INTERNAL_MESH_DRAFT_H
