// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SWEEP_INTERNAL_RESULT_WRITER_H
#define CGAL_MARKLESS_SWEEP_INTERNAL_RESULT_WRITER_H

#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/subdivision/Flat_subdivision_2.h>
#include <CGAL/Markless/sweep/Rounding_grid.h>
#include <CGAL/Markless/sweep/internal/Ring_tracer.h>
#include <CGAL/Markless/sweep/internal/Rounded_graph.h>
#include <CGAL/Markless/sweep/internal/coverage.h>

#include <CGAL/Polygon_2.h>
#include <CGAL/Polygon_with_holes_2.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <iterator>
#include <optional>
#include <type_traits>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// Which of the vertices in the middle of a straight side a polygon keeps. A vertex at which anything else of
/// the result touches the side is always kept.
enum class Straight_vertices { all, given, none };

/// The way out of the library for every result that is made of faces, edges and vertices of a subdivision. It
/// gives them as polygons, lines and points of the kernel `Result`, and rounds them together if it must.
///
/// Name the lines and the points first, then call `round`, and then read the result.
template <class Result, class Traits>
class Result_writer {
  using Flat = Flat_subdivision_2<Traits>;
  using Halfedge = typename Flat::Halfedge;
  using Vertex = typename Flat::Vertex;
  using Point = typename Result::Point_2;

  static constexpr bool rounds = has_floating_coordinates<Point>();

public:
  /// `regions` lists the regions of each face, as for `Ring_tracer`. Both arguments must outlive the writer.
  Result_writer(const Flat& flat, const Index_lists& regions, Straight_vertices straight)
      : flat_(flat),
        regions_(regions),
        polygons_(Ring_tracer<Traits>::polygons(flat, regions)),
        kept_{std::vector<char>(flat.number_of_vertices()), std::vector<char>(flat.number_of_edges())} {
    for (const Traced_polygon<Traits>& polygon : polygons_) {
      for (const std::vector<Halfedge>& ring : polygon.rings) {
        Halfedge before = ring.back();
        for (const Halfedge h : ring) {
          keep_edge(h);
          const bool stays = straight == Straight_vertices::all ||
                             (straight == Straight_vertices::given && !flat.is_crossing(flat.source(h)));
          if (stays || !are_in_line(before, h)) keep_vertex(flat.source(h));
          before = h;
        }
      }
    }
  }

  const std::vector<Traced_polygon<Traits>>& exact_polygons() const { return polygons_; }

  /// A line is named by its edges, and by the vertices at which it bends or ends.
  void keep_edge(Halfedge h) { kept_.edges[Flat::edge(h)] = 1; }
  void keep_vertex(Vertex v) {
    kept_.vertices[v] = 1;
    has_inexact_vertex_ = has_inexact_vertex_ || is_inexact(v);
  }

  /// To the grid, if there is one. A kernel that constructs exactly takes none, and nothing is rounded for
  /// it.
  void round([[maybe_unused]] const Rounding_grid* grid = nullptr) {
    CGAL_assertion(rounds || grid == nullptr);
    if constexpr (rounds) {
      if (grid == nullptr && !has_inexact_vertex_) return;
      keep_junctions();
      rounded_.emplace(flat_, kept_, grid, Type_tag<Point>());
      has_grid_ = grid != nullptr;
    }
  }

  Point point(Vertex v) const {
    if (!rounded_) return flat_.template point<Point>(v);
    return convert_point<Point>(rounded_->point(rounded_->graph().vertex_of[v]));
  }

  /// Calls `take(region, polygon)` for each polygon.
  template <class Take>
  void for_each_polygon(const Take& take) const {
    const std::vector<Index> disturbed = disturbed_regions();
    for (const Traced_polygon<Traits>& polygon : polygons_) {
      if (std::binary_search(disturbed.begin(), disturbed.end(), polygon.region)) continue;
      take(polygon.region, polygon_of(polygon, [this](Halfedge h, Polygon_2<Result>& ring) -> void {
             if (kept_.vertices[flat_.source(h)] != 0) ring.push_back(point(flat_.source(h)));
           }));
    }
    if constexpr (rounds) {
      if (disturbed.empty()) return;
      const std::vector<std::vector<Segment>> boundaries = boundaries_of(disturbed);
      for (std::size_t i = 0; i < disturbed.size(); ++i) {
        for (Polygon_with_holes_2<Result>& polygon : polygons_within(boundaries[i]))
          take(disturbed[i], std::move(polygon));
      }
    }
  }

