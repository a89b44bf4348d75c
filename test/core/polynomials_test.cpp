// SPDX-License-Identifier: GPL-3.0-or-later
// Every polynomial of the library, through all its filters, against rationals. This and filters_test.cpp are
// built both with and without fused multiply-add.
#include <support/near_degenerate.h>

#include <CGAL/Markless/core/internal/Degree.h>
#include <CGAL/Markless/core/internal/Reach.h>
#include <CGAL/Markless/hull/Dynamic_convex_hull_2.h>
#include <CGAL/Markless/proximity.h>
#include <CGAL/Markless/search/internal/Halfplane.h>
#include <CGAL/Markless/sweep/internal/Line_set.h>
#include <CGAL/Markless/traversal/Distance_order_traits_2.h>
#include <CGAL/Markless/traversal/internal/window/Perimeter.h>
#include <CGAL/Markless/traversal/internal/zone/Probe_segment.h>
#include <CGAL/Markless/triangulation/internal/Max_min_area_search.h>
#include <CGAL/Markless/triangulation/internal/Triangle_measures.h>

#include <gtest/gtest.h>

#include <fstream>
#include <regex>

namespace markless::test::polynomials_test {
namespace {

using namespace CGAL::Markless::internal;
using CGAL::Markless::internal::cross;
using CGAL::Markless::internal::Xy;
using Rational = CGAL::Exact_rational;
using Points = std::vector<Epick::Point_2>;

struct Evaluation {
  Rational exact;
  Estimate estimate;
  CGAL::Sign sign;
};

struct Case {
  std::string name;
  int degree;
  std::size_t arity;
  Evaluation (*evaluate)(const Points&);
};

template <class Polynomial, std::size_t... i>
Case case_of(std::index_sequence<i...>) {
  return {Polynomial::name, degree_of<Polynomial, sizeof...(i)>(), sizeof...(i),
          [](const Points& p) -> Evaluation {
            return {Polynomial::of(coordinates_as<Rational, Epick>(p[i])...),
                    Polynomial::of(coordinates_as<Estimate, Epick>(p[i])...),
                    exact_sign<Polynomial, Epick>(p[i]...)};
          }};
}

template <class Polynomial, std::size_t arity>
Case of() {
  return case_of<Polynomial>(std::make_index_sequence<arity>());
}

std::vector<Case> all_cases() {
  return {of<Difference_of_points<0>, 2>(),
          of<Heading<Through_points, 1>, 2>(),
          of<Cross_product, 3>(),
          of<Dot_product, 3>(),
          of<In_circle, 4>(),
          of<Turn_of_directions, 4>(),
          of<Coordinate_difference<0>, 5>(),
          of<Coordinate_difference<1>, 8>(),
          of<Difference_from_midpoint<0>, 6>(),
          of<Side_of_crossing, 6>(),
          of<Crossing_in_circle, 7>(),
          of<Turn_of_lines, 2>(),
          of<Side_of_line<By_coefficients>, 3>(),
          of<Side_of_meeting, 6>(),
          of<Offset_of_parallels, 4>(),
          of<Meeting_less_point<1>, 5>(),
          of<Difference_of_meetings<0>, 8>(),
          of<Gain_along, 3>(),
          of<Length_difference, 4>(),
          of<Distance_over_reach, 3>(),
          of<Distance_over_reach, 4>(),
          of<Lead_of_parabola, 3>(),
          of<Distance_difference, 3>(),
          of<Distance_difference, 4>(),
          of<Distance_difference, 5>(),
          of<Sine_of_sum, 4>(),
          of<Side_of_corner<Through_points>, 4>(),
          of<Side_of_corner<By_coefficients>, 4>(),
          of<Turn_between<Through_points>, 4>(),
          of<Offset_at<Through_points, 0>, 5>(),
          of<Offset_at<By_coefficients, 1>, 5>(),
          of<Order_along_segment<Through_points>, 6>(),
          of<Order_along_segment<By_coefficients>, 6>(),
          of<Turn_from_segment<Through_points>, 4>(),
          of<Side_of_line<Through_points>, 3>(),
          of<Meeting_beside_line<Through_points>, 6>(),
          of<Halfplane_form<true>, 3>(),
          of<Halfplane_form<true>, 4>(),
          of<Halfplane_form<true>, 5>(),
          of<Halfplane_form<false>, 5>(),
          of<Area_difference, 6>(),
          of<Area_over_threshold, 4>()};
}

TEST(Polynomials, SignsAreExactAndErrorBoundsHold) {
  for (const Case& c : all_cases()) {
    int settled = 0, wrong_in_doubles = 0;
    for (std::size_t seed = 0; seed < 3000; ++seed) {
      const Evaluation e = c.evaluate(Near_degenerate(seed).points(c.arity));
      ASSERT_EQ(e.sign, CGAL::sign(e.exact)) << c.name << ", seed " << seed;
      if (std::isfinite(e.estimate.error())) {
        ASSERT_TRUE(CGAL::abs(Rational(e.exact - Rational(e.estimate.value()))) <=
                    Rational(e.estimate.error()))
            << c.name << ", seed " << seed;
      }
      settled += e.estimate.is_certainly_positive() || e.estimate.is_certainly_negative();
      wrong_in_doubles += CGAL::sign(e.estimate.value()) != e.sign;
    }
    EXPECT_GT(settled, 300) << c.name;
    EXPECT_EQ(wrong_in_doubles > 0, c.degree > 1) << c.name;
  }
}

TEST(Polynomials, HaveTheDegreesThatTheManualStates) {
  std::ifstream page(MARKLESS_SOURCE_DIR "/doc/arithmetic.md");
  std::set<std::pair<std::string, int>> stated, found;
  const std::regex row(R"(\| `(\w+)` \| ([\d, ]+) \|.*)");
  for (std::string line; std::getline(page, line);) {
    std::smatch cells;
    if (!std::regex_match(line, cells, row)) continue;
    for (const char digit : cells[2].str()) {
      if (std::isdigit(digit) != 0) stated.emplace(cells[1], digit - '0');
    }
  }
  for (const Case& c : all_cases()) found.emplace(c.name, c.degree);
  EXPECT_EQ(stated, found);
}

TEST(Polynomials, AreFusedJustInTheBuildThatAsksForIt) {
  const volatile double given = 1 + 0x1p-30;
  const Xy<double> u = {given, given}, v = {given, given};
  EXPECT_EQ(cross(u, v) != 0, MARKLESS_FUSES);
}

}  // namespace
}  // namespace markless::test::polynomials_test
