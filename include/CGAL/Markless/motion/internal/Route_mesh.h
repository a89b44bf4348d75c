// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_MOTION_INTERNAL_ROUTE_MESH_H
#define CGAL_MARKLESS_MOTION_INTERNAL_ROUTE_MESH_H

#include <CGAL/Markless/motion/internal/Route_outline.h>
#include <CGAL/Markless/triangulation/internal/Triangle_locator.h>
#include <CGAL/Markless/triangulation/internal/Triangulation_builder.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// The free space within a frame, as the triangles of a constrained Delaunay triangulation. Sides are
/// numbered as in a `Triangle_store`.
///
/// The corners of the free triangles are *nodes*. A vertex has one node for each free sector between its
/// walls, so no path can slip from one sector to another. A vertex at which only areas touch has a single
/// node, which is *open*.
template <class Exact>
class Route_mesh {
  using Outline = Route_outline<Exact>;
  using Point = typename Exact::Point_2;
  using Traits = Spot_traits<Exact>;

public:
  /// What may lie across a side, other than a side.
  static constexpr Side wall = no_index, beyond_frame = no_index - 1;
  /// Set where the triangles across a side form a tree, which has no other way out.
  static constexpr Side dead_end_bit = Index{1} << 31;

  struct Cell {
    Index_triple corners;
    Index_triple across = {wall, wall, wall};
    /// In a dead end: its number in preorder, and the number after those of the cells behind it.
    Index first = no_index, last = no_index;
  };

  struct Node {
    enum Kind { convex, bend, open, of_frame };
    Kind kind = convex;
    /// The far ends of its two walls, clockwise and counterclockwise of the sector.
    Index right = no_index, left = no_index;
  };

  /// A point, and the free triangles whose closures hold it, in ascending order.
  struct Place {
    Spot<Exact> spot;
    Small_vector<Index, 8> triangles;
    bool is_beyond_frame;

    bool is_free() const { return is_beyond_frame || !triangles.empty(); }
  };

  explicit Route_mesh(Outline outline)
      : a_(triangulated(outline)),
        locator_(a_),
        cells_(a_.triangle_count()),
        is_outside_free_(outline.is_outside_free) {
    std::vector<Side> sector_starts;
    std::vector<bool> has_line(a_.sites.size());
    for (const typename Outline::Edge& edge : outline.edges) {
      for (Index v = a_.input.vertices[edge.from], end = a_.input.vertices[edge.to]; v != end;) {
        const Index h = halfedge_toward(v, end);
        if (edge.is_line) has_line[v] = has_line[a_.target(h)] = true;
        if (edge.is_left_free) sector_starts.push_back(next_side(side_of_halfedge(h)));
        if (edge.is_right_free) sector_starts.push_back(next_side(side_of_halfedge(a_.opposite(h))));
        v = a_.target(h);
      }
    }
    for (Index i = 0; i < 4; ++i) {
      frame_[i] = a_.borders[3 - i].target;
      frame_sides_[i] = side_of_halfedge(a_.borders[3 - i].twin);
      if (is_outside_free_) sector_starts.push_back(next_side(frame_sides_[i]));
    }
    make_nodes(sector_starts, has_line);
    find_components();
    find_dead_ends();
  }

  const std::vector<Spot<Exact>>& spots() const { return spots_; }
  const Node& node(Index v) const { return nodes_[v]; }
  const Cell& cell(Index triangle) const { return cells_[triangle]; }
  Index apex(Side s) const { return cells_[s / 4].corners[s % 4]; }
  Index source(Side s) const { return apex(next_side(s)); }
  Index target(Side s) const { return apex(prev_side(s)); }
  Side across(Side s) const { return cells_[s / 4].across[s % 4]; }
  /// The sides that face an open node, or a corner of the frame.
  const std::vector<Side>& sides_round(Index v) const { return open_nodes_.at(v); }
  /// They are numbered counterclockwise.
  const Spot<Exact>& frame_corner(std::size_t i) const { return spots_[frame_[i]]; }
  /// They run counterclockwise.
  const std::array<Side, 4>& frame_sides() const { return frame_sides_; }

  Orientation side(Side s, const Spot<Exact>& p) const {
    return turn(spots_[source(s)], spots_[target(s)], p);
  }

