// SPDX-License-Identifier: GPL-3.0-or-later
// The O(n log n) bound, by counting at n and 10n. Quadratic work grows 100 times; n log n about 13 times.
#include "support/arrangements.h"
#include "support/hard_shapes.h"
#include "support/meshes.h"

#include <CGAL/Markless/traversal.h>

#include <gtest/gtest.h>

#include <functional>
#include <iostream>
#include <set>

namespace markless::test::complexity_test {
namespace {

namespace ML = CGAL::Markless;

struct Work {
  std::size_t predicates = 0;
  std::size_t links = 0;
};

template <class Functor>
struct Counted {
  Functor functor;
  std::size_t* calls;

  template <class... Points>
  auto operator()(const Points&... points) const {
    ++*calls;
    return functor(points...);
  }
};

template <class Kernel>
struct Counting_traits : ML::Distance_order_traits_2<Kernel> {
  using Base = ML::Distance_order_traits_2<Kernel>;
  using Compare_edge_distance_2 = Counted<typename Base::Compare_edge_distance_2>;

  template <class Functor>
  Counted<Functor> counted(const Functor& functor) const {
    return {functor, &work->predicates};
  }
  auto compare_xy_2_object() const { return counted(Base::compare_xy_2_object()); }
  auto orientation_2_object() const { return counted(Base::orientation_2_object()); }
  auto angle_2_object() const { return counted(Base::angle_2_object()); }
  auto compare_edge_distance_2_object() const { return counted(Base::compare_edge_distance_2_object()); }
  auto compare_edge_angle_2_object() const { return counted(Base::compare_edge_angle_2_object()); }

  Work* work = nullptr;
};

/// Counts the links followed too, since a search can be long without calling a predicate.
template <class Access>
struct Counting_access : Access {
  using Halfedge = typename Access::Halfedge;
  using Vertex = typename Access::Vertex;

  Counting_access(const Access& access, Work& counts) : Access(access), work(&counts) {}

  Halfedge next(Halfedge h) const { return ++work->links, Access::next(h); }
  Halfedge prev(Halfedge h) const { return ++work->links, Access::prev(h); }
  auto next_cycle(Halfedge h) const { return ++work->links, Access::next_cycle(h); }
  auto compare_xy(Vertex v, Vertex w) const {
    // An arrangement compares points by its own traits.
    work->predicates += Access::has_holes;
    return Access::compare_xy(v, w);
  }

