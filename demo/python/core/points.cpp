// SPDX-License-Identifier: GPL-3.0-or-later
#include <python/core/Table.h>

#include <CGAL/Markless/core/Counting_traits_2.h>
#include <CGAL/Markless/hull/convex_hull_2.h>
#include <CGAL/Markless/optimization/smallest_disc_2.h>
#include <CGAL/Markless/proximity/Proximity_2.h>
#include <CGAL/Markless/proximity/clipped_cells_2.h>
#include <CGAL/Markless/proximity/make_voronoi_diagram_2.h>
#include <CGAL/Markless/proximity/nearest_sites_2.h>
#include <CGAL/Markless/triangulation/delaunay_triangulation_2.h>

#include <cmath>
#include <mutex>
#include <tuple>

namespace markless::python {
namespace points {

/// One cell for each point.
Table voronoi(const Coordinates& coordinates, const Box& box) {
  const ML::Voronoi_diagram_2<Kernel> diagram = ML::make_voronoi_diagram_2(points_of(coordinates));
  const ML::Clipped_cells_2 cells(diagram, {box[0], box[1], box[2], box[3]});
  Shapes shapes;
  for (std::size_t i = 0; i < coordinates.shape(0); ++i) shapes.push_back(cells.polygons(diagram.cell(i)));
  return shapes;
}

std::tuple<Xy, double, Array<Index>> mindisc(const Coordinates& coordinates) {
  ML::Smallest_disc_2<Kernel> disc = ML::smallest_disc_2(points_of(coordinates));
  return {xy_of(disc.center), disc.squared_radius, std::move(disc.support)};
}

std::tuple<std::size_t, Array<Index>, Array<double>> nearest(const Table& sites, const Table& queries,
                                                             std::size_t k) {
  ML::Nearest_sites found = ML::nearest_sites_2(sites.shapes, queries.shapes, k);
  return {found.count, std::move(found.shapes), std::move(found.distances)};
}

/// The orientation of each 3 points in turn, or the circle test of each 4.
template <class Traits>
Array<std::int8_t> signs_by(const std::vector<Point>& p, std::size_t arity) {
  Array<std::int8_t> signs;
  signs.reserve(p.size() / arity);
  for (std::size_t i = 0; i + arity <= p.size(); i += arity)
    signs.push_back(static_cast<std::int8_t>(
        arity == 3 ? Traits().orientation_2_object()(p[i], p[i + 1], p[i + 2])
                   : Traits().side_of_oriented_circle_2_object()(p[i], p[i + 1], p[i + 2], p[i + 3])));
  return signs;
}

/// With the calls that the static filter, the intervals and exact arithmetic settled.
std::tuple<Array<std::int8_t>, std::array<std::uint64_t, 3>> signs(const Coordinates& coordinates,
                                                                   bool is_circle, bool counts) {
  const std::vector<Point> p = points_of(coordinates);
  const std::size_t arity = is_circle ? 4 : 3;
  for (std::size_t i = 0; i < p.size(); ++i) {
    if (!std::isfinite(p[i].x()) || !std::isfinite(p[i].y()))
      throw ML::Non_finite_error("row " + std::to_string(i / arity) + " has a coordinate that is not finite");
  }
  if (!counts) return {signs_by<Kernel>(p, arity), {}};
  using Counting = ML::Counting_traits_2<Kernel>;
  // All threads count in one table.
  static std::mutex lock;
  const std::lock_guard<std::mutex> guard(lock);
  Counting::reset();
  Array<std::int8_t> found = signs_by<Counting>(p, arity);
  const std::vector<ML::Predicate_counts> all = Counting::counts();
  const ML::Predicate_counts stages = all.empty() ? ML::Predicate_counts() : all.front();
  return std::make_tuple(
      std::move(found), std::array{stages.by_static_filter, stages.by_intervals, stages.by_exact_arithmetic});
}

}  // namespace points

void bind_points(nb::module_& module) {
  define(module, "delaunay", [](const Coordinates& c) -> Array<ML::Index_triple> {
    return ML::delaunay_triangulation_2(points_of(c));
  });
  define(module, "voronoi", points::voronoi);
  define(module, "emst", [](const Coordinates& c) -> Array<Pair> {
    return ML::make_proximity_2(points_of(c)).minimum_spanning_tree();
  });
  define(module, "hull",
         [](const Coordinates& c) -> Array<Index> { return ML::convex_hull_2(points_of(c)); });
  define(module, "mindisc", points::mindisc);
  define(module, "nearest", points::nearest);
  define(module, "signs", points::signs);
}

}  // namespace markless::python
