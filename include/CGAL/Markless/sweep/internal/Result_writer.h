// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SWEEP_INTERNAL_RESULT_WRITER_H
#define CGAL_MARKLESS_SWEEP_INTERNAL_RESULT_WRITER_H

#include <CGAL/Markless/core/internal/Insider.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/subdivision/Flat_subdivision_2.h>
#include <CGAL/Markless/sweep/Rounding_grid.h>
#include <CGAL/Markless/sweep/internal/Polygon_output.h>
#include <CGAL/Markless/sweep/internal/Region_mender.h>
#include <CGAL/Markless/sweep/internal/Ring_tracer.h>
#include <CGAL/Markless/sweep/internal/Rounded_graph.h>

#include <CGAL/Markless/core/internal/instances.h>
#include <CGAL/Polygon_2.h>
#include <CGAL/Polygon_with_holes_2.h>

#include <algorithm>
#include <cstddef>
#include <functional>
#include <optional>
#include <type_traits>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// Which of the vertices in the middle of a straight side a polygon keeps. A vertex at which anything else of
/// the result touches the side is always kept.
enum class Straight_vertices { all, given, none };

/// The way out of the library for a result that is made of faces of a subdivision. It gives them as polygons
/// of the kernel `Result`, and rounds them together if it must.
///
/// Call `round`, and then read the result.
template <class Result, class Traits>
class Result_writer {
  using Flat = Flat_subdivision_2<Traits>;
  using Halfedge = typename Flat::Halfedge;
  using Vertex = typename Flat::Vertex;
  using Point = typename Result::Point_2;

  static constexpr bool rounds = has_floating_coordinates<Point>();

public:
  using Polygon_sink = std::function<void(Index region, Polygon_with_holes_2<Result>& polygon)>;

  /// `regions` lists the regions of each face, as for `Ring_tracer`. Both arguments must outlive the writer.
  Result_writer(const Flat& flat, const Index_lists& regions, Straight_vertices straight);

  const std::vector<Traced_polygon<Traits>>& exact_polygons() const { return polygons_; }

  /// To the grid, if there is one. A kernel that constructs exactly takes none, and nothing is rounded for
  /// it.
  void round([[maybe_unused]] const Rounding_grid* grid = nullptr) {
    CGAL_assertion(rounds || grid == nullptr);
    if constexpr (rounds) {
      if (!has_inexact_vertex_ && (grid == nullptr || is_on(*grid))) return;
      keep_junctions();
      rounded_.emplace(flat_, kept_, grid, Type_tag<Point>());
    }
  }

  CGAL_MARKLESS_INLINE Point point(Vertex v) const {
    if (!rounded_) return flat_.template point<Point>(v);
    return convert_point<Point>(rounded_->point(rounded_->graph().vertex_of[v]));
  }

  /// Calls `take(region, polygon)` for each polygon. It may take the rings away.
  void for_each_polygon(const Polygon_sink& take) const;

  /// The same for regions with numbers below `count`.
  std::vector<std::vector<Polygon_with_holes_2<Result>>> polygons_by_region(std::size_t count) const {
    std::vector<Index> sizes(count);
    for (const Traced_polygon<Traits>& traced : polygons_) ++sizes[traced.region];
    std::vector<std::vector<Polygon_with_holes_2<Result>>> regions(count);
    for_each_polygon([&](Index region, Polygon_with_holes_2<Result>& polygon) -> void {
      regions[region].reserve(sizes[region]);
      swap_rings(polygon, regions[region].emplace_back());
    });
    return regions;
  }

private:
  void keep_edge(Halfedge h) { kept_.edges[Flat::edge(h)] = 1; }
  void keep_vertex(Vertex v) {
    kept_.vertices[v] = 1;
    has_inexact_vertex_ = has_inexact_vertex_ || is_inexact(v);
  }

