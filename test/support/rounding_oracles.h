// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_TEST_SUPPORT_ROUNDING_ORACLES_H
#define MARKLESS_TEST_SUPPORT_ROUNDING_ORACLES_H

// Judges rounded polygons against the exact ones, by brute force in rational arithmetic.

#include "sweep_oracles.h"

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/polygon/validate_polygon_2.h>

#include <gtest/gtest.h>

namespace markless::test {

template <class Kernel>
using Multipolygon = std::vector<CGAL::Polygon_with_holes_2<Kernel>>;
using Rounded_point = CGAL::Epick::Point_2;

template <class Kernel>
CGAL::Polygon_with_holes_2<Kernel> polygon_with_rings(const std::vector<std::vector<Xy>>& rings) {
  CGAL::Polygon_with_holes_2<Kernel> polygon;
  for (const auto& ring : rings) {
    auto& target = &ring == &rings.front() ? polygon.outer_boundary() : polygon.holes().emplace_back();
    for (const Xy& p : ring) target.push_back({p[0], p[1]});
  }
  return polygon;
}

template <class Kernel>
std::vector<typename Kernel::Segment_2> sides_of(const Multipolygon<Kernel>& polygons) {
  std::vector<typename Kernel::Segment_2> sides;
  for (const auto& polygon : polygons) {
    sides.insert(sides.end(), polygon.outer_boundary().edges_begin(), polygon.outer_boundary().edges_end());
    for (const auto& hole : polygon.holes()) sides.insert(sides.end(), hole.edges_begin(), hole.edges_end());
  }
  return sides;
}

/// Exactly, or to the nearest doubles.
template <class To, class From>
Multipolygon<To> converted(const Multipolygon<From>& polygons) {
  Multipolygon<To> result;
  for (const auto& polygon : polygons) {
    auto& copy = result.emplace_back();
    CGAL::Markless::internal::for_each_ring(polygon, [&](const auto& ring, bool is_outer) {
      auto& target = is_outer ? copy.outer_boundary() : copy.holes().emplace_back();
      for (const auto& p : ring)
        target.push_back(CGAL::Markless::internal::convert_point<typename To::Point_2>(p));
    });
  }
  return result;
}

inline std::string wkt_of(const Multipolygon<CGAL::Epick>& polygons) {
  std::ostringstream text;
  text.precision(17);
  text << "MULTIPOLYGON (";
  for (const auto& polygon : polygons) {
    CGAL::Markless::internal::for_each_ring(polygon, [&](const auto& ring, bool is_outer) {
      text << (!is_outer ? ", (" : &polygon == &polygons.front() ? "((" : ", ((");
      for (const auto& p : ring) text << p.x() + 0.0 << ' ' << p.y() + 0.0 << ", ";
      text << ring[0].x() + 0.0 << ' ' << ring[0].y() + 0.0 << ')';
    });
    text << ')';
  }
  return text.str() + ')';
}

/// Promise 1. Empty if it is kept.
inline std::string validity_fault(const Multipolygon<CGAL::Epick>& polygons) {
  if (const auto fault = CGAL::Markless::validate_polygon_2(polygons)) return fault->message();
  for (const auto& side : sides_of(polygons)) {
    if (side.is_degenerate()) return "a point is repeated";
  }
  for (const auto& polygon : polygons) {
    if (!polygon.outer_boundary().is_counterclockwise_oriented()) return "an outer ring is clockwise";
    for (const auto& hole : polygon.holes()) {
      if (!hole.is_clockwise_oriented()) return "a hole is counterclockwise";
    }
  }
  return "";
}

/// Whether any two segments are the same, or meet only at an end of both.
inline bool are_noded(const std::vector<CGAL::Epick::Segment_2>& segments) {
  const auto is_inside = [](const Rounded_point& p, const CGAL::Epick::Segment_2& s) {
    return (s.min)() < p && p < (s.max)() && CGAL::collinear(s[0], s[1], p);
  };
  const auto splits = [](const CGAL::Epick::Segment_2& s, const CGAL::Epick::Segment_2& t) {
    return CGAL::orientation(s[0], s[1], t[0]) * CGAL::orientation(s[0], s[1], t[1]) == CGAL::NEGATIVE;
  };
  for (const auto& s : segments) {
    for (const auto& t : segments) {
      if (!CGAL::do_overlap(s.bbox(), t.bbox()) || s == t || s == t.opposite()) continue;
      if (is_inside(t[0], s) || is_inside(t[1], s) || (splits(s, t) && splits(t, s))) return false;
    }
  }
  return true;
}

/// Promise 2, but for one polygon wholly inside another, which `expect_close` would notice.
inline bool fit_together(const std::vector<Multipolygon<CGAL::Epick>>& regions) {
  std::vector<CGAL::Epick::Segment_2> all;
  std::set<std::pair<Rounded_point, Rounded_point>> distinct;
  for (const auto& region : regions) {
    for (const auto& side : sides_of(region)) {
      all.push_back(side);
      if (!distinct.emplace(side[0], side[1]).second) return false;
    }
  }
  return are_noded(all);
}

/// The places to which rounding may move an exact segment: on each axis, three ulps of its ends away, and on
/// a grid half a cell more.
class Tube {
public:
  Tube(const Exact::Segment_2& segment, double cell) : segment_(segment) {
    const CGAL::Bbox_2 box = segment.bbox();
    for (const int axis : {0, 1}) {
      const double most = std::max(-(box.min)(axis), (box.max)(axis)) + cell,
                   ulp = std::nextafter(most, HUGE_VAL) - most;
      reach_[axis] = Exact::FT(cell) / 2 + Exact::FT(3 * ulp);
    }
    box_ = (Exact::Iso_rectangle_2(box.xmin() - reach_[0], box.ymin() - reach_[1], box.xmax() + reach_[0],
                                   box.ymax() + reach_[1]))
               .bbox();
  }

