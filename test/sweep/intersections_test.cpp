// SPDX-License-Identifier: GPL-3.0-or-later
#include "support/hard_shapes.h"
#include "support/sweep_oracles.h"

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/sweep/find_intersections_2.h>

#include <gtest/gtest.h>

namespace markless::test::intersections_test {
namespace {

namespace ML = CGAL::Markless;
using Point = CGAL::Epick::Point_2;
using Segments = std::vector<CGAL::Epick::Segment_2>;

template <class Range>
auto meetings_of(const Range& segments) {
  std::vector<ML::Meeting_point_2<std::decay_t<decltype(segments[0].source())>>> meetings;
  ML::find_intersections_2(segments, std::back_inserter(meetings));
  return meetings;
}

std::vector<ML::Meeting_point_2<Exact::Point_2>> brute_meetings(const Sketch& sketch) {
  const auto segments = kernel_segments<Exact>(sketch);
  std::vector<ML::Meeting_point_2<Exact::Point_2>> meetings;
  // A point of the sketch that ends no segment is no event, even inside an overlap.
  Sketch ends;
  for (const auto& [u, v] : sketch.edges) {
    ends.edges.emplace_back(ends.points.size(), ends.points.size() + 1);
    ends.points.insert(ends.points.end(), {sketch.points[u], sketch.points[v]});
  }
  for (const Exact::Point_2& p : brute_force(ends).vertices) {
    ML::Meeting_point_2<Exact::Point_2> meeting{p, {}, {}, {}};
    std::size_t count = 0;
    for (std::size_t i = 0; i < segments.size(); ++i) {
      if (!lies_on(p, segments[i])) continue;
      ++count;
      if (segments[i].min() == p) meeting.starting.push_back(i);
      if (segments[i].max() == p) meeting.ending.push_back(i);
      if (segments[i].min() != p && segments[i].max() != p) meeting.containing.push_back(i);
    }
    if (count > 1) meetings.push_back(meeting);
  }
  return meetings;
}

/// No double is nearer.
void expect_nearest(double rounded, const CGAL::Exact_rational& exact) {
  using Number = CGAL::Exact_rational;
  for (const double other : {std::nextafter(rounded, HUGE_VAL), std::nextafter(rounded, -HUGE_VAL)})
    EXPECT_TRUE(CGAL::abs(Number(Number(rounded) - exact)) <= CGAL::abs(Number(Number(other) - exact)))
        << rounded;
}

template <class Kernel>
void check_random(std::uint64_t rounds) {
  for (std::uint64_t seed = 0; seed < scaled(rounds) && !testing::Test::HasFailure(); ++seed) {
    Sketch sketch = hard_segments(seed);
    for (std::size_t v = seed % 5; v < sketch.points.size(); v += 5) sketch.edges.emplace_back(v, v);
    if (!sketch.edges.empty()) sketch.edges.emplace_back(sketch.edges[0].second, sketch.edges[0].first);
    SCOPED_TRACE(describe(seed, sketch));
    const auto found = meetings_of(kernel_segments<Kernel>(sketch));
    const auto expected = brute_meetings(sketch);
    ASSERT_EQ(found.size(), expected.size());
    for (std::size_t i = 0; i < found.size(); ++i) {
      EXPECT_EQ(found[i].starting, expected[i].starting);
      EXPECT_EQ(found[i].ending, expected[i].ending);
      EXPECT_EQ(found[i].containing, expected[i].containing);
      if constexpr (std::is_same_v<Kernel, CGAL::Epick>) {
        expect_nearest(found[i].point.x(), expected[i].point.x());
        expect_nearest(found[i].point.y(), expected[i].point.y());
      } else {
        const auto exact = ML::internal::exact_coordinates(found[i].point);
        EXPECT_EQ(Exact::Point_2(exact.x, exact.y), expected[i].point);
      }
    }
  }
}

TEST(Intersections, RandomWithEpick) { check_random<CGAL::Epick>(2500); }
TEST(Intersections, RandomWithEpeck) { check_random<CGAL::Epeck>(400); }
TEST(Intersections, RandomWithRationals) { check_random<Exact>(400); }

TEST(Intersections, NoneOfNothing) {
  EXPECT_TRUE(meetings_of(Segments()).empty());
  EXPECT_FALSE(ML::find_first_intersection_2(Segments{{{0, 0}, {0, 0}}, {{1, 0}, {2, 0}}}));
}

TEST(Intersections, ManyThroughAPointThatIsNoDouble) {
  // Every one of these passes through (1/3, 1/3).
  Segments segments;
  for (int i = -50; i <= 50; ++i) segments.push_back({{-1, 1 + 2 * i}, {1, -i}});
  const auto meetings = meetings_of(segments);
  ASSERT_EQ(meetings.size(), 1U);
  EXPECT_EQ(meetings[0].containing.size(), segments.size());
  EXPECT_EQ(meetings[0].point, Point(1.0 / 3, 1.0 / 3));
}

TEST(Intersections, CanStopAtTheFirst) {
  const Segments segments = {{{0, 0}, {9, 0}}, {{5, -1}, {5, 1}}, {{2, -1}, {2, 1}}};
  EXPECT_EQ(ML::find_first_intersection_2(segments).value().containing, (Indices{0, 2}));
  int calls = 0;
  EXPECT_FALSE(ML::for_each_intersection_2(segments, [&](const auto&) { return ++calls < 1; }));
  EXPECT_EQ(calls, 1);
}

TEST(Intersections, AVisitorSeesEveryEvent) {
  struct Visitor {
    std::vector<Indices> statuses;
    std::vector<Index_pair> ahead;
    void visit_event(const ML::Sweep_event_2<CGAL::Epick>& event) { statuses.push_back(event.status()); }
    void visit_crossing_ahead(std::size_t lower, std::size_t upper) { ahead.emplace_back(lower, upper); }
  } visitor;
  ML::find_first_intersection_2(Segments{{{0, 0}, {4, 4}}, {{1, 3}, {5, 0}}},
                                CGAL::parameters::visitor(std::ref(visitor)));
  EXPECT_EQ(visitor.statuses, (std::vector<Indices>{{0}, {0, 1}, {1, 0}}));
  EXPECT_EQ(visitor.ahead, (std::vector<Index_pair>{{0, 1}}));
}

TEST(Intersections, ANonFiniteSegmentIsNamed) {
  try {
    meetings_of(Segments{{{0, 0}, {1, 1}}, {{0, 1}, {std::nan(""), 0}}});
    FAIL() << "no error";
  } catch (const ML::Non_finite_error& error) {
    EXPECT_EQ(error.indices(), Indices{1});
  }
}

struct Counting_traits : CGAL::Epick {
  struct Orientation_2 {
    std::size_t* calls;
    CGAL::Orientation operator()(const Point& p, const Point& q, const Point& r) const {
      return ++*calls, CGAL::orientation(p, q, r);
    }
  };
  Orientation_2 orientation_2_object() const { return {calls}; }
  std::size_t* calls = nullptr;
};

TEST(Intersections, TenTimesTheDegenerateInputCostsNoMoreThanTheBound) {
  const auto calls = [](std::size_t size) {
    Counting_traits traits;
    std::size_t count = 0;
    traits.calls = &count;
    ML::for_each_intersection_2(
        kernel_segments<CGAL::Epick>(overlapping_grid(size)), [](const auto&) {},
        CGAL::parameters::geom_traits(traits));
    return count;
  };
  // 95^2 is ten times 30^2.
  const std::size_t small = calls(30), large = calls(95);
  EXPECT_GT(small, 900U);
  EXPECT_LT(large, 14 * small) << small;
}

}  // namespace
}  // namespace markless::test::intersections_test
