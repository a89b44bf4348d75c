// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_INTERNAL_DELAUNAY_REFINER_H
#define CGAL_MARKLESS_TRIANGULATION_INTERNAL_DELAUNAY_REFINER_H

#include <CGAL/Markless/triangulation/internal/Constraint_splitter.h>
#include <CGAL/Markless/triangulation/internal/Narrow_channels.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <cstring>
#include <string>
#include <vector>

namespace CGAL::Markless::internal {

/// Ruppert's Delaunay refinement, with Üngör's off-centres and Shewchuk's rule for small input angles. See
/// doc/meshes.md.
///
/// A constraint is split only when a bad triangle asks for it. Where a point goes is computed in doubles;
/// what it replaces is decided exactly.
class Delaunay_refiner {
  using Point = Epick::Point_2;

public:
  Delaunay_refiner(Mesh_draft& draft, const Mesh_criteria_2& criteria)
      : d_(draft),
        store_(draft.store),
        judge_(draft.points, criteria),
        cavity_(draft),
        splitter_(draft, judge_, cavity_),
        most_triangles_(std::min(criteria.most_triangles, most_indexed_triangles)),
        channels_(draft, judge_, static_cast<double>(most_triangles_) / 10),
        // A little more than the least angle, so that the triangle at an off-centre is good after rounding.
        off_centre_height_(judge_.sine() > 0 ? 0.475 / std::tan(criteria.min_angle * CGAL_PI / 360)
                                             : HUGE_VAL),
        most_shrinkage_(judge_.sine() > 0 ? level_of(1) - level_of(judge_.sine() * judge_.sine() / 64)
                                          : level_count),
        scales_(draft.points.size(), 0) {}

  void run() {
    const double least = triangles_for_area();
    require_few(std::max(least, static_cast<double>(d_.inside_count)));
    reserve_for(static_cast<std::size_t>(1.25 * least));
    for (Index t = 0; t < store_.size(); ++t) enqueue_if_bad(t);
    while (lowest_ < level_count) {
      std::vector<Entry>& bucket = queue_[lowest_];
      if (bucket.empty()) {
        ++lowest_;
        continue;
      }
      const Entry entry = bucket.back();
      bucket.pop_back();
      if (store_.corners[entry.triangle][0] == entry.first_corner) split_triangle(entry.triangle);
      require_few(static_cast<double>(d_.inside_count));
    }
  }

private:
  /// A triangle that takes the place of another has the new vertex for its first corner.
  struct Entry {
    Index triangle, first_corner;
  };

  /// The *level* of a length rises by one when its square doubles. All that is below the resolution has level
  /// 0.
  static constexpr int level_count = 106;
  CGAL_MARKLESS_INLINE static int level_of(double squared_length) {
    std::uint64_t bits = 0;
    std::memcpy(&bits, &squared_length, sizeof bits);
    constexpr int exponent_of_level_0 = 1023 - 101;
    return std::max(static_cast<int>(bits >> 52) - exponent_of_level_0, 0);
  }

  /// More would not leave room in the 32-bit numbers of the sides.
  static constexpr std::size_t most_indexed_triangles = 200000000;

  void require_few(double triangles) const {
    if (triangles > static_cast<double>(most_triangles_))
      throw Size_error("the mesh would have more than " + std::to_string(most_triangles_) + " triangles");
  }

  /// A lower bound on the number of triangles.
  double triangles_for_area() const {
    double twice_area = 0;
    for (Index t = 0; t < store_.size() && std::isfinite(judge_.twice_most_area()); ++t) {
      if (d_.is_inside(t)) twice_area += judge_.form_of(store_.corners[t]).twice_area;
    }
    return twice_area > 0 ? twice_area / judge_.twice_most_area() : 0;
  }

  void reserve_for(std::size_t triangles) {
    const std::size_t more = triangles - std::min(triangles, d_.inside_count);
    store_.reserve(store_.size() + more);
    reserve_large(d_.regions, store_.size() + more);
    reserve_large(d_.points, d_.points.size() + more / 2);
    d_.splits.reserve(d_.splits.size() + more / 2);
    scales_.reserve(d_.points.capacity());
  }

  /// Triangles with short edges come first, which gives fewer triangles in the end.
  CGAL_MARKLESS_INLINE void enqueue_if_bad(Index t) {
    if (!d_.is_inside(t)) return;
    const Triangle_form form = judge_.form_of(store_.corners[t]);
    if (!judge_.is_bad(store_.corners[t], form) || Triangle_judge::is_below_resolution(form)) return;
    const int level = level_of(form.squared_least());
    queue_[level].push_back({t, store_.corners[t][0]});
    lowest_ = std::min(lowest_, level);
  }

