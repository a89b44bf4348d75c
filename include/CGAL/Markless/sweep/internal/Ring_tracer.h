// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SWEEP_INTERNAL_RING_TRACER_H
#define CGAL_MARKLESS_SWEEP_INTERNAL_RING_TRACER_H

#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/subdivision/Flat_subdivision_2.h>

#include <CGAL/Markless/core/internal/instances.h>
#include <boost/pending/disjoint_sets.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// A part of a region that is connected across edges. Its rings have it on their left, and the outer one
/// comes first.
template <class Traits>
struct Traced_polygon {
  Index region;
  std::vector<std::vector<typename Flat_subdivision_2<Traits>::Halfedge>> rings;
};

/// Traces the boundaries of *regions*, which are sets of bounded faces. Regions may overlap.
template <class Traits>
class Ring_tracer {
  using Flat = Flat_subdivision_2<Traits>;
  using Halfedge = typename Flat::Halfedge;

public:
  /// `regions` lists the regions of each face in ascending order. The polygons come in the order of their
  /// first faces. The time is nearly linear in the edges, with the lists of the faces beside each.
  static std::vector<Traced_polygon<Traits>> polygons(const Flat& flat, const Index_lists& regions);

private:
  enum class State : char { other, untraced, traced };

  explicit Ring_tracer(const Flat& flat) : flat_(flat), states_(flat.number_of_halfedges()) {
    places_.assign(flat.number_of_vertices(), no_index);
  }

  void trace_boundary(Index_range boundary, Traced_polygon<Traits>& polygon) {
    path_.reserve(boundary.size());
    for (const Index h : boundary) states_[h] = State::untraced;
    for (const Index h : boundary) trace(Halfedge(h), polygon);
    for (const Index h : boundary) states_[h] = State::other;
  }

  /// Cuts off a ring wherever the boundary returns to a vertex.
  void trace(Halfedge h, Traced_polygon<Traits>& polygon) {
    while (states_[h] == State::untraced) {
      states_[h] = State::traced;
      places_[flat_.source(h)] = static_cast<Index>(path_.size());
      path_.push_back(h);
      if (const Index start = places_[flat_.target(h)]; start != no_index) {
        add_ring({path_.begin() + start, path_.end()}, polygon);
        for (; path_.size() > start; path_.pop_back()) places_[flat_.source(path_.back())] = no_index;
      }
      for (h = flat_.next(h); states_[h] == State::other;) h = flat_.next(flat_.opposite(h));
    }
  }

  static void add_ring(std::vector<Halfedge> ring, Traced_polygon<Traits>& polygon) {
    // The least edge is the lower one at the least vertex. It runs rightward in a counterclockwise ring.
    const bool is_outer = Flat::is_rightward(*std::min_element(ring.begin(), ring.end()));
    polygon.rings.push_back(std::move(ring));
    if (is_outer) std::swap(polygon.rings.front(), polygon.rings.back());
  }

  const Flat& flat_;
  std::vector<State> states_;
  /// The boundary so far, and the place in it of each vertex.
  std::vector<Halfedge> path_;
  std::vector<Index> places_;
};

template <class Traits>
std::vector<Traced_polygon<Traits>> Ring_tracer<Traits>::polygons(const Flat& flat,
                                                                  const Index_lists& regions) {
  CGAL_assertion(regions[0].empty());
  // A place in the lists stands for one face as a part of one region.
  boost::disjoint_sets_with_storage<> parts(regions.items.size());
  std::vector<std::pair<Index, Index>> sides;
  sides.reserve(flat.number_of_edges());
  for (const typename Flat::Edge e : flat.edges()) {
    const Halfedge rightward = flat.halfedge(e);
    const Index above = flat.face(rightward), below = flat.face(flat.opposite(rightward));
    Index i = regions.starts[above], j = regions.starts[below];
    for (const Index i_end = regions.starts[above + 1], j_end = regions.starts[below + 1];
         i < i_end || j < j_end;) {
      const Index upper = i < i_end ? regions.items[i] : no_index,
                  lower = j < j_end ? regions.items[j] : no_index;
      if (upper < lower) {
        sides.emplace_back(i++, rightward);
      } else if (lower < upper) {
        sides.emplace_back(j++, flat.opposite(rightward));
      } else {
        parts.union_set(std::size_t{i++}, std::size_t{j++});
      }
    }
  }

  std::vector<Traced_polygon<Traits>> result;
  std::vector<Index> polygon_of(regions.items.size(), no_index);
  for (std::size_t place = 0; place < polygon_of.size(); ++place) {
    Index& of_part = polygon_of[parts.find_set(place)];
    if (of_part == no_index) {
      of_part = static_cast<Index>(result.size());
      result.push_back({regions.items[place], {}});
    }
    polygon_of[place] = of_part;
  }
  const Index_lists boundaries = group_by_key(result.size(), [&](const auto& add) -> void {
    for (const auto& [place, halfedge] : sides) add(polygon_of[place], halfedge);
  });
  Ring_tracer tracer(flat);
  for (std::size_t i = 0; i < result.size(); ++i) tracer.trace_boundary(boundaries[i], result[i]);
  return result;
}

CGAL_MARKLESS_INSTANCE(rounding,
                       std::vector<Traced_polygon<Epick>> Ring_tracer<Epick>::polygons(const Flat&,
                                                                                       const Index_lists&));
CGAL_MARKLESS_INSTANCE(epeck,
                       std::vector<Traced_polygon<Epeck>> Ring_tracer<Epeck>::polygons(const Flat&,
                                                                                       const Index_lists&));

/// Lists of regions in which a face is in one at most: `region_of(face)`, unless that is `no_index`.
template <class RegionOf>
Index_lists single_regions(std::size_t face_count, const RegionOf& region_of) {
  Index_lists regions;
  regions.starts.reserve(face_count + 1);
  regions.items.reserve(face_count);
  for (Index face = 0; face < face_count; ++face) {
    if (const Index region = region_of(face); region != no_index) regions.items.push_back(region);
    regions.close_list();
  }
  return regions;
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SWEEP_INTERNAL_RING_TRACER_H
