// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_POLYGON_INTERNAL_RING_CLIPPER_H
#define CGAL_MARKLESS_POLYGON_INTERNAL_RING_CLIPPER_H

#include <CGAL/Markless/core/internal/Work_limit.h>
#include <CGAL/Markless/polygon/internal/Edge_index.h>
#include <CGAL/Markless/polygon/internal/Exact_shapes.h>

#include <CGAL/assertions.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// Intersects two shapes without a sweep, by following their rings from crossing to crossing. It does so if
/// their boundaries meet only where two outer rings cross, and no hole lies inside the other shape. Each ring
/// of the result then bounds a piece of the intersection of two discs, so it is a polygon by itself.
template <class Kernel>
class Ring_clipper {
  using Shapes = Exact_shapes<Kernel>;
  using Corner = typename Shapes::Corner;

public:
  /// One shape of an indexed table.
  struct Operand {
    const Edge_index<Kernel>* index;
    Span corners;
  };

  explicit Ring_clipper(Shapes& out) : out_(out) {}

  /// Adds the polygons in the order of their least points, as a sweep would. Otherwise it adds nothing, and
  /// returns false. `nearby` has the edges of the second shape that meet the box of the first.
  bool add_intersection(const Operand& first, const Operand& second, const std::vector<Index>& nearby) {
    operands_ = {first, second};
    cuts_.clear();
    if (!find_cuts(Work_limit(32 * (first.corners.size() + nearby.size()))) || !find_inner_rings(nearby))
      return false;
    corners_.clear();
    rings_.clear();
    make_sites();
    for (const int side : {0, 1}) link_cuts(side);
    for (Index cut = 0; cut < cuts_.size(); ++cut) trace_from(cut);
    for (const auto& [side, ring] : inner_rings_) copy_ring(side, ring);
    write_rings();
    return true;
  }

private:
  /// A crossing. Each array has an entry for each operand.
  struct Cut {
    std::array<Index, 2> edges, rings;
    /// The operand whose ring goes into the other here.
    int entering;
    Index site = no_index;
    std::array<Support, 2> supports{};
    /// The next cut along the ring, and whether the way there passes the ring's first corner.
    std::array<Index, 2> next{};
    std::array<bool, 2> wraps{};
    bool is_traced = false;
  };

  const Shapes& shapes(int side) const { return operands_[side].index->shapes(); }
  Index first_corner(int side, Index ring) const { return shapes(side).layout.path_offsets()[ring]; }

  Index ring_of(int side, std::size_t corner) const {
    return shapes(side).layout.path_of(static_cast<Index>(corner));
  }

  bool is_outer(int side, Index ring) const {
    const Shape_layout& layout = shapes(side).layout;
    return std::binary_search(layout.part_offsets(), layout.part_offsets() + layout.number_of_parts(), ring);
  }

  /// The sides of an edge on which the ends of an edge of the other operand lie. The left is positive.
  std::pair<Sign, Sign> sides_of_ends(int side, const std::array<Index, 2>& edges) const {
    const Shapes &own = shapes(side), &other = shapes(1 - side);
    const Corner& corner = own.corners[edges[side]];
    const auto side_of = [&](Index end) -> Sign {
      const Sign above = other.pool.side(own.pool.points[corner.support.left],
                                         own.pool.points[corner.support.right], other.corners[end].site);
      return corner.is_rightward ? above : CGAL::opposite(above);
    };
    return {side_of(edges[1 - side]), side_of(edges[1 - side] + 1)};
  }

  /// False if the edges may touch, or if they cross and one belongs to a hole.
  bool test_edges(const std::array<Index, 2>& edges) {
    const auto [start, end] = sides_of_ends(0, edges);
    if (start * end == POSITIVE) return true;
    const auto [from, to] = sides_of_ends(1, edges);
    if (from * to == POSITIVE) return true;
    if (start * end == ZERO || from * to == ZERO) return false;
    const std::array<Index, 2> rings = {ring_of(0, edges[0]), ring_of(1, edges[1])};
    cuts_.push_back({edges, rings, to == POSITIVE ? 0 : 1});
    return is_outer(0, rings[0]) && is_outer(1, rings[1]);
  }

  /// The second operand is asked once for each run of edges of the first.
  bool find_cuts(Work_limit limit) {
    constexpr std::size_t run = 8;
    const Shapes &own = shapes(0), &other = shapes(1);
    std::array<Bbox_2, run> boxes;
    const auto [begin, end] = operands_[0].corners;
    for (Index first = static_cast<Index>(begin), count = 0; first < end;
         first += std::max<Index>(count, 1)) {
      Bbox_2 all = own.box(first), last = all;
      for (count = 0; count < run && own.has_edge(first + count); ++count) {
        const Bbox_2 next = own.box(first + count + 1);
        boxes[count] = std::exchange(last, next) + next;
        all += next;
      }
      const auto test_run = [&](Index edge) -> bool {
        const Bbox_2 box = other.box(edge) + other.box(edge + 1);
        for (Index i = 0; i < count; ++i) {
          if (do_overlap(box, boxes[i]) && !test_edges({first + i, edge})) return false;
        }
        return limit.spend(count);
      };
      if (count > 0 && !operands_[1].index->for_each_edge(operands_[1].corners, all, test_run)) return false;
    }
    return true;
  }

