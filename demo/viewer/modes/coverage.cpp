// SPDX-License-Identifier: GPL-3.0-or-later
// The modes on maps whose features share borders, and on the features of two layers.
#include <map/check.h>
#include <map/coverage_jobs.h>
#include <map/nearest.h>
#include <map/pairs.h>
#include <viewer/modes/inputs.h>
#include <viewer/modes/modes.h>

namespace markless::viewer {
namespace coverage {

Outcome neighbors(const Job& job) {
  Outcome outcome;
  const io::Layer& input = job.scene->layer;
  const map::Pairs pairs =
      timed(outcome.film.seconds, [&]() -> map::Pairs { return map::neighbors(input, false); });
  outcome.film.count("Pairs", pairs.size());
  outcome.film.count("Islands", map::islands(input, pairs).size());
  show_layer(io::stored(map::border_layer(input, pairs)), Role::result, outcome.film);
  return outcome;
}

Outcome polygonize(const Job& job) {
  Outcome outcome;
  map::Polygonized result =
      timed(outcome.film.seconds, [&]() -> map::Polygonized { return map::polygonize(job.scene->layer); });
  outcome.film.count("Polygons", result.polygons);
  outcome.film.measure("Area", result.area);
  outcome.film.count("Dangles", result.dangling_edges);
  show_layer(std::move(result.faces), Role::tile, outcome.film);
  outcome.film.add(result.dangles, Role::current);
  return outcome;
}

Outcome check(const Job& job) {
  Outcome outcome;
  map::Faults faults = timed(outcome.film.seconds,
                             [&]() -> map::Faults { return map::check(job.scene->layer, job.radius, true); });
  outcome.film.count("Invalid", faults.counts[map::Faults::invalid]);
  outcome.film.count("Overlaps", faults.counts[map::Faults::overlap]);
  outcome.film.count("Gaps", faults.counts[map::Faults::gap]);
  outcome.film.count("Mismatches", faults.counts[map::Faults::mismatch]);
  show_layer(std::move(faults.layer), Role::current, outcome.film);
  return outcome;
}

Outcome fill_gaps(const Job& job) {
  return show_shapes([&job]() -> map::Shapes_result { return map::clean(job.scene->layer, 0, job.radius); });
}

Outcome snap(const Job& job) {
  return show_shapes([&job]() -> map::Shapes_result { return map::clean(job.scene->layer, job.radius, 0); });
}

Outcome simplify(const Job& job) {
  return show_shapes([&job]() -> map::Shapes_result { return map::simplify(job.scene->layer, job.radius); });
}

Outcome label(const Job& job) {
  Outcome outcome;
  map::Labels labels =
      timed(outcome.film.seconds, [&]() -> map::Labels { return map::label(job.scene->layer); });
  outcome.film.count("Points", labels.layer.features.size());
  show_layer(std::move(labels.layer), Role::found, outcome.film);
  return outcome;
}

Outcome join(const Job& job) {
  Outcome outcome;
  const std::pair<io::Layer, io::Layer> both = job.scene->operands();
  const map::Pairs pairs = timed(outcome.film.seconds, [&]() -> map::Pairs {
    return map::join(both.first, both.second, map::Relation::meets);
  });
  outcome.film.count("Pairs", pairs.size());
  show_layer(io::stored(map::joined_layer(both.first, both.second, pairs)), Role::found, outcome.film);
  outcome.film.add(both.second, Role::current);
  return outcome;
}

Outcome nearest(const Job& job) {
  Outcome outcome;
  outcome.answer = [scene = job.scene](const Gesture& gesture, const Cancellation&) -> Film {
    Film film;
    io::Layer mouse, found;
    mouse.features.push_back(io::feature_of_points({{gesture.to.x(), gesture.to.y()}}));
    const map::Neighbors nearest = timed(
        film.seconds, [&]() -> map::Neighbors { return map::nearest_features(scene->layer, mouse, 1, 1); });
    if (nearest.count > 0) {
      found.features.push_back(scene->layer.features[nearest.sites[0]]);
      film.add(found, Role::found);
      film.add(Mark::lines, Role::guide, {circle(gesture.to, nearest.distances[0])});
      film.measure("Distance", nearest.distances[0]);
    }
    film.add(mouse, Role::current);
    return film;
  };
  return outcome;
}

}  // namespace coverage

std::vector<Mode> coverage_modes() {
  return {
      {"Common borders", "Finds the features that share a stretch of border, and draws that border.",
       coverage::neighbors},
      {"Polygonize",
       "Makes polygons of the faces that the edges enclose. The edges that bound no face are orange.",
       coverage::polygonize},
      {"Check the coverage",
       "Shows invalid features, overlaps, borders that do not match, and gaps up to the robot's radius in "
       "width.",
       coverage::check, Follows::nothing, Setting::radius},
      {"Clean and fill gaps",
       "Gives each overlap, and each gap up to the robot's radius in width, to the feature with the longest "
       "border.",
       coverage::fill_gaps, Follows::nothing, Setting::radius},
      {"Snap and clean",
       "Joins vertices to the vertices and edges within the robot's radius, and then settles the overlaps.",
       coverage::snap, Follows::nothing, Setting::radius},
      {"Simplify", "Removes vertices, with the robot's radius as the tolerance. Neighbours still match.",
       coverage::simplify, Follows::nothing, Setting::radius},
      {"Label points", "Finds the point of each feature that is farthest from its boundary.",
       coverage::label},
      {"Join", "Shows the features that meet those which were drawn or added last, which are orange.",
       coverage::join},
      {"Nearest feature", "Finds the whole feature that is nearest to the mouse.", coverage::nearest,
       Follows::moves}};
}

}  // namespace markless::viewer
