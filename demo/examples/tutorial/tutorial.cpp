// SPDX-License-Identifier: GPL-3.0-or-later
// The program of doc/tutorial.md. It prints output.txt, and leaves town.mkl in the working folder.
#include <CGAL/Arr_segment_traits_2.h>
#include <CGAL/Arrangement_2.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/polygon.h>
#include <CGAL/Markless/subdivision.h>
#include <CGAL/Markless/sweep.h>
#include <CGAL/Markless/traversal.h>
#include <CGAL/Surface_mesh.h>

#include <iostream>
#include <iterator>
#include <optional>
#include <string>
#include <vector>

namespace ML = CGAL::Markless;
using Point = CGAL::Epick::Point_2;

void walk_an_arrangement() {
  using Arrangement = CGAL::Arrangement_2<CGAL::Arr_segment_traits_2<CGAL::Epeck>>;
  const std::vector<CGAL::Epeck::Segment_2> house = {{{0, 0}, {4, 0}}, {{4, 0}, {4, 3}}, {{4, 3}, {0, 3}},
                                                     {{0, 3}, {0, 0}}, {{0, 3}, {2, 5}}, {{2, 5}, {4, 3}}};
  Arrangement arrangement;
  CGAL::insert(arrangement, house.begin(), house.end());

  for (const Arrangement::Face_const_handle face : ML::traverse_faces(arrangement)) {
    if (face->is_unbounded()) {
      std::cout << "the unbounded face\n";
    } else {
      std::cout << "a face with " << CGAL::circulator_size(face->outer_ccb()) << " sides\n";
    }
  }
}

using Mesh = CGAL::Surface_mesh<Point>;

struct Tree_printer {
  void enter_face(Mesh::Face_index face, std::optional<Mesh::Halfedge_index> tree_edge) const {
    std::cout << face;
    if (tree_edge) {
      std::cout << " is entered from " << mesh.face(mesh.opposite(*tree_edge)) << '\n';
    } else {
      std::cout << " is a root\n";
    }
  }
  void visit_edge(Mesh::Edge_index) { ++edges; }

  const Mesh& mesh;
  int edges = 0;
};

void walk_a_mesh() {
  Mesh mesh;
  const auto a = mesh.add_vertex({0, 0}), b = mesh.add_vertex({4, 0}), c = mesh.add_vertex({4, 4}),
             d = mesh.add_vertex({0, 4}), middle = mesh.add_vertex({2, 2});
  mesh.add_face(a, b, middle);
  mesh.add_face(b, c, middle);
  mesh.add_face(c, d, middle);
  mesh.add_face(d, a, middle);

  Tree_printer printer{mesh};
  ML::traverse(mesh, printer, ML::Distance_order_from(Point(2, 1)));
  std::cout << printer.edges << " edges\n";
}

void pack_a_map(const std::string& path) {
  ML::Linework_2<CGAL::Epick> town;
  std::size_t block = 0;
  for (int y = 0; y < 100; ++y) {
    for (int x = 0; x < 100; ++x) {
      town.add_ring(std::vector<Point>{{x, y}, {x + 1, y}, {x + 1, y + 1}, {x, y + 1}}, block++);
    }
  }
  ML::write_packed_2(path, ML::make_subdivision_2(town));
}

void walk_a_window(const std::string& path) {
  const auto map = ML::open_packed_2<CGAL::Epick>(path);
  std::cout << "the map has " << map.number_of_faces() << " faces\n";

  const ML::Window_2 window(Point(20.5, 70.5), Point(21.5, 71.5));
  for (const auto face : ML::traverse_faces(map, window)) {
    for (const std::size_t block : map.features(face))
      std::cout << "block " << block << " meets the window\n";
  }
}

void subtract_polygons() {
  const std::vector<Point> a = {{191.4, 3.1}, {193.8, 9.1}, {191.2, 9.5}};
  const std::vector<Point> b = {{192.6, 6.1}, {192.7, 3.5}, {194.5, 4.2}};
  const CGAL::Polygon_2<CGAL::Epick> plot(a.begin(), a.end()), lake(b.begin(), b.end());

  std::vector<CGAL::Polygon_with_holes_2<CGAL::Epick>> dry;
  ML::polygon_difference_2(plot, lake, std::back_inserter(dry));

  const auto fault = ML::validate_polygon_2(dry);
  std::cout << dry.size() << " polygon of area " << ML::total_area_2(dry) << '\n';
  std::cout << (fault ? fault->message() : "it is valid") << '\n';
}

int main() {
  try {
    walk_an_arrangement();
    walk_a_mesh();
    pack_a_map("town.mkl");
    walk_a_window("town.mkl");
    subtract_polygons();
  } catch (const ML::Error& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
