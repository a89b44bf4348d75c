// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SUBDIVISION_INTERNAL_PACKED_CHAINS_H
#define CGAL_MARKLESS_SUBDIVISION_INTERNAL_PACKED_CHAINS_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/subdivision/internal/Packed_tables.h>

#include <CGAL/assertions.h>

#include <cstdint>

namespace CGAL::Markless::internal::packed {

/// A halfedge, by where it stands in its link.
struct Place {
  /// Whether it runs in the direction in which the edges of its chain are numbered.
  bool is_along() const { return link % 2 == 0; }
  Index chain() const { return link / 2; }
  /// The number of halfedges that follow it in the link.
  Index after() const { return last - before; }
  CGAL_MARKLESS_INLINE Index edge() const { return first_edge + choose(is_along(), before, after()); }

  Index link = 0;
  /// The chain has the edges from `first_edge` to `first_edge + last`.
  Index first_edge = 0, last = 0;
  Index before = 0;
};

inline Index other_link(Index link) { return twin_of(link); }

/// The chains of a packed map: its paths from one junction to the next.
///
/// Chain c has two *links*, which are to it what halfedges are to an edge: link 2c runs along it, and link
/// 2c + 1 runs back. Only links are stored. The edges of a chain are numbered in a row, and so are its inner
/// vertices, so a step within a link is an addition.
class Chains : public Tables {
public:
  using Tables::Tables;

  static Index other_halfedge(Index halfedge) { return twin_of(halfedge); }

  CGAL_MARKLESS_INLINE Place first_of(Index link) const {
    const auto [first, last] = edges_of(link / 2);
    return {link, first, last - first, 0};
  }

  CGAL_MARKLESS_INLINE Place place_of(Index halfedge) const {
    const Index edge = halfedge / 2, link = link_of(halfedge);
    const auto [first, last] = edges_of(link / 2);
    if (CGAL_MARKLESS_UNLIKELY(edge < first || edge > last)) throw_damaged();
    return {link, first, last - first, choose(link % 2 == 0, edge - first, last - edge)};
  }

  /// The halfedge of an edge that runs along its chain.
  CGAL_MARKLESS_INLINE Place place_along(Index edge) const { return place_of(2 * edge + is_flipped(edge)); }

  /// Bit i is set if edge + i is the first of its chain, as far as the end of the block.
  CGAL_MARKLESS_INLINE Index firsts_from(Index edge) const {
    return word(edge_blocks, edge / block_size, firsts_word) >> edge % block_size;
  }

  CGAL_MARKLESS_INLINE Index link_of(Index halfedge) const {
    const Index edge = halfedge / 2, block = edge / block_size;
    const Index firsts_so_far = word(edge_blocks, block, firsts_word) << (block_size - 1 - edge % block_size);
    const Index chain = word(edge_blocks, block, chains_before_word) + count_bits(firsts_so_far) - 1;
    return checked(links, 2 * chain + (halfedge % 2 ^ is_flipped(edge)));
  }

  CGAL_MARKLESS_INLINE Index halfedge_at(const Place& p) const {
    return 2 * p.edge() + (p.link % 2 ^ is_flipped(p.edge()));
  }

  CGAL_MARKLESS_INLINE static Place opposite(const Place& p) {
    return {other_link(p.link), p.first_edge, p.last, p.after()};
  }

  /// So many halfedges further in the same link.
  CGAL_MARKLESS_INLINE static Place ahead(const Place& p, Index steps) {
    CGAL_assertion(steps <= p.after());
    return {p.link, p.first_edge, p.last, p.before + steps};
  }

  CGAL_MARKLESS_INLINE Place next(const Place& p) const {
    return p.after() > 0 ? ahead(p, 1) : first_of(checked(links, value(link_next, p.link)));
  }

  Place prev(const Place& p) const {
    return opposite(p.before > 0 ? ahead(opposite(p), 1)
                                 : first_of(other_link(checked(links, value(link_prev, p.link)))));
  }

  /// Where an edge that is not the last of its chain ends.
  CGAL_MARKLESS_INLINE Index inner_target(Index edge, Index chain) const {
    return count(junctions) + edge - chain;
  }

