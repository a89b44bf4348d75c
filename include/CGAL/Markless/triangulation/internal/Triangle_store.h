// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_INTERNAL_TRIANGLE_STORE_H
#define CGAL_MARKLESS_TRIANGULATION_INTERNAL_TRIANGLE_STORE_H

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/core/internal/memory.h>
#include <CGAL/Markless/triangulation/Index_triple.h>

#include <CGAL/enum.h>

#include <algorithm>
#include <cstddef>
#include <numeric>
#include <string>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// Side i of a triangle is opposite its corner i, and runs counterclockwise. It is numbered 4 * triangle + i.
using Side = Index;

constexpr Side side_of(Index triangle, unsigned i) { return 4 * triangle + i; }
constexpr Index triangle_of(Side s) { return s / 4; }
constexpr unsigned place_in_triangle(Side s) { return s % 4; }
/// Of 0, 1 and 2 in a circle. Each constant is a table of three entries of two bits.
constexpr unsigned after(unsigned i) { return 0b00'10'01U >> 2 * i & 3; }
constexpr unsigned before(unsigned i) { return 0b01'00'10U >> 2 * i & 3; }
constexpr Side next_side(Side s) { return side_of(triangle_of(s), after(place_in_triangle(s))); }
constexpr Side prev_side(Side s) { return side_of(triangle_of(s), before(place_in_triangle(s))); }

/// Triangles and their neighbours, in 24 bytes each.
struct Triangle_store {
  Index_triples corners;
  /// For each side, the same edge in the triangle across it, or `no_index`.
  Index_triples twins;

  Index size() const { return static_cast<Index>(corners.size()); }
  bool is_side(Side s) const { return triangle_of(s) < size() && place_in_triangle(s) < 3; }
  Index apex(Side s) const {
    CGAL_assertion(is_side(s));
    return corners[triangle_of(s)][place_in_triangle(s)];
  }
  Index source(Side s) const { return apex(next_side(s)); }
  Index target(Side s) const { return apex(prev_side(s)); }
  Side twin(Side s) const { return twins[triangle_of(s)][place_in_triangle(s)]; }

  void reserve(std::size_t triangles) {
    to_index(4 * triangles, "triangles");
    reserve_large(corners, triangles);
    reserve_large(twins, triangles);
  }

  CGAL_MARKLESS_INLINE Index add(const Index_triple& triangle) {
    corners.push_back(triangle);
    twins.push_back({no_index, no_index, no_index});
    return size() - 1;
  }

  /// `across` may be `no_index`.
  CGAL_MARKLESS_INLINE void link(Side s, Side across) {
    CGAL_assertion(is_side(s) && (across == no_index || is_side(across)));
    twins[triangle_of(s)][place_in_triangle(s)] = across;
    if (across != no_index) twins[triangle_of(across)][place_in_triangle(across)] = s;
  }

  template <class Take>
  void for_each_side(const Take& take) const {
    for (Index t = 0; t < size(); ++t) {
      for (unsigned i = 0; i < 3; ++i) take(side_of(t, i));
    }
  }

  /// Turns the triangles pab and dba, where `s` is ab, into pad and pdb in the same places.
  CGAL_MARKLESS_INLINE void flip(Side s) {
    const Side r = twin(s);
    CGAL_assertion(r != no_index && twin(r) == s && source(s) == target(r) && target(s) == source(r));
    const Index t = triangle_of(s), u = triangle_of(r), p = apex(s), a = source(s), b = target(s),
                d = apex(r);
    const Side pa = twin(prev_side(s)), bp = twin(next_side(s)), ad = twin(next_side(r)),
               db = twin(prev_side(r));
    corners[t] = {p, a, d};
    corners[u] = {p, d, b};
    if (place_in_triangle(s) != 0) link(side_of(t, 2), pa);
    link(side_of(t, 0), ad);
    link(side_of(u, 0), db);
    link(side_of(u, 1), bp);
    link(side_of(t, 1), side_of(u, 2));
  }
};

[[noreturn]] CGAL_MARKLESS_COLD inline void throw_at_triangle(std::size_t triangle, const char* fault) {
  throw Invalid_input_error("triangle " + std::to_string(triangle) + ' ' + fault, {triangle});
}

/// Finds the neighbours of the caller's triangles. Throws at one that names no point, is not
/// `is_counterclockwise`, or has an edge on the same side as another.
template <class IsCounterclockwise>
Triangle_store link_triangles(Index_triples triangles, std::size_t points,
                              const IsCounterclockwise& is_counterclockwise) {
  to_index(4 * triangles.size(), "triangles");
  for (std::size_t t = 0; t < triangles.size(); ++t) {
    if (*std::max_element(triangles[t].begin(), triangles[t].end()) >= points)
      throw_at_triangle(t, "names a point that is not there");
    if (!is_counterclockwise(triangles[t])) throw_at_triangle(t, "is flat or clockwise");
  }
  Triangle_store store{std::move(triangles), {}};
  store.twins.assign(store.size(), {no_index, no_index, no_index});

  // The sides are sorted by their lesser end, and then by the other.
  const auto lesser_end = [&store](Side s) -> Index { return std::min(store.source(s), store.target(s)); };
  std::vector<Index> starts(points + 1, 0);
  store.for_each_side([&](Side s) -> void { ++starts[lesser_end(s)]; });
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  std::vector<std::pair<Index, Side>> sides(starts.back());
  store.for_each_side([&](Side s) -> void {
    sides[--starts[lesser_end(s)]] = {std::max(store.source(s), store.target(s)), s};
  });
  for (std::size_t v = 0; v < points; ++v) {
    std::sort(sides.begin() + starts[v], sides.begin() + starts[v + 1]);
    for (std::size_t i = starts[v] + std::size_t{1}; i < starts[v + 1]; ++i) {
      if (sides[i - 1].first != sides[i].first) continue;
      const Side s = sides[i - 1].second, r = sides[i].second;
      if (store.twin(s) != no_index || store.source(s) == store.source(r))
        throw_at_triangle(triangle_of(r), "overlaps another along an edge");
      store.link(s, r);
    }
  }
  return store;
}

template <class Predicates>
Triangle_store link_triangles(Index_triples triangles, const std::vector<typename Predicates::Point>& points,
                              const Predicates& predicates) {
  return link_triangles(std::move(triangles), points.size(), [&](const Index_triple& t) -> bool {
    return predicates.orientation(points[t[0]], points[t[1]], points[t[2]]) == LEFT_TURN;
  });
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRIANGULATION_INTERNAL_TRIANGLE_STORE_H
