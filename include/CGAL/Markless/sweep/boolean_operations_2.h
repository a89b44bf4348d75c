// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SWEEP_BOOLEAN_OPERATIONS_2_H
#define CGAL_MARKLESS_SWEEP_BOOLEAN_OPERATIONS_2_H

// Regularised Boolean operations on polygons. The contract of `polygon_union_2` says what holds for all four.

#include <CGAL/Markless/core/internal/Insider.h>
#include <CGAL/Markless/core/internal/call_forms.h>
#include <CGAL/Markless/shape/internal/operands.h>
#include <CGAL/Markless/sweep/Linework_2.h>
#include <CGAL/Markless/sweep/face_polygons_2.h>
#include <CGAL/Markless/sweep/internal/Result_writer.h>
#include <CGAL/Markless/sweep/internal/Ring_overlay.h>
#include <CGAL/Markless/sweep/internal/Shared_borders.h>
#include <CGAL/Markless/sweep/internal/Union_overlay.h>
#include <CGAL/Markless/sweep/internal/coverage.h>
#include <CGAL/Markless/sweep/make_subdivision_2.h>

#include <CGAL/Polygon_2.h>
#include <CGAL/Polygon_with_holes_2.h>

#include <cstddef>
#include <optional>
#include <type_traits>
#include <utility>
#include <vector>

