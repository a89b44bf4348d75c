// SPDX-License-Identifier: GPL-3.0-or-later
#include <map/cgal_peers.h>
#include <map/flat.h>
#include <viewer/modes/Walk_stage.h>
#include <viewer/modes/inputs.h>
#include <viewer/modes/modes.h>

#include <CGAL/Markless/traversal.h>

#include <memory>
#include <string>
#include <utility>
#include <vector>

namespace markless::viewer {
namespace walks {

using map::Flat;

/// The subdivision of the scene.
struct Ground {
  std::shared_ptr<const map::Flat_layer> map;
  std::shared_ptr<const Walk_stage<Flat>> stage;
};

/// Both times are those of building the subdivision and walking all of it.
Ground prepare(const Job& job, Outcome& outcome, bool shows_whole_walk) {
  double seconds = 0;
  const std::shared_ptr<const map::Flat_layer> built =
      timed(seconds, [&]() -> std::shared_ptr<const map::Flat_layer> {
        return std::make_shared<const map::Flat_layer>(job.scene->layer);
      });
  job.cancellation.check();
  Ground ground{built, std::make_shared<Walk_stage<Flat>>(std::shared_ptr<const Flat>(built, &built->flat))};
  Film whole = ground.stage->film();
  seconds += whole.seconds;
  if (shows_whole_walk) outcome.film = std::move(whole);
  outcome.film.seconds = seconds;
  outcome.backdrop = ground.stage->backdrop();
  set_peer(outcome, "insert, and a search with marks",
           [scene = job.scene]() -> void { map::cgal_traverse(scene->layer, {}); });
  return ground;
}

Outcome lexicographic(const Job& job) {
  Outcome outcome;
  prepare(job, outcome, true);
  return outcome;
}

Outcome following(const Job& job, const std::function<Film(const Ground&, const Gesture&)>& walk) {
  Outcome outcome;
  outcome.answer = [ground = prepare(job, outcome, false), walk](
                       const Gesture& gesture, const Cancellation&) -> Film { return walk(ground, gesture); };
  return outcome;
}

Outcome by_distance(const Job& job) {
  return following(job, [](const Ground& ground, const Gesture& gesture) -> Film {
    Film film = ground.stage->film(ML::Distance_order_from(kernel_point(gesture.to)));
    film.add(Mark::dots, Role::current, {through(gesture.to)});
    return film;
  });
}

Outcome window(const Job& job) {
  return following(job, [](const Ground& ground, const Gesture& gesture) -> Film {
    Film film = ground.stage->film(ML::Window_2(kernel_point(gesture.from), kernel_point(gesture.to)));
    film.add(Mark::lines, Role::current, {rectangle(gesture.from, gesture.to)});
    return film;
  });
}

Outcome region(const Job& job) {
  return following(
      job, [scene = job.scene, field = job.field](const Ground& ground, const Gesture& gesture) -> Film {
        const Flat& flat = ground.map->flat;
        // That of the first feature that covers the face.
        const auto value_of = [&](Flat::Face f) -> std::optional<io::Value> {
          if (flat.features(f).empty()) return std::nullopt;
          const std::size_t place = ground.map->place_of_feature[*flat.features(f).begin()];
          return field ? scene->layer.features.column(*field)[place] : io::Value();
        };
        const Point at = kernel_point(gesture.to);
        const Flat::Face seed = *ML::traverse_faces(flat, ML::Window_2(at, at)).begin();
        const std::optional<io::Value> wanted = value_of(seed);
        Film film =
            ground.stage->film(ML::Region(seed, [&](Flat::Face f) -> bool { return value_of(f) == wanted; }));
        film.add(Mark::dots, Role::current, {through(gesture.to)});
        return film;
      });
}

/// Draws the elements of a zone, and counts them.
struct Zone_painter {
  void visit_face(Flat::Face f) {
    ++faces;
    film.add(Mark::area, Role::found, stage.shapes().rings(f));
  }
  void visit_edge(Flat::Edge e) {
    ++edges;
    film.add(Mark::lines, Role::entry, {stage.shapes().polyline(Flat::halfedge(e))});
  }
  void visit_vertex(Flat::Vertex v) { film.add(Mark::dots, Role::entry, {through(stage.shapes().point(v))}); }

  const Walk_stage<Flat>& stage;
  Film& film;
  std::size_t faces = 0, edges = 0;
};

Outcome zone(const Job& job) {
  return following(job, [](const Ground& ground, const Gesture& gesture) -> Film {
    Film film;
    Zone_painter painter{*ground.stage, film};
    const std::vector<Point> ends = {kernel_point(gesture.from), kernel_point(gesture.to)};
    timed(film.seconds, [&]() -> void { ML::traverse_along(ground.map->flat, ends, painter); });
    film.count("Faces", painter.faces);
    film.count("Edges", painter.edges);
    film.add(Mark::lines, Role::current, {through(gesture.from, gesture.to)});
    return film;
  });
}

}  // namespace walks

std::vector<Mode> walk_modes() {
  const std::string legend =
      " Faces go from violet to yellow in the order of the walk. The face tree is white where the faces are "
      "large enough for it, entry "
      "edges are pink, and the current halfedge is orange.";
  return {
      {"Lexicographic order", "Walks the subdivision from outside." + legend, walks::lexicographic},
      {"Distance order", "Drag the point from which the walk starts." + legend, walks::by_distance,
       Follows::drags},
      {"Window", "Drag a window." + legend, walks::window, Follows::drags},
      {"Zone", "Drag a segment, for the faces and edges that it meets. A click locates one point.",
       walks::zone, Follows::drags},
      {"Region", "Click a face, for those that hang together with it and agree in the chosen field." + legend,
       walks::region, Follows::drags, Setting::field}};
}

}  // namespace markless::viewer
