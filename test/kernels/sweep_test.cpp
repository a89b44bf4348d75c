// SPDX-License-Identifier: GPL-3.0-or-later
// The calls of subdivision/, sweep/, polygon/ and coverage/, and point location, in every kernel.
#include "support/kernel_answers.h"

#include <CGAL/Markless/coverage.h>
#include <CGAL/Markless/polygon.h>
#include <CGAL/Markless/proximity/nearest_shapes_2.h>
#include <CGAL/Markless/subdivision.h>
#include <CGAL/Markless/sweep.h>
#include <CGAL/Markless/traversal.h>
#include <CGAL/Markless/triangulation/delaunay_triangulation_2.h>

#include <sstream>

namespace markless::test::kernels_sweep_test {
namespace {

using Double = CGAL::Epick::Point_2;

template <class Kernel>
struct EveryKernelSweeps : testing::Test {};
TYPED_TEST_SUITE(EveryKernelSweeps, Kernels, );

template <class K>
void ask_subdivisions(const Question& q, Answers& a) {
  const auto segments = q.segments<K>();
  const auto flat = ML::make_subdivision_2(segments);
  const auto is_bounded = [](auto face) { return face != 0; };
  a.ask("make_subdivision_2", [&] {
    EXPECT_EQ(ML::validate_subdivision_2(flat), std::nullopt);
    for (const auto h : flat.halfedges()) a.add(flat.next(h), flat.template point<Double>(flat.target(h)));
    a.add(ML::traverse_edges(flat, ML::Window_2(q.box())), ML::area_2(flat, is_bounded),
          ML::face_polygons_2(flat), ML::merge_faces_2(flat, is_bounded));
    for (const auto face : flat.faces()) a.add(ML::face_rings_2(flat, face));
    a.add(ML::map_overlay_2(flat, ML::make_subdivision_2(q.sides<K>())).subdivision.number_of_edges());
    std::ostringstream packed;
    ML::write_packed_2(packed, flat);
    a.add(packed.str());
  });
  a.ask("rounding", [&] {
    a.add(ML::round_subdivision_2(flat).vertices);
    for (const auto& polygons : ML::round_faces_2(flat, is_bounded)) a.add(ML::total_area_2(polygons));
    a.add(ML::round_regions_2(
              flat, [&](auto face) { return flat.features(face); }, segments.size())
              .size());
  });
  a.ask("for_each_intersection_2", [&] {
    ML::for_each_intersection_2(segments, [&](const auto& event) {
      const auto meeting = event.template meeting_point_as<Double>();
      a.add(meeting.point, meeting.starting, meeting.ending, meeting.containing);
    });
  });
  a.ask("make_line_arrangement_2", [&] {
    const auto arrangement = ML::make_line_arrangement_2(q.lines<K>());
    for (const auto v : ML::traverse_vertices(arrangement)) a.add(arrangement.template point_as<Double>(v));
    a.add(ML::traverse_faces(arrangement, ML::Window_2(q.box())));
  });
  a.ask("Trapezoidal_map_2", [&] {
    const auto map = ML::make_trapezoidal_map_2(q.sides<K>());
    for (const auto& p : q.points<K>())
      a.add(map.locate(p).kind, map.shoot_up(p).edge, ML::features_at_2(map, p));
  });
  if constexpr (holds_new_points<K>) {
    if (!a.constructs) return;
    a.ask("find_intersections_2", [&] {
      std::vector<ML::Meeting_point_2<typename K::Point_2>> meetings;
      ML::find_intersections_2(segments, std::back_inserter(meetings));
      for (const auto& meeting : meetings) a.add(meeting.point);
      a.add(ML::find_first_intersection_2(segments).has_value());
    });
  }
}

TYPED_TEST(EveryKernelSweeps, Subdivisions) {
  expect_answers_of_epick<TypeParam>(
      scaled(60), [](auto k, const Question& q, Answers& a) { ask_subdivisions<decltype(k)>(q, a); });
}

template <class K>
void ask_polygons(const Question& q, Answers& a) {
  const std::vector<CGAL::Polygon_2<K>> both = {q.polygon<K>(q.ring), q.polygon<K>({0, 1, 2, 3, 4})},
                                        first = {both[0]}, second = {both[1]};
  a.ask("validity and measures", [&] {
    for (const auto& polygon : both) {
      const auto fault = ML::validate_polygon_2(polygon);
      a.add(fault ? fault->message() : "valid", ML::total_area_2(polygon), ML::polyline_length_2(polygon));
    }
    a.add(ML::total_length_2(q.segments<K>()));
    for (const auto& shape : ML::round_shapes_2(both)) a.add(ML::total_area_2(shape.polygons));
  });
  if constexpr (holds_new_points<K>) {
    if (!a.constructs) return;
    // Each kernel rounds these in its own way, or not at all.
    const CGAL::Bbox_2 box = both[0].bbox();
    const double ulp = (a.is_float ? 0x1p-23 : 0x1p-52) * std::max(box.xmax(), box.ymax()),
                 tolerance = 32 * ulp * (box.x_span() + box.y_span());
    const auto add_area = [&](const std::vector<CGAL::Polygon_with_holes_2<K>>& polygons) {
      EXPECT_FALSE(ML::validate_polygon_2(polygons));
      a.add_roughly(ML::total_area_2(polygons), tolerance);
    };
    a.ask("Boolean operations", [&] {
      std::array<std::vector<CGAL::Polygon_with_holes_2<K>>, 6> results;
      ML::polygon_union_2(both[0], both[1], std::back_inserter(results[0]));
      ML::polygon_intersection_2(both[0], both[1], std::back_inserter(results[1]));
      ML::polygon_difference_2(both[0], both[1], std::back_inserter(results[2]));
      ML::polygon_symmetric_difference_2(both[0], both[1], std::back_inserter(results[3]));
      ML::repair_even_odd_2(both, std::back_inserter(results[4]));
      ML::repair_union_2(both, std::back_inserter(results[5]));
      for (const auto& result : results) add_area(result);
      for (const auto& pair : ML::overlay_pairs_2(first, second, std::logical_or<>()))
        add_area(pair.polygons);
    });
    a.ask("dissolve_2, repair_2 and clip_2", [&] {
      std::array<ML::Shape_measures, 4> measures;
      ML::dissolve_2(both, &measures[0]);
      ML::dissolve_by_2(both, {0, 1}, &measures[1]);
      ML::repair_2(both, &measures[2]);
      ML::clip_2(first, second, ML::Clip_side::outside, &measures[3]);
      for (const ML::Shape_measures& exact : measures) a.add(exact.area, exact.number_of_polygons);
    });
    a.ask("nearest_free_point_2", [&] {
      const auto p = q.point<K>(5);
      a.add(ML::nearest_free_point_2(both[1], p) == p);
    });
  }
}

TYPED_TEST(EveryKernelSweeps, Polygons) {
  expect_answers_of_epick<TypeParam>(
      scaled(60), [](auto k, const Question& q, Answers& a) { ask_polygons<decltype(k)>(q, a); });
}

template <class K>
void ask_coverages(const Question& q, Answers& a) {
  const ML::Shapes_2<K> table(
      std::vector{q.polygon<K>(q.ring), q.polygon<K>({0, 1, 2, 3, 4}), q.polygon<K>({5, 6, 7})});
  a.ask("neighbours, joins and nearest shapes", [&] {
    for (const auto& pairs :
         {ML::find_neighbors_2(table), ML::join_shapes_2(table, table, ML::Join_relation::within)}) {
      for (const auto& [first, second] : pairs) a.add(first, second);
    }
    for (const double distance : ML::nearest_shapes_2(table, table, 3).distances) a.add(distance);
  });
  if constexpr (holds_new_points<K>) {
    if (!a.constructs) return;
    a.ask("check_coverage_2 and polygonize_2", [&] {
      const ML::Coverage_counts counts = ML::check_coverage_2(table);
      ML::Shape_measures measures;
      EXPECT_TRUE(ML::check_coverage_2(ML::polygonize_2(table, &measures)).is_coverage());
      a.add(counts.invalid, counts.overlaps, measures.number_of_polygons, measures.area);
    });
    a.ask("clean_coverage_2, simplify_coverage_2 and label_points_2", [&] {
      const double distance = q.polygon<K>(q.ring).bbox().x_span() / 8;
      ML::Shape_measures measures;
      const ML::Shapes_2<K> cleaned = ML::clean_coverage_2(table, {}, &measures);
      a.add(measures.area, measures.number_of_polygons);
      for (const auto& result :
           {ML::simplify_coverage_2(cleaned, distance), ML::clean_coverage_2(table, {distance, distance})})
        EXPECT_TRUE(ML::check_coverage_2(result).is_coverage());
      EXPECT_EQ(ML::label_points_2(table).layout().number_of_points(), 3U);
    });
  }
}

TYPED_TEST(EveryKernelSweeps, Coverages) {
  expect_answers_of_epick<TypeParam>(
      scaled(60), [](auto k, const Question& q, Answers& a) { ask_coverages<decltype(k)>(q, a); });
}

}  // namespace
}  // namespace markless::test::kernels_sweep_test
