// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SEARCH_INTERNAL_BSP_BUILDER_H
#define CGAL_MARKLESS_SEARCH_INTERNAL_BSP_BUILDER_H

#include <CGAL/Markless/core/internal/memory.h>
#include <CGAL/Markless/search/internal/Bsp_arrays.h>

#include <boost/container/static_vector.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <optional>
#include <type_traits>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// Builds a binary space partition of segments in the plane, or of triangles in space. It keeps a list of the
/// cells that are still to be done, since a tree can be as deep as it is large.
template <class Number, std::size_t d>
class Bsp_builder {
public:
  using Vector = Bsp_vector<Number, d>;

  struct Corner {
    Index vertex;
    /// The end of a segment, or the side of a polygon that starts here, lies on the boundary of its cell.
    bool is_cut;
  };
  struct Fragment {
    Index object;
    std::conditional_t<d == 2, boost::container::static_vector<Corner, 2>, std::vector<Corner>> corners;
  };
  struct Cell {
    Index parent;
    std::size_t side;
    /// In the order of the objects.
    std::vector<Fragment> fragments;
    /// For `split_where_useful`: the turn of the first object whose plane has not been tried.
    std::size_t turn;
  };

  /// From the d corners of each object, and their order. Plane i is that of object i.
  Bsp_builder(std::vector<Vector> corners, std::vector<Index> order) : order_(std::move(order)) {
    arrays.vertices = std::move(corners);
    for (std::size_t i = 0; i < order_.size(); ++i)
      arrays.planes.push_back(plane_through(&arrays.vertices[d * i]));
  }

  /// Takes back all splits.
  Cell start() {
    arrays.nodes.clear();
    arrays.objects.clear();
    arrays.corners = {};
    arrays.vertices.erase(arrays.vertices.begin() + static_cast<std::ptrdiff_t>(d * order_.size()),
                          arrays.vertices.end());
    arrays.planes.erase(arrays.planes.begin() + static_cast<std::ptrdiff_t>(order_.size()),
                        arrays.planes.end());
    Cell all = {no_index, 0, {}, 0};
    for (const Index object : order_) {
      Fragment& whole = all.fragments.emplace_back(Fragment{object, {}});
      for (std::size_t i = 0; i < d; ++i)
        whole.corners.push_back({static_cast<Index>(d * object + i), false});
    }
    return all;
  }

  /// 2DBSP and 3DBSP, with the plane that `choose(cell)` picks.
  template <class Choose>
  void partition(Cell whole, const Choose& choose) {
    std::vector<Cell> cells;
    cells.push_back(std::move(whole));
    while (!cells.empty()) {
      Cell cell = std::move(cells.back());
      cells.pop_back();
      if (cell.fragments.size() == 1) {
        add_node(cell, no_index);
        store(cell.fragments.front());
      } else if (!cell.fragments.empty()) {
        const Index plane = choose(cell);
        for (Cell& half : split(cell, plane)) cells.push_back(std::move(half));
      }
    }
  }

  static Index first_object(const Cell& cell) { return cell.fragments.front().object; }

  /// A fragment that crosses its whole cell splits no other.
  static std::optional<Index> free_split(const Cell& cell) {
    for (const Fragment& fragment : cell.fragments) {
      if (std::all_of(fragment.corners.begin(), fragment.corners.end(),
                      [](const Corner& c) -> bool { return c.is_cut; }))
        return fragment.object;
    }
    return std::nullopt;
  }

  /// Line 3 of 3DRandomBSP2: the next plane that holds a fragment of the cell, or has some on both sides.
  Index useful_split(Cell& cell) const {
    for (;;) {
      const Index plane = order_[cell.turn++];
      if (plane == first_object(cell)) return plane;
      unsigned sides = 0;
      for (const Fragment& fragment : cell.fragments) {
        for (const Corner& corner : fragment.corners) sides |= 1U << (1 + side(plane, corner));
        if ((sides & 5) == 5) return plane;
      }
    }
  }

  /// Makes the cell a node, with the fragments that lie in the plane.
  std::array<Cell, 2> split(Cell& cell, Index plane) {
    const Index node = add_node(cell, plane);
    std::array<Cell, 2> halves = {{{node, 0, {}, cell.turn}, {node, 1, {}, cell.turn}}};
    std::vector<Sign> signs;
    for (Fragment& fragment : cell.fragments) {
      signs.clear();
      for (const Corner& corner : fragment.corners)
        signs.push_back(fragment.object == plane ? ZERO : side(plane, corner));
      const auto [least, most] = std::minmax_element(signs.begin(), signs.end());
      if (*least == ZERO && *most == ZERO) {
        store(fragment);
      } else if (*least == *most) {
        halves[*least == POSITIVE].fragments.push_back(std::move(fragment));
      } else {
        std::array<Fragment, 2> parts = parts_of(fragment, signs.data(), plane);
        if (*least == NEGATIVE) halves[0].fragments.push_back(std::move(parts[0]));
        if (*most == POSITIVE) halves[1].fragments.push_back(std::move(parts[1]));
      }
    }
    return halves;
  }

