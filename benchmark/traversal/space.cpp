// SPDX-License-Identifier: GPL-3.0-or-later
// The traversal of closed surfaces, and of the cells of a triangulation in space, against searches with
// marks.
#include "mesh_runners.h"
#include "ratio_table.h"
#include "topics.h"

#include <CGAL/Delaunay_triangulation_3.h>
#include <CGAL/Delaunay_triangulation_cell_base_3.h>
#include <CGAL/Markless/hull/hull_to_graph_3.h>
#include <CGAL/Triangulation_cell_base_with_info_3.h>

#include <cmath>
#include <unordered_set>

namespace markless::bench::space {
namespace {

namespace ML = CGAL::Markless;
using K = CGAL::Epick;
using Surface = CGAL::Surface_mesh<K::Point_3>;

std::vector<K::Point_3> points_in_ball(std::size_t count) {
  test::Dice dice(1);
  std::vector<K::Point_3> points;
  while (points.size() < count) {
    const double x = 2 * dice.unit() - 1, y = 2 * dice.unit() - 1, z = 2 * dice.unit() - 1;
    if (x * x + y * y + z * z < 1) points.emplace_back(x, y, z);
  }
  return points;
}

K::Point_3 at_distance(const K::Point_3& p, double distance) {
  const K::Vector_3 v = p - CGAL::ORIGIN;
  return CGAL::ORIGIN + v * (distance / std::sqrt(v.squared_length()));
}

template <bool all_kinds>
void time_surface(const std::string& input, const std::vector<Surface>& meshes) {
  const std::vector<Result> results =
      race({runner_on(meshes, "marks", search_with_marks<all_kinds>),
            runner_on(meshes, "containers", iterate_containers<all_kinds>),
            runner_on(meshes, "surface", walk<all_kinds, ML::Lexicographic_order>)});
  print_ratio_row(input, all_kinds ? "all" : "faces", results[2], results[0], results[1]);
}

void time_sphere(const std::string& size, std::size_t count) {
  std::vector<K::Point_3> points = points_in_ball(count);
  for (K::Point_3& p : points) p = at_distance(p, 1);
  CGAL::spatial_sort(points.begin(), points.end());
  std::vector<Surface> meshes(1);
  ML::hull_to_graph_3(points, ML::convex_hull_3(points), meshes[0]);
  time_surface<false>(size + " vertices, convex", meshes);
  time_surface<true>(size + " vertices, convex", meshes);
  for (K::Point_3& p : meshes[0].points())
    p = at_distance(p, 1 + 0.1 * std::sin(30 * p.x()) * std::sin(30 * p.y()) * std::sin(30 * p.z()));
  time_surface<false>(size + " vertices, bumpy", meshes);
  time_surface<true>(size + " vertices, bumpy", meshes);
}

/// The data of a cell is the number of the last search that came to it.
using Cell_base =
    CGAL::Triangulation_cell_base_with_info_3<unsigned, K, CGAL::Delaunay_triangulation_cell_base_3<K>>;
using Delaunay = CGAL::Delaunay_triangulation_3<
    K, CGAL::Triangulation_data_structure_3<CGAL::Triangulation_vertex_base_3<K>, Cell_base>>;
using Cell = Delaunay::Cell_handle;

std::uint64_t number_of(Cell c) { return reinterpret_cast<std::uintptr_t>(&*c); }

/// A depth-first search. `mark(c)` marks a cell, and returns whether it is new.
template <class Mark>
std::uint64_t search_cells(const Delaunay& t, const Mark& mark) {
  std::uint64_t sum = 0;
  std::vector<Cell> stack = {t.finite_cells_begin()};
  mark(stack.back());
  while (!stack.empty()) {
    const Cell c = stack.back();
    stack.pop_back();
    if (c->has_vertex(t.infinite_vertex())) continue;
    sum += number_of(c);
    for (int i = 0; i < 4; ++i) {
      if (mark(c->neighbor(i))) stack.push_back(c->neighbor(i));
    }
  }
  return sum;
}

template <class Range>
std::uint64_t sum_of(const Range& cells) {
  std::uint64_t sum = 0;
  for (const Cell c : cells) sum += number_of(c);
  return sum;
}

void time_cells(const std::string& size, std::size_t count) {
  const std::vector<K::Point_3> points = points_in_ball(count);
  const Delaunay t(points.begin(), points.end());
  unsigned search = 0;
  for (const Cell c : t.all_cell_handles()) c->info() = search;
  const std::vector<Result> results = race(
      {{"steps", [&]() -> std::uint64_t { return sum_of(ML::traverse_cells(t)); }},
       {"distance", [&]() -> std::uint64_t { return sum_of(ML::traverse_cells(t, ML::Distance_order())); }},
       {"containers", [&]() -> std::uint64_t { return sum_of(t.finite_cell_handles()); }},
       {"own data",
        [&]() -> std::uint64_t {
          return search_cells(
              t, [now = ++search](Cell c) -> bool { return std::exchange(c->info(), now) != now; });
        }},
       {"hash set",
        [&]() -> std::uint64_t {
          std::unordered_set<Cell> marked(t.number_of_cells());
          return search_cells(t, [&marked](Cell c) -> bool { return marked.insert(c).second; });
        }}},
      5);
  print_ratio_row(size + " points, marks in the cells", "cells", results[0], results[3], results[2]);
  print_ratio_row(size + " points, `std::unordered_set`", "cells", results[0], results[4], results[2]);
  print_ratio_row(size + " points, distance order, marks in the cells", "cells", results[1], results[3],
                  results[2]);
}

}  // namespace
}  // namespace markless::bench::space

namespace markless::bench {

void time_closed_surfaces(const Settings&) {
  print_ratio_header();
  space::time_sphere("1e3", 1000);
  space::time_sphere("1e6", 1000000);
}

void time_cells(const Settings&) {
  print_ratio_header();
  space::time_cells("1e3", 1000);
  space::time_cells("1e6", 1000000);
}

}  // namespace markless::bench
