// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_INTERNAL_DROP_FAR_POINTS_H
#define CGAL_MARKLESS_TRIANGULATION_INTERNAL_DROP_FAR_POINTS_H

#include <CGAL/Markless/triangulation/internal/Delaunay_builder.h>
#include <CGAL/Markless/triangulation/internal/Triangulation_arrays.h>

#include <cstddef>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// A constrained triangulation whose triangles are still in a store, among those with a far point.
template <class Traits>
struct Unfinished_triangulation {
  /// It has only its sites and its input.
  Triangulation_arrays<Traits> arrays;
  Triangle_store store;
  /// In ascending order. No segment cuts them.
  std::vector<Index> far_triangles;
};

/// The sides of the far triangles that join two true points, in their order round the unbounded face.
inline std::vector<Side> border_sides(const Triangle_store& store, const std::vector<Index>& far_triangles) {
  const auto is_real = [&store](Side s) -> bool {
    return !is_far(store.source(s)) && !is_far(store.target(s));
  };
  Side s = no_index;
  for (const Index t : far_triangles) {
    for (unsigned i = 0; i < 3; ++i) s = is_real(side_of(t, i)) ? side_of(t, i) : s;
  }
  std::vector<Side> sides;
  do {
    sides.push_back(s);
    for (s = next_side(s); !is_real(s);) s = next_side(store.twin(s));
  } while (s != sides.front());
  return sides;
}

/// The last true triangles move into the places of the far ones.
template <class Traits>
Triangulation_arrays<Traits> drop_far_points(Unfinished_triangulation<Traits> unfinished) {
  Triangulation_arrays<Traits>& a = unfinished.arrays;
  Triangle_store& store = unfinished.store;
  const std::vector<Index>& far_triangles = unfinished.far_triangles;
  if (a.sites.size() < 2) {
    a.vertex_halfedges.assign(a.sites.size(), no_index);
    return std::move(a);
  }
  const Index count = store.size() - static_cast<Index>(far_triangles.size());
  const std::vector<Side> sides = border_sides(store, far_triangles);
  // For now, border j is the side after the last one, plus j.
  const Side first_border = side_of(store.size(), 0);
  to_index(std::size_t{first_border} + sides.size(), "edges");
  for (const Side s : sides) a.borders.push_back({store.target(s), store.twin(s)});
  for (Index j = 0; j < sides.size(); ++j) {
    const Side r = a.borders[j].twin & ~constrained_bit;
    store.twins[r / 4][r % 4] = (first_border + j) | (a.borders[j].twin & constrained_bit);
  }
  // Without triangles, the twin of a border is a border.
  for (Index j = 0; j < sides.size(); ++j) a.borders[j].twin = store.twin(sides[j]);

  std::vector<Index> new_places(store.size() - count);
  auto place = far_triangles.begin();
  for (Index t = count; t < store.size(); ++t) {
    if (has_far_corner(store.corners[t])) continue;
    new_places[t - count] = *place;
    store.corners[*place] = store.corners[t];
    store.twins[*place++] = store.twins[t];
  }
  store.corners.resize(count);
  store.twins.resize(count);

  std::size_t constrained_sides = 0;
  const auto renumber = [&](Index& twin) -> void {
    const Side s = twin & ~constrained_bit;
    constrained_sides += twin != s;
    twin += (CGAL_MARKLESS_LIKELY(s / 4 < count) ? s - s / 4
             : s < first_border                  ? 3 * new_places[s / 4 - count] + s % 4
                                                 : 3 * count + s - first_border) -
            s;
  };
  a.vertex_halfedges.resize(a.sites.size());
  for (Index t = 0; t < count; ++t) {
    for (unsigned i = 0; i < 3; ++i) {
      renumber(store.twins[t][i]);
      a.vertex_halfedges[store.corners[t][before(i)]] = 3 * t + i;
    }
  }
  for (Index j = 0; j < a.borders.size(); ++j) {
    renumber(a.borders[j].twin);
    a.vertex_halfedges[a.borders[j].target] = 3 * count + j;
  }
  a.constrained_count = static_cast<Index>(constrained_sides / 2);
  a.corners = std::move(store.corners);
  a.twins = std::move(store.twins);
  return std::move(a);
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRIANGULATION_INTERNAL_DROP_FAR_POINTS_H
