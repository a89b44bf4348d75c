// SPDX-License-Identifier: GPL-3.0-or-later
#include <support/point_sets.h>

#include <CGAL/Delaunay_triangulation_2.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Markless/core/Counting_traits_2.h>
#include <CGAL/Markless/triangulation/delaunay_triangulation_2.h>
#include <CGAL/Projection_traits_xz_3.h>

#include <gtest/gtest.h>

#include <thread>

namespace markless::test::counting_traits_test {
namespace {

namespace ML = CGAL::Markless;
using Stages = std::array<std::uint64_t, 4>;

static_assert(!ML::internal::is_observed<Epick> && std::is_empty_v<ML::Counting_traits_2<Epick>>);

/// Of one orientation test: the three stages, and the bits.
template <class Kernel>
Stages stages_of(const typename Kernel::Point_2& p, const typename Kernel::Point_2& q,
                 const typename Kernel::Point_2& r) {
  using Traits = ML::Counting_traits_2<Kernel>;
  Traits::reset();
  EXPECT_EQ(Traits().orientation_2_object()(p, q, r), Kernel().orientation_2_object()(p, q, r));
  const ML::Predicate_counts row = Traits::counts().at(0);
  EXPECT_EQ(std::tuple(Traits::counts().size(), row.name, row.degree, row.calls()),
            std::tuple(1U, "orientation", 2, 1U));
  return {row.by_static_filter, row.by_intervals, row.by_exact_arithmetic, row.largest_operand_bits};
}

TEST(CountingTraits, TellsTheStagesApart) {
  // The product of two odd numbers of 53 bits, both just above a power of two, has 105.
  constexpr double x = 1 + 0x1p-52;
  EXPECT_EQ(stages_of<Epick>({0, 0}, {1, 0}, {0, 1}), (Stages{1, 0, 0, 0}));
  EXPECT_EQ(stages_of<Epick>({1, 1}, {2, 2}, {4, 4}), (Stages{0, 1, 0, 0}));
  EXPECT_EQ(stages_of<Epick>({0, 0}, {x, x}, {2 * x, 2 * x}), (Stages{0, 0, 1, 105}));
  EXPECT_EQ(stages_of<CGAL::Projection_traits_xz_3<Epick>>({1, 0, 1}, {2, 9, 2}, {4, 0, 4}),
            (Stages{0, 1, 0, 0}));

  const CGAL::Epeck::FT third = CGAL::Epeck::FT(1) / 3;
  EXPECT_EQ(stages_of<CGAL::Epeck>({0, 0}, {1, 0}, {0, 1}), (Stages{1, 0, 0, 0}));
  EXPECT_EQ(stages_of<CGAL::Epeck>({0, 0}, {1, 0}, {0, third}), (Stages{0, 1, 0, 0}));
  // The largest fraction is 5/3.
  EXPECT_EQ(stages_of<CGAL::Epeck>({0, 0}, {third, third}, {5, 5}), (Stages{0, 0, 1, 3 + 2}));
  using Rational = CGAL::Simple_cartesian<CGAL::Exact_rational>;
  EXPECT_EQ(stages_of<Rational>({0, 0}, {0x1p600, 0.0}, {0.0, 0x1p600}), (Stages{0, 0, 1, 1201 + 1}));
}

TEST(CountingTraits, CountsEveryCallAndChangesNoResult) {
  using Traits = ML::Counting_traits_2<Epick>;
  for (std::size_t kind = 0; kind < large_input_kinds; ++kind) {
    const std::vector<Epick::Point_2> points = large_input(kind, 600);
    std::size_t calls = 0;
    Counting_kernel by_hand;
    by_hand.count = &calls;
    Traits::reset();
    EXPECT_EQ(ML::delaunay_triangulation_2(points, CGAL::parameters::geom_traits(Traits())),
              ML::delaunay_triangulation_2(points, CGAL::parameters::geom_traits(by_hand)));
    const std::vector<ML::Predicate_counts> rows = Traits::counts();
    ASSERT_EQ(rows.size(), 2U);
    EXPECT_EQ(rows[1].name, "in_circle");
    EXPECT_EQ(rows[0].calls() + rows[1].calls(), calls) << kind;
  }
}

TEST(CountingTraits, GetTheMethodForFewPoints) {
  const std::vector<Epick::Point_2> points = large_input(0, 100);
  EXPECT_EQ(
      ML::delaunay_triangulation_2(points, CGAL::parameters::geom_traits(ML::Counting_traits_2<Epick>())),
      ML::delaunay_triangulation_2(points));
}

TEST(CountingTraits, CallsThePredicatesThatTheUserWrote) {
  using Traits = ML::Counting_traits_2<Counting_kernel>;
  std::size_t calls = 0;
  Counting_kernel mine;
  mine.count = &calls;
  ML::delaunay_triangulation_2(large_input(0, 300), CGAL::parameters::geom_traits(Traits(mine)));
  const std::vector<ML::Predicate_counts> rows = Traits::counts();
  ASSERT_EQ(rows.size(), 2U);
  EXPECT_GT(calls, 1000U);
  EXPECT_EQ(rows[0].by_traits + rows[1].by_traits, calls);
  EXPECT_EQ(rows[0].calls() + rows[1].calls(), calls);
}

TEST(CountingTraits, ServesCgalsOwnAlgorithms) {
  using Traits = ML::Counting_traits_2<Epick, struct Of_cgal>;
  ML::Counting_traits_2<Epick>::reset();
  const std::vector<Epick::Point_2> points = large_input(0, 100);
  EXPECT_EQ(CGAL::Delaunay_triangulation_2<Traits>(points.begin(), points.end()).number_of_faces(),
            ML::delaunay_triangulation_2(points).size());
  EXPECT_GT(Traits::counts().at(1).calls(), 300U);
  EXPECT_TRUE(ML::Counting_traits_2<Epick>::counts().empty());
}

TEST(Threads, AddToOneTableOfCounts) {
  using Traits = ML::Counting_traits_2<Epick, struct Of_threads>;
  const auto work = [] {
    for (int i = 0; i < 10000; ++i) Traits().orientation_2_object()({0, 0}, {0.1, 0.1}, {0.3, 0.3});
  };
  std::thread other(work);
  work();
  other.join();
  EXPECT_EQ(Traits::counts().at(0).by_exact_arithmetic, 20000U);
}

}  // namespace
}  // namespace markless::test::counting_traits_test
