// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/kernel_points.h>
#include <map/enclose.h>
#include <map/nearest.h>

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/core/to_nearest_double.h>
#include <CGAL/Min_circle_2.h>
#include <CGAL/Min_circle_2_traits_2.h>
#include <CGAL/Orthogonal_k_neighbor_search.h>
#include <CGAL/Search_traits_2.h>
#include <CGAL/Search_traits_adapter.h>
#include <CGAL/convex_hull_2.h>
#include <boost/iterator/counting_iterator.hpp>

#include <algorithm>
#include <cmath>
#include <iterator>

namespace markless::map {
namespace provided {

io::Path cgal_hull_corners(const Sites& sites) {
  const std::vector<CGAL::Epick::Point_2> points = io::kernel_points<CGAL::Epick>(sites.points);
  std::vector<CGAL::Epick::Point_2> hull;
  CGAL::convex_hull_2(points.begin(), points.end(), std::back_inserter(hull));
  io::Path corners;
  for (const CGAL::Epick::Point_2& p : hull) corners.push_back({p.x(), p.y()});
  std::rotate(corners.begin(), std::min_element(corners.begin(), corners.end()), corners.end());
  return corners;
}

std::optional<Disc> cgal_smallest_disc(const Sites& sites) {
  if (sites.points.empty()) return std::nullopt;
  const std::vector<CGAL::Epeck::Point_2> points = io::kernel_points<CGAL::Epeck>(sites.points);
  CGAL::Random random(1);
  const CGAL::Min_circle_2<CGAL::Min_circle_2_traits_2<CGAL::Epeck>> least(points.begin(), points.end(), true,
                                                                           random);
  return Disc{{CGAL::Markless::to_nearest_double(least.circle().center().x()),
               CGAL::Markless::to_nearest_double(least.circle().center().y())},
              CGAL::Markless::to_nearest_double(least.circle().squared_radius()),
              {}};
}

Neighbors cgal_nearest_sites(const Sites& sites, const Sites& points, std::size_t k) {
  using Point_map = CGAL::Pointer_property_map<CGAL::Epick::Point_2>::const_type;
  using Traits = CGAL::Search_traits_adapter<std::size_t, Point_map, CGAL::Search_traits_2<CGAL::Epick>>;
  using Cgal_search = CGAL::Orthogonal_k_neighbor_search<Traits>;
  const std::vector<CGAL::Epick::Point_2> places = io::kernel_points<CGAL::Epick>(sites.points);
  const Point_map point_map = CGAL::make_property_map(places);
  const Cgal_search::Tree tree(boost::counting_iterator<std::size_t>(0),
                               boost::counting_iterator<std::size_t>(places.size()), Cgal_search::Splitter(),
                               Traits(point_map));
  Neighbors neighbors{std::min(k, places.size()), {}, {}};
  for (const io::Point& p : points.points) {
    for (const auto& found : Cgal_search(tree, {p.x, p.y}, static_cast<unsigned>(neighbors.count), 0, true,
                                         Cgal_search::Distance(point_map))) {
      neighbors.sites.push_back(static_cast<std::uint32_t>(found.first));
      neighbors.distances.push_back(std::hypot(places[found.first].x() - p.x, places[found.first].y() - p.y));
    }
  }
  return neighbors;
}

}  // namespace provided

MARKLESS_PROVIDE(cgal_hull_corners);
MARKLESS_PROVIDE(cgal_smallest_disc);
MARKLESS_PROVIDE(cgal_nearest_sites);

}  // namespace markless::map
