// SPDX-License-Identifier: GPL-3.0-or-later
// Exact decisions about a point that no double can hold, and a predicate of your own.
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/core/Counting_traits_2.h>
#include <CGAL/Markless/core/Crossing_2.h>
#include <CGAL/Markless/core/filtered_sign_2.h>

#include <iostream>

namespace ML = CGAL::Markless;
using Point = CGAL::Epick::Point_2;

/// Positive if q is more than twice as far from p as r is.
struct Twice_as_far {
  static constexpr const char* name = "twice_as_far";

  template <class N>
  static N of(const ML::Coordinates_2<N>& p, const ML::Coordinates_2<N>& q, const ML::Coordinates_2<N>& r) {
    return dot(q - p, q - p) - N(4) * dot(r - p, r - p);
  }
};

int main() {
  const Point from(0, 0), to(3, 1);
  const auto crossing = ML::Crossing_2<CGAL::Epick>::of({from, to}, {{1, -1}, {1, 1}}).value();
  std::cout << "the side of the crossing is " << crossing.side_of_line(from, to) << ", and of its rounding "
            << CGAL::orientation(from, to, crossing.point()) << '\n';

  using Counting = ML::Counting_traits_2<CGAL::Epick, Twice_as_far>;
  for (const double x : {0.1, 0.5, 7.0})
    std::cout << ML::filtered_sign_2<Twice_as_far, Counting>(from, Point(2 * x, 0),
                                                             Point(0, std::min(x, 1.0)))
              << ' ';
  const ML::Predicate_counts row = Counting::counts().at(0);
  std::cout << "by " << row.name << " of degree " << row.degree << ": " << row.by_static_filter
            << " by doubles, " << row.by_intervals << " by intervals, " << row.by_exact_arithmetic
            << " exactly\n";
}