  /// Appends the points of a straight run of halfedges to a line that ends at its start.
  void extend_line(const Halfedge* first, const Halfedge* last, std::vector<Point>& line) const {
    const auto append = [&line](const Point& p) -> void {
      if (p != line.back()) line.push_back(p);
    };
    if (!follows_its_bends(first, last)) return append(point(flat_.target(last[-1])));
    const Layered_graph& graph = rounded_->graph();
    std::vector<Index> pins;
    for (; first != last; ++first) {
      if (kept_.vertices[flat_.source(*first)] == 0) continue;
      const Index strand = graph.strand_of[Flat::edge(*first)];
      pins = {graph.strands[strand].left};
      while (pins.back() != graph.strands[strand].right)
        pins.push_back(rounded_->bender().next_pin(graph, strand, pins.back()));
      if (!Flat::is_rightward(*first)) std::reverse(pins.begin(), pins.end());
      for (std::size_t i = 1; i < pins.size(); ++i) {
        rounded_->for_each_spot_after(
            rounded_->spot(pins[i - 1]), rounded_->spot(pins[i]),
            [&](Index spot) -> void { append(convert_point<Point>(rounded_->point_at(spot))); });
      }
    }
  }

private:
  /// Between two spots.
  using Segment = std::array<Index, 2>;

  bool is_inexact([[maybe_unused]] Vertex v) const {
    using Given = typename Traits::Point_2;
    if constexpr (!rounds) return false;
    if constexpr (has_floating_coordinates<Given>() &&
                  sizeof(Coordinate_of<Given>) <= sizeof(Coordinate_of<Point>))
      return flat_.is_crossing(v);
    return true;
  }

  /// For consecutive halfedges of a ring.
  bool are_in_line(Halfedge a, Halfedge b) const {
    if (Flat::is_rightward(a) != Flat::is_rightward(b)) return false;
    const Flat_arrays<Traits>& arrays = flat_.internal_arrays();
    const Support s = arrays.supports[Flat::edge(a)], t = arrays.supports[Flat::edge(b)];
    return s.left == t.left || s.right == t.right || arrays.pool.compare_slopes(s, t) == EQUAL;
  }

  /// Where two parts of the result cross, both go straight on. But once anything moves, they stay in order
  /// only if they share that vertex.
  void keep_junctions() {
    for (const Vertex v : flat_.vertices()) {
      if (kept_.vertices[v] != 0 || flat_.is_isolated(v)) continue;
      int degree = 0;
      Halfedge h = flat_.halfedge(v);
      do {
        degree += kept_.edges[Flat::edge(h)];
        h = Flat::opposite(flat_.next(h));
      } while (h != flat_.halfedge(v) && degree <= 2);
      if (degree > 2) kept_.vertices[v] = 1;
    }
  }

  /// A run that is where it was stays one segment. So does one that crosses something: it was not noded.
  bool follows_its_bends(const Halfedge* first, const Halfedge* last) const {
    if (!rounded_) return false;
    bool has_moved = has_grid_ || is_inexact(flat_.source(*first)) || is_inexact(flat_.target(last[-1]));
    for (const Halfedge* h = first; h != last; ++h) {
      if (h != first && kept_.vertices[flat_.source(*h)] != 0 && flat_.is_crossing(flat_.source(*h)))
        return false;
      has_moved = has_moved || rounded_->is_disturbed(rounded_->graph().strand_of[Flat::edge(*h)]);
    }
    return has_moved;
  }

  template <class Polygon, class AddCorner>
  static Polygon_with_holes_2<Result> polygon_of(const Polygon& traced, const AddCorner& add_corner) {
    Polygon_with_holes_2<Result> polygon;
    for (const std::vector<Halfedge>& halfedges : traced.rings) {
      Polygon_2<Result>& ring =
          &halfedges == &traced.rings.front() ? polygon.outer_boundary() : polygon.holes().emplace_back();
      ring.container().reserve(halfedges.size());
      for (const Halfedge h : halfedges) add_corner(h, ring);
    }
    return polygon;
  }

  /// In ascending order. The rings of any other region are still valid.
  std::vector<Index> disturbed_regions() const {
    std::vector<Index> disturbed;
    if (!rounded_) return disturbed;
    const Layered_graph& graph = rounded_->graph();
    for (Index strand = 0; strand < graph.strands.size(); ++strand) {
      if (rounded_->is_disturbed(strand)) list_regions_bounded_by({strand, strand}, disturbed);
    }
    std::sort(disturbed.begin(), disturbed.end());
    disturbed.erase(std::unique(disturbed.begin(), disturbed.end()), disturbed.end());
    return disturbed;
  }

