// SPDX-License-Identifier: GPL-3.0-or-later
#include "support/features.h"

#include <CGAL/Markless/proximity/nearest_sites_2.h>

namespace markless::test::nearest_sites_test {
namespace {

using namespace shapes;

TEST(NearestSites, AgreeWithBruteForce) {
  for_random_shapes(100, [](Dice& dice, const auto& a, const auto& b) {
    const Table sites(a), points(b);
    const std::size_t k = dice.below(3) == 0 ? 1000 : dice.below(5);
    const ML::Nearest_sites found = ML::nearest_sites_2(sites, points, k);
    ML::Nearest_sites expected;
    for (std::uint32_t query = 0; query < points.layout().number_of_points(); ++query) {
      std::vector<std::tuple<Exact::FT, std::uint32_t, std::uint32_t>> all;
      const auto exact = [](const Rounded_point& p) { return Exact::Point_2(p.x(), p.y()); };
      for (std::uint32_t shape = 0; shape < sites.size(); ++shape) {
        std::set<Rounded_point> seen;
        for (auto i = sites.layout().first_point(shape); i < sites.layout().first_point(shape + 1); ++i) {
          if (seen.insert(sites.point(i)).second)
            all.emplace_back(CGAL::squared_distance(exact(sites.point(i)), exact(points.point(query))), i,
                             shape);
        }
      }
      std::sort(all.begin(), all.end());
      all.resize(std::min(k, all.size()));
      ASSERT_EQ(found.count, all.size());
      for (const auto& [square, site, shape] : all) {
        EXPECT_DOUBLE_EQ(found.distances.at(expected.sites.size()),
                         std::sqrt(ML::internal::nearest_double(square)));
        expected.sites.push_back(site);
        expected.shapes.push_back(shape);
      }
    }
    EXPECT_EQ(found.sites, expected.sites);
    EXPECT_EQ(found.shapes, expected.shapes);
  });
}

TEST(NearestSites, APointThatIsNotFiniteIsNamed) {
  try {
    ML::nearest_sites_2(Table(discs(2)), Table(std::vector{line_of({{0, 0}}), line_of({{0, NAN}})}));
    ADD_FAILURE();
  } catch (const ML::Non_finite_error& error) {
    EXPECT_EQ(error.indices(), Indices{3});
  }
}

}  // namespace
}  // namespace markless::test::nearest_sites_test
