// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_INTERNAL_CAVITY_TRIANGULATOR_H
#define CGAL_MARKLESS_TRIANGULATION_INTERNAL_CAVITY_TRIANGULATOR_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/triangulation/internal/Triangle_store.h>
#include <CGAL/Markless/triangulation/internal/Triangulation_sites.h>

#include <CGAL/assertions.h>

#include <cstddef>
#include <limits>
#include <random>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// The constrained Delaunay triangulation of what a new segment has cleared on one of its sides, in expected
/// linear time.
///
/// All of a cavity can see the segment, so each of its convex corners is an ear. Cutting the ears that are
/// far from the segment first gives nearly the right triangles, and a few flips do the rest.
///
/// If the flips are many, the randomized method of Shewchuk and Brown (2015) starts afresh. The vertices are
/// taken out of the cavity's boundary in random order, and put back in the reverse order. A vertex that is
/// nearer to the segment than both its neighbours must wait. On the way the polygon may overlap itself, and a
/// vertex that is put back may make a dent in it. The paper then triangulates the dent by Chew's method; here
/// it is flipped.
///
/// Triangles name the vertices by their places in the boundary, in which a vertex may occur more than once.
template <class Traits>
class Cavity_triangulator {
public:
  Cavity_triangulator(const Triangulation_sites<Traits>& sites, std::mt19937_64& engine)
      : sites_(sites), engine_(engine) {}

  /// The `boundary` has at least three vertices. It runs counterclockwise, from one end of the new edge to
  /// the other. That edge lies on the line between two points, which has the cavity on its right.
  void triangulate(const std::vector<Index>& boundary, Index from, Index to) {
    boundary_ = boundary.data();
    size_ = static_cast<Index>(boundary.size());
    CGAL_assertion(size_ >= 3);
    from_ = from;
    to_ = to;
    if (store_.size() < 2 * size_ - 2) {
      store_.corners.resize(2 * size_ - 2);
      store_.twins.resize(2 * size_ - 2);
    }
    if (CGAL_MARKLESS_UNLIKELY(!clip_ears())) insert_in_random_order();
    CGAL_assertion(end_ == 2 * size_ - 2);
  }

  /// It begins with one triangle for the outside of each edge of the boundary. Those of the cavity follow.
  const Triangle_store& store() const { return store_; }

  /// Of the edge that leaves a place in the boundary.
  static Side outside(Index place) { return side_of(place, 0); }

private:
  struct Links {
    Index prev, next;
  };

  /// An edge that the new vertex may be joined to, by its second end, and the side that lies behind it.
  struct Front {
    Index end;
    Side behind;
  };

  CGAL_MARKLESS_INLINE bool is_nearer(Index v, Index w) const {
    return sites_.compare_sides(from_, to_, boundary_[w], boundary_[v]) == POSITIVE;
  }

  /// Its twin lies behind the edge that leaves a place in what is left of the polygon.
  static Side anchor(Index place) { return side_of(place, 1); }

  /// False if it has given up.
  bool clip_ears() {
    end_ = size_;
    flips_left_ = 16;
    order_.resize(size_);
    for (Index i = 0; i < size_; ++i) {
      order_[i] = i;
      store_.link(anchor(i), outside(i));
    }
    Index count = size_;
    for (const bool takes_any : {false, true}) {
      Index top = 1;
      for (Index i = 2; i < count; ++i) {
        const Index w = order_[i];
        for (; top > 0; --top) {
          const Index u = order_[top - 1], v = order_[top];
          if (!takes_any && w != size_ - 1 && is_nearer(v, w)) break;
          if (sites_.orientation(boundary_[u], boundary_[v], boundary_[w]) != LEFT_TURN) break;
          if (!cut_ear(u, v, w)) return false;
        }
        order_[++top] = w;
      }
      count = top + 1;
    }
    CGAL_assertion(count == 2);
    store_.link(store_.twin(anchor(0)), outside(size_ - 1));
    return true;
  }

  CGAL_MARKLESS_INLINE bool cut_ear(Index u, Index v, Index w) {
    const Index t = end_++;
    store_.corners[t] = {u, v, w};
    store_.link(side_of(t, 0), store_.twin(anchor(v)));
    store_.link(side_of(t, 2), store_.twin(anchor(u)));
    store_.link(side_of(t, 1), anchor(u));
    flips_left_ += 3;
    if (!is_illegal(side_of(t, 0)) && !is_illegal(side_of(t, 2))) return true;
    doubtful_.assign({side_of(t, 0), side_of(t, 2)});
    return flip_illegal_edges();
  }