  /// Appends the regions that lie below the lowest strand of a bundle or above the highest, but not both.
  void list_regions_bounded_by(const std::array<Index, 2>& outermost, std::vector<Index>& regions) const {
    const std::vector<Layered_graph::Strand>& strands = rounded_->graph().strands;
    const Index_range below = regions_[flat_.internal_arrays().face_below(strands[outermost[downward]].edge)],
                      above = regions_[flat_.internal_arrays().face_above(strands[outermost[upward]].edge)];
    std::set_symmetric_difference(below.begin(), below.end(), above.begin(), above.end(),
                                  std::back_inserter(regions));
  }

  std::vector<std::vector<Segment>> boundaries_of(const std::vector<Index>& disturbed) const {
    std::vector<Index> place_of(disturbed.back() + 1, no_index), bounded;
    for (Index i = 0; i < disturbed.size(); ++i) place_of[disturbed[i]] = i;
    std::vector<std::vector<Segment>> boundaries(disturbed.size());
    rounded_->bender().for_each_bundle(rounded_->graph(), [&](const Bundle& bundle) -> void {
      bounded.clear();
      list_regions_bounded_by(bundle.outermost, bounded);
      for (const Index region : bounded) {
        if (region < place_of.size() && place_of[region] != no_index)
          boundaries[place_of[region]].push_back({rounded_->spot(bundle.from), rounded_->spot(bundle.to)});
      }
    });
    return boundaries;
  }

  /// The same boundary, without the stretches that it runs along twice, and with a vertex at each spot.
  std::vector<Segment> simplified(const std::vector<Segment>& boundary) const {
    std::vector<Segment> segments;
    std::vector<Index> vertical_ends;
    for (const auto& [a, b] : boundary) {
      if (rounded_->are_in_column(a, b)) {
        vertical_ends.insert(vertical_ends.end(), {a, b});
      } else {
        segments.push_back({a, b});
      }
    }
    keep_odd(segments);
    keep_odd(vertical_ends);
    for (std::size_t i = 0; i < vertical_ends.size(); i += 2) {
      for (Index spot = vertical_ends[i]; spot < vertical_ends[i + 1]; ++spot)
        segments.push_back({spot, spot + 1});
    }
    return segments;
  }

  /// What a rounded boundary encloses, by the even-odd rule.
  std::vector<Polygon_with_holes_2<Result>> polygons_within(const std::vector<Segment>& boundary) const {
    const std::vector<Segment> segments = simplified(boundary);
    std::vector<Polygon_with_holes_2<Result>> polygons;
    if (segments.empty()) return polygons;
    std::vector<Index> spots;
    spots.reserve(2 * segments.size());
    for (const Segment& segment : segments) spots.insert(spots.end(), segment.begin(), segment.end());
    std::sort(spots.begin(), spots.end());
    spots.erase(std::unique(spots.begin(), spots.end()), spots.end());
    const Flat_subdivision_2<Epick> flat(rounded_->subdivide(spots, segments));
    const Index_lists is_inside = spread_labels(
        flat.internal_arrays(), [](Index, std::vector<Index>& changes) -> void { changes.push_back(0); });
    for (const Traced_polygon<Epick>& traced : Ring_tracer<Epick>::polygons(flat, is_inside)) {
      polygons.push_back(polygon_of(traced, [&flat](Halfedge h, Polygon_2<Result>& ring) -> void {
        ring.push_back(flat.template point<Point>(flat.source(h)));
      }));
    }
    return polygons;
  }

  const Flat& flat_;
  const Index_lists& regions_;
  std::vector<Traced_polygon<Traits>> polygons_;
  Kept_elements kept_;
  bool has_inexact_vertex_ = false, has_grid_ = false;
  std::optional<Rounded_graph<Traits>> rounded_;
};

/// Writes the union of the faces for which `is_selected(number)` holds.
template <class Result, class Traits, class IsSelected, class OutputIterator>
OutputIterator write_merged_faces(const Flat_subdivision_2<Traits>& flat, const IsSelected& is_selected,
                                  Straight_vertices straight, OutputIterator out) {
  const Index_lists regions = single_regions(
      flat.number_of_faces(), [&](Index face) -> Index { return is_selected(face) ? 0 : no_index; });
  Result_writer<Result, Traits> writer(flat, regions, straight);
  writer.round();
  writer.for_each_polygon(
      [&out](Index, Polygon_with_holes_2<Result>&& polygon) -> void { *out++ = std::move(polygon); });
  return out;
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SWEEP_INTERNAL_RESULT_WRITER_H