  /// With greater coordinates on its positive side.
  Index add_axis_plane(std::size_t axis, const Number& place) {
    arrays.planes.push_back(axis_plane(axis, place));
    return to_index(arrays.planes.size(), "planes") - 1;
  }

  Bsp_arrays<Number, d> arrays;

private:
  static Vector axis_plane(std::size_t axis, const Number& place) {
    std::array<Number, d + 1> plane;
    plane.fill(Number(0));
    plane[axis] = 1;
    plane[d] = -place;
    return Vector(std::move(plane));
  }

  /// A degenerate object lies in many, and gets one that is parallel to an axis.
  static Vector plane_through(const Vector* corners) {
    using Numbers = std::array<Number, d + 1>;
    std::vector<Numbers> steps(2 * d - 1);
    for (std::size_t i = 0; i < d; ++i) {
      for (std::size_t k = 1; k < d; ++k) steps[k - 1][i] = corners[k].exact[i] - corners[0].exact[i];
      for (std::size_t k = 0; k < d; ++k) steps[d - 1 + k][i] = i == k ? 1 : 0;
    }
    // The first d - 1 steps that are independent. In space, a step along the object must be among them.
    for (std::size_t a = 0;; ++a) {
      for (std::size_t b = a + 1; b < steps.size(); ++b) {
        const Numbers &u = steps[a], &v = steps[b];
        Numbers plane;
        if constexpr (d == 2) {
          plane = {-u[1], u[0], 0};
        } else {
          plane = {u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0], 0};
        }
        if (std::all_of(plane.begin(), plane.end(), [](const Number& x) -> bool { return x == 0; })) continue;
        for (std::size_t i = 0; i < d; ++i) plane[d] -= plane[i] * corners[0].exact[i];
        return Vector(std::move(plane));
      }
    }
  }

  Sign side(Index plane, const Corner& corner) const {
    return arrays.planes[plane].side(arrays.vertices[corner.vertex]);
  }

  Index add_crossing(Index plane, const Corner& from, const Corner& to) {
    const Vector &p = arrays.vertices[from.vertex], &q = arrays.vertices[to.vertex];
    const Number at_p = arrays.planes[plane].dot(p), share = at_p / (at_p - arrays.planes[plane].dot(q));
    std::array<Number, d + 1> crossing = p.exact;
    for (std::size_t i = 0; i < d; ++i) crossing[i] += share * (q.exact[i] - p.exact[i]);
    // Rational numbers end the process when memory runs out.
    if (arrays.vertices.size() % 65536 == 0)
      require_memory(400.0 * d * static_cast<double>(arrays.vertices.size()), "the binary space partition");
    arrays.vertices.emplace_back(std::move(crossing));
    return to_index(arrays.vertices.size(), "corners of fragments") - 1;
  }

  /// On the negative and the positive side. A part is meaningless if no corner is strictly there.
  std::array<Fragment, 2> parts_of(const Fragment& fragment, const Sign* signs, Index plane) {
    std::array<Fragment, 2> parts = {{{fragment.object, {}}, {fragment.object, {}}}};
    const std::size_t count = fragment.corners.size();
    for (std::size_t i = 0; i < count; ++i) {
      const Corner& corner = fragment.corners[i];
      const Sign here = signs[i], next = signs[(i + 1) % count];
      for (const Sign part : {NEGATIVE, POSITIVE}) {
        if (here != -part)
          parts[part == POSITIVE].corners.push_back(
              {corner.vertex, corner.is_cut || (here == ZERO && (d == 2 || next != part))});
      }
      if (here * next != NEGATIVE || (d == 2 && i == 1)) continue;
      const Index crossing = add_crossing(plane, corner, fragment.corners[(i + 1) % count]);
      parts[here == POSITIVE].corners.push_back({crossing, true});
      parts[next == POSITIVE].corners.push_back({crossing, d == 2 || corner.is_cut});
    }
    return parts;
  }

  Index add_node(const Cell& cell, Index plane) {
    const Index node = to_index(arrays.nodes.size(), "cells"),
                first = static_cast<Index>(arrays.objects.size());
    arrays.nodes.push_back({cell.parent, plane, {no_index, no_index}, first, first});
    if (cell.parent != no_index) arrays.nodes[cell.parent].children[cell.side] = node;
    return node;
  }

  /// In the newest node.
  void store(const Fragment& fragment) {
    arrays.objects.push_back(fragment.object);
    for (const Corner& corner : fragment.corners) arrays.corners.items.push_back(corner.vertex);
    arrays.corners.close_list();
    ++arrays.nodes.back().last;
  }

  std::vector<Index> order_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SEARCH_INTERNAL_BSP_BUILDER_H