  bool is_inexact([[maybe_unused]] Vertex v) const {
    using Given = typename Traits::Point_2;
    if constexpr (!rounds) {
      return false;
    } else if constexpr (holds_all_points<Point, Given>()) {
      return flat_.is_crossing(v);
    } else {
      if (flat_.is_crossing(v)) return true;
      const Flat_arrays<Traits>& arrays = Insider::arrays(flat_);
      const Given& p = arrays.pool.points[arrays.vertex_sites[v]];
      return convert_point<Point>(p).bbox() != p.bbox();
    }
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

  bool is_on(const Rounding_grid& grid) const {
    const auto is_line = [&grid](double x) -> bool { return grid.coordinate(grid.line_near(x)) == x; };
    return std::all_of(flat_.vertices().begin(), flat_.vertices().end(), [&](Vertex v) -> bool {
      return kept_.vertices[v] == 0 || (is_line(point(v).x()) && is_line(point(v).y()));
    });
  }

  /// Calls `take` with each two consecutive halfedges of a ring.
  template <class Take>
  void for_each_corner(const Take& take) const {
    for (const Traced_polygon<Traits>& polygon : polygons_) {
      for (const std::vector<Halfedge>& ring : polygon.rings) {
        Halfedge before = ring.back();
        for (const Halfedge h : ring) take(std::exchange(before, h), h);
      }
    }
  }

  template <class Corner, class AddCorner>
  static void fill(Polygon_with_holes_2<Result>& polygon, const std::vector<std::vector<Corner>>& rings,
                   const AddCorner& add_corner) {
    polygon.outer_boundary().clear();
    polygon.holes().clear();
    for (const std::vector<Corner>& corners : rings) {
      Polygon_2<Result>& ring =
          &corners == &rings.front() ? polygon.outer_boundary() : polygon.holes().emplace_back();
      ring.container().reserve(corners.size());
      for (const Corner corner : corners) add_corner(corner, ring);
    }
  }

  const Flat& flat_;
  const Index_lists& regions_;
  std::vector<Traced_polygon<Traits>> polygons_;
  Kept_elements kept_;
  bool has_inexact_vertex_ = false;
  std::optional<Rounded_graph<Traits>> rounded_;
};

template <class Result, class Traits>
Result_writer<Result, Traits>::Result_writer(const Flat& flat, const Index_lists& regions,
                                             Straight_vertices straight)
    : flat_(flat),
      regions_(regions),
      polygons_(Ring_tracer<Traits>::polygons(flat, regions)),
      kept_{std::vector<char>(flat.number_of_vertices()), std::vector<char>(flat.number_of_edges())} {
  for_each_corner([this](Halfedge, Halfedge h) -> void { keep_edge(h); });
  // In the order of the edges, the vertices are near each other in memory.
  std::vector<char> has_open_end(flat.number_of_edges());
  for (const Halfedge h : flat.halfedges()) {
    if (kept_.edges[Flat::edge(h)] == 0) continue;
    if (straight == Straight_vertices::all ||
        (straight == Straight_vertices::given && !flat.is_crossing(flat.target(h)))) {
      keep_vertex(flat.target(h));
    } else {
      has_open_end[Flat::edge(h)] = 1;
    }
  }
  if (straight == Straight_vertices::all) return;
  for_each_corner([&](Halfedge before, Halfedge h) -> void {
    if (has_open_end[Flat::edge(h)] != 0 && kept_.vertices[flat.source(h)] == 0 &&
        !Insider::arrays(flat).are_in_line(before, h))
      keep_vertex(flat.source(h));
  });
}

CGAL_MARKLESS_INSTANCE(rounding, Result_writer<Epick, Epick>::Result_writer(const Flat&, const Index_lists&,
                                                                            Straight_vertices));
CGAL_MARKLESS_INSTANCE(epeck, Result_writer<Epick, Epeck>::Result_writer(const Flat&, const Index_lists&,
                                                                         Straight_vertices));
CGAL_MARKLESS_INSTANCE(epeck, Result_writer<Epeck, Epick>::Result_writer(const Flat&, const Index_lists&,
                                                                         Straight_vertices));
CGAL_MARKLESS_INSTANCE(epeck, Result_writer<Epeck, Epeck>::Result_writer(const Flat&, const Index_lists&,
                                                                         Straight_vertices));

template <class Result, class Traits>
void Result_writer<Result, Traits>::for_each_polygon(const Polygon_sink& take) const {
  Polygon_with_holes_2<Result> polygon;
  std::vector<Index> disturbed;
  if constexpr (rounds) {
    if (rounded_) {
      Region_mender<Traits> mender(flat_, regions_, *rounded_);
      disturbed = mender.disturbed_regions();
      mender.mend(disturbed, polygons_,
                  [&](Index region, const std::vector<std::vector<Index>>& rings) -> void {
                    fill(polygon, rings, [this](Index spot, Polygon_2<Result>& ring) -> void {
                      ring.push_back(convert_point<Point>(rounded_->point_at(spot)));
                    });
                    take(region, polygon);
                  });
    }
  }
  for (const Traced_polygon<Traits>& traced : polygons_) {
    if (std::binary_search(disturbed.begin(), disturbed.end(), traced.region)) continue;
    fill(polygon, traced.rings, [this](Halfedge h, Polygon_2<Result>& ring) -> void {
      const Vertex v = flat_.source(h);
      if (rounded_ ? rounded_->graph().vertex_of[v] != no_index : kept_.vertices[v] != 0)
        ring.push_back(point(v));
    });
    take(traced.region, polygon);
  }
}

CGAL_MARKLESS_INSTANCE(rounding,
                       void Result_writer<Epick, Epick>::for_each_polygon(const Polygon_sink&) const);
CGAL_MARKLESS_INSTANCE(epeck, void Result_writer<Epick, Epeck>::for_each_polygon(const Polygon_sink&) const);
CGAL_MARKLESS_INSTANCE(epeck, void Result_writer<Epeck, Epick>::for_each_polygon(const Polygon_sink&) const);
CGAL_MARKLESS_INSTANCE(epeck, void Result_writer<Epeck, Epeck>::for_each_polygon(const Polygon_sink&) const);

/// Writes the union of the faces for which `is_selected(number)` holds.
template <class Result, class Traits, class IsSelected, class OutputIterator>
OutputIterator write_merged_faces(const Flat_subdivision_2<Traits>& flat, const IsSelected& is_selected,
                                  Straight_vertices straight, OutputIterator out) {
  const Index_lists regions = single_regions(
      flat.number_of_faces(), [&](Index face) -> Index { return is_selected(face) ? 0 : no_index; });
  Result_writer<Result, Traits> writer(flat, regions, straight);
  writer.round();
  Polygon_output<Result, OutputIterator> output(std::move(out), writer.exact_polygons().size());
  writer.for_each_polygon([&output](Index, Polygon_with_holes_2<Result>& polygon) -> void {
    output.add([&polygon](Polygon_with_holes_2<Result>& empty) -> void { swap_rings(polygon, empty); });
  });
  return std::move(output).end();
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SWEEP_INTERNAL_RESULT_WRITER_H
