// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SUBDIVISION_INTERNAL_PACKED_SOURCE_H
#define CGAL_MARKLESS_SUBDIVISION_INTERNAL_PACKED_SOURCE_H

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/Insider.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/core/internal/rounding.h>
#include <CGAL/Markless/subdivision/Flat_subdivision_2.h>
#include <CGAL/Markless/subdivision/Packed_subdivision_2.h>

#include <CGAL/Simple_cartesian.h>

#include <array>
#include <cmath>
#include <cstddef>
#include <optional>
#include <string>

namespace CGAL::Markless::internal {

/// From its left end to its right.
using Double_segment = std::array<Xy<double>, 2>;

/// What the writer of a packed map needs of its input, beyond the public members: the geometry as doubles.
template <class Subdivision>
class Packed_source;

template <class Traits>
class Packed_source<Flat_subdivision_2<Traits>> {
public:
  explicit Packed_source(const Flat_subdivision_2<Traits>& flat) : a_(Insider::arrays(flat)) {}

  /// Whether the edges from one vertex are numbered by slope.
  static bool numbers_by_slope() { return true; }
  Xy<double> point(Index vertex) const { return doubles_of(a_.vertex_sites[vertex]); }
  Double_segment support(Index edge) const { return segment(a_.supports[edge]); }

  /// The steeper segment comes second.
  std::array<Double_segment, 2> crossing(Index vertex) const {
    const Crossing& c = a_.pool.crossing(a_.vertex_sites[vertex]);
    return {segment(c.falling), segment(c.rising)};
  }

private:
  Double_segment segment(Support s) const { return {doubles_of(s.left), doubles_of(s.right)}; }

  /// Throws unless a point of the input is a pair of doubles.
  Xy<double> doubles_of(Index site) const {
    using Point = Simple_cartesian<double>::Point_2;
    const Point p = a_.pool.template construct<Point>(site);
    if constexpr (!has_floating_coordinates<typename Traits::Point_2>()) {
      if (a_.pool.is_crossing(site)) return {p.x(), p.y()};
      using Number = typename Site_pool<Traits>::Exact_number;
      const Xy<Number> exact = a_.pool.exact(site);
      if (!std::isfinite(p.x()) || !std::isfinite(p.y()) || exact.x != Number(p.x()) ||
          exact.y != Number(p.y()))
        throw Invalid_input_error("a packed map holds doubles, and the input point near (" +
                                  std::to_string(p.x()) + ", " + std::to_string(p.y()) +
                                  ") has other coordinates");
    }
    return {p.x(), p.y()};
  }

  const Flat_arrays<Traits>& a_;
};

/// A file may be damaged, so this first checks all that the writer relies on.
template <class Traits>
class Packed_source<Packed_subdivision_2<Traits>> {
  using Map = Packed_subdivision_2<Traits>;
  using Halfedge = typename Map::Halfedge;
  using Point = typename Traits::Point_2;

public:
  explicit Packed_source(const Map& map) : sites_(Insider::sections(map)) {
    check_halfedges(map);
    check_faces(map);
  }

  bool numbers_by_slope() const { return !sites_.has_chains(); }
  Xy<double> point(Index vertex) const { return doubles_of(sites_.rounded(vertex)); }

  Double_segment support(Index edge) const {
    const auto [a, b] =
        sites_.segment(sites_.support_of(sites_.has_chains() ? sites_.link_of(2 * edge) / 2 : edge));
    return {doubles_of(a), doubles_of(b)};
  }

  std::array<Double_segment, 2> crossing(Index vertex) const {
    const auto [a, b, c, d] = sites_.crossing(vertex);
    return {Double_segment{doubles_of(a), doubles_of(b)}, Double_segment{doubles_of(c), doubles_of(d)}};
  }

private:
  static Xy<double> doubles_of(const Point& p) { return {p.x(), p.y()}; }

  static void require(bool is_sound) {
    if (!is_sound) packed::throw_damaged("its links disagree");
  }

  static void check_halfedges(const Map& map) {
    std::size_t round_vertices = 0;
    for (const Halfedge h : map.halfedges())
      require(map.prev(map.next(h)) == h && map.source(map.next(h)) == map.target(h) &&
              map.cycle_start(map.next(h)) == map.cycle_start(h) && map.face(map.next(h)) == map.face(h));
    for (const typename Map::Vertex v : map.vertices()) {
      if (map.is_isolated(v)) continue;
      Halfedge h = map.halfedge(v);
      require(map.target(h) == v);
      for (++round_vertices; (h = Map::opposite(map.next(h))) != map.halfedge(v);) ++round_vertices;
    }
    require(round_vertices == map.number_of_halfedges());
  }

  static void check_faces(const Map& map) {
    std::size_t round_faces = 0;
    for (const typename Map::Face f : map.faces()) {
      for (std::optional<Halfedge> start = map.first_cycle(f); start; start = map.next_cycle(*start)) {
        require(map.face(*start) == f && map.cycle_start(*start) == *start &&
                map.is_hole(*start) == (*start != map.halfedge(f)));
        Halfedge h = *start;
        for (++round_faces; (h = map.next(h)) != *start;) ++round_faces;
      }
    }
    require(round_faces == map.number_of_halfedges());
  }

  const Packed_sites<Traits>& sites_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SUBDIVISION_INTERNAL_PACKED_SOURCE_H