  /// Lists the rings without cuts that lie inside the other operand. False if one is a hole.
  bool find_inner_rings(const std::vector<Index>& nearby) {
    inner_rings_.clear();
    for (const int side : {0, 1}) {
      order_.clear();
      for (const Cut& cut : cuts_) order_.push_back(cut.rings[side]);
      std::sort(order_.begin(), order_.end());
      const Shapes& own = shapes(side);
      const Operand& other = operands_[1 - side];
      const auto test_ring = [&](Index ring) -> void {
        if (!std::binary_search(order_.begin(), order_.end(), ring) &&
            other.index->sides_at(other.corners, own.pool, own.corners[first_corner(side, ring)].site)
                .is_above)
          inner_rings_.emplace_back(side, ring);
      };
      if (side == 0) {
        for (Index ring = ring_of(0, operands_[0].corners.first);
             first_corner(0, ring) < operands_[0].corners.last; ++ring)
          test_ring(ring);
        continue;
      }
      for (const Index edge : nearby) {
        if (edge == 0 || !own.has_edge(edge - 1)) test_ring(ring_of(1, edge));
      }
    }
    return std::all_of(
        inner_rings_.begin(), inner_rings_.end(),
        [this](const std::pair<int, Index>& inner) -> bool { return is_outer(inner.first, inner.second); });
  }

  void make_sites() {
    for (Cut& cut : cuts_) {
      for (const int side : {0, 1})
        cut.supports[side] = out_.pool.copy(shapes(side).pool, shapes(side).corners[cut.edges[side]].support);
      const auto [a, b] = cut.supports;
      cut.site = out_.pool.add(out_.pool.compare_slopes(a, b) == SMALLER ? Crossing{a, b} : Crossing{b, a});
    }
  }

  void link_cuts(int side) {
    order_ = indices_below(cuts_.size());
    std::sort(order_.begin(), order_.end(), [&](Index i, Index j) -> bool {
      const Cut &a = cuts_[i], &b = cuts_[j];
      if (i == j || a.edges[side] != b.edges[side]) return a.edges[side] < b.edges[side];
      return out_.pool.compare_sites(a.site, b.site) ==
             (shapes(side).corners[a.edges[side]].is_rightward ? SMALLER : LARGER);
    });
    for (std::size_t i = 0, first = 0; i < order_.size(); ++i) {
      Cut& cut = cuts_[order_[i]];
      cut.wraps[side] = i + 1 == order_.size() || cuts_[order_[i + 1]].rings[side] != cut.rings[side];
      cut.next[side] = order_[cut.wraps[side] ? std::exchange(first, i + 1) : i + 1];
      // A ring goes into the other shape and out of it in turn.
      CGAL_assertion(cuts_[cut.next[side]].entering != cut.entering);
    }
  }

  /// The corners from `first` to before `end`.
  void copy_corners(int side, Index first, Index end) {
    const Shapes& own = shapes(side);
    for (Index i = first; i < end; ++i) {
      const Corner& corner = own.corners[i];
      const Index site = out_.pool.copy(own.pool, corner.site);
      // The next point that the pool gets is the other end.
      const Support support = i + 1 == end || !own.is_whole(i) ? out_.pool.copy(own.pool, corner.support)
                              : corner.is_rightward            ? Support{site, site + 1}
                                                               : Support{site + 1, site};
      corners_.push_back({site, support, corner.is_rightward});
    }
  }

  void trace_from(Index start) {
    if (cuts_[start].is_traced) return;
    const std::size_t size = corners_.size();
    for (Cut* cut = &cuts_[start]; !std::exchange(cut->is_traced, true);
         cut = &cuts_[cut->next[cut->entering]]) {
      const int side = cut->entering;
      const Index edge = cut->edges[side], ring = cut->rings[side], last = cuts_[cut->next[side]].edges[side];
      corners_.push_back({cut->site, cut->supports[side], shapes(side).corners[edge].is_rightward, true});
      if (cut->wraps[side]) copy_corners(side, edge + 1, first_corner(side, ring + 1) - 1);
      copy_corners(side, cut->wraps[side] ? first_corner(side, ring) : edge + 1, last + 1);
    }
    close_ring(size);
  }

  void copy_ring(int side, Index ring) {
    const std::size_t size = corners_.size();
    copy_corners(side, first_corner(side, ring), first_corner(side, ring + 1) - 1);
    close_ring(size);
  }

  bool is_less(const Corner& a, const Corner& b) const {
    return out_.pool.compare_sites(a.site, b.site) == SMALLER;
  }

  /// Turns it to start at its least point, where a leftward edge ends and a rightward one begins.
  void close_ring(std::size_t first) {
    CGAL_assertion(corners_.size() >= first + 3);
    Corner *const begin = corners_.data() + first, *const end = corners_.data() + corners_.size(),
                  *least = nullptr;
    for (Corner *corner = begin, *before = end - 1; corner != end; before = corner++) {
      if (corner->is_rightward && !before->is_rightward && (least == nullptr || is_less(*corner, *least)))
        least = corner;
    }
    std::rotate(begin, least, end);
    rings_.push_back({first, corners_.size()});
  }

  void write_rings() {
    std::sort(rings_.begin(), rings_.end(), [this](Span a, Span b) -> bool {
      const Corner &p = corners_[a.first], &q = corners_[b.first];
      return a.first != b.first &&
             (is_less(p, q) || (!is_less(q, p) && out_.pool.compare_slopes(p.support, q.support) == SMALLER));
    });
    for (const Span ring : rings_) {
      out_.layout.add_part(Part_kind::polygon);
      out_.corners.insert(out_.corners.end(), corners_.data() + ring.first, corners_.data() + ring.last);
      out_.corners.push_back({corners_[ring.first].site});
      out_.close_path();
    }
  }

  Shapes& out_;
  std::array<Operand, 2> operands_{};
  std::vector<Cut> cuts_;
  std::vector<std::pair<int, Index>> inner_rings_;
  std::vector<Index> order_;
  /// The rings of the result, before they are sorted.
  std::vector<Corner> corners_;
  std::vector<Span> rings_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_POLYGON_INTERNAL_RING_CLIPPER_H
