// SPDX-License-Identifier: GPL-3.0-or-later
// CGAL's Voronoi diagrams of points. Those of other sites are in other_duals_test.cpp.
#include "support/meshes.h"
#include "support/voronoi_walks.h"

#include <CGAL/Delaunay_triangulation_2.h>
#include <CGAL/Delaunay_triangulation_adaptation_policies_2.h>
#include <CGAL/Delaunay_triangulation_adaptation_traits_2.h>

namespace markless::test::voronoi_adaptor_test {
namespace {

using Delaunay = CGAL::Delaunay_triangulation_2<Epick>;
using Traits = CGAL::Delaunay_triangulation_adaptation_traits_2<Delaunay>;
using Caching = CGAL::Delaunay_triangulation_caching_degeneracy_removal_policy_2<Delaunay>;

template <class Policy>
std::size_t most_trees() {
  return most_voronoi_trees<Delaunay, CGAL::Delaunay_triangulation_adaptation_traits_2, Policy>(
      60, [](Delaunay& graph, Dice&, const Xy& p) {
        graph.insert({p[0], p[1]});
      });
}

TEST(VoronoiAdaptor, IsOneTreeWithEachPolicy) {
  EXPECT_EQ((most_trees<CGAL::Identity_policy_2<Delaunay, Traits>>()), 1U);
  EXPECT_EQ(most_trees<CGAL::Delaunay_triangulation_degeneracy_removal_policy_2<Delaunay>>(), 1U);
  EXPECT_EQ(most_trees<Caching>(), 1U);
}

}  // namespace
}  // namespace markless::test::voronoi_adaptor_test
