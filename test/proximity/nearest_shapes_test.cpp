// SPDX-License-Identifier: GPL-3.0-or-later
#include "support/shape_oracles.h"

#include <CGAL/Markless/proximity/nearest_shapes_2.h>

#include <gtest/gtest.h>

namespace markless::test::nearest_shapes_test {
namespace {

using namespace shapes;

Exact::FT squared_distance(const Exact_shape& a, const Exact_shape& b) {
  std::vector<Exact::FT> squares;
  for (const auto& s : segments_of(a)) {
    for (const auto& t : segments_of(b)) {
      if (encloses(b, s[0]) || encloses(a, t[0]) ||
          (!s.is_degenerate() && !t.is_degenerate() && CGAL::do_intersect(s, t)))
        return 0;
      squares.push_back(std::min({squared_distance_to(s[0], t), squared_distance_to(s[1], t),
                                  squared_distance_to(t[0], s), squared_distance_to(t[1], s)}));
    }
  }
  return *std::min_element(squares.begin(), squares.end());
}

template <class Kernel>
void expect_nearest(const std::vector<Shape>& sites, const std::vector<Shape>& shapes, std::size_t k) {
  const ML::Nearest_shapes found = ML::nearest_shapes_2(ML::Shapes_2<Kernel>(in_kernel<Kernel>(sites)),
                                                        ML::Shapes_2<Kernel>(in_kernel<Kernel>(shapes)), k);
  const auto exact_sites = in_kernel<Exact>(sites);
  std::size_t i = 0;
  for (const Exact_shape& shape : in_kernel<Exact>(shapes)) {
    std::set<std::pair<Exact::FT, std::uint32_t>> order;
    for (std::uint32_t site = 0; site < sites.size(); ++site) {
      if (!sites[site].is_empty()) order.emplace(squared_distance(shape, exact_sites[site]), site);
    }
    ASSERT_EQ(found.count, std::min(k, order.size()));
    auto next = order.begin();
    for (const std::size_t end = i + found.count; i < end; ++i, ++next) {
      ASSERT_EQ(found.shapes.at(i), next->second);
      ASSERT_EQ(found.distances.at(i), ML::internal::length_from_squares(std::vector{next->first}));
    }
  }
}

TEST(NearestShapes, AgreeWithAllPairsOfEdges) {
  for_random_maps(200, [](const std::vector<Shape>& sites, double unit, Dice& dice) {
    // The same shapes, some steps away, so that few meet and many tie.
    std::vector<Shape> shapes;
    for (const Shape& site : sites) {
      const Xy step = dice.grid_point(9);
      if (!site.is_empty())
        shapes.push_back(moved({site}, [&](const Xy& p) {
          return Xy{p[0] + unit * step[0], p[1] - unit * step[1]};
        })[0]);
    }
    (dice.below(8) == 0 ? expect_nearest<Exact> : expect_nearest<Epick>)(sites, shapes, 1 + dice.below(4));
  });
}

TEST(NearestShapes, PruneSoundlyAmongManyShapesWithManyEdges) {
  for (const double offset : {0.0, 3e7}) {
    const auto shifted = [offset](const Xy& p) { return Xy{p[0] + offset, p[1]}; };
    std::vector<Shape> sites = moved(make_discs(scaled(25), 60, 40), shifted),
                       shapes = moved(make_discs(3, 70, 20), shifted);
    sites.insert(sites.begin(), line_of({{-5, 0}, {-5, 1}}));
    for (const Shape& chord : moved(make_chords(10, 60), shifted))
      shapes.push_back({{chord.lines[0][0]}, {}, {}});
    expect_nearest<Epick>(sites, shapes, 3);
  }
}

TEST(NearestShapes, MeasureToTheRoadAndNotToItsVertices) {
  const Table roads(std::vector{line_of({{0, 0}, {100, 0}}), line_of({{50, 10}, {50, 40}})});
  const ML::Nearest_shapes found =
      ML::nearest_shapes_2(roads, Table(std::vector{Shape({{50, 1}}, {}, {})}), 5);
  EXPECT_EQ(found.shapes, (std::vector<std::uint32_t>{0, 1}));
  EXPECT_EQ(found.distances, (std::vector<double>{1, 9}));
  EXPECT_EQ(ML::nearest_shapes_2(Table(), roads).count, 0U);
  EXPECT_THROW(ML::nearest_shapes_2(roads, Table(std::vector<Shape>(1))), ML::Invalid_input_error);
}

}  // namespace
}  // namespace markless::test::nearest_shapes_test
