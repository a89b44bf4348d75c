// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_TEST_SUPPORT_EXTENT_ORACLES_H
#define MARKLESS_TEST_SUPPORT_EXTENT_ORACLES_H

// Windows and regions by brute force over all the elements.

#include "sweep_oracles.h"
#include "walk_logs.h"

#include <CGAL/Bbox_2.h>
#include <CGAL/Markless/core/internal/rounding.h>

#include <iomanip>
#include <memory>

namespace markless::test {

using Rational = CGAL::Exact_rational;

/// The points `from + t * step`, where t is at least 0 if there is a start and at most 1 if there is an end.
struct Exact_edge {
  Exact::Point_2 from;
  Exact::Vector_2 step;
  bool has_start = true, has_end = true;

  bool meets(const CGAL::Bbox_2& box) const {
    std::optional<Rational> low, high;
    if (has_start) low = 0;
    if (has_end) high = 1;
    for (int axis = 0; axis < 2; ++axis) {
      const Rational least = Rational(box.min(axis)) - from[axis],
                     greatest = Rational(box.max(axis)) - from[axis];
      if (step[axis] == 0) {
        if (least > 0 || greatest < 0) return false;
        continue;
      }
      const Rational s = least / step[axis], t = greatest / step[axis];
      if (!low || *low < std::min(s, t)) low = std::min(s, t);
      if (!high || *high > std::max(s, t)) high = std::max(s, t);
    }
    return !low || !high || *low <= *high;
  }
};

template <class Point>
Exact::Point_2 exact_point(const Point& p) {
  const auto [x, y] = ML::internal::exact_coordinates(p);
  return {x, y};
}

/// All the elements of a structure, which other tests check against its containers.
template <class Structure>
struct Census : Record<ML::Subdivision_access<Structure>> {
  explicit Census(const Structure& structure) : access(ML::subdivision_access(structure)) {
    ML::traverse(structure, *this);
  }

  ML::Subdivision_access<Structure> access;
};

using Key_sets = std::array<std::set<Key>, 3>;

inline void expect_elements(const Events& events, const Key_sets& expected) {
  for (const Kind kind : {a_vertex, an_edge, a_face})
    EXPECT_EQ(sorted(keys_of(events, kind)), std::vector<Key>(expected[kind].begin(), expected[kind].end()))
        << "kind " << kind;
}

/// `point(v)` and `edge(h)` are exact, and `holds(f, p)` tells whether a face holds a point that is on no
/// edge.
template <class Structure, class PointOf, class EdgeOf, class Holds>
Key_sets in_window(const Census<Structure>& all, const CGAL::Bbox_2& box, const PointOf& point,
                   const EdgeOf& edge, const Holds& holds) {
  const auto& access = all.access;
  Key_sets sets;
  for (const auto& v : all.vertices) {
    if (Exact_edge{point(v), CGAL::NULL_VECTOR}.meets(box)) sets[a_vertex].insert(key(v));
  }
  for (const auto& h : all.halfedges) {
    if (!edge(h).meets(box)) continue;
    sets[an_edge].insert(edge_key(access, access.edge(h)));
    if (access.is_real_face(access.face(h))) sets[a_face].insert(key(access.face(h)));
  }
  for (const auto& f : all.faces) {
    if (sets[a_face].count(key(f)) == 0 && holds(f, Exact::Point_2(box.xmin(), box.ymin())))
      sets[a_face].insert(key(f));
  }
  return sets;
}

/// Where all edges are segments. A face holds what its boundary winds round, or the rest if `is_outer`.
template <class Structure, class PointOf, class IsOuter>
Key_sets in_window(const Census<Structure>& all, const CGAL::Bbox_2& box, const PointOf& point,
                   const IsOuter& is_outer) {
  const auto& access = all.access;
  std::map<Key, int> windings;
  const Exact::Point_2 corner(box.xmin(), box.ymin());
  const auto edge = [&](const auto& h) {
    const Exact::Point_2 p = point(access.source(h)), q = point(access.target(h));
    if ((p.y() > corner.y()) != (q.y() > corner.y()) && CGAL::left_turn(p, q, corner) == (q.y() > p.y()) &&
        access.is_real_face(access.face(h)))
      windings[key(access.face(h))] += q.y() > p.y() ? 1 : -1;
    return Exact_edge{p, q - p};
  };
  return in_window(all, box, point, edge, [&](const auto& f, const Exact::Point_2&) {
    return (windings[key(f)] != 0) != is_outer(f);
  });
}

/// On whole and half numbers, so that its sides often run along edges. One in three is a segment or a point.
inline CGAL::Bbox_2 random_window(Dice& dice, std::size_t size, std::size_t placement = 0) {
  const double unit = dice.below(2) == 0 ? 1 : 0.5;
  const auto coordinate = [&] {
    return unit * static_cast<double>(dice.below(static_cast<std::size_t>((size + 2) / unit))) - 1;
  };
  Xy p = {coordinate(), coordinate()}, q = {coordinate(), coordinate()};
  for (const std::size_t axis : {0, 1}) {
    if (dice.below(5) == 0) q[axis] = p[axis];
  }
  p = placed(p, placement);
  q = placed(q, placement);
  return {std::min(p[0], q[0]), std::min(p[1], q[1]), std::max(p[0], q[0]), std::max(p[1], q[1])};
}

/// The window by itself, and from a random halfedge.
template <class Structure>
void check_window(const Structure& structure, const Census<Structure>& all, const CGAL::Bbox_2& box,
                  const Key_sets& expected, Dice& dice) {
  SCOPED_TRACE(testing::Message() << std::setprecision(17) << "window " << box);
  expect_elements(log_of(structure, ML::Window_2(box)), expected);
  if (all.halfedges.empty()) return;
  const auto h = all.halfedges[dice.below(all.halfedges.size())];
  expect_elements(log_of(structure, ML::Window_2(box), ML::Start_at(h)), expected);
}

/// A predicate that holds for a random share of the faces.
template <class Face>
struct Random_faces {
  Random_faces(const std::vector<Face>& faces, Dice& dice) : chosen(std::make_shared<std::set<Key>>()) {
    const std::size_t share = 4 + dice.below(7);
    for (const Face& f : faces) {
      if (dice.below(10) < share) chosen->insert(key(f));
    }
  }
  bool operator()(const Face& f) const { return chosen->count(key(f)) > 0; }

