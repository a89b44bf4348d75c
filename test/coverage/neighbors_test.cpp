// SPDX-License-Identifier: GPL-3.0-or-later
// Neighbours, their common borders, and the faces of lines.
#include "support/coverage_oracles.h"

#include <gtest/gtest.h>

namespace markless::test::neighbors_test {
namespace {

using namespace shapes;
using Pairs = std::vector<ML::Index_pair>;

TEST(Neighbors, AgreeWithSamplesOfTheSubdivision) {
  std::size_t at_points_only = 0;
  for_random_maps(200, [&](const std::vector<Shape>& shapes, double, Dice&) {
    const auto exact = in_kernel<Exact>(shapes);
    const auto samples = samples_of(shapes);
    Pairs by_point, by_edge;
    for (std::uint32_t a = 0; a < shapes.size(); ++a) {
      for (std::uint32_t b = a + 1; b < shapes.size(); ++b) {
        const auto is_common = [&](const auto& p) { return holds(exact[a], p) && holds(exact[b], p); };
        if (std::any_of(samples[0].begin(), samples[0].end(), is_common)) by_point.push_back({a, b});
        if (std::any_of(samples[1].begin(), samples[1].end(), is_common)) by_edge.push_back({a, b});
      }
    }
    at_points_only += by_point.size() - by_edge.size();
    EXPECT_EQ(ML::find_neighbors_2(Table(shapes)), by_edge);
    EXPECT_EQ(ML::find_neighbors_2(Table(shapes), ML::Touch::point), by_point);
    EXPECT_EQ(ML::find_neighbors_2(ML::Shapes_2<Exact>(exact)), by_edge);

    const auto borders = in_kernel<Exact>(listed(ML::common_borders_2(Table(shapes), by_point)));
    for (std::size_t i = 0; i < by_point.size(); ++i) {
      const auto is_on_both = [&](const auto& p) {
        return is_on_paths(exact[by_point[i][0]], p) && is_on_paths(exact[by_point[i][1]], p);
      };
      const auto segments = segments_of(Exact_shape({}, borders[i].lines, {}));
      for (const auto& p : samples[1]) {
        EXPECT_EQ(
            std::count_if(segments.begin(), segments.end(), [&](const auto& s) { return lies_on(p, s); }),
            is_on_both(p) ? 1 : 0);
      }
      EXPECT_EQ(borders[i].is_empty(), std::none_of(samples[0].begin(), samples[0].end(), is_on_both));
    }
  });
  EXPECT_GT(at_points_only, scaled(30));
}

TEST(Neighbors, OfParcelsAreThoseOfAGrid) {
  const Table table(parcels(12));
  EXPECT_EQ(ML::find_neighbors_2(table).size(), 2U * 12 * 11);
  EXPECT_EQ(ML::find_neighbors_2(table, ML::Touch::point).size(), 2U * 12 * 11 + 2 * 11 * 11);
}

TEST(CommonBorders, AreMergedAndHaveTheVerticesOfBothSides) {
  const Table table(std::vector{area_of({{{0, 0}, {4, 0}, {4, 2}, {4, 4}, {0, 4}}}),
                                area_of({{{4, 1}, {6, 1}, {6, 6}, {2, 6}, {2, 4}, {4, 4}}}),
                                area_of({{{0, 0}, {4, 0}, {4, 2}, {4, 4}, {0, 4}}}), box(6, 6, 7, 7)});
  const Table borders = ML::common_borders_2(table, {{0, 1}, {0, 2}, {1, 3}, {0, 3}});
  EXPECT_EQ(borders[0].lines, (std::vector<Line>{{{2, 4}, {4, 4}, {4, 2}, {4, 1}}}));
  EXPECT_EQ(borders[1].lines, (std::vector<Line>{{{0, 0}, {0, 4}, {4, 4}, {4, 2}, {4, 0}, {0, 0}}}));
  EXPECT_EQ(borders[2].points, (Line{{6, 6}}));
  EXPECT_EQ(ML::shape_lengths_2(borders), (std::vector<double>{5, 16, 0, 0}));
  EXPECT_THROW(ML::common_borders_2(table, {{0, 4}}), ML::Invalid_input_error);
}

TEST(Polygonize, GivesEachBoundedFaceAndEachOtherEdge) {
  for_random_maps(200, [](std::vector<Shape> shapes, double, Dice&) {
    for (Shape& shape : shapes) shape.points.clear();
    Sketch sketch;
    for (const Shape& shape : shapes) {
      for (const Segment& s : segments_of(shape)) {
        if (s.is_degenerate()) continue;
        sketch.edges.emplace_back(sketch.points.size(), sketch.points.size() + 1);
        sketch.points.insert(sketch.points.end(), {{s[0].x(), s[0].y()}, {s[1].x(), s[1].y()}});
      }
    }
    const Brute_subdivision all = brute_force(sketch);
    ML::Dangles_2<Exact> exact_dangles;
    const auto exact =
        ML::polygonize_2(ML::Shapes_2<Exact>(in_kernel<Exact>(shapes)), nullptr, &exact_dangles);
    ASSERT_EQ(exact.size(), all.faces - 1);
    std::set<std::pair<Exact::Point_2, Exact::Point_2>> bounding, loose;
    for (const Exact_shape& face : exact) {
      ASSERT_EQ(face.polygons.size(), 1U);
      for (const auto& s : segments_of(face)) bounding.emplace((s.min)(), (s.max)());
    }
    for (const Exact_shape& line : exact_dangles.lines) {
      for (const auto& s : segments_of(line)) EXPECT_TRUE(loose.emplace((s.min)(), (s.max)()).second);
    }
    EXPECT_EQ(bounding.size() + loose.size(), all.edges.size());
    for (const auto& [ends, along] : all.edges) {
      const std::pair edge(all.vertices[ends.first], all.vertices[ends.second]);
      EXPECT_EQ(bounding.count(edge) + loose.count(edge), 1U);
    }

    ML::Shape_measures measures;
    ML::Dangles_2<Epick> dangles;
    const std::vector<Shape> faces = listed(ML::polygonize_2(Table(shapes), &measures, &dangles));
    EXPECT_EQ(dangles.number_of_edges, loose.size());
    EXPECT_EQ(measures.number_of_polygons, exact.size());
    Multipolygon<Exact> together;
    for (const Exact_shape& face : exact) together.push_back(face.polygons[0]);
    EXPECT_EQ(measures.area, ML::total_area_2(together));
    std::vector<Segment> written = ring_sides(faces);
    for (const Shape& line : dangles.lines) {
      for (const Segment& s : segments_of(line)) written.push_back(s);
    }
    EXPECT_TRUE(are_noded(written));
    expect_coverage(Table(faces));
    for (std::size_t i = 0; i < faces.size(); ++i) expect_close(exact[i].polygons, faces[i].polygons);
  });
}

TEST(Polygonize, MergesABridgeButStopsAtARing) {
  ML::Dangles_2<Epick> dangles;
  const Table faces = ML::polygonize_2(
      Table(std::vector{box(0, 0, 1, 1), box(5, 0, 6, 1), line_of({{0, 2}, {1, 1}, {3, 3}, {5, 1}})}),
      nullptr, &dangles);
  EXPECT_EQ(faces.size(), 2U);
  EXPECT_EQ(dangles.number_of_edges, 3U);
  ASSERT_EQ(dangles.lines.size(), 2U);
  EXPECT_EQ(dangles.lines[1].lines, (std::vector<Line>{{{1, 1}, {3, 3}, {5, 1}}}));
}

}  // namespace
}  // namespace markless::test::neighbors_test