  bool holds(const Exact::Point_2& p, const CGAL::Bbox_2& box) const {
    if (!CGAL::do_overlap(box, box_)) return false;
    const Exact::Vector_2 corner(reach_[0], reach_[1]);
    const Exact::Iso_rectangle_2 round(p - corner, p + corner);
    return segment_.is_degenerate() ? !round.has_on_unbounded_side(segment_[0])
                                    : CGAL::do_intersect(round, segment_);
  }

  /// Just outside it, round the middle.
  std::vector<Exact::Point_2> probes() const {
    const Exact::Point_2 middle = CGAL::midpoint(segment_[0], segment_[1]);
    const Exact::Vector_2 step(reach_[0] * (segment_[0].y() < segment_[1].y() ? -1.25 : 1.25),
                               reach_[1] * (segment_[0].x() < segment_[1].x() ? 1.25 : -1.25));
    return {middle + step, middle - step};
  }

private:
  Exact::Segment_2 segment_;
  std::array<Exact::FT, 2> reach_;
  CGAL::Bbox_2 box_;
};

inline bool is_enclosed(const Exact::Point_2& p, const std::vector<Exact::Segment_2>& sides) {
  bool is_inside = false;
  for (const auto& side : sides) is_inside ^= is_over(side[0], side[1], p);
  return is_inside;
}

/// Promise 3: each rounded side runs within the tube of an exact one, and outside the tubes nothing changes.
inline void expect_close(const Multipolygon<Exact>& exact, const Multipolygon<CGAL::Epick>& rounded,
                         double cell = 0) {
  const auto before = sides_of(exact), after = sides_of(converted<Exact>(rounded));
  std::vector<Tube> tubes;
  tubes.reserve(before.size());
  for (const auto& side : before) tubes.emplace_back(side, cell);
  for (const auto& side : after) {
    const CGAL::Bbox_2 first = side[0].bbox(), second = side[1].bbox();
    ASSERT_TRUE(std::any_of(
        tubes.begin(), tubes.end(),
        [&](const Tube& tube) { return tube.holds(side[0], first) && tube.holds(side[1], second); }))
        << "a side has moved too far in " << wkt_of(rounded);
  }
  for (const Tube& tube : tubes) {
    for (const auto& p : tube.probes()) {
      const CGAL::Bbox_2 box = p.bbox();
      if (std::any_of(tubes.begin(), tubes.end(), [&](const Tube& t) { return t.holds(p, box); })) continue;
      ASSERT_EQ(is_enclosed(p, before), is_enclosed(p, after))
          << "something thick changed in " << wkt_of(rounded);
    }
  }
}

/// Promises 1 to 4, for regions that are disjoint. Returns whether rounding each point alone would have
/// failed.
inline bool expect_well_rounded(const std::vector<Multipolygon<Exact>>& exact,
                                const std::vector<Multipolygon<CGAL::Epick>>& rounded, double cell = 0) {
  EXPECT_EQ(exact.size(), rounded.size());
  std::vector<Multipolygon<CGAL::Epick>> nearest;
  bool is_nearest_valid = true;
  for (std::size_t i = 0; i < exact.size(); ++i) {
    EXPECT_EQ(validity_fault(rounded.at(i)), "") << wkt_of(rounded[i]);
    expect_close(exact[i], rounded[i], cell);
    nearest.push_back(converted<CGAL::Epick>(exact[i]));
    is_nearest_valid = is_nearest_valid && validity_fault(nearest.back()).empty();
  }
  EXPECT_TRUE(fit_together(rounded));
  if (!is_nearest_valid || !fit_together(nearest)) return true;
  for (std::size_t i = 0; cell == 0 && i < exact.size(); ++i)
    EXPECT_TRUE(rounded[i] == nearest[i]) << wkt_of(rounded[i]) << " is not " << wkt_of(nearest[i]);
  return false;
}

}  // namespace markless::test

#endif  // MARKLESS_TEST_SUPPORT_ROUNDING_ORACLES_H