  CGAL_MARKLESS_NOINLINE void insert_in_random_order() {
    take_out_vertices();
    flips_left_ = std::numeric_limits<std::size_t>::max();
    end_ = size_ + 1;
    store_.corners[size_] = {0, order_[1], size_ - 1};
    store_.link(side_of(size_, 0), outside(order_[1]));
    store_.link(side_of(size_, 1), outside(size_ - 1));
    store_.link(side_of(size_, 2), outside(0));
    for (Index i = 2; i + 1 < size_; ++i) put_back(order_[i]);
  }

  /// Each vertex keeps the neighbours that it had when it was taken out.
  void take_out_vertices() {
    links_.resize(size_);
    for (Index i = 0; i < size_; ++i) {
      links_[i] = {i - 1, i + 1};
      order_[i] = i;
    }
    const auto must_wait = [&](Index v) -> bool {
      const auto [prev, next] = links_[v];
      return prev != 0 && next != size_ - 1 && is_nearer(v, prev) && is_nearer(v, next);
    };
    for (Index left = size_ - 2; left > 1; --left) {
      Index pick = 0;
      do {
        pick = 1 + static_cast<Index>((engine_() >> 32) * left >> 32);
      } while (must_wait(order_[pick]));
      const auto [prev, next] = links_[order_[pick]];
      links_[prev].next = next;
      links_[next].prev = prev;
      std::swap(order_[pick], order_[left]);
    }
  }

  /// Replaces the triangles that are in the way of u by a fan, counterclockwise from its next to its previous
  /// neighbour.
  CGAL_MARKLESS_INLINE void put_back(Index u) {
    const auto [prev, next] = links_[u];
    Side open = outside(u);
    bool has_dent = false;
    doubtful_.clear();
    Index a = next;
    for (Front front = {prev, store_.twin(outside(prev))};; fronts_.pop_back()) {
      while (front.behind / 4 >= size_) {
        const Index b = front.end, x = store_.apex(front.behind);
        if (!sites_.is_in_circle(boundary_[b], boundary_[a], boundary_[x], boundary_[u])) {
          if (sites_.orientation(boundary_[u], boundary_[a], boundary_[b]) == LEFT_TURN) break;
          has_dent = true;
        }
        spare_.push_back(front.behind / 4);
        fronts_.push_back({b, store_.twin(prev_side(front.behind))});
        front = {x, store_.twin(next_side(front.behind))};
      }
      CGAL_assertion(sites_.orientation(boundary_[u], boundary_[a], boundary_[front.end]) == LEFT_TURN);
      const Index t = spare_.empty() ? end_++ : spare_.back();
      if (!spare_.empty()) spare_.pop_back();
      store_.corners[t] = {u, a, front.end};
      store_.link(side_of(t, 0), front.behind);
      store_.link(side_of(t, 2), std::exchange(open, side_of(t, 1)));
      doubtful_.push_back(side_of(t, 2));
      a = front.end;
      if (fronts_.empty()) break;
      front = fronts_.back();
    }
    store_.link(open, outside(prev));
    if (has_dent) flip_illegal_edges();
  }

  CGAL_MARKLESS_INLINE bool is_illegal(Side s) const {
    const Side r = store_.twin(s);
    return r / 4 >= size_ && sites_.is_in_circle(boundary_[store_.apex(s)], boundary_[store_.source(s)],
                                                 boundary_[store_.target(s)], boundary_[store_.apex(r)]);
  }

  /// False if the flips have run out.
  CGAL_MARKLESS_NOINLINE bool flip_illegal_edges() {
    while (!doubtful_.empty()) {
      const Side s = doubtful_.back(), r = store_.twin(s);
      doubtful_.pop_back();
      if (!is_illegal(s)) continue;
      if (flips_left_-- == 0) return false;
      store_.flip(s);
      for (const Side next : {side_of(s / 4, 0), side_of(s / 4, 2), side_of(r / 4, 0), side_of(r / 4, 1)})
        doubtful_.push_back(next);
    }
    return true;
  }

  const Triangulation_sites<Traits>& sites_;
  std::mt19937_64& engine_;
  const Index* boundary_ = nullptr;
  Index size_ = 0, from_ = 0, to_ = 0;
  std::vector<Links> links_;
  /// What the ears have left; or the order in which the vertices are put back, from the place 1 on.
  std::vector<Index> order_;
  Triangle_store store_;
  /// Of the triangles that have been used.
  Index end_ = 0;
  std::vector<Front> fronts_;
  std::vector<Index> spare_;
  std::vector<Side> doubtful_;
  std::size_t flips_left_ = 0;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRIANGULATION_INTERNAL_CAVITY_TRIANGULATOR_H
