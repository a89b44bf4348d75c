// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_INTERNAL_EDGE_MESH_H
#define CGAL_MARKLESS_TRIANGULATION_INTERNAL_EDGE_MESH_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/core/internal/memory.h>
#include <CGAL/Markless/core/internal/spans.h>
#include <CGAL/Markless/triangulation/internal/Triangle_store.h>

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <tuple>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// A plane graph as halfedges, for a triangulation that is built from pieces.
///
/// A graph on k points has fewer than 3k edges, so each span of the points owns three edges for each, and
/// hands on those that it does not use. Threads that work on different spans so never meet, and the numbers
/// do not depend on them.
class Edge_mesh {
public:
  /// A list of unused edges, linked by `next`.
  struct Spare {
    Index first, last;
  };

  void resize(std::size_t points) {
    reserve_large(halfedges_, to_index(6 * points, "edges"));
    halfedges_.resize(6 * points);
  }

  static Index twin(Index h) { return twin_of(h); }
  Index next(Index h) const { return halfedges_[h].next; }
  Index prev(Index h) const { return halfedges_[h].prev; }
  Index source(Index h) const { return halfedges_[h].source; }
  Index target(Index h) const { return source(twin(h)); }
  /// The neighbouring halfedges from the same source.
  Index counterclockwise(Index h) const { return twin(prev(h)); }
  Index clockwise(Index h) const { return next(twin(h)); }

  Spare edges_of(Span points) {
    const Index first = static_cast<Index>(6 * points.first), end = static_cast<Index>(6 * points.last);
    for (Index h = first; h < end; ++h) halfedges_[h] = {h + 2, no_index, no_index};
    return {first, end - 2};
  }

  /// Neither list is ever empty.
  Spare join(Spare a, Spare b) {
    halfedges_[a.last].next = b.first;
    return {a.first, b.last};
  }

  /// An edge by itself.
  Index add_edge(Index from, Index to, Spare& spare) {
    CGAL_assertion(spare.first != spare.last && spare.first == even_twin(spare.first));
    const Index h = std::exchange(spare.first, next(spare.first));
    halfedges_[h] = {twin(h), twin(h), from};
    halfedges_[twin(h)] = {h, h, to};
    return h;
  }

  void link(Index h, Index following) {
    halfedges_[h].next = following;
    halfedges_[following].prev = h;
  }

  /// From the target of `a` to the source of `b`, so that the three follow one another.
  CGAL_MARKLESS_INLINE Index connect(Index a, Index b, Spare& spare) {
    const Index h = add_edge(target(a), source(b), spare), after_a = next(a), before_b = prev(b);
    link(before_b, twin(h));
    link(twin(h), after_a);
    link(a, h);
    link(h, b);
    return h;
  }

  CGAL_MARKLESS_INLINE void remove(Index h, Spare& spare) {
    CGAL_assertion(source(h) != no_index && next(prev(h)) == h && prev(next(h)) == h);
    link(prev(h), next(twin(h)));
    link(prev(twin(h)), next(h));
    halfedges_[h].source = halfedges_[twin(h)].source = no_index;
    halfedges_[even_twin(h)].next = std::exchange(spare.first, even_twin(h));
  }

  /// Takes the mesh apart into its triangles, with their twins if wanted. `outside` is on the outer face.
  template <class ConcurrencyTag, class Rename>
  Triangle_store triangles(Index outside, bool with_twins, const Rename& rename) && {
    for (Index h = outside; halfedges_[h].prev != no_index; h = next(h)) halfedges_[h].prev = no_index;
    // A triangle belongs to its least halfedge. Blocks of halfedges count theirs first, and so know where to
    // write.
    const auto owns_triangle = [this](Index h) -> bool {
      const Halfedge& record = halfedges_[h];
      return (record.source != no_index) & (record.prev != no_index) & (h < record.next) & (h < record.prev);
    };
    constexpr std::size_t block = 1 << 15;
    const std::size_t blocks = halfedges_.size() / block + 1;
    const auto start_of = [&](std::size_t b) -> Index {
      return static_cast<Index>(std::min(halfedges_.size(), b * block));
    };
    std::vector<Index> starts(blocks + 1);
    for_each_index<ConcurrencyTag>(
        blocks,
        [&](std::size_t b) -> void {
          Index count = 0;
          for (Index h = start_of(b), end = start_of(b + 1); h < end; ++h) count += owns_triangle(h);
          starts[b + 1] = count;
        },
        1);
    std::partial_sum(starts.begin(), starts.end(), starts.begin());

    Triangle_store store;
    reserve_large(store.corners, to_index(4 * std::size_t{starts.back()}, "triangles") / 4);
    store.corners.resize(starts.back());
    std::vector<Side> sides(with_twins ? halfedges_.size() : 0, no_index);
    for_each_index<ConcurrencyTag>(
        blocks,
        [&](std::size_t b) -> void {
          for (Index h = start_of(b), t = starts[b]; t < starts[b + 1]; ++h) {
            if (!owns_triangle(h)) continue;
            store.corners[t] = {rename(source(prev(h))), rename(source(h)), rename(target(h))};
            if (with_twins)
              std::tie(sides[h], sides[next(h)], sides[prev(h)]) =
                  std::tuple(side_of(t, 0), side_of(t, 1), side_of(t, 2));
            ++t;
          }
        },
        1);
    store.twins.resize(with_twins ? store.size() : 0);
    for_each_index<ConcurrencyTag>(sides.size(), [&](std::size_t h) -> void {
      if (sides[h] != no_index)
        store.twins[triangle_of(sides[h])][place_in_triangle(sides[h])] = sides[twin_of(h)];
    });
    return store;
  }

private:
  struct Halfedge {
    Index next, prev, source;
  };

  Raw_vector<Halfedge> halfedges_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRIANGULATION_INTERNAL_EDGE_MESH_H
