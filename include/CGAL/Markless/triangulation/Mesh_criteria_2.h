// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_MESH_CRITERIA_2_H
#define CGAL_MARKLESS_TRIANGULATION_MESH_CRITERIA_2_H

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

#include <cstddef>
#include <functional>
#include <limits>

namespace CGAL::Markless {

/// The greatest angle, in degrees, that `Mesh_criteria_2` may ask for.
inline constexpr double greatest_mesh_angle = 34;

/// What `make_refined_mesh_2` asks of each triangle. Angles and areas are measured in doubles.
struct Mesh_criteria_2 {
  /// The least angle, in degrees, from 0 to `greatest_mesh_angle`.
  double min_angle = 20;
  /// The greatest area.
  double max_area = std::numeric_limits<double>::infinity();
  /// If it is set, it gives the greatest area of a triangle whose centroid is at a point. Both bounds then
  /// hold.
  std::function<double(const Epick::Point_2&)> max_area_at = nullptr;
  /// A mesh that needs more triangles is refused. Channels that are over a thousand times as long as they are
  /// wide may use a tenth of this number, and the narrowest are left unrefined if that is too little. A
  /// triangle takes about 50 bytes.
  std::size_t most_triangles = 50000000;
};

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_TRIANGULATION_MESH_CRITERIA_2_H