  Place locate(const Point& p) const {
    Place place = {Spot<Exact>(p), {}, false};
    const Index found = locator_.locate(a_, place.spot);
    place.is_beyond_frame = found == no_index && is_outside_free_;
    if (found == no_index) return place;
    const auto is_on = [&](Index h) -> bool {
      return turn(spots_[a_.source(h)], spots_[a_.target(h)], place.spot) == COLLINEAR;
    };
    const auto take = [&](Index h) -> void {
      if (!a_.is_border(h) && components_[h / 3] != no_index) place.triangles.push_back(h / 3);
    };
    Small_vector<Index, 3> on;
    for (const Index h : {3 * found, 3 * found + 1, 3 * found + 2}) {
      if (is_on(h)) on.push_back(h);
    }
    if (on.size() == 2) {
      const Index first = a_.next(on[0]) == on[1] ? on[0] : on[1];
      for (Index h = first; take(h), (h = a_.opposite(a_.next(h))) != first;) {
      }
    } else {
      take(3 * found);
      if (!on.empty()) take(a_.opposite(on[0]));
    }
    std::sort(place.triangles.begin(), place.triangles.end());
    return place;
  }

  bool are_connected(const Place& p, const Place& q) const {
    const Small_vector<Index, 8> mine = components_at(p), other = components_at(q);
    return std::any_of(mine.begin(), mine.end(), [&other](Index c) -> bool {
      return std::binary_search(other.begin(), other.end(), c);
    });
  }

private:
  static Side side_of_halfedge(Index h) { return side_of(h / 3, h % 3); }

  /// Adds the corners of the frame to the spots.
  static Triangulation_arrays<Traits> triangulated(Outline& outline) {
    for (const Point& p : outline.frame()) outline.spots.emplace_back(p);
    Triangulation_input input;
    input.vertices.assign(to_index(outline.spots.size(), "points"), no_index);
    input.segments.reserve(outline.edges.size());
    for (const typename Outline::Edge& edge : outline.edges)
      input.segments.push_back({edge.from, edge.to, 0, 0});
    internal_np::Param_not_found no_visitor;
    return Triangulation_builder<Traits>::build(
        std::move(input), [&outline](Index i) -> const Spot<Exact>& { return outline.spots[i]; },
        indices_below(outline.spots.size()), Traits(), no_visitor, 0);
  }

  /// The first one of an edge of the outline, on which other vertices may lie.
  Index halfedge_toward(Index v, Index end) const {
    if (const Index whole = a_.find_halfedge(v, end); whole != no_index) return whole;
    Index h = a_.opposite(a_.vertex_halfedges[v]);
    while (a_.sites.orientation(v, end, a_.target(h)) != COLLINEAR ||
           a_.sites.compare_xy(v, a_.target(h)) != a_.sites.compare_xy(v, end))
      h = a_.next(a_.opposite(h));
    CGAL_assertion(a_.is_constrained(h));
    return h;
  }

  Side twin_in_triangulation(Side s) const {
    const Index h = 3 * (s / 4) + s % 4;
    return a_.is_constrained(h)           ? wall
           : a_.is_border(a_.opposite(h)) ? beyond_frame
                                          : side_of_halfedge(a_.opposite(h));
  }

  /// A sector is given by the side that faces its vertex in its first triangle, counterclockwise. The first
  /// node of a vertex has the number of that vertex.
  void make_nodes(const std::vector<Side>& sector_starts, const std::vector<bool>& has_line) {
    spots_ = a_.sites.pool().points;
    nodes_.resize(spots_.size());
    const auto vertex_at = [this](Side s) -> Index { return a_.corners[s / 4][s % 4]; };
    std::vector<Index> sector_counts(spots_.size());
    for (const Side s : sector_starts) ++sector_counts[vertex_at(s)];
    components_.assign(cells_.size(), no_index);
    for (Side s : sector_starts) {
      Index v = vertex_at(s);
      if (has_line[v] && nodes_[v].right != no_index) {
        spots_.push_back(spots_[v]);
        v = to_index(nodes_.size(), "corners");
        nodes_.emplace_back();
      }
      const bool is_of_frame = std::count(frame_.begin(), frame_.end(), v) > 0,
                 is_open = v < has_line.size() && !has_line[v] && sector_counts[v] > 1;
      Node& node = nodes_[v];
      node.right = vertex_at(next_side(s));
      for (Side onward = 0;; s = next_side(onward)) {
        cells_[s / 4].corners[s % 4] = v;
        onward = cells_[s / 4].across[after(s % 4)] = twin_in_triangulation(next_side(s));
        components_[s / 4] = unlabelled;
        node.left = vertex_at(prev_side(s));
        if (is_open || is_of_frame) open_nodes_[v].push_back(s);
        if (onward >= beyond_frame) break;
      }
      node.kind = is_of_frame                                                           ? Node::of_frame
                  : is_open                                                             ? Node::open
                  : turn(spots_[v], spots_[node.right], spots_[node.left]) == LEFT_TURN ? Node::convex
                                                                                        : Node::bend;
    }
  }