  Work* work;
};

template <class Kernel, class Structure, class... Options>
Work work_of_walk(const Structure& structure, std::size_t edges, const Options&... options) {
  Work work;
  Counting_traits<Kernel> traits;
  traits.work = &work;
  const Counting_access access(ML::subdivision_access(structure, CGAL::parameters::geom_traits(traits)),
                               work);
  const auto range = ML::traverse_edges(access, options...);
  EXPECT_EQ(static_cast<std::size_t>(std::distance(range.begin(), range.end())), edges);
  return work;
}

struct Shape {
  std::string name;
  std::function<Sketch(std::size_t)> make;
};

const std::vector<Shape>& shapes() {
  static const std::vector<Shape> list = {{"spiral", spiral},
                                          {"comb", [](std::size_t n) { return comb(n, false); }},
                                          {"bit-reversed comb", [](std::size_t n) { return comb(n, true); }},
                                          {"fan", [](std::size_t n) { return fan(n, true); }},
                                          {"open fan", [](std::size_t n) { return fan(n, false); }}};
  return list;
}

void expect_near_linear(const std::string& name, const Work& small, const Work& large) {
  std::cout << name << ": " << small.predicates << " -> " << large.predicates << " predicates, "
            << small.links << " -> " << large.links << " links\n";
  EXPECT_GT(small.links, 0U) << name;
  EXPECT_LE(large.predicates, 15 * small.predicates) << name;
  EXPECT_LE(large.links, 15 * small.links) << name;
}

template <class Kernel, class Structure>
void check_growth(const std::string& name, const Structure& small, const Structure& large) {
  const auto check = [&](const std::string& order_name, const auto& order) {
    expect_near_linear(name + ", " + order_name, work_of_walk<Kernel>(small, small.number_of_edges(), order),
                       work_of_walk<Kernel>(large, large.number_of_edges(), order));
  };
  check("lexicographic", ML::Lexicographic_order());
  check("distance", ML::Distance_order());
  check("distance from afar", ML::Distance_order_from(typename Kernel::Point_2(-1e7, 0.5)));
}

TEST(Complexity, Meshes) {
  for (const Shape& shape : shapes())
    check_growth<Epick>(shape.name, mesh_of(shape.make(scaled(2000))), mesh_of(shape.make(scaled(20000))));
}

TEST(Complexity, Arrangements) {
  for (const Shape& shape : shapes()) {
    const auto arrange = [&](std::size_t n) {
      const auto segments = segments_of<Segment_arrangement>(shape.make(n));
      Segment_arrangement arrangement;
      CGAL::insert_non_intersecting_curves(arrangement, segments.begin(), segments.end());
      return arrangement;
    };
    check_growth<Epeck>(shape.name, arrange(scaled(400)), arrange(scaled(4000)));
  }
}

TEST(Complexity, OneFaceWithAHundredThousandHoles) {
  const Segment_arrangement small = arrangement_of(sieve(scaled(10000))),
                            large = arrangement_of(sieve(scaled(100000)));
  const auto faces = ML::traverse_faces(large);
  ASSERT_EQ((*std::next(faces.begin()))->number_of_holes(), scaled(100000));
  check_growth<Epeck>("holes", small, large);
}

TEST(Complexity, AHundredThousandComponents) {
  check_growth<Epick>("components", mesh_of(sieve(scaled(10000))), mesh_of(sieve(scaled(100000))));
}

TEST(Complexity, LongComponentsThatMustBeSearchedFor) {
  for (const Shape& shape : shapes()) {
    const auto with_another = [&](std::size_t n) {
      Sketch sketch;
      add_ring(sketch, {{1e8, 0}, {2e8, 0}, {1e8, 1e8}});
      // The scan comes to the vertices of the shape from its far end.
      const Sketch rest = shape.make(n);
      sketch.points.insert(sketch.points.end(), rest.points.rbegin(), rest.points.rend());
      const std::size_t last = sketch.points.size() - 1;
      for (const auto& [u, v] : rest.edges) sketch.edges.emplace_back(last - u, last - v);
      add_ring(sketch, {{3e8, 0}, {4e8, 0}, {3e8, 1e8}});
      return mesh_of(sketch);
    };
    check_growth<Epick>(shape.name + " among others", with_another(scaled(2000)),
                        with_another(scaled(20000)));
  }
}

/// The links that all the parts follow, with one part for each hundred vertices.
Work work_of_parts(const Sketch& sketch) {
  Work work;
  const auto mesh = mesh_of(sketch);
  const Counting_access access(ML::subdivision_access(mesh), work);
  const auto parts = static_cast<std::uint32_t>(mesh.number_of_vertices() / 100);
  std::ptrdiff_t edges = 0;
  for (std::uint32_t i = 0; i < parts; ++i) {
    const auto range = ML::traverse_edges(access, ML::Part(i, parts));
    edges += std::distance(range.begin(), range.end());
  }
  EXPECT_EQ(edges, mesh.number_of_edges());
  return work;
}

TEST(Complexity, AllThePartsOfOneLongCycle) {
  for (const Shape& shape : shapes())
    expect_near_linear(shape.name, work_of_parts(shape.make(scaled(1000))),
                       work_of_parts(shape.make(scaled(10000))));
}

/// The squares of a strip four high, less a zigzag that may reach both ends and so cut the rest in two.
Work work_of_pinched_region(std::size_t length, bool is_upright, bool is_cut) {
  Sketch sketch;
  for (std::size_t v = 0; v < 5 * (length + 1); ++v) {
    const std::size_t column = v / 5;
    const double x = static_cast<double>(column), y = static_cast<double>(v % 5);
    sketch.points.push_back(is_upright ? Xy{y, x} : Xy{x, y});
    if (v % 5 > 0) sketch.edges.emplace_back(v - 1, v);
    if (v >= 5) sketch.edges.emplace_back(v - 5, v);
  }
  Dice(length).shuffle(sketch.edges);
  const auto mesh = mesh_of(sketch);
  const auto is_kept = [&](auto face) {
    std::size_t least = sketch.points.size();
    for (const auto v : mesh.vertices_around_face(mesh.halfedge(face)))
      least = std::min<std::size_t>(least, v);
    const std::size_t column = least / 5;
    return least % 5 != 1 + column % 2 || (!is_cut && (column == 0 || column + 1 == length));
  };
  Work work;
  const Counting_access access(ML::subdivision_access(mesh), work);
  const auto corner = mesh.halfedge(*mesh.vertices().begin());
  const auto seed = mesh.face(mesh.is_border(corner) ? mesh.opposite(corner) : corner);
  const auto range = ML::traverse_vertices(access, ML::Region(seed, is_kept));
  const std::vector<std::size_t> found(range.begin(), range.end());
  EXPECT_EQ(std::set<std::size_t>(found.begin(), found.end()).size(), found.size());
  EXPECT_EQ(found.size(), is_cut ? 3 * length + 2 : sketch.points.size());
  return work;
}

TEST(Complexity, TheVerticesOfARegionWithManyPinches) {
  for (const bool is_upright : {false, true}) {
    for (const bool is_cut : {false, true})
      expect_near_linear("zigzag", work_of_pinched_region(200, is_upright, is_cut),
                         work_of_pinched_region(2000, is_upright, is_cut));
  }
}

// This also shows that the counts can tell the two bounds apart.
TEST(Complexity, TheOneWaySearchIsQuadraticOnASpiral) {
  const auto predicates = [](std::size_t n) {
    const auto mesh = mesh_of(spiral(n));
    return work_of_walk<Epick>(mesh, mesh.number_of_edges(), ML::One_way_search()).predicates;
  };
  EXPECT_GT(predicates(scaled(10000)), 80 * predicates(scaled(1000)));
}

}  // namespace
}  // namespace markless::test::complexity_test