namespace CGAL::Markless {

/// The policy of a Boolean operation that always sweeps every edge and builds the whole overlay, as the
/// textbook does: `polygon_union_2<Plane_sweep>(first, second, out)`.
struct Plane_sweep {};

namespace internal {

struct Shortcuts_first {};

template <class Policy>
using If_plane_sweep = std::enable_if_t<std::is_same_v<Policy, Plane_sweep>, bool>;

inline bool in_either(bool a, bool b) { return a || b; }
inline bool in_both(bool a, bool b) { return a && b; }
inline bool in_first_alone(bool a, bool b) { return a && !b; }
inline bool in_just_one(bool a, bool b) { return a != b; }

/// Adds each polygon as the next feature. Returns how many there are then.
template <class Kernel, class Operand>
std::size_t add_operand(Linework_2<Kernel>& linework, const Operand& operand,
                        Fill_rule rule = Fill_rule::even_odd) {
  for_each_polygon(operand, [&](const auto& polygon) -> void {
    linework.add_polygon(polygon, linework.number_of_features(), rule);
  });
  return linework.number_of_features();
}

/// The features before `first_count` are the first operand, and the rest the second. `keeps(in_first,
/// in_second)` picks the faces of the result.
template <class Kernel, class OutputIterator>
OutputIterator combine(const Linework_2<Kernel>& linework, std::size_t first_count, OutputIterator out,
                       Boolean_rule keeps) {
  const Flat_subdivision_2<Kernel> flat = subdivide_by_strokes(linework);
  const Index_lists operands =
      covering_labels(Insider::arrays(flat), linework, 2,
                      [first_count](Index feature) -> Index { return feature < first_count ? 0 : 1; });
  const auto is_kept = [&](Index face) -> bool {
    return !operands[face].empty() && keeps(operands[face].begin()[0] == 0, operands[face].end()[-1] == 1);
  };
  return write_merged_faces<Kernel>(flat, is_kept, Straight_vertices::given, out);
}

/// Each polygon is a shape. Their indices in an error count on from `first`.
template <class Kernel, class Operand>
Shapes_2<Kernel> table_of_operand(const Operand& operand, std::size_t first) {
  Shapes_2<Kernel> table;
  for_each_polygon(operand, [&table](const auto& polygon) -> void { table.push_back(polygon); });
  require_sound(table, first);
  return table;
}

/// The operation on the unions of the operands, which neither sweeps the borders that their polygons share
/// nor finds the crossings that they hide. Nothing if that would be no gain.
template <class Kernel>
std::optional<Covered_map<Kernel>> combine_unions(Shapes_2<Kernel> first, const Shapes_2<Kernel>& second,
                                                  Boolean_rule keeps) {
  if (keeps == in_either) {
    first.append(second);
    return Polygon_union<Kernel>(first, all_ring_sets(first)).map();
  }
  const Polygon_union<Kernel> a(first, all_ring_sets(first)), b(second, all_ring_sets(second));
  if (!is_crowded(a.items, {0, a.items.size()}) && !is_crowded(b.items, {0, b.items.size()}))
    return std::nullopt;
  Union_overlay<Kernel> overlay(a, b);
  std::vector<char> is_kept(overlay.is_in_first.size());
  for (std::size_t face = 1; face < is_kept.size(); ++face)
    is_kept[face] = keeps(overlay.is_in_first[face] != 0, overlay.is_in_second[face] != 0) ? 1 : 0;
  return Covered_map<Kernel>{std::move(overlay.flat), std::move(is_kept)};
}

template <class Operand>
std::size_t polygon_count(const Operand& operand) {
  std::size_t count = 0;
  for_each_polygon(operand, [&count](const auto&) -> void { ++count; });
  return count;
}

template <class First, class Second>
constexpr bool require_two_operands() {
  constexpr bool is_iterator = is_iterator_of<First, std::input_iterator_tag>();
  static_assert(!is_iterator,
                "This operation takes two operands, each a polygon or a range of polygons. Only "
                "polygon_union_2 takes a pair of iterators.");
  if constexpr (is_iterator) {
    return false;
  } else {
    return require_operands<First, Second>();
  }
}

template <class Policy, class First, class Second, class OutputIterator>
OutputIterator boolean_operation(const First& first, const Second& second, OutputIterator out,
                                 Boolean_rule keeps) {
  if constexpr (require_two_operands<First, Second>()) {
    using Kernel = typename Operand_kernel<First>::type;
    if constexpr (std::is_same_v<Policy, Shortcuts_first> && allows_shortcuts<Kernel>() &&
                  std::is_same_v<typename Kernel::FT, double> && can_be_reread<First>() &&
                  can_be_reread<Second>()) {
      if (keeps != in_either || !seem_to_share_borders(first, second)) {
        if (Ring_overlay<Kernel> overlay; overlay.compute(first, second, keeps)) return overlay.write(out);
      }
      if (const std::size_t count = polygon_count(first); count + polygon_count(second) > few_items) {
        Shapes_2<Kernel> table = table_of_operand<Kernel>(first, 0);
        if (const std::optional<Covered_map<Kernel>> map =
                combine_unions(std::move(table), table_of_operand<Kernel>(second, count), keeps))
          return write_merged_faces<Kernel>(
              map->flat, [&map](Index face) -> bool { return map->is_covered[face] != 0; },
              Straight_vertices::given, out);
      }
    }
    Linework_2<Kernel> linework;
    const std::size_t first_count = add_operand(linework, first);
    add_operand(linework, second);
    return combine(linework, first_count, out, keeps);
  } else {
    return out;
  }
}

}  // namespace internal

/// Writes the polygons of what is in either operand. The operation is regularised, so the result has no parts
/// without area.
///
/// The result is valid by the OGC rules, with counterclockwise outer rings and clockwise holes. It is exact
/// if the kernel constructs exactly. Otherwise everything is decided exactly, and the result is then rounded
/// in a way that keeps it valid; see doc/rounding.md.
///
/// \tparam First, Second models of PolygonOperand: a `Polygon_2`, a `Polygon_with_holes_2`, or a range of
///   either, which stands for their union. Each polygon is read by the even-odd rule, so it may be invalid
///   and have any orientation.
/// \tparam OutputIterator takes `Polygon_with_holes_2`
/// \return the output iterator, past the last item written
/// \throws Non_finite_error with the index of the polygon, counting on from the first operand through
///   the second
/// \throws Invalid_input_error with such an index, if a polygon has holes but no outer boundary
///
/// Takes O((n + k) log n) time for n edges with k crossings. With coordinates of doubles, it first tries to
/// follow the rings and to sweep only the edges that touch, and it unites polygons that lie on top of each
/// other in a cascade. The policy `Plane_sweep` leaves that out. Both ways give the same polygons, except
/// that the cascade may leave out a vertex in the middle of a straight side, where a hidden edge ends.
template <class First, class Second, class OutputIterator>
OutputIterator polygon_union_2(const First& first, const Second& second, OutputIterator out) {
  return internal::boolean_operation<internal::Shortcuts_first>(first, second, out, internal::in_either);
}

/// Writes the polygons of what is in both operands. The arguments, the promises, the errors and the cost are
/// those of `polygon_union_2`.
template <class First, class Second, class OutputIterator>
OutputIterator polygon_intersection_2(const First& first, const Second& second, OutputIterator out) {
  return internal::boolean_operation<internal::Shortcuts_first>(first, second, out, internal::in_both);
}

/// Writes the polygons of what is in `first` but not in `second`. The arguments, the promises, the errors and
/// the cost are those of `polygon_union_2`.
template <class First, class Second, class OutputIterator>
OutputIterator polygon_difference_2(const First& first, const Second& second, OutputIterator out) {
  return internal::boolean_operation<internal::Shortcuts_first>(first, second, out, internal::in_first_alone);
}

/// Writes the polygons of what is in just one of the operands. The arguments, the promises, the errors and
/// the cost are those of `polygon_union_2`.
template <class First, class Second, class OutputIterator>
OutputIterator polygon_symmetric_difference_2(const First& first, const Second& second, OutputIterator out) {
  return internal::boolean_operation<internal::Shortcuts_first>(first, second, out, internal::in_just_one);
}

/// Writes the union, with the policy `Plane_sweep`.
template <class Policy, class First, class Second, class OutputIterator,
          internal::If_plane_sweep<Policy> = true>
OutputIterator polygon_union_2(const First& first, const Second& second, OutputIterator out) {
  return internal::boolean_operation<Policy>(first, second, out, internal::in_either);
}

/// Writes the intersection, with the policy `Plane_sweep`.
template <class Policy, class First, class Second, class OutputIterator,
          internal::If_plane_sweep<Policy> = true>
OutputIterator polygon_intersection_2(const First& first, const Second& second, OutputIterator out) {
  return internal::boolean_operation<Policy>(first, second, out, internal::in_both);
}

/// Writes the difference, with the policy `Plane_sweep`.
template <class Policy, class First, class Second, class OutputIterator,
          internal::If_plane_sweep<Policy> = true>
OutputIterator polygon_difference_2(const First& first, const Second& second, OutputIterator out) {
  return internal::boolean_operation<Policy>(first, second, out, internal::in_first_alone);
}

/// Writes the symmetric difference, with the policy `Plane_sweep`.
template <class Policy, class First, class Second, class OutputIterator,
          internal::If_plane_sweep<Policy> = true>
OutputIterator polygon_symmetric_difference_2(const First& first, const Second& second, OutputIterator out) {
  return internal::boolean_operation<Policy>(first, second, out, internal::in_just_one);
}

/// Writes valid polygons for the area that all the rings of `polygons` enclose together, by the
/// even-odd rule.
///
/// \tparam Operand a model of PolygonOperand
/// \tparam OutputIterator takes `Polygon_with_holes_2`
///
/// The promises, the errors and the cost are those of `polygon_union_2`.
template <class Operand, class OutputIterator>
OutputIterator repair_even_odd_2(const Operand& polygons, OutputIterator out) {
  if constexpr (internal::require_operands<Operand>()) {
    using Kernel = typename internal::Operand_kernel<Operand>::type;
    Linework_2<Kernel> linework;
    internal::add_operand(linework, polygons);
    const Flat_subdivision_2<Kernel> flat = internal::subdivide_by_strokes(linework);
    const internal::Index_lists labels = internal::odd_faces(internal::Insider::arrays(flat));
    const auto is_odd = [&labels](internal::Index face) -> bool { return !labels[face].empty(); };
    return internal::write_merged_faces<Kernel>(flat, is_odd, internal::Straight_vertices::given, out);
  } else {
    return out;
  }
}

/// Writes valid polygons for the union of `polygons`, each of which is read by `Fill_rule::nonzero`. So parts
/// that overlap are filled, and holes stay holes.
///
/// \tparam Operand a model of PolygonOperand
/// \tparam OutputIterator takes `Polygon_with_holes_2`
///
/// The promises, the errors and the cost are those of `polygon_union_2`.
template <class Operand, class OutputIterator>
OutputIterator repair_union_2(const Operand& polygons, OutputIterator out) {
  if constexpr (internal::require_operands<Operand>()) {
    Linework_2<typename internal::Operand_kernel<Operand>::type> linework;
    const std::size_t count = internal::add_operand(linework, polygons, Fill_rule::nonzero);
    return internal::combine(linework, count, out, internal::in_either);
  } else {
    return out;
  }
}

CGAL_MARKLESS_ACCEPT_ITERATORS(repair_even_odd_2)
CGAL_MARKLESS_ACCEPT_ITERATORS(repair_union_2)

/// Writes the union of the polygons between two iterators, as CGAL's `join` takes them.
template <class Iterator, class OutputIterator, internal::If_iterator<Iterator> = true>
OutputIterator polygon_union_2(Iterator first, const Iterator& last, OutputIterator out) {
  return Markless::polygon_union_2(internal::range_of(first, last), internal::range_of(last, last), out);
}

/// Writes the union of the polygons between two iterators, with the policy `Plane_sweep`.
template <class Policy, class Iterator, class OutputIterator, internal::If_plane_sweep<Policy> = true,
          internal::If_iterator<Iterator> = true>
OutputIterator polygon_union_2(Iterator first, const Iterator& last, OutputIterator out) {
  return Markless::polygon_union_2<Policy>(internal::range_of(first, last), internal::range_of(last, last),
                                           out);
}

CGAL_MARKLESS_WRITES_POLYGONS(polygon_union_2)
CGAL_MARKLESS_WRITES_POLYGONS(polygon_intersection_2)
CGAL_MARKLESS_WRITES_POLYGONS(polygon_difference_2)
CGAL_MARKLESS_WRITES_POLYGONS(polygon_symmetric_difference_2)

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_SWEEP_BOOLEAN_OPERATIONS_2_H
