// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_INTERNAL_CLIP_EARS_H
#define CGAL_MARKLESS_TRIANGULATION_INTERNAL_CLIP_EARS_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/detection.h>
#include <CGAL/Markless/core/internal/instances.h>
#include <CGAL/Markless/core/internal/point_ranges.h>
#include <CGAL/Markless/triangulation/Index_triple.h>
#include <CGAL/Markless/triangulation/internal/Small_ring.h>

#include <array>

namespace CGAL::Markless::internal {

/// Triangulates a ring by cutting off ears. An *ear* is a convex vertex whose triangle with its two
/// neighbours holds no other vertex, not even on its boundary. No triangles if the ring is not certainly
/// simple, or if at some stage no vertex is certainly an ear.
///
/// If the guess at the ring's orientation is wrong, no ear is left at some stage, since the areas of the
/// triangles add up to that of the ring.
template <Index capacity>
CGAL_MARKLESS_NOINLINE Index_triples clip_ears(const Small_ring& ring) {
  using Vertices = Small_ring::Vertices;
  std::array<Small_ring::Sides, capacity> of_edges;
  if (!ring.is_certainly_simple<capacity>(of_edges)) return {};

  struct Corner {
    /// Counterclockwise.
    Index prev, next;
    /// The vertices that lie outside the edge to the next.
    Vertices outside;
  };
  std::array<Corner, capacity> corners;
  const bool is_reversed = ring.seems_clockwise();
  Vertices left_over = ring.all(), convex = 0;
  for (Index before = ring.size() - 1, v = 0; v < ring.size(); before = v++) {
    const Index after = v + 1 == ring.size() ? 0 : v + 1;
    corners[v] = {choose(is_reversed, after, before), choose(is_reversed, before, after),
                  choose(is_reversed, of_edges[before].left, of_edges[v].right)};
    convex |= (choose(is_reversed, of_edges[v].right, of_edges[v].left) >> before & 1) << v;
  }

  Index_triples triangles(ring.size() - 2);
  Index_triple* triangle = triangles.data();
  // Each round passes over the neighbours of its ears. That keeps the triangles small.
  for (Vertices round = 0, before_round = 0; convex != left_over;) {
    if (round == 0) {
      if (std::exchange(before_round, left_over) == left_over || convex == 0) return {};
      round = convex;
    }
    const Index v = lowest_bit(round), a = corners[v].prev, b = corners[v].next;
    round &= round - 1;
    const Small_ring::Sides diagonal = ring.sides<capacity>(a, b);
    const Vertices ends = Small_ring::only(a) | Small_ring::only(b), others = left_over ^ Small_ring::only(v);
    if ((others & ~(ends | corners[a].outside | corners[v].outside | diagonal.left)) != 0) continue;
    *triangle++ = {ring.name(a), ring.name(v), ring.name(b)};
    if (others == ends) return triangles;
    corners[a].next = b;
    corners[a].outside = diagonal.right;
    corners[b].prev = a;
    left_over = others;
    round &= ~ends;
    convex = (convex & others) | (diagonal.left >> corners[a].prev & 1) << a |
             (diagonal.left >> corners[b].next & 1) << b;
  }
  // What is left is strictly convex.
  const Index hub = lowest_bit(left_over);
  for (Index v = corners[hub].next; v != corners[hub].prev; v = corners[v].next)
    *triangle++ = {ring.name(hub), ring.name(v), ring.name(corners[v].next)};
  return triangles;
}

CGAL_MARKLESS_INSTANCE(triangles, Index_triples clip_ears<8>(const Small_ring&));
CGAL_MARKLESS_INSTANCE(triangles, Index_triples clip_ears<16>(const Small_ring&));
CGAL_MARKLESS_INSTANCE(triangles, Index_triples clip_ears<32>(const Small_ring&));
CGAL_MARKLESS_INSTANCE(triangles, Index_triples clip_ears<48>(const Small_ring&));
CGAL_MARKLESS_INSTANCE(triangles, Index_triples clip_ears<64>(const Small_ring&));

/// No triangles if the polygon is one for the sweep.
template <class Traits, class Polygon, class NamedParameters>
Index_triples clip_ears(const Polygon& polygon, const NamedParameters& np) {
  if constexpr (is_detected<Holes_probe, Polygon>) {
    return polygon.has_holes() ? Index_triples() : clip_ears<Traits>(polygon.outer_boundary(), np);
  } else {
    Small_ring ring;
    if (!ring.assign<Traits>(polygon, np)) return {};
    if (ring.size() <= 8) return clip_ears<8>(ring);
    if (ring.size() <= 16) return clip_ears<16>(ring);
    if (ring.size() <= 32) return clip_ears<32>(ring);
    return ring.size() <= 48 ? clip_ears<48>(ring) : clip_ears<64>(ring);
  }
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRIANGULATION_INTERNAL_CLIP_EARS_H
