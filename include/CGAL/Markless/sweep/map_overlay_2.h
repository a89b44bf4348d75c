// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SWEEP_MAP_OVERLAY_2_H
#define CGAL_MARKLESS_SWEEP_MAP_OVERLAY_2_H

#include <CGAL/Markless/core/internal/Insider.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/subdivision/Flat_subdivision_2.h>
#include <CGAL/Markless/sweep/arrangement_conversion_2.h>
#include <CGAL/Markless/sweep/internal/Subdivision_builder.h>

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

namespace CGAL::Markless {

/// The overlay of two maps, as `map_overlay_2` returns it.
///
/// \tparam Traits a kernel
/// \tparam FirstFace, SecondFace the types of the faces of the two maps
template <class Traits, class FirstFace = typename Flat_subdivision_2<Traits>::Face,
          class SecondFace = FirstFace>
struct Map_overlay_2 {
  /// The overlay. Its features are those of the first map, and then those of the second, whose numbers are
  /// raised by the first map's `number_of_features()`.
  Flat_subdivision_2<Traits> subdivision;
  /// For each face of the subdivision, by its number, the faces of the two maps that contain it.
  std::vector<std::pair<FirstFace, SecondFace>> faces;
};

namespace internal {

/// Step 1 of MapOverlay: the edges of both maps as pieces, the first map's first. The vertices of each are
/// sorted already, so they are merged.
template <class Traits>
Sweep_input<Traits> overlay_input(const std::array<const Flat_arrays<Traits>*, 2>& maps) {
  Sweep_input<Traits> input{maps[0]->pool, {}, {}};
  Site_pool<Traits>& pool = input.pool;
  const typename Site_pool<Traits>::Shift shift = pool.append(maps[1]->pool);
  const auto moved = [&](std::size_t map, Support s) -> Support { return map == 0 ? s : shift(s); };

  std::array<std::vector<Index>, 2> ranks;
  const auto is_left = [&](std::size_t map) -> bool {
    return ranks[map].size() < maps[map]->vertex_sites.size();
  };
  const auto next_site = [&](std::size_t map) -> Index {
    const Index site = maps[map]->vertex_sites[ranks[map].size()];
    return map == 0 ? site : shift(site);
  };
  while (is_left(0) || is_left(1)) {
    const Comparison_result order = !is_left(1)   ? SMALLER
                                    : !is_left(0) ? LARGER
                                                  : pool.compare_sites(next_site(0), next_site(1));
    const Index rank = to_index(input.ends.size(), "vertices");
    // Of two equal sites a point is the lesser number, and the cheaper one to compute with.
    input.ends.push_back(order == EQUAL ? std::min(next_site(0), next_site(1))
                                        : next_site(order == SMALLER ? 0 : 1));
    if (order != LARGER) ranks[0].push_back(rank);
    if (order != SMALLER) ranks[1].push_back(rank);
  }

  input.pieces.reserve(to_index(maps[0]->supports.size() + maps[1]->supports.size(), "edges"));
  for (const std::size_t map : {0, 1}) {
    const Flat_arrays<Traits>& arrays = *maps[map];
    for (std::size_t e = 0; e < arrays.supports.size(); ++e) {
      input.pieces.push_back({ranks[map][arrays.halfedges[2 * e + 1].target],
                              ranks[map][arrays.halfedges[2 * e].target], moved(map, arrays.supports[e])});
    }
  }
  return input;
}

inline void append_raised(std::vector<Index>& items, Index_range features, Index offset) {
  for (const Index feature : features) items.push_back(feature + offset);
}

}  // namespace internal

/// Returns the overlay of two maps. This is the textbook's MapOverlay. It is exact with every kernel, also
/// for maps that are overlays themselves.
///
/// \throws Size_error if the result is too large for 32-bit indices
///
/// Takes O((n + k) log n) time for n edges with k crossings.
template <class Traits>
Map_overlay_2<Traits> map_overlay_2(const Flat_subdivision_2<Traits>& first,
                                    const Flat_subdivision_2<Traits>& second) {
  using internal::Index;
  using Face = typename Flat_subdivision_2<Traits>::Face;
  const internal::Flat_arrays<Traits>&a = internal::Insider::arrays(first),
        &b = internal::Insider::arrays(second);
  internal::Flat_arrays<Traits> arrays =
      internal::Subdivision_builder<Traits>::build(internal::overlay_input<Traits>({&a, &b}));
  arrays.feature_count =
      internal::to_index(first.number_of_features() + second.number_of_features(), "features");
  const Index first_edges = static_cast<Index>(first.number_of_edges());

  // Step 8: a face has the labels of the face below its entry, but for the maps that have an edge there.
  std::vector<std::pair<Face, Face>> faces(arrays.faces.size(), {Face(0), Face(0)});
  for (Index face = 1; face < faces.size(); ++face) {
    const Index entry = arrays.entry_of(face);
    faces[face] = faces[arrays.face_of(entry + 1)];
    for (const Index piece : arrays.edge_features[entry / 2]) {
      if (piece < first_edges) faces[face].first = Face(a.face_of(2 * piece));
      if (piece >= first_edges) faces[face].second = Face(b.face_of(2 * (piece - first_edges)));
    }
  }
  arrays.face_features = internal::derived_labels(
      faces.size(),
      [&](std::size_t face) -> Index {
        return a.face_features.size_of(faces[face].first) + b.face_features.size_of(faces[face].second);
      },
      [faces, of_first = a.face_features, of_second = b.face_features, offset = a.feature_count](
          std::size_t face, internal::Index_lists& lists) -> void {
        lists.append(of_first[faces[face].first]);
        internal::append_raised(lists.items, of_second[faces[face].second], offset);
      });

  internal::Index_lists labels;
  labels.starts.reserve(arrays.supports.size() + 1);
  for (std::size_t edge = 0; edge < arrays.supports.size(); ++edge) {
    // At most one piece of each map, in either order.
    const internal::Index_range pieces = arrays.edge_features[edge];
    const auto [least, greatest] = std::minmax(pieces.begin()[0], pieces.end()[-1]);
    if (least < first_edges) internal::append_raised(labels.items, a.edge_features[least], 0);
    if (greatest >= first_edges)
      internal::append_raised(labels.items, b.edge_features[greatest - first_edges], a.feature_count);
    labels.close_list();
  }
  arrays.edge_features = std::move(labels);
  arrays.shrink_to_fit();
  return {Flat_subdivision_2<Traits>(std::move(arrays)), std::move(faces)};
}

/// Returns the overlay of two arrangements. Its faces are labelled with the face handles of the arrangements.
///
/// \tparam First, Second bounded `Arrangement_2`s of segments, with one kernel
/// \throws Invalid_input_error if an arrangement is not a plane drawing
template <class First, class Second>
Map_overlay_2<typename First::Point_2::R, typename First::Face_const_handle,
              typename Second::Face_const_handle>
map_overlay_2(const First& first, const Second& second) {
  const Flat_copy_2<First> a = make_flat_copy_2(first);
  const Flat_copy_2<Second> b = make_flat_copy_2(second);
  Map_overlay_2<typename First::Point_2::R> overlay = map_overlay_2(a.subdivision, b.subdivision);
  std::vector<std::pair<typename First::Face_const_handle, typename Second::Face_const_handle>> faces;
  faces.reserve(overlay.faces.size());
  for (const auto& [in_first, in_second] : overlay.faces)
    faces.emplace_back(a.faces[in_first], b.faces[in_second]);
  return {std::move(overlay.subdivision), std::move(faces)};
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_SWEEP_MAP_OVERLAY_2_H
