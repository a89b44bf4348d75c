// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SUBDIVISION_INTERNAL_CURVE_KINDS_H
#define CGAL_MARKLESS_SUBDIVISION_INTERNAL_CURVE_KINDS_H

// Tells the kinds of arrangement curves apart, without including their headers.

#include <CGAL/Markless/core/internal/detection.h>

#include <mutex>
#include <type_traits>
#include <utility>

namespace CGAL {
template <class R>
class Point_2;
template <class R>
class Segment_2;
template <class Kernel>
class Arr_segment_2;
template <class Kernel>
class Arr_linear_object_2;
}  // namespace CGAL

namespace CGAL::Markless::internal {

/// The kernel of a plain kernel point, and `void` for the point of a curve traits class, which may derive
/// from one.
template <class Point>
struct Kernel_of_plain_point : Type_tag<void> {};
template <class R>
struct Kernel_of_plain_point<Point_2<R>> : Type_tag<R> {};

// Overloads, so that curves with attached data, which derive from these, count too.
template <class Kernel>
void accept_segment(const Arr_segment_2<Kernel>*);
template <class Kernel>
void accept_segment(const Segment_2<Kernel>*);
template <class Kernel>
void accept_linear_object(const Arr_linear_object_2<Kernel>*);

template <class Curve>
using Segment_probe = decltype(accept_segment(std::declval<const Curve*>()));
template <class Curve>
using Linear_object_probe = decltype(accept_linear_object(std::declval<const Curve*>()));
template <class Curve>
using Polyline_probe = Segment_probe<typename Curve::Subcurve_type_2>;

/// CGAL's circular arcs and other algebraic types refine caches inside const predicates, without a lock.
/// Walks take this lock around such a call, so that they can share an arrangement all the same.
inline std::mutex& curve_cache_lock() {
  static std::mutex lock;
  return lock;
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SUBDIVISION_INTERNAL_CURVE_KINDS_H
