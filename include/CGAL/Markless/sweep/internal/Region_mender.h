// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SWEEP_INTERNAL_REGION_MENDER_H
#define CGAL_MARKLESS_SWEEP_INTERNAL_REGION_MENDER_H

#include <CGAL/Markless/core/internal/Insider.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/sweep/internal/Noded_builder.h>
#include <CGAL/Markless/sweep/internal/Ring_tracer.h>
#include <CGAL/Markless/sweep/internal/Rounded_graph.h>
#include <CGAL/Markless/sweep/internal/coverage.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <iterator>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// Makes valid polygons of the regions whose boundaries the rounding has disturbed.
///
/// Mostly a ring has only gained a bend, or lost an edge or a spike, and following it is enough. If its
/// boundary has come to touch itself, a region is swept anew.
template <class Traits>
class Region_mender {
  using Flat = Flat_subdivision_2<Traits>;

public:
  /// Rings of spots, the outer one first.
  using Polygon = std::vector<std::vector<Index>>;

  /// `regions` lists the regions of each face.
  Region_mender(const Flat& flat, const Index_lists& regions, const Rounded_graph<Traits>& rounded)
      : flat_(flat), regions_(regions), rounded_(rounded) {}

  /// In ascending order. The rings of any other region are still valid.
  std::vector<Index> disturbed_regions() const {
    std::vector<Index> disturbed;
    if (rounded_.is_intact()) return disturbed;
    for (Index strand = 0; strand < rounded_.graph().strands.size(); ++strand) {
      if (rounded_.is_disturbed(strand)) list_regions_bounded_by({strand, strand}, disturbed);
    }
    std::sort(disturbed.begin(), disturbed.end());
    disturbed.erase(std::unique(disturbed.begin(), disturbed.end()), disturbed.end());
    return disturbed;
  }

  /// Calls `take(region, polygon)` for each polygon of those regions, given the exact polygons of all.
  template <class Take>
  void mend(const std::vector<Index>& disturbed, const std::vector<Traced_polygon<Traits>>& exact,
            const Take& take) {
    if (disturbed.empty()) return;
    std::vector<Index> places = places_of(disturbed), pinched;
    const Index_lists parts = group_by_key(disturbed.size(), [&](const auto& add) -> void {
      for (Index i = 0; i < exact.size(); ++i) {
        if (exact[i].region < places.size() && places[exact[i].region] != no_index)
          add(places[exact[i].region], i);
      }
    });
    visits_.resize(rounded_.number_of_spots(), Visit::unwatched);
    for (std::size_t i = 0; i < disturbed.size(); ++i) {
      std::vector<Polygon> polygons(parts[i].size());
      new_spots_.clear();
      bool is_valid = true;
      for (std::size_t k = 0; is_valid && k < polygons.size(); ++k)
        is_valid = follow(exact[parts[i].begin()[k]], polygons[k]);
      is_valid = is_valid && passes_new_spots_once(polygons);
      if (!is_valid) pinched.push_back(disturbed[i]);
      for (const Polygon& polygon : polygons) {
        if (is_valid && !polygon.empty()) take(disturbed[i], polygon);
      }
    }
    if (pinched.empty()) return;
    const std::vector<std::vector<Segment>> boundaries = boundaries_of(pinched);
    for (std::size_t i = 0; i < pinched.size(); ++i) {
      for (const Polygon& polygon : polygons_within(boundaries[i])) take(pinched[i], polygon);
    }
  }

private:
  /// Between two spots.
  using Segment = std::array<Index, 2>;

  enum class Visit : char { unwatched, not_yet, once };

  static std::vector<Index> places_of(const std::vector<Index>& regions) {
    std::vector<Index> places(regions.back() + 1, no_index);
    for (Index i = 0; i < regions.size(); ++i) places[regions[i]] = i;
    return places;
  }

  /// Appends the regions that lie below the lowest strand of a bundle or above the highest, but not both.
  void list_regions_bounded_by(const std::array<Index, 2>& outermost, std::vector<Index>& regions) const {
    const std::vector<Layered_graph::Strand>& strands = rounded_.graph().strands;
    const Index_range below = regions_[Insider::arrays(flat_).face_below(strands[outermost[downward]].edge)],
                      above = regions_[Insider::arrays(flat_).face_above(strands[outermost[upward]].edge)];
    std::set_symmetric_difference(below.begin(), below.end(), above.begin(), above.end(),
                                  std::back_inserter(regions));
  }

  /// Gives up, and returns false, if a ring has gained many more corners than it had. Its bundles are then
  /// quicker to read than its strands.
  bool follow(const Traced_polygon<Traits>& exact, Polygon& polygon) {
    for (const std::vector<typename Flat::Halfedge>& halfedges : exact.rings) {
      std::vector<Index> ring;
      ring.reserve(2 * halfedges.size());
      const std::size_t most = new_spots_.size() + 3 * halfedges.size() + 8;
      for (const typename Flat::Halfedge h : halfedges) {
        const Index vertex = rounded_.graph().vertex_of[flat_.source(h)];
        if (vertex == no_index) continue;
        if (!rounded_.is_disturbed(rounded_.graph().strand_of[Flat::edge(h)])) {
          ring.push_back(rounded_.spot(vertex));
          continue;
        }
        const std::size_t first = new_spots_.size();
        if (!rounded_.follow(h, new_spots_, most)) return false;
        ring.insert(ring.end(), new_spots_.begin() + static_cast<std::ptrdiff_t>(first), new_spots_.end());
      }
      remove_spikes(ring);
      if (!ring.empty()) polygon.push_back(std::move(ring));
      if (polygon.empty()) return true;
    }
    return true;
  }

