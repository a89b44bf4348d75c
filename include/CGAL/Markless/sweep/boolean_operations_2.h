// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SWEEP_BOOLEAN_OPERATIONS_2_H
#define CGAL_MARKLESS_SWEEP_BOOLEAN_OPERATIONS_2_H

// Regularised Boolean operations on polygons, in O((n + k) log n) time.
//
// An operand is a `Polygon_2`, a `Polygon_with_holes_2`, or a range of either, which stands for their union.
// Each polygon is read by the even-odd rule, so it may be invalid and have any orientation. An error names a
// polygon by its place, counting on from the first operand through the second.
//
// The result is written as `Polygon_with_holes_2`s, which are valid by the OGC rules, with counterclockwise
// outer rings and clockwise holes. It is exact if the kernel constructs exactly. Otherwise everything is
// decided exactly and the crossings are then rounded to the nearest doubles, which can collapse or tangle a
// sliver.

#include <CGAL/Markless/core/internal/detection.h>
#include <CGAL/Markless/sweep/Linework_2.h>
#include <CGAL/Markless/sweep/face_polygons_2.h>
#include <CGAL/Markless/sweep/make_subdivision_2.h>

#include <CGAL/Polygon_2.h>
#include <CGAL/Polygon_with_holes_2.h>

#include <cstddef>
#include <vector>

namespace CGAL::Markless {
namespace internal {

template <class Kernel, class Container>
Kernel polygon_kernel(const Polygon_2<Kernel, Container>*);
template <class Kernel, class Container>
Kernel polygon_kernel(const Polygon_with_holes_2<Kernel, Container>*);
template <class Polygon>
using Polygon_kernel = decltype(polygon_kernel(std::declval<const Polygon*>()));

template <class Operand, class = void>
struct Operand_kernel : Type_tag<Polygon_kernel<Range_value<Operand>>> {};
template <class Operand>
struct Operand_kernel<Operand, std::void_t<Polygon_kernel<Operand>>> : Type_tag<Polygon_kernel<Operand>> {};

/// Adds each polygon as the next feature. Returns how many there are then.
template <class Kernel, class Operand>
std::size_t add_operand(Linework_2<Kernel>& linework, const Operand& operand) {
  if constexpr (is_detected<Polygon_kernel, Operand>) {
    linework.add_polygon(operand, linework.number_of_features());
  } else {
    for (const Range_value<Operand>& polygon : operand) add_operand(linework, polygon);
  }
  return linework.number_of_features();
}

/// A crossing in the middle of a straight side is left out, since rounding it would bend the side, unless
/// another ring of the result touches there. So is a given point, unless it `keeps_given_points`.
template <class Kernel, class OutputIterator>
OutputIterator write_polygons(const Flat_subdivision_2<Kernel>& flat,
                              const std::vector<Halfedge_polygon_2<Kernel>>& polygons, OutputIterator out,
                              bool keeps_given_points = true) {
  using Halfedge = typename Flat_subdivision_2<Kernel>::Halfedge;
  const Flat_arrays<Kernel>& arrays = flat.internal_arrays();
  std::vector<Index> uses(flat.number_of_vertices());
  for (const Halfedge_polygon_2<Kernel>& rings : polygons) {
    for (const std::vector<Halfedge>& ring : rings) {
      for (const Halfedge h : ring) ++uses[flat.source(h)];
    }
  }
  const auto corners_of = [&](const std::vector<Halfedge>& ring) -> Polygon_2<Kernel> {
    Polygon_2<Kernel> corners;
    Halfedge before = ring.back();
    for (const Halfedge h : ring) {
      const bool is_needless =
          (!keeps_given_points || flat.is_crossing(flat.source(h))) && uses[flat.source(h)] == 1 &&
          arrays.pool.compare_slopes(arrays.supports[before / 2], arrays.supports[h / 2]) == EQUAL;
      if (!is_needless) corners.push_back(flat.point(flat.source(h)));
      before = h;
    }
    return corners;
  };
  for (const Halfedge_polygon_2<Kernel>& rings : polygons) {
    Polygon_with_holes_2<Kernel> polygon(corners_of(rings.front()));
    for (std::size_t i = 1; i < rings.size(); ++i) polygon.add_hole(corners_of(rings[i]));
    *out++ = std::move(polygon);
  }
  return out;
}

/// `keeps(in_first, in_second)` picks the faces of the result.
template <class First, class Second, class OutputIterator>
OutputIterator boolean_operation(const First& first, const Second& second, OutputIterator out,
                                 bool (*keeps)(bool, bool)) {
  using Kernel = typename Operand_kernel<First>::type;
  using Flat = Flat_subdivision_2<Kernel>;
  Linework_2<Kernel> linework;
  const std::size_t first_count = add_operand(linework, first);
  add_operand(linework, second);
  const Flat flat = make_subdivision_2(linework);
  const auto is_kept = [&](typename Flat::Face f) -> bool {
    const typename Flat::Feature_range features = flat.features(f);
    return !features.empty() && keeps(features.begin()[0] < first_count, features.end()[-1] >= first_count);
  };
  return write_polygons(flat, merge_faces_2(flat, is_kept), out);
}

}  // namespace internal

template <class First, class Second, class OutputIterator>
OutputIterator polygon_union_2(const First& first, const Second& second, OutputIterator out) {
  return internal::boolean_operation(first, second, out, [](bool a, bool b) -> bool { return a || b; });
}

template <class First, class Second, class OutputIterator>
OutputIterator polygon_intersection_2(const First& first, const Second& second, OutputIterator out) {
  return internal::boolean_operation(first, second, out, [](bool a, bool b) -> bool { return a && b; });
}

/// What is in `first` but not in `second`.
template <class First, class Second, class OutputIterator>
OutputIterator polygon_difference_2(const First& first, const Second& second, OutputIterator out) {
  return internal::boolean_operation(first, second, out, [](bool a, bool b) -> bool { return a && !b; });
}

template <class First, class Second, class OutputIterator>
OutputIterator polygon_symmetric_difference_2(const First& first, const Second& second, OutputIterator out) {
  return internal::boolean_operation(first, second, out, [](bool a, bool b) -> bool { return a != b; });
}

/// Valid polygons for the area that all the rings of `polygons` enclose together, by the even-odd rule.
template <class Operand, class OutputIterator>
OutputIterator repair_even_odd_2(const Operand& polygons, OutputIterator out) {
  using Kernel = typename internal::Operand_kernel<Operand>::type;
  using Flat = Flat_subdivision_2<Kernel>;
  Linework_2<Kernel> linework;
  internal::add_operand(linework, polygons);
  const Flat flat = make_subdivision_2(linework);
  const auto is_odd = [&](typename Flat::Face f) -> bool { return flat.features(f).size() % 2 == 1; };
  return internal::write_polygons(flat, merge_faces_2(flat, is_odd), out);
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_SWEEP_BOOLEAN_OPERATIONS_2_H
