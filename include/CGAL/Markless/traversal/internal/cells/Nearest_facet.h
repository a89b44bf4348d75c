// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_CELLS_NEAREST_FACET_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_CELLS_NEAREST_FACET_H

// The distance order of de Berg, van Kreveld, van Oostrum and Overmars, for a triangulation in space.

#include <CGAL/Markless/traversal/internal/cells/Viewpoint.h>

#include <array>

namespace CGAL::Markless::internal {

/// For edges pq and pr that both lead away from the aim: negative if pq does so less steeply. Degree 6.
struct Angle_difference {
  template <class N, class... Points>
  static N of(const Xyz<N>& p, const Xyz<N>& q, const Xyz<N>& r, const Points&... aim) {
    const Xyz<N> way = toward(p, aim...);
    const N along_q = dot(q - p, way), along_r = dot(r - p, way);
    return along_q * along_q * dot(r - p, r - p) - along_r * along_r * dot(q - p, q - p);
  }
};

/// Finds the facet through which a cell is entered, from the point of the cell that is nearest to the aim.
///
/// If that point is inside a facet, the cell across it is nearer. If it is inside an edge, the entry is a
/// facet of that edge that the aim sees, so the parents turn round the edge until one is nearer. If it is a
/// vertex, they turn round the edge there that has the least angle to the aim, until one has a lesser angle
/// or is nearer. So the parents never come back to a cell.
template <class Access>
class Nearest_facet {
public:
  Nearest_facet(const Viewpoint<Access, true>& view, typename Access::Cell cell, int dimension)
      : view_(view), cell_(cell), dimension_(dimension) {}

  /// `visible` has more than one facet.
  int among(Corners visible) const {
    // For each vertex, the vertices whose edges from it lead nearer to the aim.
    std::array<Corners, 4> nearer{};
    for (int v = 0; v <= dimension_; ++v) {
      for (int w = 0; w <= dimension_; ++w) {
        if (w != v && view_.template at_aim<Aim_along_edge>(at(v), at(w)) == POSITIVE) nearer[v] |= corner(w);
      }
      if (nearer[v] == 0) return round_edge(v, flattest_edge(v), visible);
    }
    for (int v = 0; v < dimension_; ++v) {
      for (int w = v + 1; w <= dimension_; ++w) {
        if ((nearer[v] & corner(w)) != 0 && (nearer[w] & corner(v)) != 0 && is_nearest_edge(v, w))
          return round_edge(v, w, visible);
      }
    }
    const Corner_list facets(visible);
    for (unsigned i = 0; i + 1 < facets.size; ++i) {
      if (is_over_facet(facets.numbers[i])) return facets.numbers[i];
    }
    return facets.numbers[facets.size - 1];
  }

private:
  decltype(auto) at(int i) const { return Access::point(cell_->vertex(i)); }

  bool is_on_side_of(int u, int v, int w) const {
    return view_.template at_aim<Aim_beside_edge>(at(v), at(w), at(u)) == POSITIVE;
  }

  bool is_nearest_edge(int v, int w) const {
    for (int u = 0; u <= dimension_; ++u) {
      if (u != v && u != w && is_on_side_of(u, v, w)) return false;
    }
    return true;
  }

  bool is_over_facet(int facet) const {
    const auto [u, v, w] = facet_corners[facet];
    return is_on_side_of(u, v, w) && is_on_side_of(v, w, u) && is_on_side_of(w, u, v);
  }

  /// A tie goes to the lesser point, so that all cells agree.
  int flattest_edge(int v) const {
    int best = v == 0 ? 1 : 0;
    for (int w = best + 1; w <= dimension_; ++w) {
      if (w == v) continue;
      const Sign order = view_.template at_aim<Angle_difference>(at(v), at(w), at(best));
      if (order == ZERO ? at(w) < at(best) : order == NEGATIVE) best = w;
    }
    return best;
  }

  static int round_edge(int v, int w, Corners visible) {
    const Corners facets = visible & ~corner(v) & ~corner(w);
    // In a valid triangulation there is one.
    return static_cast<int>(lowest_bit(facets != 0 ? facets : visible));
  }

  const Viewpoint<Access, true>& view_;
  typename Access::Cell cell_;
  int dimension_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_CELLS_NEAREST_FACET_H
