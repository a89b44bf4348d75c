// SPDX-License-Identifier: GPL-3.0-or-later
#include <map/diagrams.h>
#include <map/spanning_tree.h>
#include <map/subdivide.h>
#include <map/terrain.h>
#include <viewer/modes/Beach_recorder.h>
#include <viewer/modes/modes.h>
#include <viewer/modes/peers.h>

#include <CGAL/Markless/proximity.h>
#include <CGAL/Markless/triangulation/make_constrained_delaunay_2.h>

#include <thread>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

namespace markless::viewer {
namespace proximity {

void show_sites(const map::Sites& sites, Film& film) {
  film.add(Mark::dots, Role::tree, {qt_path(sites.points)});
}

struct Delaunay_visitor {
  static Animation::Key key_of(ML::Index_triple t) {
    std::sort(t.begin(), t.end());
    return {t[0], t[1], t[2], 0};
  }

  void visit_point(std::size_t index) {
    current = points[index];
    begin("A point is inserted");
  }

  void add_triangle(const ML::Index_triple& t) {
    animation.add(key_of(t), shape_of(Mark::area, Role::result, {ring_through(points, t)}));
    has_added = true;
  }

  /// Each change removes before it adds.
  void remove_triangle(const ML::Index_triple& t) {
    if (has_added) begin("An illegal edge is flipped");
    animation.remove(key_of(t));
  }

  void begin(const std::string& caption) {
    animation.step(caption, {shape_of(Mark::dots, Role::current, {through(current)})});
    has_added = false;
  }

  Animation& animation;
  const std::vector<Point>& points;
  Point current{};
  bool has_added = false;
};

Outcome delaunay(const Job& job, const map::Delaunay_method& method) {
  Outcome outcome;
  Film& film = outcome.film;
  const map::Sites sites(job.scene->layer);
  timed(film.seconds, [&]() -> void { map::delaunay(sites, method); });
  job.cancellation.check();
  io::Streamed_layer triangles;
  const map::Diagram_counts counts = map::delaunay(sites, method, &triangles);
  film.count("Vertices", counts.vertices);
  film.count("Edges", counts.edges);
  film.count("Triangles", counts.faces);
  show_layer(io::stored(triangles), Role::result, film);
  set_peer(outcome, "Delaunay_triangulation_2",
           [scene = job.scene, sites]() -> void { map::cgal_delaunay(sites); });
  return outcome;
}

template <class Policy>
Outcome insertion(const Job& job) {
  Outcome outcome = delaunay(job, {std::is_same_v<Policy, ML::History_graph>, std::nullopt});
  Animation::record(outcome.film, job.cancellation, [&](Animation& animation) -> void {
    const std::vector<Point> points = points_of(*job.scene);
    ML::delaunay_triangulation_2<Policy>(points,
                                         CGAL::parameters::visitor(Delaunay_visitor{animation, points}));
  });
  return outcome;
}

/// It first hears of the triangles of the points alone.
struct Constraint_visitor {
  void visit_constraint(std::size_t from, std::size_t to) {
    segment = through(points[from], points[to]);
    begin("A segment is no edge yet");
  }

  void visit_crossing(std::size_t vertex) {
    begin("The segment crosses an earlier one, and the crossing becomes a vertex");
    animation.flash(shape_of(Mark::dots, Role::current, {through(points[vertex])}));
  }

  void add_triangle(const ML::Index_triple& t) {
    if (std::exchange(has_removed, false)) begin("The gap is triangulated");
    animation.add(Delaunay_visitor::key_of(t), shape_of(Mark::area, Role::result, {ring_through(points, t)}));
  }

  void remove_triangle(const ML::Index_triple& t) {
    if (!std::exchange(has_removed, true)) begin("The triangles in the way are removed");
    animation.remove(Delaunay_visitor::key_of(t));
  }

  void begin(const std::string& caption) {
    animation.step(caption, {shape_of(Mark::lines, Role::current, {segment})});
  }

