// SPDX-License-Identifier: GPL-3.0-or-later
#include "support/grid_inputs.h"
#include "support/walk_logs.h"

#include <CGAL/Arr_geodesic_arc_on_sphere_traits_2.h>
#include <CGAL/Arr_spherical_topology_traits_2.h>
#include <CGAL/Arrangement_on_surface_2.h>
#include <CGAL/Exact_rational.h>
#include <CGAL/Simple_cartesian.h>

namespace markless::test::sphere_test {
namespace {

using Kernel = CGAL::Simple_cartesian<CGAL::Exact_rational>;
using Traits = CGAL::Arr_geodesic_arc_on_sphere_traits_2<Kernel>;
using Globe = CGAL::Arrangement_on_surface_2<Traits, CGAL::Arr_spherical_topology_traits_2<Traits>>;

void check_globe(const Globe& globe, std::uint32_t count) {
  check_arrangement(globe);
  check_resuming(globe, count);
  check_parts(globe, count);
  check_threads(globe);
}

/// Whether an edge has one face on both sides, but lies on two of its cycles. No drawing has that. CGAL's
/// sweep makes it now and then, when it takes a component on the cut for a hole in one of its own faces.
bool is_impossible(const Globe& globe) {
  for (auto edge = globe.edges_begin(); edge != globe.edges_end(); ++edge) {
    const Globe::Halfedge_const_handle start = edge;
    Globe::Halfedge_const_handle h = start->next();
    while (h != start && h != start->twin()) h = h->next();
    if (h == start && h->face() == h->twin()->face()) return true;
  }
  return false;
}

/// Many of the points are poles, or on the meridian along which CGAL cuts the sphere.
TEST(Sphere, RandomArcsAndPointsAsTheyComeAndGo) {
  std::size_t holes = 0, on_seam = 0;
  for (std::uint64_t seed = 0; seed < scaled(300) && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    Globe globe;
    const Traits& traits = *globe.geometry_traits();
    const int reach = 1 + static_cast<int>(seed % 3);
    const auto draw = [&] {
      const auto coordinate = [&] { return static_cast<int>(dice.below(2 * reach + 1)) - reach; };
      const int x = coordinate(), y = coordinate(), z = coordinate();
      return Kernel::Vector_3(x, y, z);
    };
    const auto point = [&](const Kernel::Vector_3& v) {
      return traits.construct_point_2_object()(v.direction());
    };
    std::vector<Traits::Curve_2> arcs;
    const auto add_arc = [&](const Kernel::Vector_3& u, const Kernel::Vector_3& v) {
      if (CGAL::cross_product(u, v) != CGAL::NULL_VECTOR)
        arcs.push_back(traits.construct_curve_2_object()(point(u), point(v)));
    };
    for (std::size_t steps = dice.below(7); steps > 0; --steps) {
      // A small triangle, a large one, or one arc.
      const Kernel::Vector_3 middle = dice.below(2) == 0 ? 5 * draw() : CGAL::NULL_VECTOR,
                             u = middle + draw(), v = middle + draw(), w = middle + draw();
      add_arc(u, v);
      if (dice.below(3) > 0) add_arc(v, w), add_arc(w, u);
    }
    CGAL::insert(globe, arcs.begin(), arcs.end());
    if (const Kernel::Vector_3 v = draw(); v.y() != 0) CGAL::insert_point(globe, point(v));
    for (const auto f : globe.face_handles()) holes += f->number_of_inner_ccbs() > 1 ? 1 : 0;
    for (const auto v : globe.vertex_handles()) on_seam += v->point().is_no_boundary() ? 0 : 1;
    if (is_impossible(globe)) {
      EXPECT_THROW(check_arrangement(globe), CGAL::Markless::Invalid_input_error);
      continue;
    }
    check_globe(globe, 1 + seed % 4);
    for (std::size_t left = globe.number_of_edges() / 2; left > 0; --left) {
      globe.remove_edge(std::next(globe.edges_begin(), dice.below(globe.number_of_edges())));
      check_arrangement(globe);
    }
  }
  EXPECT_GT(holes, 5U);
  EXPECT_GT(on_seam, 50U);
}

}  // namespace
}  // namespace markless::test::sphere_test
