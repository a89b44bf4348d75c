// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_INTERNAL_QUADTREE_MESHER_H
#define CGAL_MARKLESS_TRIANGULATION_INTERNAL_QUADTREE_MESHER_H

#include <CGAL/Markless/search/internal/Quadtree_shape.h>
#include <CGAL/Markless/triangulation/Index_triple.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// GenerateMesh, on integers in the square from 0 to a power of two.
class Quadtree_mesher {
public:
  using Place = std::array<std::int64_t, 2>;
  /// At a multiple of 45 degrees, with its lexicographically less end first.
  using Edge = std::array<Place, 2>;

  Quadtree_mesher(std::vector<Edge> edges, std::int64_t side) : edges_(std::move(edges)) {
    refine(0, {0, 0}, side, 0);
    shape_.balance([this](Index leaf) -> void { split(leaf); });
    diagonals_.resize(shape_.size());
    triangulate(0, {0, 0}, 2 * side);
  }

  /// The corners of the triangles, three at a time and counterclockwise, as `packed` gives them.
  std::vector<std::uint64_t> corners;

  /// In half units.
  static Place unpacked(std::uint64_t corner) {
    return {static_cast<std::int64_t>(corner >> 32), static_cast<std::int64_t>(corner & 0xffffffff)};
  }

private:
  static constexpr unsigned char rising = 1, falling = 2;

  static std::uint64_t packed(const Place& p) {
    return static_cast<std::uint64_t>(p[0]) << 32 | static_cast<std::uint64_t>(p[1]);
  }
  static Place corner_of(const Place& low, std::int64_t side, Index quadrant) {
    return {low[0] + quadrant % 2 * side, low[1] + quadrant / 2 * side};
  }

  /// Whether the edge meets the closed square. Its direction and the two axes are all that can separate them.
  static bool meets(const Edge& edge, const Place& low, std::int64_t side) {
    const auto& [p, q] = edge;
    if (q[0] < low[0] || p[0] > low[0] + side || std::max(p[1], q[1]) < low[1] ||
        std::min(p[1], q[1]) > low[1] + side)
      return false;
    if (p[0] == q[0] || p[1] == q[1]) return true;
    const std::int64_t x = p[0] - low[0], y = p[1] - low[1];
    return std::abs(p[1] < q[1] ? x - y : x + y - side) <= side;
  }

  /// A node is small and quickly made, but its triangles will take some 150 bytes.
  void split(Index leaf) {
    if (shape_.size() % 65536 == 1) require_memory(150 * static_cast<double>(shape_.size()), "the mesh");
    shape_.split(leaf);
  }

  /// Line 1. The edges that meet the square are those from `first` on.
  void refine(Index node, const Place& low, std::int64_t side, std::size_t first) {
    const std::size_t last = edges_.size();
    if (first == last) return;
    if (side == 1) return note_diagonals(node, low, first);
    split(node);
    for (Index quadrant = 0; quadrant < 4; ++quadrant) {
      const Place corner = corner_of(low, side / 2, quadrant);
      for (std::size_t i = first; i < last; ++i) {
        if (const Edge edge = edges_[i]; meets(edge, corner, side / 2)) edges_.push_back(edge);
      }
      refine(shape_.child(node, quadrant), corner, side / 2, last);
      edges_.resize(last);
    }
  }

  void note_diagonals(Index node, const Place& low, std::size_t first) {
    diagonals_.resize(shape_.size());
    for (std::size_t i = first; i < edges_.size(); ++i) {
      const auto& [p, q] = edges_[i];
      if (p[0] > low[0] || q[0] <= low[0]) continue;
      if (p[1] < q[1] && p[0] - low[0] == p[1] - low[1]) diagonals_[node] |= rising;
      if (p[1] > q[1] && p[0] - low[0] + p[1] - low[1] == 1) diagonals_[node] |= falling;
    }
  }

  /// Lines 4 to 9, in half units. Two edges that cross in the middle of a square get a Steiner point there
  /// too.
  void triangulate(Index node, const Place& low, std::int64_t side) {
    if (!shape_.is_leaf(node)) {
      for (Index quadrant = 0; quadrant < 4; ++quadrant)
        triangulate(shape_.child(node, quadrant), corner_of(low, side / 2, quadrant), side / 2);
      return;
    }
    constexpr std::array<Index, 5> quadrants = {0, 1, 3, 2, 0};
    constexpr std::array<Compass, 4> sides = {Compass::south, Compass::east, Compass::north, Compass::west};
    std::array<std::uint64_t, 8> ring{};
    std::size_t count = 0;
    for (std::size_t i = 0; i < 4; ++i) {
      const Place from = corner_of(low, side, quadrants[i]), to = corner_of(low, side, quadrants[i + 1]);
      ring[count++] = packed(from);
      const Index beside = shape_.neighbor(node, sides[i]);
      if (beside != no_index && !shape_.is_leaf(beside))
        ring[count++] = packed({(from[0] + to[0]) / 2, (from[1] + to[1]) / 2});
    }
    if (count == 4 && diagonals_[node] != (rising | falling)) {
      const std::size_t d = diagonals_[node] == falling ? 1 : 0;
      corners.insert(corners.end(),
                     {ring[d], ring[d + 1], ring[d + 2], ring[d], ring[d + 2], ring[(d + 3) % 4]});
    } else {
      for (std::size_t i = 0; i < count; ++i)
        corners.insert(corners.end(), {packed(corner_of(low, side / 2, 3)), ring[i], ring[(i + 1) % count]});
    }
  }

  std::vector<Edge> edges_;
  Quadtree_shape shape_;
  /// For each unit square, those that are part of an edge.
  std::vector<unsigned char> diagonals_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRIANGULATION_INTERNAL_QUADTREE_MESHER_H
