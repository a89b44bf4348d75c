// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_INTERNAL_CONSTRAINT_INSERTER_H
#define CGAL_MARKLESS_TRIANGULATION_INTERNAL_CONSTRAINT_INSERTER_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/core/internal/named_parameters.h>
#include <CGAL/Markless/triangulation/internal/Cavity_triangulator.h>
#include <CGAL/Markless/triangulation/internal/Delaunay_builder.h>
#include <CGAL/Markless/triangulation/internal/Triangle_store.h>
#include <CGAL/Markless/triangulation/internal/Triangulation_sites.h>

#include <CGAL/assertions.h>
#include <boost/functional/hash.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <random>
#include <unordered_map>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// Set in the twin of a side whose edge is constrained.
inline constexpr Index constrained_bit = Index{1} << 31;

/// Inserts segments between the vertices of a Delaunay triangulation that still has its far points.
///
/// A segment that is no edge yet clears the triangles that it cuts, and both cavities are triangulated anew.
/// Where it meets an earlier constraint, their crossing becomes a vertex first.
template <class Traits, class Visitor>
class Constraint_inserter {
public:
  /// It works on the first two arguments.
  Constraint_inserter(Triangulation_sites<Traits>& sites, Triangle_store& store, Visitor& visitor,
                      std::uint64_t seed)
      : sites_(sites), store_(store), visitor_(visitor), engine_(seed), cavity_(sites, engine_) {
    side_at_.reserve(store.corners.capacity() / 2);
    side_at_.resize(sites.size());
    for (Index t = 0; t < store.size(); ++t) note_triangle(t);
  }

  /// Marks the edge between two vertices, if there is one. It takes the time of going round the one of lesser
  /// degree, and then makes that `a`.
  CGAL_MARKLESS_INLINE Side constrain_if_edge(Index& a, Index& b) {
    for (Side at_a = side_at_[a], at_b = side_at_[b];;) {
      if (store_.target(at_a) == b) return constrain(at_a);
      if (store_.target(at_b) == a) return constrain(at_b);
      if ((at_a = turn_left(at_a)) == side_at_[a]) return no_index;
      if ((at_b = turn_left(at_b)) == side_at_[b]) break;
    }
    std::swap(a, b);
    return no_index;
  }

  /// Over all calls of `insert`.
  std::size_t cut_count() const { return cut_count_; }

  /// Between two distinct points of the input. Returns false, with the work unfinished, if the segment cuts
  /// more than `most_cut` triangles between two vertices.
  bool insert(Index from, Index to, std::size_t most_cut = no_index) {
    CGAL_MARKLESS_NOTIFY(visitor_, visit_constraint, std::size_t{from}, std::size_t{to});
    most_cut_ = most_cut;
    // What is left to do runs from a to b, in the direction of the line.
    for (Index a = from, b = to; a != b;) {
      const Index start = a;
      if (const Side edge = constrain_if_edge(a, b); edge != no_index) {
        note_support(edge, from, to);
        break;
      }
      if (a != start) std::swap(from, to);
      a = advance(a, b, from, to);
      if (a == no_index) return false;
    }
    return true;
  }

private:
  /// An edge of a cavity, by the vertex at which it starts and what lies across it.
  struct Wall {
    Index vertex;
    Side twin;
  };

  Side twin(Side s) const { return store_.twin(s) & ~constrained_bit; }
  bool is_constrained(Side s) const { return store_.twin(s) >= constrained_bit; }
  /// The next side that leaves the same vertex, counterclockwise.
  Side turn_left(Side s) const { return twin(prev_side(s)); }

  /// `across` has the bit if the edge is constrained.
  CGAL_MARKLESS_INLINE void link(Side s, Side across) {
    const Side r = across & ~constrained_bit;
    store_.twins[s / 4][s % 4] = across;
    store_.twins[r / 4][r % 4] = s | (across & constrained_bit);
  }

  CGAL_MARKLESS_INLINE Side constrain(Side s) {
    link(s, store_.twin(s) | constrained_bit);
    return s;
  }

  /// Returns the vertex that it reaches on the way from a to b, or `no_index` if that is too far.
  Index advance(Index a, Index b, Index from, Index to) {
    const Side first = first_side(a, b, from, to);
    if (store_.target(first) == b || sites_.side(from, to, store_.target(first)) == COLLINEAR) {
      note_support(constrain(first), from, to);
      return store_.target(first);
    }
    const Side obstacle = find_cavities(first, b, from, to);
    cut_count_ += cut_.size();
    if (obstacle == no_index) return fill_cavities(from, to);
    if (!is_constrained(obstacle)) return no_index;
    // Nothing is in the way to the crossing, so this recursion has one level.
    const Index crossing = split(obstacle, sites_.support(from, to));
    const Index reached = advance(a, crossing, from, to);
    CGAL_assertion(reached == crossing || reached == no_index);
    return reached;
  }

