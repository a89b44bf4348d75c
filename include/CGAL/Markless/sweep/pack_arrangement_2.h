// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SWEEP_PACK_ARRANGEMENT_2_H
#define CGAL_MARKLESS_SWEEP_PACK_ARRANGEMENT_2_H

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/rounding.h>
#include <CGAL/Markless/subdivision/Packed_copy_2.h>
#include <CGAL/Markless/sweep/Linework_2.h>
#include <CGAL/Markless/sweep/arrangement_conversion_2.h>
#include <CGAL/Markless/sweep/make_subdivision_2.h>

#include <cmath>
#include <optional>
#include <vector>

namespace CGAL::Markless {
namespace internal {

/// The same subdivision, made of segments whose ends are doubles. An arrangement has forgotten the segments
/// that it split, so they are put together again across the vertices that are not doubles.
template <class Flat>
Flat_subdivision_2<Epick> rebuilt_from_doubles(const Flat& flat) {
  using Point = typename Flat::Point_2;
  using Halfedge = typename Flat::Halfedge;
  const auto refuse = []() -> void {
    throw Invalid_input_error(
        "a packed map holds doubles, and a vertex of the arrangement is neither a pair of doubles nor a "
        "crossing of two segments between such points");
  };
  std::vector<std::optional<Epick::Point_2>> doubles;
  Linework_2<Epick> linework;
  for (const typename Flat::Vertex v : flat.vertices()) {
    const Epick::Point_2 p = flat.template point<Epick::Point_2>(v);
    const bool is_exact = std::isfinite(p.x()) && std::isfinite(p.y()) &&
                          (has_floating_coordinates<Point>() || flat.point(v) == convert_point<Point>(p));
    doubles.push_back(is_exact ? std::optional(p) : std::nullopt);
    if (is_exact && flat.is_isolated(v)) linework.add_point(p);
  }
  const auto straight_on = [&](Halfedge h) -> Halfedge {
    Halfedge out = flat.next(h);
    for (; out != Flat::opposite(h); out = flat.next(Flat::opposite(out))) {
      if (CGAL::collinear(flat.point(flat.source(h)), flat.point(flat.target(h)),
                          flat.point(flat.target(out))))
        return out;
    }
    return refuse(), out;
  };
  for (const typename Flat::Edge e : flat.edges()) {
    Halfedge h = Flat::halfedge(e);
    const std::optional<Epick::Point_2>& left = doubles[flat.source(h)];
    if (!left) continue;
    while (!doubles[flat.target(h)]) h = straight_on(h);
    linework.add_segment(*left, doubles[flat.target(h)].value(), 0);
  }
  Flat_subdivision_2<Epick> rebuilt = make_subdivision_2(linework);
  if (rebuilt.number_of_vertices() != flat.number_of_vertices() ||
      rebuilt.number_of_edges() != flat.number_of_edges())
    refuse();
  return rebuilt;
}

}  // namespace internal

/// Returns a packed copy of a bounded `Arrangement_2` of segments, in O(n log n) time. Include the
/// arrangement's own headers.
///
/// With an exact kernel its vertices need not be doubles, as long as the ends of the inserted segments were.
/// Every edge of the result has the feature 0, and no face has one.
///
/// \throws Invalid_input_error if a vertex is neither a pair of doubles nor a crossing of segments between
///   such points, or if the arrangement is not a plane drawing
template <class Arrangement, class = internal::Arrangement_probe<Arrangement>>
Packed_copy_2<Arrangement> make_packed_copy_2(const Arrangement& arrangement) {
  const Flat_copy_2<Arrangement> flat = make_flat_copy_2(arrangement);
  // The numbers of a flat subdivision depend on its geometry alone, so both have the same.
  const Packed_copy_2<Flat_subdivision_2<Epick>> packed =
      make_packed_copy_2(internal::rebuilt_from_doubles(flat.subdivision));
  Packed_copy_2<Arrangement> copy = {packed.subdivision, {}, {}, {}};
  const auto translate = [](const auto& numbers, const auto& handles, auto& result) -> void {
    result.reserve(numbers.size());
    for (const internal::Index number : numbers) result.push_back(handles[number]);
  };
  translate(packed.vertices, flat.vertices, copy.vertices);
  translate(packed.halfedges, flat.halfedges, copy.halfedges);
  translate(packed.faces, flat.faces, copy.faces);
  return copy;
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_SWEEP_PACK_ARRANGEMENT_2_H
