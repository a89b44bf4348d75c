// SPDX-License-Identifier: GPL-3.0-or-later
// Walks on curves, and on edges that cross.

#include <map/marked_search.h>
#include <viewer/modes/Walk_stage.h>
#include <viewer/modes/inputs.h>
#include <viewer/modes/modes.h>

#include <CGAL/Arr_circle_segment_traits_2.h>
#include <CGAL/Arrangement_2.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Markless/subdivision/Quasi_planar_graph_2.h>
#include <CGAL/Markless/traversal/left_neighbor_rule.h>

#include <map>

#include <cstddef>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

namespace markless::viewer {
namespace special_walks {

template <class Structure>
Outcome walk(std::shared_ptr<const Structure> structure) {
  const std::shared_ptr<const Walk_stage<Structure>> stage =
      std::make_shared<Walk_stage<Structure>>(std::move(structure));
  Outcome outcome;
  outcome.film = stage->film();
  outcome.backdrop = stage->backdrop();
  return outcome;
}

struct Face_counter {
  template <class Face>
  void visit_face(Face) {
    ++faces;
  }
  std::size_t faces = 0;
};

/// The times are those of the walks alone.
Outcome circles(const Job& job) {
  using Traits = CGAL::Arr_circle_segment_traits_2<CGAL::Epeck>;
  using Arrangement = CGAL::Arrangement_2<Traits>;
  using Exact_point = CGAL::Epeck::Point_2;
  std::vector<Traits::Curve_2> curves;
  for (const Segment& s : segments_of(*job.scene))
    curves.emplace_back(
        CGAL::Epeck::Circle_2(Exact_point(s[0].x(), s[0].y()), Exact_point(s[1].x(), s[1].y())));
  require_at_most(1000, curves.size(), "segments");
  const std::shared_ptr<Arrangement> arrangement = std::make_shared<Arrangement>();
  CGAL::insert(*arrangement, curves.begin(), curves.end());
  Outcome outcome = walk<Arrangement>(arrangement);
  set_peer(outcome, "a search with marks", [arrangement]() -> void {
    Face_counter counter;
    map::search_with_marks<false>(*arrangement, counter);
    if (counter.faces != arrangement->number_of_faces()) throw std::logic_error("it missed a face");
  });
  return outcome;
}

Outcome quasi_planar(const Job& job) {
  using Graph = ML::Quasi_planar_graph_2<Kernel>;
  const std::vector<Point> points = points_of(*job.scene);
  std::map<Point, std::size_t> places;
  for (const Point& p : points) places.emplace(p, places.size());
  std::vector<std::pair<std::size_t, std::size_t>> edges;
  for (const Segment& s : segments_of(*job.scene)) edges.emplace_back(places.at(s[0]), places.at(s[1]));
  const std::shared_ptr<const Graph> graph = std::make_shared<const Graph>(points, edges);
  Outcome outcome = walk(graph);
  const std::optional<Graph::Vertex> breach = ML::find_left_neighbor_violation(*graph);
  outcome.film.facts.push_back({"Left-Neighbor Rule", breach ? "broken (orange)" : "no breach shows"});
  if (breach) outcome.film.add(Mark::dots, Role::current, {through(points[*breach])});
  return outcome;
}

}  // namespace special_walks

std::vector<Mode> special_walk_modes() {
  return {
      {"Arrangement of circles",
       "Each segment is the diameter of a circle. The walk is on CGAL's own Arrangement_2.",
       special_walks::circles},
      {"Quasi-planar graph",
       "The segments are edges as they are, and their crossings are no vertices. Quasi-faces may overlap.",
       special_walks::quasi_planar}};
}

}  // namespace markless::viewer