  /// The side that leaves a along the line, or else the last one on its right.
  Side first_side(Index a, Index b, Index from, Index to) const {
    for (Side s = side_at_[a];; s = turn_left(s)) {
      const Index end = store_.target(s), apex = store_.apex(s);
      if (end == b) return s;
      if (is_far(end)) continue;
      const Orientation side = sites_.side(from, to, end);
      if (side == COLLINEAR
              ? sites_.compare_xy(a, end) == sites_.compare_xy(from, to)
              : side == RIGHT_TURN && !is_far(apex) && apex != b && sites_.side(from, to, apex) == LEFT_TURN)
        return s;
    }
  }

  /// Follows the line to the next vertex on it, and lists the triangles and the walls on the way. Returns a
  /// side at which it has stopped short, or `no_index`.
  Side find_cavities(Side first, Index b, Index from, Index to) {
    const auto wall = [this](Side s) -> Wall { return {store_.source(s), store_.twin(s)}; };
    cut_.assign(1, first / 4);
    walls_[right].assign(1, wall(first));
    walls_[left].assign(1, wall(prev_side(first)));
    // It runs from the right of the line to the left.
    Side crossed = next_side(first);
    while (!is_constrained(crossed) && cut_.size() < most_cut_) {
      const Side entry = twin(crossed);
      const Index apex = store_.apex(entry);
      CGAL_assertion(!is_far(apex));
      cut_.push_back(entry / 4);
      // The next triangle is one of these two. Waiting for it takes longer than the test that tells which.
      for (const Side exit : {next_side(entry), prev_side(entry)}) {
        prefetch(&store_.corners[twin(exit) / 4]);
        prefetch(&store_.twins[twin(exit) / 4]);
      }
      const Orientation side = apex == b ? COLLINEAR : sites_.side(from, to, apex);
      if (side == COLLINEAR) {
        walls_[right].push_back(wall(next_side(entry)));
        walls_[left].push_back(wall(prev_side(entry)));
        return no_index;
      }
      const bool is_left = side == LEFT_TURN;
      walls_[is_left].push_back(wall(choose(is_left, prev_side(entry), next_side(entry))));
      crossed = choose(is_left, next_side(entry), prev_side(entry));
    }
    return crossed;
  }

  /// Returns the far end of the new edge.
  Index fill_cavities(Index from, Index to) {
    std::reverse(walls_[left].begin(), walls_[left].end());
    const Index start = walls_[right].front().vertex, end = walls_[left].front().vertex;
    for (const Index t : cut_) {
      announce_removed(t);
      store_.corners[t][0] = no_index;
    }
    // Both sides of an edge may be walls of one cavity. The edge then keeps only its bit.
    for (std::vector<Wall>& walls : walls_) {
      for (Wall& wall : walls) {
        if (store_.corners[(wall.twin & ~constrained_bit) / 4][0] == no_index) wall.twin |= ~constrained_bit;
      }
    }
    const Side backward = fill_cavity(walls_[right], end, cut_.data(), from, to),
               forward = fill_cavity(walls_[left], start, cut_.data() + walls_[right].size() - 1, to, from);
    link(forward, backward | constrained_bit);
    note_support(forward, from, to);
    return end;
  }

  /// The new triangles take the given places. Returns the side along the new edge.
  Side fill_cavity(const std::vector<Wall>& walls, Index last, const Index* places, Index from, Index to) {
    boundary_.clear();
    for (const Wall& wall : walls) boundary_.push_back(wall.vertex);
    boundary_.push_back(last);
    cavity_.triangulate(boundary_, from, to);
    const Triangle_store& filling = cavity_.store();
    const Index first = static_cast<Index>(boundary_.size());
    const auto placed = [&](Side s) -> Side {
      return side_of(places[std::max(s / 4, first) - first], s % 4);
    };
    for (Index t = first; t < 2 * first - 2; ++t) {
      const Index place = places[t - first];
      for (unsigned i = 0; i < 3; ++i) {
        store_.corners[place][i] = boundary_[filling.corners[t][i]];
        store_.twins[place][i] = placed(filling.twins[t][i]);
      }
      note_triangle(place);
    }
    // Edges with two sides in the cavity nest like brackets.
    open_.clear();
    for (Index i = 0; i < walls.size(); ++i) {
      const Side s = placed(filling.twin(cavity_.outside(i)));
      if (CGAL_MARKLESS_LIKELY((walls[i].twin | constrained_bit) != no_index)) {
        link(s, walls[i].twin);
      } else if (open_.empty() || store_.source(open_.back()) != store_.target(s) ||
                 store_.target(open_.back()) != store_.source(s)) {
        open_.push_back(s);
      } else {
        link(s, open_.back() | (walls[i].twin & constrained_bit));
        open_.pop_back();
      }
    }
    CGAL_assertion(open_.empty());
    return placed(filling.twin(cavity_.outside(first - 1)));
  }