  std::shared_ptr<std::set<Key>> chosen;
};

/// The regions of some faces, against a flood fill. `isolated_face(v)` is the face that lists a vertex, if
/// any. With `has_walls`, a random share of the edges stops the regions.
template <bool has_walls = false, class Structure, class IsolatedFace>
void check_regions(const Structure& structure, Dice& dice, const IsolatedFace& isolated_face) {
  using Face = typename ML::Subdivision_access<Structure>::Face;
  const Census<Structure> all(structure);
  const auto& access = all.access;
  const Random_faces<Face> predicate(all.faces, dice);
  std::set<Key> walls;
  for (std::size_t i = 0, share = has_walls ? 1 + dice.below(8) : 0; has_walls && i < all.edges.size(); ++i) {
    if (dice.below(10) < share) walls.insert(edge_key(access, all.edges[i]));
  }
  const auto is_wall = [&](const auto& e) { return walls.count(edge_key(access, e)) > 0; };
  for (std::size_t round = 0; round < std::min<std::size_t>(all.faces.size(), 4); ++round) {
    const Face seed = all.faces[dice.below(all.faces.size())];
    Key_sets expected;
    if (predicate(seed)) expected[a_face].insert(key(seed));
    const auto is_in = [&](const auto& h) {
      return access.is_real_face(access.face(h)) && expected[a_face].count(key(access.face(h))) > 0;
    };
    for (bool grows = true; std::exchange(grows, false);) {
      for (const auto& h : all.halfedges) {
        if (is_in(access.opposite(h)) && access.is_real_face(access.face(h)) && predicate(access.face(h)) &&
            !is_wall(access.edge(h)))
          grows = expected[a_face].insert(key(access.face(h))).second || grows;
      }
    }
    std::vector<Key> boundary;
    for (const auto& h : all.halfedges) {
      if (!is_in(h)) continue;
      expected[an_edge].insert(edge_key(access, access.edge(h)));
      if (access.is_real_vertex(access.target(h))) expected[a_vertex].insert(key(access.target(h)));
      if (!is_in(access.opposite(h)) || is_wall(access.edge(h))) boundary.push_back(key(h));
    }
    for (const auto& v : all.vertices) {
      const std::optional<Face> f = isolated_face(v);
      if (f && expected[a_face].count(key(*f)) > 0) expected[a_vertex].insert(key(v));
    }
    const auto region = [&] {
      if constexpr (has_walls) {
        return ML::Region(seed, predicate, is_wall);
      } else {
        return ML::Region(seed, predicate);
      }
    }();
    const Events events = log_of(structure, region);
    expect_elements(events, expected);
    EXPECT_EQ(sorted(keys_of(events, a_boundary)), sorted(boundary));
    if (round == 0) check_resuming(structure, 1 + dice.below(4), region);
  }
}

template <bool has_walls = false, class Structure>
void check_regions(const Structure& structure, Dice& dice) {
  using Face = typename ML::Subdivision_access<Structure>::Face;
  check_regions<has_walls>(structure, dice, [](const auto&) { return std::optional<Face>(); });
}

template <bool has_walls = false, class Arrangement>
void check_arrangement_regions(const Arrangement& arrangement, Dice& dice) {
  check_regions<has_walls>(arrangement, dice, [](const auto& v) {
    return v->is_isolated() ? std::optional(v->face()) : std::nullopt;
  });
}

}  // namespace markless::test

#endif  // MARKLESS_TEST_SUPPORT_EXTENT_ORACLES_H