  void find_components() {
    std::vector<Index> waiting;
    std::vector<bool> is_passed(nodes_.size());
    for (Index seed = 0; seed < cells_.size(); ++seed) {
      const auto label = [&](Index t) -> void {
        if (components_[t] != unlabelled) return;
        components_[t] = seed;
        waiting.push_back(t);
      };
      for (label(seed); !waiting.empty();) {
        const Cell& cell = cells_[waiting.back()];
        waiting.pop_back();
        for (unsigned i = 0; i < 3; ++i) {
          if (cell.across[i] < beyond_frame) label(cell.across[i] / 4);
          if (nodes_[cell.corners[i]].kind != Node::open || is_passed[cell.corners[i]]) continue;
          is_passed[cell.corners[i]] = true;
          for (const Side s : sides_round(cell.corners[i])) label(s / 4);
        }
      }
    }
  }

  Small_vector<Index, 8> components_at(const Place& p) const {
    Small_vector<Index, 8> components;
    if (p.is_beyond_frame) components.push_back(components_[frame_sides_[0] / 4]);
    for (const Index t : p.triangles) components.push_back(components_[t]);
    std::sort(components.begin(), components.end());
    return components;
  }

  /// Peels off the triangles that have one way out, again and again.
  void find_dead_ends() {
    const auto is_way = [](Side across) -> bool { return across < dead_end_bit; };
    const auto only_way_out = [&](Index t) -> Side {
      const Cell& cell = cells_[t];
      if (std::count_if(cell.across.begin(), cell.across.end(), is_way) != 1) return no_index;
      for (const Index v : cell.corners) {
        if (nodes_[v].kind >= Node::open) return no_index;
      }
      return *std::find_if(cell.across.begin(), cell.across.end(), is_way);
    };
    // Until the numbers are given out, `last` is the size of a tree.
    std::vector<Index_pair> peeled;
    for (Index leaf = 0; leaf < cells_.size(); ++leaf) {
      for (Index t = leaf; cells_[t].last == no_index;) {
        const Side entry = only_way_out(t);
        if (entry == no_index) break;
        cells_[entry / 4].across[entry % 4] |= dead_end_bit;
        cells_[t].last = 1;
        peeled.push_back({t, entry / 4});
        t = entry / 4;
      }
    }
    for (const auto& [t, parent] : peeled) {
      if (cells_[parent].last != no_index) cells_[parent].last += cells_[t].last;
    }
    std::vector<Index> next_number(cells_.size());
    Index count = 0;
    for (auto link = peeled.rbegin(); link != peeled.rend(); ++link) {
      const auto [t, parent] = *link;
      Index& next = cells_[parent].first == no_index ? count : next_number[parent];
      cells_[t].first = next;
      cells_[t].last = next += cells_[t].last;
      next_number[t] = cells_[t].first + 1;
    }
  }

  static constexpr Index unlabelled = no_index - 1;

  Triangulation_arrays<Traits> a_;
  Triangle_locator<Traits> locator_;
  std::vector<Cell> cells_;
  /// Of each cell; `no_index` if it is forbidden.
  std::vector<Index> components_;
  std::vector<Spot<Exact>> spots_;
  std::vector<Node> nodes_;
  std::map<Index, std::vector<Side>> open_nodes_;
  std::array<Index, 4> frame_{};
  std::array<Side, 4> frame_sides_{};
  bool is_outside_free_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_MOTION_INTERNAL_ROUTE_MESH_H