  /// Puts a vertex where a segment crosses a constrained edge, and returns it.
  Index split(Side s, Support segment) {
    const Side r = twin(s);
    const Index c = store_.source(s), d = store_.target(s);
    const std::optional<Support> named = sites_.common_support(c, d);
    const Support support = named ? *named : supports_.at(std::minmax(c, d));
    const Index x = sites_.add_crossing(segment, sites_.support(support.left, support.right));
    CGAL_MARKLESS_NOTIFY(visitor_, visit_crossing, std::size_t{x});
    note_support(c, x, support);
    note_support(d, x, support);
    side_at_.push_back(no_index);

    const std::array<Side, 4> ring = {next_side(s), prev_side(s), next_side(r), prev_side(r)};
    std::array<Wall, 4> walls{};
    for (unsigned i = 0; i < 4; ++i) walls[i] = {store_.source(ring[i]), store_.twin(ring[i])};
    announce_removed(s / 4);
    announce_removed(r / 4);
    to_index(4 * (std::size_t{store_.size()} + 2), "triangles");
    const std::array<Index, 4> fan = {s / 4, store_.add({}), r / 4, store_.add({})};
    for (unsigned i = 0; i < 4; ++i) {
      store_.corners[fan[i]] = {x, walls[i].vertex, walls[(i + 1) % 4].vertex};
      link(side_of(fan[i], 0), walls[i].twin);
      link(side_of(fan[i], 1), side_of(fan[(i + 1) % 4], 2) | (i % 2 == 1 ? constrained_bit : 0));
      note_triangle(fan[i]);
    }
    for (open_.assign(fan.begin(), fan.end()); !open_.empty();) {
      const Index t = open_.back();
      if (!legalize_edge(t)) open_.pop_back();
    }
    return x;
  }

  /// LegalizeEdge, for side 0 of a triangle whose corner 0 is the new vertex. Returns whether it has flipped.
  bool legalize_edge(Index t) {
    const Side r = twin(side_of(t, 0));
    const auto [p, a, b] = store_.corners[t];
    const Index d = store_.apex(r), u = r / 4;
    if (is_constrained(r) || is_far(d) || !sites_.is_in_circle(p, a, b, d)) return false;
    announce_removed(t);
    announce_removed(u);
    const Side bp = store_.twins[t][1], ad = store_.twin(next_side(r)), db = store_.twin(prev_side(r));
    store_.corners[t] = {p, a, d};
    store_.corners[u] = {p, d, b};
    link(side_of(t, 0), ad);
    link(side_of(u, 0), db);
    link(side_of(u, 1), bp);
    link(side_of(t, 1), side_of(u, 2));
    note_triangle(t);
    note_triangle(u);
    open_.push_back(u);
    return true;
  }

  void note_support(Index a, Index b, Support support) {
    if (!sites_.common_support(a, b)) supports_.emplace(std::minmax(a, b), support);
  }
  void note_support(Side s, Index from, Index to) {
    note_support(store_.source(s), store_.target(s), {from, to});
  }

  /// For each triangle that is there at first, or is made.
  CGAL_MARKLESS_INLINE void note_triangle(Index t) {
    for (unsigned i = 0; i < 3; ++i) {
      if (CGAL_MARKLESS_LIKELY(!is_far(store_.corners[t][i])))
        side_at_[store_.corners[t][i]] = side_of(t, before(i));
    }
    if constexpr (is_visitor<Visitor>) {
      if (!has_far_corner(store_.corners[t]))
        CGAL_MARKLESS_NOTIFY(visitor_, add_triangle, std::as_const(store_.corners[t]));
    }
  }

  void announce_removed(Index t) {
    CGAL_MARKLESS_NOTIFY(visitor_, remove_triangle, std::as_const(store_.corners[t]));
  }

  static constexpr std::size_t right = 0, left = 1;

  Triangulation_sites<Traits>& sites_;
  Triangle_store& store_;
  Visitor& visitor_;
  std::mt19937_64 engine_;
  Cavity_triangulator<Traits> cavity_;
  /// For each vertex, a side that leaves it.
  std::vector<Side> side_at_;
  /// The ends of a segment of the input along a constrained edge, where the names of its vertices do not
  /// tell.
  std::unordered_map<std::pair<Index, Index>, Support, boost::hash<std::pair<Index, Index>>> supports_;
  /// The triangles that a segment cuts, and the walls on its two sides.
  std::vector<Index> cut_;
  std::size_t most_cut_ = 0, cut_count_ = 0;
  std::array<std::vector<Wall>, 2> walls_;
  std::vector<Index> boundary_, open_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRIANGULATION_INTERNAL_CONSTRAINT_INSERTER_H
