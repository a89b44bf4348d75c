// SPDX-License-Identifier: GPL-3.0-or-later
// Keil and Vassilev's algorithm against the cubic program, and its growth.
#include "support/race.h"
#include "topics.h"

#include <support/grid_inputs.h>

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/triangulation/max_min_area_triangulation_2.h>
#include <CGAL/Markless/triangulation/optimal_triangulation_2.h>

#include <algorithm>
#include <cmath>
#include <functional>

namespace markless::bench {
namespace max_min_area {

namespace ML = CGAL::Markless;
using Ring = std::vector<CGAL::Epick::Point_2>;

/// Each vertex is moved along the ellipse by up to `jitter` of the way to the next.
Ring on_ellipse(std::size_t count, double jitter) {
  test::Dice dice(1);
  Ring ring;
  for (std::size_t i = 0; i < count; ++i) {
    const double angle = 2 * CGAL_PI * (i + jitter * dice.unit()) / count;
    ring.emplace_back(1.5 * std::cos(angle), std::sin(angle));
  }
  return ring;
}

std::uint64_t least_area(const Ring& ring, const ML::Index_triples& triangles) {
  const ML::internal::Area_measure<CGAL::Epick> area(ring);
  const ML::Index_triple t = *std::min_element(
      triangles.begin(), triangles.end(), [&](const ML::Index_triple& a, const ML::Index_triple& b) -> bool {
        return area.compare(a, b) == CGAL::SMALLER;
      });
  const CGAL::Exact_rational least = area.exact_sizes(t).area;
  return std::hash<double>()(ML::internal::nearest_double(least));
}

Runner fast(const std::string& name, const Ring& ring, std::uint64_t expected = 0) {
  return {name, [&ring, expected]() -> std::uint64_t {
            return least_area(ring, ML::max_min_area_triangulation_2(ring)) ^ expected;
          }};
}

}  // namespace max_min_area

void time_max_min_area(const Settings&) {
  using namespace max_min_area;
  print_row({"Vertices on an ellipse", "2,000", "The cubic program", "Times as fast", "1,000", "10,000",
             "Growth", "Heap at 10,000"},
            true);
  for (const double jitter : {0.9, 0.0}) {
    const Ring ring = on_ellipse(2000, jitter), small = on_ellipse(1000, jitter),
               large = on_ellipse(10000, jitter);
    const std::vector<Result> r =
        race({fast("fast", ring),
              {"cubic",
               [&]() -> std::uint64_t {
                 return least_area(ring, ML::optimal_triangulation_2(ring, ML::Max_min_area()));
               }}},
             3);
    // The two sizes have different optima, so each is checked against a run of its own.
    const std::vector<Result> s =
        race({fast("small", small, fast("", small).run()), fast("large", large, fast("", large).run())}, 7);
    print_row({jitter > 0 ? "at random" : "evenly", format_time(r[0].seconds), format_time(r[1].seconds),
               format_ratio(r[1].seconds / r[0].seconds), format_time(s[0].seconds),
               format_time(s[1].seconds), format_ratio(s[1].seconds / s[0].seconds),
               format_bytes(s[1].peak_bytes)});
  }
}

}  // namespace markless::bench
