// SPDX-License-Identifier: GPL-3.0-or-later
#include "support/features.h"
#include "support/plain_threads.h"

#include <CGAL/Markless/coverage.h>
#include <CGAL/Markless/motion/buffer_2.h>
#include <CGAL/Markless/polygon.h>
#include <CGAL/Markless/proximity/nearest_shapes_2.h>
#include <CGAL/Markless/proximity/nearest_sites_2.h>
#include <CGAL/Markless/triangulation/triangulate_shapes_2.h>

namespace markless::test::polygon_threads_test {
namespace {

using namespace shapes;

template <class Tag>
Table all_results(const Table& given, std::vector<double>& numbers) {
  const Table mask(zone());
  Indices groups(given.size());
  for (std::size_t i = 0; i < groups.size(); ++i) groups[i] = 3 * i / groups.size();
  std::array<ML::Shape_measures, 4> measures;
  Table all = ML::clip_2<Tag>(given, mask, ML::Clip_side::outside, &measures[0]);
  all.append(ML::dissolve_2<Tag>(given, &measures[1]));
  all.append(ML::dissolve_by_2<Tag>(given, groups, &measures[2]));
  all.append(ML::repair_2<Tag>(given, &measures[3]));
  all.append(ML::round_shapes_2<Tag>(given, ML::Rounding_grid("0.001")));
  all.append(ML::overlay_pairs_2<Tag>(given, mask, std::logical_or<>()).shapes);
  all.append(ML::buffer_2<Tag>(Table(chords(5)), 0.1));
  for (const auto& m : measures)
    numbers.insert(numbers.end(),
                   {m.area, m.length, 1.0 * m.number_of_polygons, 1.0 * m.empty_shapes.size()});
  const auto triangles = ML::triangulate_shapes_2<Tag>(given);
  all.append(triangles.shapes);
  numbers.insert(numbers.end(), {triangles.area, triangles.least_area.value_or(0)});
  numbers.insert(numbers.end(), triangles.places.begin(), triangles.places.end());
  const ML::Nearest_sites nearest = ML::nearest_sites_2<Tag>(mask, given, 2);
  numbers.insert(numbers.end(), nearest.distances.begin(), nearest.distances.end());
  const std::vector<ML::Index_pair> neighbors = ML::find_neighbors_2<Tag>(given);
  all.append(ML::common_borders_2<Tag>(given, neighbors));
  all.append(ML::label_points_2<Tag>(given));
  for (const auto& [a, b] : ML::join_shapes_2<Tag>(given, mask, ML::Join_relation::within))
    numbers.push_back(a + b);
  for (const auto& more : {ML::shape_areas_2<Tag>(given), ML::nearest_shapes_2<Tag>(mask, given).distances})
    numbers.insert(numbers.end(), more.begin(), more.end());
  const auto found = ML::locate_points_2<Tag>(given, Table(discs(20)));
  for (std::size_t i = 0; i < found.size(); ++i)
    numbers.push_back(found.is_unbounded(i) ? -1 : 1.0 * found.shapes(i).size());
  return all;
}

template <class Tag>
void expect_the_same_results() {
  Table crowd(discs(100));
  crowd.append(Table(chords(30)));
  for (const Table& given : {crowd, Table(parcels(34))}) {
    std::vector<double> alone, together;
    EXPECT_TRUE(are_same(all_results<CGAL::Sequential_tag>(given, alone), all_results<Tag>(given, together)));
    EXPECT_EQ(alone, together);
  }
}

TEST(Threads, GiveTheSameTables) { expect_the_same_results<Plain_threads_tag>(); }

TEST(ParallelTag, GivesTheSameTables) { expect_the_same_results<CGAL::Parallel_tag>(); }

}  // namespace
}  // namespace markless::test::polygon_threads_test
