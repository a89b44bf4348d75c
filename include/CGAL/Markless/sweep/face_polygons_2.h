// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SWEEP_FACE_POLYGONS_2_H
#define CGAL_MARKLESS_SWEEP_FACE_POLYGONS_2_H

// The faces of a flat subdivision as polygons that are valid by the OGC rules: each ring is simple, and rings
// touch only at single vertices. Antennas and isolated vertices are left out.

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/subdivision/Flat_subdivision_2.h>

#include <boost/pending/disjoint_sets.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace CGAL::Markless {

/// A polygon as rings of halfedges, which have it on their left. The outer ring comes first.
template <class Traits>
using Halfedge_polygon_2 = std::vector<std::vector<typename Flat_subdivision_2<Traits>::Halfedge>>;

namespace internal {

/// Traces the boundaries of groups of faces. Each group is bounded, and connected across edges.
template <class Traits>
class Ring_tracer {
  using Flat = Flat_subdivision_2<Traits>;
  using Halfedge = typename Flat::Halfedge;

public:
  /// `groups` has the group of each face, or `no_index`.
  Ring_tracer(const Flat& flat, const std::vector<Index>& groups)
      : flat_(flat),
        groups_(groups),
        is_traced_(flat.number_of_halfedges()),
        places_(flat.number_of_vertices(), no_index) {}

  std::vector<Halfedge_polygon_2<Traits>> polygons(std::size_t group_count) {
    std::vector<Halfedge_polygon_2<Traits>> result(group_count);
    for (const Halfedge h : flat_.halfedges()) {
      if (!is_traced_[h] && group_of(h) != no_index && is_boundary(h)) trace(h, result[group_of(h)]);
    }
    return result;
  }

private:
  Index group_of(Halfedge h) const { return groups_[flat_.face(h)]; }
  bool is_boundary(Halfedge h) const { return group_of(h) != group_of(flat_.opposite(h)); }

  /// Cuts off a ring wherever the boundary returns to a vertex.
  void trace(Halfedge h, Halfedge_polygon_2<Traits>& polygon) {
    while (!is_traced_[h]) {
      is_traced_[h] = true;
      places_[flat_.source(h)] = static_cast<Index>(path_.size());
      path_.push_back(h);
      if (const Index start = places_[flat_.target(h)]; start != no_index) {
        add_ring({path_.begin() + start, path_.end()}, polygon);
        for (; path_.size() > start; path_.pop_back()) places_[flat_.source(path_.back())] = no_index;
      }
      for (h = flat_.next(h); !is_boundary(h);) h = flat_.next(flat_.opposite(h));
    }
  }

  static void add_ring(std::vector<Halfedge> ring, Halfedge_polygon_2<Traits>& polygon) {
    // The least edge is the lower one at the least vertex. It runs rightward in a counterclockwise ring.
    const bool is_outer = Flat::is_rightward(*std::min_element(ring.begin(), ring.end()));
    polygon.push_back(std::move(ring));
    if (is_outer) std::swap(polygon.front(), polygon.back());
  }

  const Flat& flat_;
  const std::vector<Index>& groups_;
  std::vector<bool> is_traced_;
  /// The boundary so far, and the place in it of each vertex.
  std::vector<Halfedge> path_;
  std::vector<Index> places_;
};

/// Calls `is_selected` once for each face.
template <class Traits, class IsSelected>
std::vector<bool> select_faces(const Flat_subdivision_2<Traits>& flat, const IsSelected& is_selected) {
  std::vector<bool> selected;
  for (const typename Flat_subdivision_2<Traits>::Face f : flat.faces()) selected.push_back(is_selected(f));
  if (selected.front()) throw Invalid_input_error("the unbounded face is among the selected faces", {0});
  return selected;
}

}  // namespace internal

/// The polygon of each face, by its number. That of the unbounded face has no rings. Linear time.
template <class Traits>
std::vector<Halfedge_polygon_2<Traits>> face_polygons_2(const Flat_subdivision_2<Traits>& flat) {
  std::vector<internal::Index> groups(flat.faces().begin(), flat.faces().end());
  groups.front() = internal::no_index;
  return internal::Ring_tracer<Traits>(flat, groups).polygons(groups.size());
}

/// The union of the faces for which `is_selected(face)` holds: one polygon for each part that is connected
/// across edges. Selecting the unbounded face throws. Nearly linear time.
template <class Traits, class IsSelected>
std::vector<Halfedge_polygon_2<Traits>> merge_faces_2(const Flat_subdivision_2<Traits>& flat,
                                                      const IsSelected& is_selected) {
  using internal::Index;
  const std::vector<bool> selected = internal::select_faces(flat, is_selected);
  boost::disjoint_sets_with_storage<> parts(selected.size());
  for (const typename Flat_subdivision_2<Traits>::Edge e : flat.edges()) {
    const std::size_t above = flat.face(flat.halfedge(e)), below = flat.face(flat.opposite(flat.halfedge(e)));
    if (selected[above] && selected[below]) parts.union_set(above, below);
  }
  std::vector<Index> groups(selected.size(), internal::no_index);
  Index count = 0;
  for (std::size_t face = 0; face < selected.size(); ++face) {
    if (!selected[face]) continue;
    Index& of_part = groups[parts.find_set(face)];
    if (of_part == internal::no_index) of_part = count++;
    groups[face] = of_part;
  }
  return internal::Ring_tracer<Traits>(flat, groups).polygons(count);
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_SWEEP_FACE_POLYGONS_2_H
