// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_INTERNAL_MONOTONE_PIECES_H
#define CGAL_MARKLESS_TRIANGULATION_INTERNAL_MONOTONE_PIECES_H

#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/triangulation/Index_triple.h>

#include <CGAL/enum.h>

#include <cstddef>
#include <numeric>
#include <vector>

namespace CGAL::Markless::internal {

/// The first and the last vertex of a piece are on both, and may be given either.
enum class Chain : unsigned char { lower, upper };

struct Chain_vertex {
  Index vertex;
  Chain chain;
};

using Piece_range = Iterator_range<const Chain_vertex*>;

/// Monotone polygons, each as its vertices from left to right. A sweep adds to many of them in turn.
class Monotone_pieces {
public:
  explicit Monotone_pieces(std::size_t vertices) { added_.reserve(vertices + vertices / 2); }

  Index open(Index vertex) {
    starts_.push_back(0);
    const Index piece = static_cast<Index>(starts_.size() - 1);
    add(piece, vertex, Chain::lower);
    return piece;
  }

  void add(Index piece, Index vertex, Chain chain) {
    added_.push_back({piece, {vertex, chain}});
    ++starts_[piece];
  }

  /// Once, after the last `add`.
  template <class Take>
  void for_each(const Take& take) {
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    std::vector<Chain_vertex> sorted(added_.size());
    for (auto entry = added_.rbegin(); entry != added_.rend(); ++entry)
      sorted[--starts_[entry->piece]] = entry->vertex;
    starts_.push_back(added_.size());
    for (std::size_t piece = 0; piece + 1 < starts_.size(); ++piece)
      take(Piece_range(sorted.data() + starts_[piece], sorted.data() + starts_[piece + 1]));
  }

  std::size_t number_of_triangles() const { return added_.size() - 2 * starts_.size(); }

private:
  struct Entry {
    Index piece;
    Chain_vertex vertex;
  };

  std::vector<Entry> added_;
  /// Sizes, until `for_each`.
  std::vector<std::size_t> starts_;
};

/// TriangulateMonotonePolygon, from its line 2. The stack is a chain that bends away from the interior or
/// runs straight, so every vertex of the other chain lies strictly inside all its edges, and no triangle is
/// flat.
///
/// `outline` has `turn(a, b, c)`, and in `firsts` the index in the input of each vertex.
template <class Vertices>
void triangulate_piece(const Vertices& outline, Piece_range piece, std::vector<Index>& stack,
                       Index_triples& triangles) {
  const Chain_vertex* const u = piece.begin();
  const std::size_t n = piece.size();
  Chain side = u[1].chain;
  const auto cut_off = [&](Index a, Index b, Index c) -> void {
    triangles.push_back({outline.firsts[a], outline.firsts[side == Chain::lower ? b : c],
                         outline.firsts[side == Chain::lower ? c : b]});
  };
  stack.assign({u[0].vertex, u[1].vertex});
  for (std::size_t j = 2; j < n; ++j) {
    const Index v = u[j].vertex;
    if (u[j].chain != side || j + 1 == n) {
      for (std::size_t i = 1; i < stack.size(); ++i) cut_off(stack[i - 1], stack[i], v);
      stack.assign({u[j - 1].vertex, v});
      side = u[j].chain;
      continue;
    }
    const Orientation convex = side == Chain::lower ? LEFT_TURN : RIGHT_TURN;
    for (; stack.size() > 1 && outline.turn(stack[stack.size() - 2], stack.back(), v) == convex;
         stack.pop_back())
      cut_off(stack[stack.size() - 2], stack.back(), v);
    stack.push_back(v);
  }
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRIANGULATION_INTERNAL_MONOTONE_PIECES_H
