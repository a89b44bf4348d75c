// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_TEST_SUPPORT_ZONE_ORACLES_H
#define MARKLESS_TEST_SUPPORT_ZONE_ORACLES_H

// Point location and zones by brute force over all the elements.

#include "extent_oracles.h"

#include <functional>
#include <map>
#include <optional>
#include <set>
#include <vector>

namespace markless::test {

/// The elements of a structure in exact arithmetic.
struct Exact_map {
  /// Nothing outside all faces.
  std::optional<Event> locate(const Exact::Point_2& p) const {
    for (const auto& [name, q] : vertices) {
      if (p == q) return Event(a_vertex, name);
    }
    for (const auto& [name, e] : edges) {
      if (CGAL::determinant(e.step, p - e.from) == 0 && holds(e, p)) return Event(an_edge, name);
    }
    const std::optional<Key> face = face_at(p);
    return face ? std::optional(Event(a_face, *face)) : std::nullopt;
  }

  /// It cuts each segment wherever it meets anything, and locates the cuts and the points between them.
  Events zone(const std::vector<Xy>& polyline) const {
    Events events;
    std::optional<Event> last;
    for (std::size_t i = 0; i < polyline.size(); ++i) {
      const Xy& from = polyline[i == 0 ? 0 : i - 1];
      const Exact::Point_2 a(from[0], from[1]), b(polyline[i][0], polyline[i][1]);
      Rational before = 0;
      for (const Rational& cut : cuts(a, b)) {
        for (const Rational& t : {Rational((std::exchange(before, cut) + cut) / 2), cut}) {
          const std::optional<Event> here = locate(a + t * (b - a));
          if (std::exchange(last, here) != here && here) events.push_back(*here);
        }
      }
    }
    return events;
  }

  std::map<Key, Exact::Point_2> vertices;
  std::map<Key, Exact_edge> edges;
  /// For a point on no edge.
  std::function<std::optional<Key>(const Exact::Point_2&)> face_at;

private:
  /// For a point on the line of the edge.
  static bool holds(const Exact_edge& e, const Exact::Point_2& p) {
    const Rational t = (p - e.from) * e.step / e.step.squared_length();
    return (!e.has_start || t >= 0) && (!e.has_end || t <= 1);
  }

  std::set<Rational> cuts(const Exact::Point_2& a, const Exact::Point_2& b) const {
    std::set<Rational> all = {0, 1};
    if (a == b) return all;
    for (const auto& [name, p] : vertices) {
      if (CGAL::collinear(a, b, p)) all.insert((p - a) * (b - a) / (b - a).squared_length());
    }
    for (const auto& [name, e] : edges) {
      const Rational turn = CGAL::determinant(b - a, e.step);
      if (turn == 0) continue;
      const Rational t = CGAL::determinant(e.from - a, e.step) / turn;
      if (CGAL::is_positive(t) && t < 1 && holds(e, a + t * (b - a))) all.insert(t);
    }
    return {all.find(0), std::next(all.find(1))};
  }
};

/// The arguments are those of `in_window`.
template <class Structure, class PointOf, class EdgeOf, class Holds>
Exact_map exact_map(const Census<Structure>& all, const PointOf& point, const EdgeOf& edge,
                    const Holds& holds) {
  Exact_map map;
  for (const auto& v : all.vertices) map.vertices.emplace(key(v), point(v));
  for (const auto& h : all.halfedges) map.edges.emplace(edge_key(all.access, all.access.edge(h)), edge(h));
  map.face_at = [&all, holds](const Exact::Point_2& p) -> std::optional<Key> {
    for (const auto& f : all.faces) {
      if (holds(f, p)) return key(f);
    }
    return std::nullopt;
  };
  return map;
}

template <class Structure, class PointOf, class IsOuter>
Exact_map exact_map(const Census<Structure>& all, const PointOf& point, const IsOuter& is_outer) {
  const auto edge = [&](const auto& h) {
    const Exact::Point_2 p = point(all.access.source(h));
    return Exact_edge{p, point(all.access.target(h)) - p};
  };
  std::map<Key, std::vector<Exact_edge>> boundaries;
  for (const auto& h : all.halfedges) {
    if (all.access.is_real_face(all.access.face(h))) boundaries[key(all.access.face(h))].push_back(edge(h));
  }
  return exact_map(all, point, edge, [boundaries, is_outer](const auto& f, const Exact::Point_2& r) {
    int winding = 0;
    if (const auto boundary = boundaries.find(key(f)); boundary != boundaries.end()) {
      for (const Exact_edge& e : boundary->second) {
        const bool starts_above = e.from.y() > r.y();
        if (starts_above != (e.from.y() + e.step.y() > r.y()) &&
            (CGAL::determinant(e.step, r - e.from) > 0) != starts_above)
          winding += starts_above ? -1 : 1;
      }
    }
    return (winding != 0) != is_outer(f);
  });
}

/// On whole and half numbers, so that it often runs through vertices and along edges. Points may repeat.
inline std::vector<Xy> random_polyline(Dice& dice, std::size_t size, std::size_t placement = 0) {
  const std::size_t parts = 1 + dice.below(2);
  std::vector<Xy> polyline;
  Xy p = {0, 0};
  for (std::size_t count = 1 + dice.below(4); count > 0; --count) {
    for (double& coordinate : p) {
      if (polyline.empty() || dice.below(4) > 0)
        coordinate = static_cast<double>(dice.below((size + 2) * parts)) / static_cast<double>(parts) - 1;
    }
    polyline.push_back(placed(p, placement));
  }
  return polyline;
}

template <class Access>
struct Zone_log {
  void visit_vertex(typename Access::Vertex v) { events.emplace_back(a_vertex, key(v)); }
  void visit_edge(typename Access::Edge e) { events.emplace_back(an_edge, edge_key(*access, e)); }
  void visit_face(typename Access::Face f) { events.emplace_back(a_face, key(f)); }

  const Access* access;
  Events events = {};
};

/// The zone of the polyline, and the element at its first point.
template <class Point, class Structure, class... Options>
void check_zone(const Structure& structure, const Exact_map& exact, const std::vector<Xy>& polyline,
                const Options&... options) {
  SCOPED_TRACE("along " + testing::PrintToString(polyline));
  const auto access = ML::subdivision_access(structure);
  const std::vector<Point> points = points_of<Point>(Sketch{polyline, {}});
  Zone_log<ML::Subdivision_access<Structure>> log{&access};
  ML::traverse_along(structure, points, log, options...);
  EXPECT_EQ(log.events, exact.zone(polyline));

  const ML::Location_2<Structure> found = ML::locate_2(structure, points[0], options...);
  const std::optional<Event> event =
      found.kind == ML::Location_kind::vertex ? Event(a_vertex, key(found.vertex))
      : found.kind == ML::Location_kind::edge ? Event(an_edge, edge_key(access, found.edge))
      : found.has_face                        ? std::optional(Event(a_face, key(found.face)))
                                              : std::nullopt;
  EXPECT_EQ(event, exact.locate({polyline[0][0], polyline[0][1]}));
}

}  // namespace markless::test

#endif  // MARKLESS_TEST_SUPPORT_ZONE_ORACLES_H
