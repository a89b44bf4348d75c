// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_CGAL_MESHER_H
#define MARKLESS_MAP_CGAL_MESHER_H

// The peer of Delaunay refinement.

#include <CGAL/Constrained_Delaunay_triangulation_2.h>
#include <CGAL/Delaunay_mesh_face_base_2.h>
#include <CGAL/Delaunay_mesh_size_criteria_2.h>
#include <CGAL/Delaunay_mesh_vertex_base_2.h>
#include <CGAL/Delaunay_mesher_2.h>
#include <CGAL/Markless/triangulation/Mesh_criteria_2.h>

#include <cmath>
#include <cstddef>
#include <functional>
#include <optional>
#include <utility>
#include <vector>

namespace markless::map {

/// What CGAL is to mesh.
struct Mesher_input {
  std::vector<CGAL::Epick::Point_2> ends, lone_points;
  /// Among the `ends`.
  std::vector<std::pair<std::size_t, std::size_t>> segments;
  /// It is asked about one point of each face between the segments. Without it, the hull is meshed.
  std::function<bool(const CGAL::Epick::Point_2&)> is_inside;
};

struct Mesher_result {
  std::size_t triangles = 0;
  double area = 0;
};

/// CGAL's `Delaunay_mesher_2` with Epick.
class Cgal_mesher {
  using Triangulation = CGAL::Constrained_Delaunay_triangulation_2<
      CGAL::Epick,
      CGAL::Triangulation_data_structure_2<CGAL::Delaunay_mesh_vertex_base_2<CGAL::Epick>,
                                           CGAL::Delaunay_mesh_face_base_2<CGAL::Epick>>,
      CGAL::Exact_predicates_tag>;
  using Face = Triangulation::Face_handle;
  using Size_criteria = CGAL::Delaunay_mesh_size_criteria_2<Triangulation>;

public:
  /// Nothing if it makes more than `most_vertices`, as it does without end on some inputs.
  static std::optional<Mesher_result> run(const Mesher_input& input,
                                          const CGAL::Markless::Mesh_criteria_2& criteria,
                                          std::size_t most_vertices) {
    Triangulation t;
    t.insert(input.lone_points.begin(), input.lone_points.end());
    t.insert_constraints(input.ends.begin(), input.ends.end(), input.segments.begin(), input.segments.end());
    Mesher_result result;
    if (t.dimension() < 2) return result;
    mark_domain(t, input);
    CGAL::Delaunay_mesher_2<Triangulation, Area_criteria> mesher(t, Area_criteria(criteria));
    mesher.init(true);
    while (mesher.step_by_step_refine_mesh()) {
      if (t.number_of_vertices() > most_vertices) return std::nullopt;
    }
    for (const Face f : t.finite_face_handles()) {
      if (f->is_in_domain()) result = {result.triangles + 1, result.area + area_of(f)};
    }
    return result;
  }

private:
  static double area_of(Face f) {
    return CGAL::area(f->vertex(0)->point(), f->vertex(1)->point(), f->vertex(2)->point());
  }

  /// CGAL's own criteria, which bound the longest edge, with a bound on the area in its place.
  struct Area_criteria {
    using Quality = Size_criteria::Quality;

    struct Is_bad {
      CGAL::Mesh_2::Face_badness operator()(const Quality& q) const { return by_angle(q); }
      CGAL::Mesh_2::Face_badness operator()(const Face& f, Quality& q) const {
        const double size = area_of(f) / max_area;
        if (size <= 1) return by_angle(f, q);
        q = Quality(1, size);
        return CGAL::Mesh_2::IMPERATIVELY_BAD;
      }

      Size_criteria::Is_bad by_angle;
      double max_area;
    };

    explicit Area_criteria(const CGAL::Markless::Mesh_criteria_2& ours)
        : of_cgal(std::pow(std::sin(ours.min_angle * CGAL_PI / 180), 2)), max_area(ours.max_area) {}
    Is_bad is_bad_object() const { return {of_cgal.is_bad_object(), max_area}; }

    Size_criteria of_cgal;
    double max_area;
  };

  static void mark_domain(Triangulation& t, const Mesher_input& input) {
    if (!input.is_inside) {
      Triangulation::Face_circulator f = t.incident_faces(t.infinite_vertex());
      for (const Triangulation::Face_circulator first = f++;; ++f) {
        const int i = f->index(t.infinite_vertex());
        f->set_constraint(i, true);
        f->neighbor(i)->set_constraint(t.mirror_index(f, i), true);
        if (f == first) break;
      }
    }
    // Until all parts are found, the flag says that a face is in one.
    for (const Face f : t.all_face_handles()) f->set_in_domain(t.is_infinite(f));
    std::vector<Face> outside;
    for (const Face seed : t.finite_face_handles()) {
      if (seed->is_in_domain()) continue;
      const std::size_t first = outside.size();
      Face largest = seed;
      seed->set_in_domain(true);
      outside.push_back(seed);
      for (std::size_t next = first; next < outside.size(); ++next) {
        const Face f = outside[next];
        if (area_of(f) > area_of(largest)) largest = f;
        for (int i = 0; i < 3; ++i) {
          if (f->is_constrained(i) || f->neighbor(i)->is_in_domain()) continue;
          f->neighbor(i)->set_in_domain(true);
          outside.push_back(f->neighbor(i));
        }
      }
      if (!input.is_inside || input.is_inside(CGAL::centroid(t.triangle(largest)))) outside.resize(first);
    }
    for (const Face f : t.all_face_handles()) f->set_in_domain(!t.is_infinite(f));
    for (const Face f : outside) f->set_in_domain(false);
  }
};

}  // namespace markless::map

#endif  // MARKLESS_MAP_CGAL_MESHER_H