  /// Otherwise the region may touch itself where it did not before.
  bool passes_new_spots_once(const std::vector<Polygon>& polygons) {
    for (const Index spot : new_spots_) visits_[spot] = Visit::not_yet;
    bool is_once = true;
    for (const Polygon& polygon : polygons) {
      for (const std::vector<Index>& ring : polygon) {
        for (const Index spot : ring) {
          if (visits_[spot] != Visit::unwatched)
            is_once &= std::exchange(visits_[spot], Visit::once) == Visit::not_yet;
        }
      }
    }
    for (const Index spot : new_spots_) visits_[spot] = Visit::unwatched;
    return is_once;
  }

  /// Takes out the steps that stay in place or go straight back, until none is left.
  static void remove_spikes(std::vector<Index>& ring) {
    std::size_t first = 0, last = 0;
    for (const Index spot : ring) {
      if (last > 1 && ring[last - 2] == spot) {
        --last;
      } else if (last == 0 || ring[last - 1] != spot) {
        ring[last++] = spot;
      }
    }
    // The same where the ring closes.
    while (last - first > 2) {
      if (ring[last - 1] == ring[first] || ring[last - 2] == ring[first]) {
        --last;
      } else if (ring[last - 1] == ring[first + 1]) {
        ++first;
      } else {
        break;
      }
    }
    ring.resize(last - first > 2 ? last : first);
    ring.erase(ring.begin(), ring.begin() + static_cast<std::ptrdiff_t>(first));
  }

  std::vector<std::vector<Segment>> boundaries_of(const std::vector<Index>& regions) const {
    const std::vector<Index> places = places_of(regions);
    std::vector<Index> bounded;
    std::vector<std::vector<Segment>> boundaries(regions.size());
    rounded_.bender().for_each_bundle(rounded_.graph(), [&](const Bundle& bundle) -> void {
      bounded.clear();
      list_regions_bounded_by(bundle.outermost, bounded);
      for (const Index region : bounded) {
        if (region < places.size() && places[region] != no_index)
          boundaries[places[region]].push_back({rounded_.spot(bundle.from), rounded_.spot(bundle.to)});
      }
    });
    return boundaries;
  }

  /// The same boundary with no spot inside a segment. Vertical stretches that it runs along twice are dropped
  /// first, since each may hold a whole column.
  std::vector<Support> noded(const std::vector<Segment>& boundary) const {
    std::vector<Support> segments;
    std::vector<Index> vertical_ends;
    for (const auto& [a, b] : boundary) {
      if (rounded_.are_in_column(a, b)) {
        vertical_ends.insert(vertical_ends.end(), {a, b});
      } else {
        segments.push_back({a, b});
      }
    }
    keep_odd(vertical_ends);
    for (std::size_t i = 0; i < vertical_ends.size(); i += 2)
      rounded_.add_segments(vertical_ends[i], vertical_ends[i + 1], segments);
    return segments;
  }

  /// What a rounded boundary encloses, by the even-odd rule.
  std::vector<Polygon> polygons_within(const std::vector<Segment>& boundary) {
    std::vector<Support> segments = noded(boundary);
    std::vector<Index> spots;
    vertex_at_.resize(rounded_.number_of_spots(), no_index);
    for (const Support& segment : segments) {
      for (const Index spot : {segment.left, segment.right}) {
        if (std::exchange(vertex_at_[spot], 0) == no_index) spots.push_back(spot);
      }
    }
    std::sort(spots.begin(), spots.end());
    std::vector<Epick::Point_2> points;
    points.reserve(spots.size());
    for (const Index spot : spots) {
      vertex_at_[spot] = static_cast<Index>(points.size());
      points.push_back(rounded_.point_at(spot));
    }
    for (Support& segment : segments) segment = {vertex_at_[segment.left], vertex_at_[segment.right]};
    for (const Index spot : spots) vertex_at_[spot] = no_index;

    const Flat_subdivision_2<Epick> flat(Noded_builder<Epick>::build(std::move(points), segments));
    std::vector<Polygon> polygons;
    for (const Traced_polygon<Epick>& traced :
         Ring_tracer<Epick>::polygons(flat, odd_faces(Insider::arrays(flat)))) {
      Polygon& polygon = polygons.emplace_back();
      for (const std::vector<Flat_subdivision_2<Epick>::Halfedge>& halfedges : traced.rings) {
        polygon.emplace_back().reserve(halfedges.size());
        for (const Flat_subdivision_2<Epick>::Halfedge h : halfedges)
          polygon.back().push_back(spots[flat.source(h)]);
      }
    }
    return polygons;
  }

  const Flat& flat_;
  const Index_lists& regions_;
  const Rounded_graph<Traits>& rounded_;
  std::vector<Visit> visits_;
  /// Those on the disturbed strands of the region in hand.
  std::vector<Index> new_spots_;
  /// While a region is swept, its own number for each of its spots.
  std::vector<Index> vertex_at_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SWEEP_INTERNAL_REGION_MENDER_H
