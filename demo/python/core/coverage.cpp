// SPDX-License-Identifier: GPL-3.0-or-later
#include <python/core/Table.h>

#include <CGAL/Markless/coverage.h>
#include <CGAL/Markless/polygon/join_shapes_2.h>
#include <CGAL/Markless/proximity/nearest_shapes_2.h>
#include <CGAL/Markless/sweep/find_intersections_2.h>

#include <algorithm>
#include <tuple>

namespace markless::python {
namespace coverage {

/// The geometry of each fault, its kind, and the pairs of a fault and a feature.
std::tuple<Table, Array<std::uint8_t>, Array<Pair>> check(const Table& table, double gap_width) {
  ML::Coverage_faults_2<Kernel> found;
  ML::check_coverage_2(table.shapes, gap_width, &found);
  Array<std::uint8_t> kinds;
  Array<Pair> pairs;
  for (Index i = 0; i < found.faults.size(); ++i) {
    kinds.push_back(static_cast<std::uint8_t>(found.faults[i].kind));
    for (const std::size_t shape : found.faults[i].shapes) pairs.push_back({i, static_cast<Index>(shape)});
  }
  return {std::move(found.shapes), std::move(kinds), std::move(pairs)};
}

std::tuple<std::size_t, Array<Index>, Array<double>> nearest_features(const Table& sites,
                                                                      const Table& queries, std::size_t k) {
  ML::Nearest_shapes found = ML::nearest_shapes_2(sites.shapes, queries.shapes, k);
  return {found.count, std::move(found.shapes), std::move(found.distances)};
}

/// The meeting points, whether each is inside a segment, and the pairs of a point and a feature.
std::tuple<Array<Xy>, Array<std::uint8_t>, Array<Pair>> intersect(const Table& table) {
  std::vector<Kernel::Segment_2> segments;
  std::vector<Index> owners;
  table.shapes.for_each_segment([&](const Point& p, const Point& q, std::size_t shape) -> void {
    segments.emplace_back(p, q);
    owners.push_back(static_cast<Index>(shape));
  });
  Array<Xy> points;
  Array<std::uint8_t> are_interior;
  Array<Pair> pairs;
  ML::for_each_intersection_2(segments, [&](const ML::Sweep_event_2<Kernel>& event) -> void {
    const ML::Meeting_point_2<Point> meeting = event.meeting_point();
    const std::ptrdiff_t first = static_cast<std::ptrdiff_t>(pairs.size());
    for (const std::vector<std::size_t>* list : {&meeting.starting, &meeting.ending, &meeting.containing}) {
      for (const std::size_t segment : *list)
        pairs.push_back({static_cast<Index>(points.size()), owners[segment]});
    }
    std::sort(pairs.begin() + first, pairs.end());
    pairs.erase(std::unique(pairs.begin() + first, pairs.end()), pairs.end());
    points.push_back(xy_of(meeting.point));
    are_interior.push_back(event.is_interior() ? 1 : 0);
  });
  return {std::move(points), std::move(are_interior), std::move(pairs)};
}

}  // namespace coverage

void bind_coverage(nb::module_& module) {
  define(module, "join", [](const Table& a, const Table& b, int relation) -> Array<Pair> {
    return ML::join_shapes_2(a.shapes, b.shapes, static_cast<ML::Join_relation>(relation));
  });
  define(module, "neighbors", [](const Table& t, int touch) -> Array<Pair> {
    return ML::find_neighbors_2(t.shapes, static_cast<ML::Touch>(touch));
  });
  define(module, "polygonize", [](const Table& t) -> Table { return ML::polygonize_2(t.shapes); });
  define(module, "check", coverage::check);
  define(module, "clean", [](const Table& t, double snap, double gap_width) -> Table {
    return ML::clean_coverage_2(t.shapes, {snap, gap_width});
  });
  define(module, "simplify", [](const Table& t, double tolerance) -> Table {
    return ML::simplify_coverage_2(t.shapes, tolerance);
  });
  define(module, "nearest_features", coverage::nearest_features);
  define(module, "intersect", coverage::intersect);
}

}  // namespace markless::python