  void split_triangle(Index t) {
    if (store_.size() + 2 > store_.corners.capacity()) reserve_for(d_.inside_count + store_.size() / 4 + 16);
    const Index_triple corners = store_.corners[t];
    const Triangle_form form = judge_.form_of(corners);
    const Side shortest = side_of(t, form.shortest());
    const double twice_most_area = judge_.twice_most_area(corners);
    int scale = 0;
    if (form.twice_area <= twice_most_area) {
      if (channels_.hold(t) || handle_small_angle(t, shortest)) return;
      const int level = level_of(form.squared_least());
      scale = std::max(level, inherited_scale(shortest));
      if (scale - level > most_shrinkage_) return;
    }

    const Xy<double> place = off_centre(shortest, form, twice_most_area);
    const Point p = judge_.unscaled(place);
    const Mesh_cavity::Arrival arrival = cavity_.walk(t, p);
    if (arrival.is_blocked) return split_encroached(arrival.side, t, scale);
    cavity_.find(arrival.side / 4, p);
    for (const Mesh_cavity::Wall& wall : cavity_.walls()) {
      if (wall.twin >= constrained_bit && splitter_.encroaches(place, wall.side))
        return split_encroached(wall.side, t, scale);
      if (const Xy<double> step = judge_.at(wall.source) - place;
          dot(step, step) < Triangle_judge::resolution * Triangle_judge::resolution / 4)
        return;
    }
    cavity_.fill(d_.regions[t], no_index);
    d_.inside_count += 2;
    note_new_vertex(scale);
  }

  /// The point on the bisector of the shortest side that makes a triangle with it that is just good; or the
  /// centre of the circumcircle, if that is nearer.
  Xy<double> off_centre(Side shortest, const Triangle_form& form, double twice_most_area) const {
    const Xy<double> a = judge_.at(store_.source(shortest)), b = judge_.at(store_.target(shortest)),
                     c = judge_.at(store_.apex(shortest)), base = b - a;
    // Heights are in units of the side.
    const double to_centre = dot(a - c, b - c) / (2 * form.twice_area);
    double height = std::min(to_centre, off_centre_height_);
    // Next to a side of about the right length, a triangle of nearly the greatest area wastes least.
    if (const double fitting = 0.97 * twice_most_area / form.squared_least(); fitting > 0.4)
      height = std::min(height, fitting);
    return {a.x + (base.x / 2 - height * base.y), a.y + (base.y / 2 + height * base.x)};
  }

  /// Splits a side that is in the way of a bad triangle, which then has another turn.
  void split_encroached(Side s, Index t, int scale) {
    if (!d_.is_constrained(s)) return;
    const Index apex = store_.apex(s), first_corner = store_.corners[t][0];
    const bool is_forced =
        is_of_input(apex) && splitter_.encroaches(judge_.at(apex), s) && splitter_.common_end(s) == no_index;
    if (!splitter_.split(s)) return;
    note_new_vertex(is_forced ? 0 : scale);
    if (store_.corners[t][0] == first_corner) enqueue_if_bad(t);
  }

  /// Returns whether a skinny triangle spans two constraints that meet at less than the least angle. No
  /// refinement can mend that. Its side is split only if it reaches so far beyond the apex that the triangle
  /// is much sharper than the corner.
  bool handle_small_angle(Index t, Side shortest) {
    for (const Side s : {4 * t, 4 * t + 1, 4 * t + 2}) {
      if (!d_.is_constrained(s)) continue;
      const Index corner = splitter_.common_end(s), a = store_.source(s), b = store_.target(s),
                  apex = store_.apex(s);
      if (corner == no_index || (s == shortest && corner != a && corner != b)) continue;
      const Xy<double> along = judge_.at(a == corner ? b : a) - judge_.at(corner),
                       to_apex = judge_.at(apex) - judge_.at(corner);
      const double radius = std::sqrt(dot(to_apex, to_apex)),
                   gap = std::fabs(cross(along, to_apex)) / std::sqrt(dot(along, along));
      if (dot(along, to_apex) <= 0 || gap > judge_.sine() * radius) continue;
      const double to_a = splitter_.distance(corner, a), to_b = splitter_.distance(corner, b);
      if (std::min(to_a, to_b) < 1.5 * radius && std::max(to_a, to_b) > 2.01 * radius) {
        if (splitter_.split(s)) note_new_vertex(scales_[apex]);
        return true;
      }
      if (s != shortest) return true;
    }
    return false;
  }

  /// Whether a vertex is one of the input, or lies on a constraint.
  bool is_of_input(Index v) const { return !d_.is_new(v) || d_.split_by(v) != no_index; }

  /// That of the newer end.
  int inherited_scale(Side s) const { return scales_[std::max(store_.source(s), store_.target(s))]; }

  CGAL_MARKLESS_INLINE void note_new_vertex(int scale) {
    scales_.push_back(static_cast<std::uint8_t>(scale));
    for (const Index t : cavity_.triangles()) enqueue_if_bad(t);
  }

  Mesh_draft& d_;
  Triangle_store& store_;
  const Triangle_judge judge_;
  Mesh_cavity cavity_;
  Constraint_splitter splitter_;
  const std::size_t most_triangles_;
  const Narrow_channels channels_;
  const double off_centre_height_;
  /// In levels. A triangle whose shortest side is so much less than its scale is left as it is.
  const int most_shrinkage_;
  /// The *scale* of a vertex is the greatest level among the shortest sides that have led to it, one after
  /// another. It is 0 where the input or the size has asked for the vertex.
  std::vector<std::uint8_t> scales_;
  std::array<std::vector<Entry>, level_count> queue_;
  int lowest_ = level_count;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRIANGULATION_INTERNAL_DELAUNAY_REFINER_H
