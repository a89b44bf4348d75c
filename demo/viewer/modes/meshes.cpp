// SPDX-License-Identifier: GPL-3.0-or-later
// Refined meshes and contours.

#include <map/heights.h>
#include <map/meshes.h>
#include <viewer/modes/inputs.h>
#include <viewer/modes/modes.h>

#include <algorithm>
#include <cmath>

namespace markless::viewer {
namespace meshes {

Outcome refine(const Job& job) {
  constexpr std::size_t most_shown = 1000000;
  const map::Mesh_request request{25, job.radius > 0 ? job.radius * job.radius : HUGE_VAL, most_shown};
  Outcome outcome;
  const map::Mesh mesh = timed(outcome.film.seconds, [&]() -> map::Mesh {
    return map::refine(map::Sites(job.scene->layer), request);
  });
  outcome.film.count("Triangles", mesh.triangles.size);
  outcome.film.count("Bad triangles", mesh.bad_triangles);
  outcome.film.measure("Least angle", mesh.min_angle);
  outcome.film.measure("Area", mesh.area);
  show_layer(io::stored(mesh.triangles), Role::tile, outcome.film);
  return outcome;
}

Outcome contours(const Job& job) {
  map::Sites sites(job.scene->layer);
  map::take_heights_from_geometry(sites);
  const QPointF center = job.scene->box.center();
  double low = HUGE_VAL, high = -HUGE_VAL;
  for (io::Point& p : sites.points) {
    if (!sites.has_heights)
      p.z = std::cos(9 * std::hypot(p.x - center.x(), p.y - center.y()) /
                     std::max(job.scene->extent(), 1e-300));
    low = std::min(low, p.z);
    high = std::max(high, p.z);
  }
  Outcome outcome;
  map::Contours result = timed(outcome.film.seconds, [&]() -> map::Contours {
    return low < high ? map::contours(sites, high / 20 - low / 20, low + (high / 40 - low / 40))
                      : map::Contours();
  });
  outcome.film.count("Contours", result.layer.features.size());
  outcome.film.measure("Length", result.length);
  show_layer(std::move(result.layer), Role::result, outcome.film);
  return outcome;
}

}  // namespace meshes

std::vector<Mode> mesh_modes() {
  return {{"Refined mesh",
           "Meshes the polygons, or else the hull, with angles of at least 25 degrees. The square of the "
           "robot's radius bounds the area of a triangle.",
           meshes::refine, Follows::nothing, Setting::radius},
          {"Contours",
           "Traces twenty levels of the terrain. A scene without heights is laid on a hill with a ditch "
           "round it.",
           meshes::contours}};
}

}  // namespace markless::viewer
