// SPDX-License-Identifier: GPL-3.0-or-later
#include <support/mesh_oracles.h>

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Markless/traversal/traverse.h>
#include <CGAL/Markless/triangulation/make_refined_mesh_2.h>
#include <CGAL/Markless/triangulation/validate_constrained_delaunay_2.h>
#include <CGAL/Surface_mesh.h>
#include <gtest/gtest.h>

#include <set>

namespace markless::test::refinement {

namespace ML = CGAL::Markless;
using ML::Part_kind;
using Mesh = ML::Refined_mesh_2;
using Point = CGAL::Epick::Point_2;

Exact::Triangle_2 triangle_of(const Mesh& mesh, Mesh::Face f) {
  const auto [a, b, c] = mesh.corners(f);
  return {exactly(mesh.points()[a]), exactly(mesh.points()[b]), exactly(mesh.points()[c])};
}

double squared_sine(const Exact::Triangle_2& t) {
  Exact::FT least = 1;
  for (int i = 0; i < 3; ++i)
    least = std::min(least, Exact::FT(4 * t.area() * t.area() / (t[i + 1] - t[i]).squared_length() /
                                      (t[i + 2] - t[i]).squared_length()));
  return CGAL::to_double(least);
}

/// Valid, constrained Delaunay, and honest about its bad triangles.
void expect_sound(const Mesh& mesh, const ML::Mesh_criteria_2& criteria) {
  const auto fault = ML::validate_constrained_delaunay_2(mesh.triangulation());
  ASSERT_FALSE(fault) << fault->message();
  const double bound = std::pow(std::sin(criteria.min_angle * CGAL_PI / 180), 2);
  double least = 1;
  Exact::FT area = 0;
  for (const auto f : mesh.triangles()) {
    const Exact::Triangle_2 t = triangle_of(mesh, f);
    const double sine = squared_sine(t), size = CGAL::to_double(t.area());
    const bool is_listed = std::binary_search(mesh.bad_triangles().begin(), mesh.bad_triangles().end(), f);
    const double slack = is_listed ? 1 + 1e-9 : 1 - 1e-9;
    ASSERT_EQ(sine < bound * slack || size * slack > criteria.max_area, is_listed) << t;
    least = std::min(least, sine);
    area += t.area();
  }
  EXPECT_EQ(mesh.area(), ML::internal::nearest_double(area));
  if (mesh.number_of_triangles() > 0) {
    EXPECT_NEAR(mesh.min_angle(), std::asin(std::sqrt(least)) * 180 / CGAL_PI, 1e-6);
  }
}

/// Each edge of a shape lies within three ulps of it, and each triangle that is not within rounding of a ring
/// has the shapes that hold it.
void expect_faithful(const Mesh& mesh, const Table& table) {
  const auto& t = mesh.triangulation();
  for (std::uint32_t shape = 0; shape < table.size(); ++shape) {
    std::vector<Tube> tubes;
    for (const auto& segment : segments_of(table, shape, false)) tubes.emplace_back(segment, 0);
    const auto is_near = [&](const Exact::Point_2& p) {
      return std::any_of(tubes.begin(), tubes.end(),
                         [&](const Tube& tube) { return tube.holds(p, p.bbox()); });
    };
    for (const auto e : t.edges()) {
      if (std::count(mesh.shapes_of(e).begin(), mesh.shapes_of(e).end(), shape) == 0) continue;
      const auto p = exactly(t.point(t.source(t.halfedge(e)))), q = exactly(t.point(t.target(t.halfedge(e))));
      ASSERT_TRUE(is_near(p) && is_near(q) && is_near(CGAL::midpoint(p, q))) << p << ", " << q;
    }
    const auto rings = segments_of(table, shape, true);
    for (const auto f : t.triangles()) {
      const auto middle = CGAL::centroid(triangle_of(mesh, f));
      const bool has_shape =
          mesh.contains(f) && std::count(mesh.shapes_of(f).begin(), mesh.shapes_of(f).end(), shape) == 1;
      ASSERT_TRUE(has_shape == is_enclosed(middle, rings) || is_near(middle)) << middle;
    }
  }
  const std::set<Point> vertices(mesh.points().begin(), mesh.points().end());
  for (const auto& shape : table) {
    for (const Point& p : shape.points) EXPECT_EQ(vertices.count(p), 1U);
  }
}

Table plate(std::size_t placement = 0) {
  Table table;
  add_shape(table, Part_kind::polygon,
            {{{0, 0}, {10, 0}, {10, 1}, {0, 1}}, {{5, 0.25}, {5.25, 0.25}, {5.25, 0.75}, {5, 0.75}}},
            placement);
  return table;
}

TEST(Refinement, APlateWithAHoleMeetsEveryCriterion) {
  for (const ML::Mesh_criteria_2& criteria : {ML::Mesh_criteria_2{}, {30}, {34}, {20, 0.01}, {0, 0.05}}) {
    const Mesh mesh = ML::make_refined_mesh_2(plate(), criteria);
    expect_sound(mesh, criteria);
    expect_faithful(mesh, plate());
    EXPECT_TRUE(mesh.bad_triangles().empty());
    EXPECT_GE(mesh.min_angle(), criteria.min_angle);
    EXPECT_EQ(mesh.area(), 9.875);
  }
  EXPECT_EQ(ML::make_refined_mesh_2(plate(), {0}).number_of_triangles(), 8U);
  EXPECT_LT(ML::make_refined_mesh_2(plate(), {20, 0.001}).number_of_triangles(), 9875 * 1.35);
}

TEST(Refinement, RandomMapsOnSmallGrids) {
  for (std::uint64_t seed = 0; seed < 120; ++seed) {
    const Table table = random_table(seed, seed % 3 != 0, seed);
    SCOPED_TRACE("seed " + std::to_string(seed) + '\n' + wkt_of(table));
    const ML::Mesh_criteria_2 criteria{seed % 5 == 0 ? 32.0 : 20.0};
    const Mesh mesh = ML::make_refined_mesh_2(table, criteria);
    ASSERT_LT(mesh.number_of_triangles(), 20000U);
    expect_sound(mesh, criteria);
    if (mesh.number_of_triangles() < 400) expect_faithful(mesh, table);
    if (seed % 3 == 0) {
      EXPECT_EQ(mesh.number_of_triangles() > 0, mesh.triangulation().number_of_triangles() > 0);
    }
  }
}

TEST(Refinement, NothingIsBadWithoutSmallInputAngles) {
  for (std::uint64_t seed = 0; seed < 40; ++seed) {
    Dice dice(seed);
    Table table;
    // A slanted square, with points and lines that come very close to it and to each other.
    const auto slanted = [](double x, double y) { return Xy{3 * x - y, x + 3 * y}; };
    add_shape(table, Part_kind::polygon, {{slanted(0, 0), slanted(8, 0), slanted(8, 8), slanted(0, 8)}});
    for (int i = 1; i < 7; i += 2) {
      const double gap = std::ldexp(1, -static_cast<int>(dice.below(30)));
      add_shape(table, Part_kind::lines, {{slanted(i, gap), slanted(i + dice.unit() / 2, 8 - gap)}});
      add_shape(table, Part_kind::points, {{slanted(i + 1, 4), slanted(i + 1, 4 + gap)}});
    }
    SCOPED_TRACE(wkt_of(table));
    const Mesh mesh = ML::make_refined_mesh_2(table, {20.7});
    EXPECT_GE(mesh.min_angle(), 20.7);
    if (seed < 4) expect_sound(mesh, {20.7});
  }
}

TEST(Refinement, FansOfTinyAnglesKeepTheirBadTrianglesToThemselves) {
  for (const double angle : {0.1, 1e-3, 1e-8, 1e-15}) {
    Table table;
    add_shape(table, Part_kind::polygon, {{{-2, -2}, {3, -2}, {3, 3}, {-2, 3}}});
    for (int i = 0; i < 5; ++i) {
      const double length = 1 + 0.17 * (i * 3 % 5);
      add_shape(table, Part_kind::lines,
                {{{0.1, 0.2},
                  {0.1 + length * std::cos(0.5 + i * angle), 0.2 + length * std::sin(0.5 + i * angle)}}});
    }
    SCOPED_TRACE(wkt_of(table));
    const Mesh mesh = ML::make_refined_mesh_2(table, {25});
    expect_sound(mesh, {25});
    EXPECT_LT(mesh.number_of_triangles(), 6000U);
    EXPECT_FALSE(mesh.bad_triangles().empty());
    if (angle > 1e-9) {
      EXPECT_GT(mesh.min_angle() * CGAL_PI / 180, angle / 4);
    }
    for (const auto f : mesh.bad_triangles()) {
      const auto middle = CGAL::centroid(triangle_of(mesh, Mesh::Face(f)));
      EXPECT_NEAR(std::atan2(CGAL::to_double(middle.y()) - 0.2, CGAL::to_double(middle.x()) - 0.1),
                  0.5 + 2 * angle, 2 * angle + 1e-9);
    }
  }
}

TEST(Refinement, NarrowChannelsAreRefinedWhileTheBudgetLasts) {
  const auto strips = [](double gap) {
    Table table;
    add_shape(table, Part_kind::polygon, {{{0, 0}, {1, 0.5}, {1, 1}, {0, 1}}});
    add_shape(table, Part_kind::polygon, {{{0, -1}, {1, -1}, {1, 0.5 + gap}, {0, gap}}});
    return table;
  };
  EXPECT_TRUE(ML::make_refined_mesh_2(strips(5e-4)).bad_triangles().empty());
  ML::Mesh_criteria_2 thrifty;
  thrifty.most_triangles = 10000;
  EXPECT_FALSE(ML::make_refined_mesh_2(strips(5e-4), thrifty).bad_triangles().empty());
  for (const double gap : {1e-9, 1e-14, 3e-16}) {
    const Mesh mesh = ML::make_refined_mesh_2(strips(gap));
    expect_sound(mesh, {});
    EXPECT_LT(mesh.number_of_triangles(), 2000U);
    EXPECT_FALSE(mesh.bad_triangles().empty());
  }
}

TEST(Refinement, TheSizeMayBeAFunctionOfThePlace) {
  ML::Mesh_criteria_2 criteria;
  criteria.max_area_at = [](const Point& p) { return 1e-3 + p.x() * p.x() / 100; };
  const Mesh mesh = ML::make_refined_mesh_2(plate(), criteria);
  double largest = 0;
  for (const auto f : mesh.triangles()) {
    const auto t = triangle_of(mesh, f);
    largest = std::max(largest, CGAL::to_double(t.area()));
    EXPECT_LE(CGAL::to_double(t.area()),
              criteria.max_area_at({CGAL::to_double(CGAL::centroid(t).x()), 0}) * (1 + 1e-9));
  }
  EXPECT_GT(largest, 0.1);
  criteria.max_area_at = [](const Point& p) { return p.x() - 5; };
  EXPECT_THROW(ML::make_refined_mesh_2(plate(), criteria), ML::Invalid_input_error);
}

TEST(Refinement, HeightsAreThoseOfTheTerrainOfTheInput) {
  Table table;
  add_shape(table, Part_kind::points, {{{0, 0}, {16, 0}, {16, 2}, {0, 2}}});
  add_shape(table, Part_kind::lines, {{{1, 0.5}, {14, 1.75}}, {{3, 1.5}, {11, 0.25}}});
  const std::vector<double> heights = {0, 8, 3, 1, 5, 7, 2, 9};
  const Mesh mesh = ML::make_refined_mesh_2(table, {25, 0.2}, heights);
  const ML::Terrain_2<CGAL::Epick> terrain(
      ML::make_constrained_delaunay_2(ML::make_linework_2(table).linework), heights);
  ASSERT_GT(mesh.points().size(), 100U);
  ASSERT_EQ(mesh.heights().size(), mesh.points().size());
  for (std::size_t v = 0; v < mesh.points().size(); ++v)
    EXPECT_NEAR(mesh.heights()[v], terrain.height(mesh.points()[v]).value_or(-1), 1e-12);
  EXPECT_EQ(mesh.height_conflicts().size(), 1U);
  EXPECT_EQ(mesh.area(), 32);

  CGAL::Surface_mesh<CGAL::Epick::Point_3> graph;
  const auto vertices = ML::mesh_to_graph_2(mesh, graph);
  EXPECT_TRUE(graph.is_valid());
  EXPECT_EQ(graph.number_of_faces(), mesh.number_of_triangles());
  for (std::size_t v = 0; v < vertices.size(); ++v)
    EXPECT_EQ(graph.point(vertices[v]).z(), mesh.heights()[v]);
  EXPECT_THROW(ML::make_refined_mesh_2(table, {}, {1, 2}), ML::Invalid_input_error);
}

TEST(Refinement, TheMeshIsWalkedAndCopiedWithoutItsHoles) {
  const Mesh mesh = ML::make_refined_mesh_2(plate(), {28});
  std::size_t count = 0;
  for (const auto f : ML::traverse_faces(mesh.triangulation())) count += mesh.contains(f) ? 1 : 0;
  EXPECT_EQ(count, mesh.number_of_triangles());
  EXPECT_LT(count, mesh.triangulation().number_of_triangles());
  EXPECT_EQ(mesh.shapes().size(), count);
  CGAL::Surface_mesh<Point> graph;
  ML::mesh_to_graph_2(mesh, graph);
  EXPECT_EQ(graph.number_of_vertices(), mesh.number_of_vertices());
  EXPECT_EQ(graph.number_of_vertices() + graph.number_of_faces(), graph.number_of_edges());
}

TEST(Refinement, ExactKernelsAndExtremeScalesGiveTheSameMesh) {
  const Mesh plain = ML::make_refined_mesh_2(plate(), {30});
  const Table table = plate();
  std::vector<double> coordinates;
  for (std::uint32_t i = 0; i < table.layout().number_of_points(); ++i)
    coordinates.insert(coordinates.end(), {table.point(i).x(), table.point(i).y()});
  EXPECT_EQ(ML::make_refined_mesh_2(ML::Shapes_2<CGAL::Epeck>(coordinates.data(), 2, table.layout()), {30})
                .points(),
            plain.points());
  for (const int exponent : {900, -1800}) {
    for (double& x : coordinates) x = std::ldexp(x, exponent);
    const Mesh scaled = ML::make_refined_mesh_2(Table(coordinates.data(), 2, table.layout()), {30});
    EXPECT_TRUE(scaled.bad_triangles().empty());
    EXPECT_NEAR(static_cast<double>(scaled.number_of_triangles()),
                static_cast<double>(plain.number_of_triangles()), 10);
  }
}

TEST(Refinement, BadCriteriaAreRefusedAndEmptyInputIsNot) {
  for (const ML::Mesh_criteria_2& criteria :
       {ML::Mesh_criteria_2{34.1}, {-1}, {NAN}, {20, 0}, {20, -1}, {20, NAN}})
    EXPECT_THROW(ML::make_refined_mesh_2(plate(), criteria), ML::Invalid_input_error);
  EXPECT_THROW(ML::make_refined_mesh_2(plate(), {20, 1e-12}), ML::Size_error);
  EXPECT_THROW(ML::make_refined_mesh_2(plate(), {20, HUGE_VAL, [](const Point&) { return 1e-9; }, 1000}),
               ML::Size_error);
  Table table;
  for (const std::vector<Xy>& line :
       std::vector<std::vector<Xy>>{{}, {{1, 1}}, {{1, 1}, {2, 2}}, {{3, 3}, {5, 5}}}) {
    add_shape(table, line.size() < 2 ? Part_kind::points : Part_kind::lines, {line});
    const Mesh mesh = ML::make_refined_mesh_2(table);
    EXPECT_EQ(mesh.number_of_triangles(), 0U);
    expect_sound(mesh, {});
  }
}

}  // namespace markless::test::refinement
