// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_CONTACTS_H
#define CGAL_MARKLESS_CORE_INTERNAL_CONTACTS_H

#include <CGAL/Markless/core/internal/coordinates.h>
#include <CGAL/Markless/core/internal/orientation.h>

#include <CGAL/enum.h>

#include <array>

namespace CGAL::Markless::internal {

/// How two segments meet. At a crossing, the interior of each passes to the other side of the other. An
/// overlap has some length, and a touch is any other common point.
enum class Contact { none, crossing, touch, overlap };

/// The ends of a segment may be equal, here and below.
template <class Traits, class Point = typename Traits::Point_2>
bool is_on_segment(const Point& p, const Point& a, const Point& b) {
  return compare_points(Traits(), a, p) * compare_points(Traits(), b, p) != POSITIVE &&
         orient(Traits(), a, b, p) == COLLINEAR;
}

/// For two segments on one line: the greater of their left ends, and the lesser of their right ends.
template <class Traits, class Point = typename Traits::Point_2>
std::array<const Point*, 2> inner_ends(const Point& p, const Point& q, const Point& a, const Point& b) {
  const auto in_order = [](const Point* s, const Point* t) -> std::array<const Point*, 2> {
    if (compare_points(Traits(), *s, *t) == LARGER) return {t, s};
    return {s, t};
  };
  const std::array<const Point*, 2> first = in_order(&p, &q), second = in_order(&a, &b);
  return {in_order(first[0], second[0])[1], in_order(first[1], second[1])[0]};
}

template <class Traits, class Point = typename Traits::Point_2>
Contact contact_of(const Point& p, const Point& q, const Point& a, const Point& b) {
  const auto is_end = [&](const Point& x) -> bool { return x == p || x == q; };
  if (const bool shares_a = is_end(a), shares_b = is_end(b); shares_a || shares_b) {
    // Most edges of a map that meet have a common end, and then one test tells.
    if (shares_a != shares_b && orient(Traits(), p, q, shares_a ? b : a) != COLLINEAR) return Contact::touch;
  } else {
    const Orientation of_a = orient(Traits(), p, q, a), of_b = orient(Traits(), p, q, b);
    if (of_a * of_b == POSITIVE) return Contact::none;
    const Orientation of_p = orient(Traits(), a, b, p), of_q = orient(Traits(), a, b, q);
    if (of_p * of_q == POSITIVE) return Contact::none;
    if (of_a != of_b) return of_a * of_b * of_p * of_q == ZERO ? Contact::touch : Contact::crossing;
  }
  const auto [left, right] = inner_ends<Traits>(p, q, a, b);
  const Comparison_result order = compare_points(Traits(), *left, *right);
  return order == SMALLER ? Contact::overlap : order == EQUAL ? Contact::touch : Contact::none;
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_CORE_INTERNAL_CONTACTS_H