  /// For a halfedge that is not the last of its link.
  CGAL_MARKLESS_INLINE Index inner_target(const Place& p) const {
    return inner_target(p.edge() - p.link % 2, p.chain());
  }

  CGAL_MARKLESS_INLINE Index target(const Place& p) const {
    return p.after() > 0 ? inner_target(p) : target_of_link(p.link);
  }

  CGAL_MARKLESS_INLINE Index target_of_link(Index link) const {
    return checked(junctions, value(link_target, link));
  }

  CGAL_MARKLESS_INLINE Index source(const Place& p) const { return target(opposite(p)); }

  /// Whether the target names this halfedge. An inner vertex names the one that runs along its chain.
  CGAL_MARKLESS_INLINE bool owns_target(const Place& p) const {
    return p.after() > 0 ? p.is_along() : value(link_is_named, p.link) != 0;
  }

  /// The halfedge that a vertex with edges names.
  Place place_into(Index vertex) const {
    if (vertex < count(junctions))
      return opposite(first_of(other_link(checked(links, value(junction_link, vertex)))));
    const Index inner = vertex - count(junctions), chain = chain_with_inner_vertex(inner);
    const Place first = first_of(2 * chain);
    const Index steps = inner + chain - first.edge();
    if (steps >= first.after()) throw_damaged();
    return ahead(first, steps);
  }

  /// The outer cycle of a face has the number of that face, and the holes come after those.
  Index cycle_count() const { return count(faces) + count(holes); }

  CGAL_MARKLESS_INLINE Index cycle_of_link(Index link) const {
    const Index found = value(link_cycle, link);
    return found < cycle_count() ? found : value(stretch_cycle, checked(stretches, found - cycle_count()));
  }

  /// A long cycle is cut into *stretches*, each of which has a box. `no_index` in a short cycle.
  CGAL_MARKLESS_INLINE Index stretch_of(const Place& p) const {
    const Index found = value(link_cycle, p.link);
    if (found < cycle_count()) return no_index;
    return checked(stretches, found - cycle_count() + (p.before >> stretch_bits()));
  }

  /// A stretch ends with a link, or after a multiple of its greatest length within one.
  CGAL_MARKLESS_INLINE bool may_start_stretch(const Place& p) const {
    return (p.before & ((Index{1} << stretch_bits()) - 1)) == 0;
  }

  Place first_of_stretch(Index stretch) const {
    const Place first = first_of(checked(links, value(stretch_link, stretch)));
    const std::uint64_t steps = std::uint64_t{stretch - stretch_of(first)} << stretch_bits();
    if (steps > first.after()) throw_damaged("a stretch is out of place");
    return ahead(first, static_cast<Index>(steps));
  }

  /// The stretch after the last one of the same cycle.
  Index end_of_stretches(Index stretch) const {
    return checked(stretches, value(stretch_end, stretch) - 1) + 1;
  }

private:
  struct Edges {
    Index first, last;
  };

  /// With these bounds, the inner vertices of the chain exist too.
  CGAL_MARKLESS_INLINE Edges edges_of(Index chain) const {
    const Index first = value(chain_first_edge, chain), end = value(chain_first_edge, chain + 1);
    if (CGAL_MARKLESS_UNLIKELY(first < chain || first >= end ||
                               end - chain - 1 > count(points) - count(junctions)))
      throw_damaged();
    return {first, end - 1};
  }

  /// 1 if the chain runs leftward along the edge.
  CGAL_MARKLESS_INLINE Index is_flipped(Index edge) const {
    return word(edge_blocks, edge / block_size, flips_word) >> edge % block_size & 1U;
  }

  /// The blocks leave a few chains to search among, unless many have no inner vertex.
  Index chain_with_inner_vertex(Index inner) const {
    Index low = value(vertex_block_chain, inner / block_size),
          high = value(vertex_block_chain, inner / block_size + 1);
    if (low > high || high >= count(links) / 2) throw_damaged();
    while (low < high) {
      const Index middle = high - (high - low) / 2;
      if (value(chain_first_edge, middle) - middle <= inner) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }
};

}  // namespace CGAL::Markless::internal::packed

#endif  // CGAL_MARKLESS_SUBDIVISION_INTERNAL_PACKED_CHAINS_H
