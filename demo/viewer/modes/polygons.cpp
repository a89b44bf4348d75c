// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/kernel_points.h>
#include <io/validity.h>
#include <map/mesh.h>
#include <map/triangulate.h>
#include <viewer/modes/Animation.h>
#include <viewer/modes/inputs.h>
#include <viewer/modes/modes.h>

#include <CGAL/Markless/triangulation/legal_triangulation_2.h>
#include <CGAL/Markless/triangulation/triangulate_polygon_2.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <utility>
#include <vector>

namespace markless::viewer {
namespace polygons {

using Polygon = CGAL::Polygon_with_holes_2<Kernel>;

std::vector<Polygon> valid_polygons(const Scene& scene) {
  std::vector<Polygon> found;
  for (const io::Feature& feature : io::valid_polygons(scene.layer).features) {
    for (const io::Polygon& polygon : feature.polygons)
      found.push_back(io::polygon_of_rings<Kernel>(io::kernel_rings<Kernel>(polygon)));
  }
  return found;
}

struct Monotone_visitor {
  void visit_vertex(std::size_t v, ML::Monotone_vertex_type type) const {
    constexpr std::array<const char*, 5> names = {"A start", "An end", "A split", "A merge", "A regular"};
    animation.step(std::string(names.at(static_cast<std::size_t>(type))) + " vertex",
                   {shape_of(Mark::lines, Role::tree, {vertical(points[v].x(), box)}),
                    shape_of(Mark::dots, Role::current, {through(points[v])})});
    if (type == ML::Monotone_vertex_type::split || type == ML::Monotone_vertex_type::merge)
      animation.add(shape_of(Mark::dots, Role::entry, {through(points[v])}));
  }

  void visit_diagonal(std::size_t helper, std::size_t v) const {
    animation.add(shape_of(Mark::lines, Role::result, {through(points[helper], points[v])}));
  }

  Animation& animation;
  std::vector<Point> points;
  QRectF box;
};

Outcome monotone(const Job& job) {
  using Pieces = std::vector<std::vector<std::uint32_t>>;
  Outcome outcome;
  Film& film = outcome.film;
  const std::vector<Polygon> all = valid_polygons(*job.scene);
  for (const Polygon& polygon : all) {
    const std::vector<Point> points = ML::polygon_points_2(polygon);
    for (const std::vector<std::uint32_t>& piece :
         timed(film.seconds, [&]() -> Pieces { return ML::make_monotone_2(polygon); }))
      film.add(Mark::area, Role::tile, {ring_through(points, piece)}, scattered_tone(film.shapes.size()));
  }
  film.count("Valid polygons", all.size());
  film.count("Pieces", film.shapes.size());
  Animation::record(film, job.cancellation, [&](Animation& animation) -> void {
    for (const Polygon& polygon : all)
      ML::make_monotone_2(polygon, CGAL::parameters::visitor(Monotone_visitor{
                                       animation, ML::polygon_points_2(polygon), frame_of(*job.scene)}));
  });
  return outcome;
}

/// Where there are two times, both are for the valid polygons, which are all that CGAL takes.
Outcome triangulate(const Job& job, map::Criterion criterion) {
  Outcome outcome;
  io::Layer triangles;
  double seconds = 0;
  const map::Triangle_summary summary = timed(seconds, [&]() -> map::Triangle_summary {
    return map::triangulate(job.scene->layer, criterion, &triangles);
  });
  outcome.film.count("Triangles", summary.triangles);
  if (summary.min_area) outcome.film.measure("Least area", *summary.min_area);
  show_layer(std::move(triangles), Role::tile, outcome.film);
  if (criterion != map::Criterion::any && criterion != map::Criterion::delaunay) {
    outcome.film.seconds = seconds;
    return outcome;
  }
  const io::Layer valid = io::valid_polygons(job.scene->layer);
  timed(outcome.film.seconds, [&]() -> void { map::count_triangles(valid, criterion); });
  set_peer(outcome, "constrained Delaunay", [valid]() -> void { map::cgal_count_triangles(valid); });
  return outcome;
}

struct Flip_visitor {
  Animation::Key key_of(const ML::Index_pair& edge) const {
    return {polygon, std::min(edge[0], edge[1]), std::max(edge[0], edge[1]), 0};
  }

  void add(const ML::Index_pair& edge) const {
    animation.add(key_of(edge), shape_of(Mark::lines, Role::result, {path_through(points, edge)}));
  }

  void visit_flip(const ML::Index_pair& illegal, const ML::Index_pair& legal) const {
    animation.step("An illegal edge is flipped",
                   {shape_of(Mark::lines, Role::entry, {path_through(points, illegal)})});
    animation.remove(key_of(illegal));
    add(legal);
  }

  Animation& animation;
  std::vector<Point> points;
  std::uint32_t polygon;
};

Outcome flips(const Job& job) {
  Outcome outcome = triangulate(job, map::Criterion::delaunay);
  Animation::record(outcome.film, job.cancellation, [&](Animation& animation) -> void {
    std::uint32_t number = 0;
    for (const Polygon& polygon : valid_polygons(*job.scene)) {
      const Flip_visitor visitor{animation, ML::polygon_points_2(polygon), number++};
      const ML::Index_triples triangles = ML::triangulate_polygon_2(polygon);
      animation.step("Some triangulation");
      for (const ML::Index_triple& t : triangles) {
        for (std::size_t i = 0; i < 3; ++i) visitor.add({t[i], t[(i + 1) % 3]});
      }
      ML::legal_triangulation_2(visitor.points, triangles, std::vector<ML::Index_pair>(),
                                CGAL::parameters::visitor(visitor));
    }
  });
  return outcome;
}

Outcome mesh(const Job& job) {
  Outcome outcome;
  timed(outcome.film.seconds, [&]() -> void { map::mesh(job.scene->layer); });
  job.cancellation.check();
  io::Layer triangles;
  const map::Diagram_counts counts = map::mesh(job.scene->layer, &triangles);
  outcome.film.count("Vertices", counts.vertices);
  outcome.film.count("Triangles", counts.faces);
  show_layer(std::move(triangles), Role::result, outcome.film);
  for (const Segment& s : segments_of(*job.scene))
    outcome.film.add(Mark::lines, Role::found, {through(s[0], s[1])});
  return outcome;
}

Mode by(const std::string& name, const std::string& help, map::Criterion criterion) {
  return {name, help, [criterion](const Job& job) -> Outcome { return triangulate(job, criterion); }};
}

}  // namespace polygons

std::vector<Mode> polygon_modes() {
  using namespace polygons;
  const std::string cubic = " By Klincsek's cubic program, for polygons without holes.";
  return {{"Monotone pieces", "A sweep removes the split and merge vertices, which are pink, by diagonals.",
           monotone},
          by("Triangulation", "Each monotone piece is triangulated in linear time.", map::Criterion::any),
          {"Constrained Delaunay by flips",
           "Flips until every edge is legal. That also makes the least angle greatest.", flips},
          by("MaxMin area",
             "The smallest triangle is largest. A convex polygon gets Keil and Vassilev's algorithm.",
             map::Criterion::max_min_area),
          by("MinMax area", "The largest triangle is smallest." + cubic, map::Criterion::min_max_area),
          by("MaxMin inradius", "The smallest inscribed circle is largest." + cubic,
             map::Criterion::max_min_inradius),
          by("Minimum weight", "The edges are shortest in all." + cubic, map::Criterion::min_weight),
          {"Quadtree mesh",
           "The edges must join integer points at multiples of 45 degrees. Try the sample board.", mesh}};
}

}  // namespace markless::viewer
