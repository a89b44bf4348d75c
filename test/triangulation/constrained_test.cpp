// SPDX-License-Identifier: GPL-3.0-or-later
#include "support/constraints.h"
#include "support/triangle_oracles.h"

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/core/Counting_traits_2.h>
#include <CGAL/Markless/traversal.h>
#include <CGAL/Markless/triangulation.h>
#include <CGAL/Surface_mesh.h>

#include <map>

namespace markless::test::constrained_test {
namespace {

using CGAL::Epick;
using Point = Epick::Point_2;
using Triangulation = ML::Flat_triangulation_2<Epick>;
using Corners = std::set<std::set<Exact::Point_2>>;

template <class T>
std::vector<Exact::Point_2> exact_points(const T& t) {
  std::vector<Exact::Point_2> points;
  for (const auto v : t.vertices()) points.push_back(t.template point<Exact::Point_2>(v));
  return points;
}

template <class T>
Corners corners_of(const T& t) {
  const auto p = exact_points(t);
  Corners all;
  for (const auto& [a, b, c] : t.corners()) all.insert({p[a], p[b], p[c]});
  return all;
}

/// By the definition, with nothing from the library: the vertices are the points and the crossings; an edge
/// is constrained just if a segment holds it; the triangles tile the hull; no circle holds a vertex across a
/// free edge.
void expect_by_definition(const ML::Linework_2<Epick>& linework, const Triangulation& t) {
  const auto exact = [&](std::size_t i) {
    return Exact::Point_2(ML::internal::Insider::points(linework)[i].x(),
                          ML::internal::Insider::points(linework)[i].y());
  };
  std::set<Exact::Point_2> vertices;
  std::vector<std::pair<Exact::Segment_2, std::uint32_t>> segments;
  for (const auto i : ML::internal::Insider::lone_points(linework)) vertices.insert(exact(i));
  for (const auto& stroke : ML::internal::Insider::strokes(linework)) {
    const Exact::Segment_2 s(exact(stroke.from), exact(stroke.to));
    if (s.is_degenerate()) continue;
    vertices.insert({s[0], s[1]});
    for (const auto& other : segments) {
      if (Exact::Point_2 p; CGAL::assign(p, CGAL::Object(CGAL::intersection(s, other.first))))
        vertices.insert(p);
    }
    segments.emplace_back(s, stroke.feature);
  }
  const std::vector<Exact::Point_2> p = exact_points(t);
  ASSERT_EQ(p.size(), vertices.size());
  ASSERT_EQ(std::set(p.begin(), p.end()), vertices);

  std::size_t pieces = 0, on_segments = 0;
  for (const auto& segment : segments)
    pieces += std::count_if(p.begin(), p.end(), [&](const auto& q) { return segment.first.has_on(q); }) - 1;
  for (const auto e : t.edges()) {
    const auto h = t.halfedge(e), g = t.opposite(h);
    std::set<std::uint32_t> features;
    for (const auto& [s, feature] : segments) {
      if (!s.has_on(p[t.source(h)]) || !s.has_on(p[t.target(h)])) continue;
      features.insert(feature);
      ++on_segments;
    }
    EXPECT_EQ(t.is_constrained(e), !features.empty());
    EXPECT_EQ(std::set(t.features(e).begin(), t.features(e).end()), features);
    if (features.empty() && t.face(h) != t.unbounded_face() && t.face(g) != t.unbounded_face()) {
      EXPECT_NE(CGAL::side_of_oriented_circle(p[t.source(h)], p[t.target(h)], p[t.target(t.next(h))],
                                              p[t.target(t.next(g))]),
                CGAL::ON_POSITIVE_SIDE);
    }
  }
  EXPECT_EQ(on_segments, pieces);
  for (const auto h : t.halfedges()) {
    if (t.face(h) != t.unbounded_face()) continue;
    for (const auto& q : p) EXPECT_FALSE(CGAL::left_turn(p[t.source(h)], p[t.target(h)], q));
  }
  for (const auto f : t.triangles()) {
    EXPECT_GT(area_of(p, t.corners()[f]), 0);
    for (const int i : {0, 1, 2}) EXPECT_EQ(t.vertex(f, i), t.target(t.next(t.halfedge(f, i))));
  }
  if (!p.empty()) {
    EXPECT_EQ(p.size() + t.number_of_faces(), t.number_of_edges() + 2);
  }
}

TEST(Constrained, RandomAgainstTheDefinition) {
  for (std::uint64_t seed = 0; seed < scaled(500) && !HasFailure(); ++seed) {
    const Sketch sketch = random_constraints(seed);
    SCOPED_TRACE(describe(seed, sketch));
    const auto linework = constraints_of<Epick>(sketch);
    const Triangulation t = ML::make_constrained_delaunay_2(linework);
    const auto fault = ML::validate_constrained_delaunay_2(t);
    ASSERT_FALSE(fault) << fault->message();
    expect_by_definition(linework, t);
    EXPECT_EQ(corners_of(ML::make_constrained_delaunay_2(linework, CGAL::parameters::random_seed(seed + 1))),
              corners_of(t));
    if (seed % 10 == 0) {
      EXPECT_EQ(corners_of(ML::make_constrained_delaunay_2(constraints_of<CGAL::Epeck>(sketch))),
                corners_of(t));
    }
    for (std::size_t i = 0; i < t.number_of_input_points(); ++i) {
      const auto v = t.vertex_of_input(i);
      EXPECT_TRUE(v.is_null() ||
                  (t.point(v) == ML::internal::Insider::points(linework)[i] && t.input_index(v) <= i));
    }
  }
}

TEST(Constrained, KnowsTheFaceOfTheMapThatHoldsEachTriangle) {
  for (std::uint64_t seed = 0; seed < scaled(100) && !HasFailure(); ++seed) {
    const Sketch sketch = random_constraints(2 * seed);
    SCOPED_TRACE(describe(seed, sketch));
    const Triangulation t = ML::make_constrained_delaunay_2(constraints_of<Epick>(sketch));
    const auto map = ML::make_subdivision_2(constraints_of<Exact>(sketch));
    const auto p = exact_points(t);
    for (const auto v : t.vertices()) EXPECT_EQ(map.point(t.map_vertex(v)), p[v]);
    for (const auto f : t.triangles()) {
      const auto face =
          ML::locate_2(map, CGAL::centroid(p[t.vertex(f, 0)], p[t.vertex(f, 1)], p[t.vertex(f, 2)])).face;
      EXPECT_EQ(t.map_face(f), face);
      EXPECT_TRUE(std::equal(t.features(f).begin(), t.features(f).end(), map.features(face).begin(),
                             map.features(face).end()));
    }
  }
}

/// Cavities with long walls, with edges that hang into them, and with islands on such edges.
TEST(Constrained, LongSegmentsAmongShortOnes) {
  for (std::uint64_t seed = 0; seed < scaled(300) && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    ML::Linework_2<Epick> linework;
    const auto point = [&] {
      const double x = seed % 2 == 0 ? dice.below(60) : 60 * dice.unit(),
                   y = std::pow(dice.unit(), 1 + seed % 4) * (dice.below(2) == 0 ? 40 : -40);
      return Point(x, seed % 2 == 0 ? std::round(y) : y);
    };
    for (std::size_t count = dice.below(120); count > 0; --count) linework.add_point(point());
    for (std::size_t count = dice.below(12); count > 0; --count) {
      const Point p = point();
      linework.add_segment(p, {p.x() + dice.below(9) - 4, p.y() * (seed % 3 == 0 ? -1 : 20)}, 0);
    }
    for (std::size_t count = 1 + dice.below(3); count > 0; --count)
      linework.add_segment({-9, 0.1 * dice.below(3)}, {70, 0.1 * dice.below(3)}, 1);
    const auto fault = ML::validate_constrained_delaunay_2(
        ML::make_constrained_delaunay_2(linework, CGAL::parameters::random_seed(seed)));
    EXPECT_FALSE(fault) << fault->message();
  }
}

TEST(Constrained, WithoutSegmentsIsTheDelaunayTriangulation) {
  for (std::uint64_t seed = 0; seed < scaled(200) && !HasFailure(); ++seed) {
    const Sketch sketch = random_sites(seed);
    SCOPED_TRACE(describe(seed, sketch));
    const auto points = points_of<Point>(sketch);
    const Triangulation t = ML::make_delaunay_2(points);
    EXPECT_FALSE(ML::validate_constrained_delaunay_2(t));
    ML::Index_triples named = t.corners();
    for (auto& corners : named) {
      for (auto& v : corners) v = static_cast<std::uint32_t>(t.input_index(Triangulation::Vertex(v)).value());
    }
    EXPECT_EQ(canonical(named), canonical(ML::delaunay_triangulation_2(points)));
    const ML::Index_triples neighbors = ML::triangle_neighbors_2(named);
    for (const auto f : t.triangles()) {
      for (const int i : {0, 1, 2})
        EXPECT_EQ(neighbors[f][i],
                  t.neighbor(f, i) == t.unbounded_face() ? ML::no_neighbor : t.neighbor(f, i));
    }
  }
  EXPECT_EQ(refusal_of([] { ML::triangle_neighbors_2({{0, 1, 2}, {0, 1, 3}}); }), Indices{1});
}

TEST(Constrained, IsWalkedWindowedAndCopied) {
  for (std::uint64_t seed = 0; seed < scaled(150) && !HasFailure(); ++seed) {
    const Sketch sketch = random_constraints(seed);
    SCOPED_TRACE(describe(seed, sketch));
    const Triangulation t = ML::make_constrained_delaunay_2(constraints_of<Epick>(sketch));
    const auto sorted = [](const auto& range) {
      return std::multiset<std::uint32_t>(range.begin(), range.end());
    };
    EXPECT_EQ(sorted(ML::traverse_vertices(t)), sorted(t.vertices()));
    EXPECT_EQ(sorted(ML::traverse_edges(t)), sorted(t.edges()));
    EXPECT_EQ(sorted(ML::traverse_faces(t)), sorted(t.faces()));

    const auto p = exact_points(t);
    const Xy a = placed(Xy{0.5, 1}, seed), b = placed(Xy{2, 3.5}, seed);
    const Exact::Iso_rectangle_2 window(Exact::Point_2(a[0], a[1]), Exact::Point_2(b[0], b[1]));
    std::vector<Triangulation::Edge> met;
    for (const auto e : t.edges()) {
      if (CGAL::do_intersect(window,
                             Exact::Segment_2(p[t.source(t.halfedge(e))], p[t.target(t.halfedge(e))])))
        met.push_back(e);
    }
    EXPECT_EQ(
        sorted(ML::traverse_edges(t, ML::Window_2(Point(a[0], a[1]).bbox() + Point(b[0], b[1]).bbox()))),
        sorted(met));

    CGAL::Surface_mesh<Exact::Point_2> mesh;
    const auto copies = ML::triangulation_to_graph_2(t, mesh);
    EXPECT_TRUE(mesh.is_valid(false));
    ASSERT_EQ(mesh.number_of_faces(), t.number_of_triangles());
    for (const auto f : mesh.faces()) {
      EXPECT_EQ(mesh.target(mesh.halfedge(f)), copies[t.corners()[f][0]]);
      EXPECT_EQ(mesh.point(copies[t.corners()[f][0]]), p[t.corners()[f][0]]);
    }
  }
}

TEST(Constrained, RoundedTrianglesAreValid) {
  std::size_t repaired = 0;
  for (std::uint64_t seed = 0; seed < scaled(400) && !HasFailure(); ++seed) {
    const Sketch sketch = random_constraints(seed);
    SCOPED_TRACE(describe(seed, sketch));
    const Triangulation t = ML::make_constrained_delaunay_2(constraints_of<Epick>(sketch));
    const bool has_grid = seed % 7 == 0;
    const ML::Rounded_triangles_2 r =
        ML::round_triangles_2(t, has_grid ? std::optional(ML::Rounding_grid("1")) : std::nullopt);
    repaired += !has_grid && r.triangles != t.corners();
    ASSERT_EQ(r.map_faces.size(), r.triangles.size());
    EXPECT_EQ(std::set(r.points.begin(), r.points.end()).size(), r.points.size());
    // Flips refuse a triangle that is turned over, and keep the area that is covered.
    EXPECT_EQ(
        ML::validate_delaunay_triangulation_2(r.points, ML::legal_triangulation_2(r.points, r.triangles)),
        std::nullopt);
    for (std::size_t i = 0; !has_grid && i < r.points.size(); ++i)
      EXPECT_EQ(r.points[i], t.point(Triangulation::Vertex(r.vertices[i])));
    for (const auto face : r.map_faces) EXPECT_LT(face, t.map().number_of_faces());
  }
  EXPECT_GT(repaired, scaled(15));
}

TEST(Constrained, TrianglesOnADecimalGridAreValidAsDecimalsToo) {
  const ML::Rounding_grid tenths("0.1");
  std::size_t mended = 0;
  for (std::uint64_t seed = 0; seed < scaled(300) && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    const double offset = seed % 3 == 0 ? 1e6 : 0;
    const auto point = [&] {
      const Xy p = dice.grid_point(7);
      return Point((p[0] + offset) / 10, (p[1] + offset) / 10);
    };
    ML::Linework_2<Epick> linework;
    for (int i = 0; i < 12; ++i) linework.add_point(point());
    for (std::size_t i = 0; i < seed % 4; ++i) linework.add_polyline(std::vector{point(), point()}, i);
    const ML::Rounded_triangles_2 r =
        ML::round_triangles_2(ML::make_constrained_delaunay_2(linework), tenths);
    ASSERT_EQ(r.map_faces.size(), r.triangles.size());
    std::vector<Point> lines;
    for (const Point& p : r.points) lines.emplace_back(tenths.line_near(p.x()), tenths.line_near(p.y()));
    for (const auto& [a, b, c] : r.triangles) {
      ASSERT_TRUE(CGAL::left_turn(r.points[a], r.points[b], r.points[c]));
      ASSERT_TRUE(CGAL::left_turn(lines[a], lines[b], lines[c]));
    }
    // The triangles tile the hull of the decimals, and use every point.
    EXPECT_EQ(ML::validate_delaunay_triangulation_2(lines, ML::legal_triangulation_2(lines, r.triangles)),
              std::nullopt);
    mended += ML::delaunay_triangulation_2(r.points).size() != r.triangles.size();
  }
  EXPECT_GT(mended, 0U);
}

TEST(Constrained, AFlatTriangleSplitsItsNeighbour) {
  const std::vector<Point> points = {{0.1, 0.1}, {1, 0.7}, {0.4, 0.3}, {0.9, 0}, {0, 1}};
  const bool is_above = CGAL::left_turn(points[0], points[1], points[2]);
  const ML::Index_triples given = is_above ? ML::Index_triples{{0, 1, 2}, {1, 0, 3}}
                                           : ML::Index_triples{{1, 0, 2}, {0, 1, 4}},
                          halves = is_above ? ML::Index_triples{{0, 3, 2}, {3, 1, 2}}
                                            : ML::Index_triples{{1, 4, 2}, {4, 0, 2}};
  const ML::Rounding_grid tenths("0.1");
  const ML::Grid_triangles_2 kept = ML::remove_flat_triangles_2(points, given, tenths);
  EXPECT_EQ(canonical(kept.triangles), canonical(halves));
  EXPECT_EQ(kept.origins, (std::vector<std::uint32_t>{1, 1}));
  EXPECT_THROW(ML::remove_flat_triangles_2(points, {{0, 1, 5}}, tenths), ML::Invalid_input_error);
}

TEST(Constrained, TheVisitorSeesEveryChange) {
  struct Recorder {
    void add_triangle(const ML::Index_triple& t) { EXPECT_TRUE(triangles.insert(canonical({t})[0]).second); }
    void remove_triangle(const ML::Index_triple& t) { EXPECT_EQ(triangles.erase(canonical({t})[0]), 1U); }
    void visit_crossing(std::size_t v) { crossings.push_back(v); }
    std::set<ML::Index_triple> triangles;
    Indices crossings;
  };
  for (std::uint64_t seed = 0; seed < scaled(100); ++seed) {
    Recorder recorder;
    const Triangulation t = ML::make_constrained_delaunay_2(constraints_of<Epick>(random_constraints(seed)),
                                                            CGAL::parameters::visitor(std::ref(recorder)));
    EXPECT_EQ(ML::Index_triples(recorder.triangles.begin(), recorder.triangles.end()),
              canonical(t.corners()));
    Indices crossings;
    std::copy_if(t.vertices().begin(), t.vertices().end(), std::back_inserter(crossings),
                 [&](auto v) { return t.is_crossing(v); });
    EXPECT_EQ(recorder.crossings, crossings);
  }
}

TEST(Constrained, TheValidatorFindsEachFault) {
  using Kind = ML::Triangulation_fault_2::Kind;
  const std::vector<Epick::Segment_2> segments = {{{0, 0}, {10, 0}}, {{5, 1}, {4, 3}}, {{5, -1}, {6, -3}}};
  const Triangulation t = ML::make_constrained_delaunay_2(segments);
  const auto fault_after = [&](const auto& change) {
    auto a = ML::internal::Insider::arrays(t);
    change(a);
    const auto fault = ML::validate_constrained_delaunay_2(Triangulation(a));
    return fault ? std::optional(fault->kind) : std::nullopt;
  };
  const auto moved = [&](std::size_t index, const Point& p) {
    return [&, index, p](auto& a) {
      auto pool = a.sites.pool();
      pool.points[t.vertex_of_input(index)] = p;
      a.sites = decltype(a.sites)(pool);
    };
  };
  EXPECT_EQ(fault_after([](auto&) {}), std::nullopt);
  EXPECT_EQ(fault_after([](auto& a) { std::swap(a.twins[0][0], a.twins[0][1]); }), Kind::bad_link);
  EXPECT_EQ(fault_after([](auto& a) { std::swap(a.vertex_halfedges[0], a.vertex_halfedges[1]); }),
            Kind::bad_vertex);
  EXPECT_EQ(fault_after(moved(2, {5, -0.5})), Kind::bad_triangle);
  EXPECT_EQ(fault_after([](auto& a) { a.input.pair_count = 2; }), Kind::wrong_map);
  EXPECT_EQ(fault_after([&](auto& a) {
              const auto h = a.find_halfedge(t.vertex_of_input(0), t.vertex_of_input(1));
              for (const auto side : {h, a.opposite(h)})
                a.twins[side / 3][side % 3] &= ~ML::internal::constrained_bit;
              --a.constrained_count;
            }),
            Kind::illegal_edge);

  auto a =
      ML::internal::Insider::arrays(ML::make_delaunay_2(std::vector<Point>{{0, 0}, {2, -1}, {4, 0}, {2, 9}}));
  auto pool = a.sites.pool();
  for (Point& p : pool.points) p = p == Point(0, 0) ? Point(-4, -9) : p;
  a.sites = decltype(a.sites)(pool);
  EXPECT_TRUE(ML::validate_constrained_delaunay_2(Triangulation(a)));

  try {
    ML::make_constrained_delaunay_2(std::vector<Epick::Segment_2>{segments[0], {{0, 0}, {NAN, 1}}});
    ADD_FAILURE() << "no error";
  } catch (const ML::Non_finite_error& error) {
    EXPECT_EQ(error.indices(), Indices{1});
  }
}

/// Each family has about n points.
Sketch hard_family(int family, std::size_t n) {
  Sketch sketch;
  const auto add = [&](const Xy& p, const Xy& q) {
    sketch.edges.emplace_back(sketch.points.size(), sketch.points.size() + 1);
    sketch.points.insert(sketch.points.end(), {p, q});
  };
  const double half = n / 2.0;
  if (family >= 2) add({-half * half, 0}, {half * half, 0});
  for (double i = 1; i <= half; ++i) {
    if (family == 0) add({0, i}, {half, i + half});
    if (family == 1) add({0, 0}, {i, half});
    if (family == 2)
      sketch.points.insert(sketch.points.end(), {{half * i, 1 + i * i}, {half * i, -1 - i * i}});
    if (family == 3)
      sketch.points.insert(sketch.points.end(), {{i, std::sqrt(4 * half * half - i * i)}, {i, -1}});
  }
  return sketch;
}

/// Slanted parallels, a fan, and one segment between two parabolas or between an arc and a row.
TEST(Constrained, TakesNearlyLinearWork) {
  using Counting = ML::Counting_traits_2<Epick>;
  for (int family = 0; family < 4; ++family) {
    std::array<double, 2> calls{};
    for (const int large : {0, 1}) {
      const auto linework = constraints_of<Counting>(hard_family(family, scaled(large != 0 ? 20000 : 2000)));
      Counting::reset();
      ML::make_constrained_delaunay_2(linework);
      for (const auto& count : Counting::counts()) calls[large] += static_cast<double>(count.calls());
    }
    EXPECT_LT(calls[1], 17 * calls[0]) << family;
  }
}

}  // namespace
}  // namespace markless::test::constrained_test