  Animation& animation;
  const std::vector<Point>& points;
  QPolygonF segment{};
  bool has_removed = false;
};

Outcome constrained(const Job& job) {
  Outcome outcome;
  Film& film = outcome.film;
  const io::Layer& layer = job.scene->layer;
  const map::Constrained_counts counts =
      timed(film.seconds, [&]() -> map::Constrained_counts { return map::count_constrained(layer); });
  job.cancellation.check();
  film.count("Vertices", counts.all.vertices);
  film.count("Triangles", counts.all.faces);
  film.count("Constrained edges", counts.constrained_edges);
  io::Streamed_layer triangles;
  map::constrained_delaunay(map::Sites(layer), &triangles);
  show_layer(io::stored(triangles), Role::result, film);
  for (const Segment& s : segments_of(*job.scene))
    film.add(Mark::lines, Role::tree, {through(s.source(), s.target())});
  Animation::record(film, job.cancellation, [&](Animation& animation) -> void {
    std::vector<std::size_t> places;
    const ML::Linework_2<Kernel> linework = map::library_linework<Kernel>(layer, places);
    const ML::Flat_triangulation_2<Kernel> t = ML::make_constrained_delaunay_2(linework);
    std::vector<Point> points;
    for (const ML::Flat_triangulation_2<Kernel>::Vertex v : t.vertices()) points.push_back(t.point(v));
    animation.step("The Delaunay triangulation of the points");
    ML::make_constrained_delaunay_2(linework,
                                    CGAL::parameters::visitor(Constraint_visitor{animation, points}));
  });
  set_peer(outcome, "Constrained_Delaunay_triangulation_2",
           [scene = job.scene]() -> void { map::cgal_constrained(scene->layer); });
  return outcome;
}

Outcome merging(const Job& job) {
  return delaunay(job, {false, std::max(1, static_cast<int>(std::thread::hardware_concurrency()))});
}

template <bool by_sweep>
Outcome voronoi(const Job& job) {
  Outcome outcome;
  Film& film = outcome.film;
  const map::Sites sites(job.scene->layer);
  timed(film.seconds, [&]() -> void { map::voronoi(sites, by_sweep); });
  job.cancellation.check();
  const QRectF box = frame_of(*job.scene);
  io::Streamed_layer cells;
  const map::Diagram_counts counts = map::voronoi(
      sites, by_sweep, map::Window{{box.left(), box.top()}, {box.right(), box.bottom()}}, &cells);
  film.count("Cells", counts.faces);
  film.count("Vertices", counts.vertices);
  film.count("Edges", counts.edges);
  show_layer(io::stored(cells), Role::tile, film);
  show_sites(sites, film);
  if (by_sweep) {
    Animation::record(film, job.cancellation, [&](Animation& animation) -> void {
      const std::vector<Point> points = points_of(*job.scene);
      ML::make_voronoi_diagram_2<ML::Fortune_sweep>(
          points, CGAL::parameters::visitor(Beach_recorder(animation, points, box)));
    });
  }
  set_peer(outcome, "Delaunay_triangulation_2",
           [scene = job.scene, sites]() -> void { map::cgal_voronoi(sites); });
  return outcome;
}

Outcome spanning_tree(const Job& job) {
  Outcome outcome;
  const map::Sites sites(job.scene->layer);
  const map::Tree_edges edges =
      timed(outcome.film.seconds, [&]() -> map::Tree_edges { return map::spanning_tree(sites, 1); });
  outcome.film.count("Edges", edges.size());
  outcome.film.measure("Length", map::length_of(edges, sites));
  show_layer(map::tree_layer(edges, sites), Role::result, outcome.film);
  set_peer(outcome, "Delaunay_triangulation_2 and Kruskal",
           [scene = job.scene, sites]() -> void { map::cgal_spanning_tree(sites); });
  return outcome;
}

Outcome nearest_neighbors(const Job& job) {
  using Neighbors = std::vector<std::optional<std::uint32_t>>;
  Outcome outcome;
  const std::vector<Point> points = points_of(*job.scene);
  const Neighbors nearest = timed(
      outcome.film.seconds, [&]() -> Neighbors { return ML::make_proximity_2(points).nearest_neighbors(); });
  std::size_t mutual = 0;
  for (std::size_t i = 0; i < points.size() && nearest[i]; ++i) {
    const bool is_mutual = nearest[*nearest[i]] == i;
    mutual += is_mutual ? 1 : 0;
    outcome.film.add(Mark::lines, is_mutual ? Role::found : Role::result,
                     {through(points[i], points[*nearest[i]])});
  }
  outcome.film.count("Points", points.size());
  outcome.film.count("Mutual pairs", mutual / 2);
  set_peer(outcome, "Orthogonal_k_neighbor_search", [points]() -> void { cgal_nearest_neighbors(points); });
  return outcome;
}

}  // namespace proximity

std::vector<Mode> proximity_modes() {
  using namespace proximity;
  const std::string steps = " New triangles are yellow.";
  return {{"Delaunay in random order", "The textbook's insertion, with the history graph." + steps,
           insertion<ML::History_graph>},
          {"Delaunay by walking", "Samples of growing size are inserted along a Hilbert curve." + steps,
           insertion<ML::Sorted_walk>},
          {"Delaunay by divide and conquer", "On all cores.", merging},
          {"Constrained Delaunay", "Each line and ring becomes edges, and each crossing a vertex." + steps,
           constrained},
          {"Voronoi by Fortune's sweep", "The beach line is yellow. Its breakpoints trace the edges.",
           voronoi<true>},
          {"Voronoi as the dual", "From the Delaunay triangulation.", voronoi<false>},
          {"Minimum spanning tree", "Of all vertices.", spanning_tree},
          {"Nearest neighbours", "Each point is joined to its nearest. Mutual pairs are yellow.",
           nearest_neighbors}};
}

}  // namespace markless::viewer
