// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_MOTION_INTERNAL_BUFFER_BUILDER_H
#define CGAL_MARKLESS_MOTION_INTERNAL_BUFFER_BUILDER_H

#include <CGAL/Markless/core/internal/Insider.h>
#include <CGAL/Markless/motion/internal/Area.h>
#include <CGAL/Markless/motion/internal/Offset_curve.h>
#include <CGAL/Markless/motion/internal/sparse_subdivision.h>
#include <CGAL/Markless/motion/internal/unite_strips.h>
#include <CGAL/Markless/polygon/repair_2.h>
#include <CGAL/Markless/search/Kd_tree_2.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <iterator>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// The buffer of one shape. Shrinking is growing the outside.
///
/// One sweep over the offset curves mostly finds it. If the distance is so large that they cross very often,
/// the shape grows in stages. Each stage goes eight times as far as the one before, and finds the finer
/// details gone. Stages do not help lines that cross very often themselves. Those are cut into short
/// stretches, whose buffers are united in a cascade. Only round buffers add up, so any other falls back on
/// `unite_strips`.
class Buffer_builder {
  using Point = Epick::Point_2;
  using Ring = std::vector<Point>;
  using Flat = Flat_subdivision_2<Epick>;
  using Polygons = std::vector<Polygon_with_holes_2<Epick>>;

public:
  /// The distance is not zero. `index` names the shape in errors.
  Buffer_builder(const Shape_2<Epick>& shape, Index index, double distance, double tolerance,
                 const Buffer_style_2& style = {})
      : index_(index),
        shrinks_(distance < 0),
        distance_(std::fabs(distance)),
        tolerance_(tolerance),
        style_(style),
        rings_(rings_of(repaired_polygons(shape))),
        polygon_count_(rings_.size()) {
    if (shrinks_ || (shape.points.empty() && shape.lines.empty())) {
      style_.cap = Buffer_cap::round;
    } else {
      add_points_and_lines(shape);
    }
  }

  /// A bound on `arc_vertices` that needs no angles.
  double most_arc_vertices() const {
    double corners = 0;
    for (const Ring& ring : rings_) corners += static_cast<double>(ring.size());
    return corners > 0 ? corners * 2 * CGAL_PI / Offset_plan(distance_, tolerance_, 0).widest_mitre : 0;
  }

  /// About how many vertices the arcs have, beyond one for each corner.
  double arc_vertices() const {
    const Offset_plan plan(distance_, tolerance_, 0);
    const bool has_arcs = style_.join == Buffer_join::round;
    double angle = has_arcs || style_.cap != Buffer_cap::round
                       ? 0
                       : 2 * CGAL_PI * static_cast<double>(line_count_),
           count = 0;
    for (const Ring& ring : rings_) {
      if (ring.size() == 1 && style_.cap == Buffer_cap::round) count += 2 * CGAL_PI / plan.widest_mitre;
      for (std::size_t i = 0; has_arcs && ring.size() > 1 && i < ring.size(); ++i) {
        const Point &p = ring[i], &q = ring[(i + 1) % ring.size()], &r = ring[(i + 2) % ring.size()];
        if (orient(Epick(), p, q, r) != RIGHT_TURN)
          angle += std::fabs(std::remainder(
              std::atan2(r.y() - q.y(), r.x() - q.x()) - std::atan2(q.y() - p.y(), q.x() - p.x()),
              2 * CGAL_PI));
      }
    }
    return angle > 0 ? count + angle / plan.widest_chord : count;
  }

  Polygons build() const {
    std::size_t work = 0;
    return build(work);
  }

  /// Adds to `work` the vertices of each subdivision that is made of offset curves.
  Polygons build(std::size_t& work) const {
    if (is_round() && do_lines_jitter() && are_lines_tangled()) return united_in_cascade(work);
    if (std::optional<Polygons> polygons = grown(rings_, distance_, tolerance_, few_pieces, work))
      return std::move(*polygons);
    if (!is_round())
      return unite_strips(rings_, polygon_count_, line_count_, shrinks_,
                          Offset_plan(distance_, tolerance_, 0, style_));
    return are_lines_tangled() ? united_in_cascade(work) : grown_in_stages(rings_, work);
  }

private:
  /// Of each edge, on average, in a sweep that is worth finishing.
  static constexpr std::size_t few_pieces = 8;

  struct Vertex_index {
    explicit Vertex_index(const std::vector<Ring>& rings) : points(joined_points(rings)), tree(points) {}

    static Ring joined_points(const std::vector<Ring>& rings) {
      Ring all;
      for (const Ring& ring : rings) all.insert(all.end(), ring.begin(), ring.end());
      return all;
    }

    Ring points;
    Kd_tree_2<Epick> tree;
  };

  static void add_ring(Ring ring, std::vector<Ring>& rings) {
    ring.erase(std::unique(ring.begin(), ring.end()), ring.end());
    if (ring.size() > 1 && ring.front() == ring.back()) ring.pop_back();
    if (!ring.empty()) rings.push_back(std::move(ring));
  }

  /// As a ring that runs there and back, and turns at its middle.
  static void add_line(const Ring& line, std::vector<Ring>& rings) {
    Ring there_and_back = line;
    there_and_back.insert(there_and_back.end(), line.rbegin(), line.rend());
    add_ring(std::move(there_and_back), rings);
  }

  /// Of valid polygons. What is to grow lies on their left.
  std::vector<Ring> rings_of(const Polygons& polygons) const {
    std::vector<Ring> rings;
    for (const Polygon_with_holes_2<Epick>& polygon : polygons) {
      for_each_ring(polygon, [&](const Polygon_2<Epick>& ring, bool) -> void {
        add_ring(shrinks_ ? Ring(ring.container().rbegin(), ring.container().rend()) : ring.container(),
                 rings);
      });
    }
    return rings;
  }

  bool is_round() const { return style_.join == Buffer_join::round && style_.cap == Buffer_cap::round; }

  void add_points_and_lines(const Shape_2<Epick>& shape) {
    for (const Point& p : shape.points) add_ring({p}, rings_);
    std::vector<Ring> lines;
    for (const Ring& line : shape.lines) {
      std::vector<Ring> loop;
      if (!is_round() && !line.empty() && line.front() == line.back()) add_ring(line, loop);
      if (loop.empty() || loop[0].size() < 3) {
        add_line(line, lines);
      } else {
        rings_.push_back(loop[0]);
        rings_.emplace_back(loop[0].rbegin(), loop[0].rend());
      }
    }
    const auto is_lost = [this](const Ring& ring) -> bool {
      return ring.size() == 1 && style_.cap == Buffer_cap::flat;
    };
    rings_.erase(std::remove_if(rings_.begin(), rings_.end(), is_lost), rings_.end());
    line_count_ = rings_.size();
    std::remove_copy_if(lines.begin(), lines.end(), std::back_inserter(rings_), is_lost);
    line_count_ = rings_.size() - line_count_;
  }

  /// A guess at the distance between neighbouring vertices.
  static double spacing(const std::vector<Ring>& rings) {
    double count = 0, length = 0;
    for (const Ring& ring : rings) {
      count += static_cast<double>(ring.size());
      for (std::size_t i = 1; i < ring.size(); ++i)
        length += std::hypot(ring[i].x() - ring[i - 1].x(), ring[i].y() - ring[i - 1].y());
    }
    const Bbox_2 box = box_of<Epick>(rings);
    const double if_spread = std::sqrt(box.x_span() / count) * std::sqrt(box.y_span());
    return length > 0 ? std::min(if_spread, length / count) : if_spread;
  }

  Polygons grown_in_stages(const std::vector<Ring>& rings, std::size_t& work) const {
    const double details = 4 * spacing(rings);
    int stages = 1;
    while (stages < 10 && std::ldexp(distance_, -3 * stages) > details) ++stages;
    std::optional<Polygons> polygons;
    // The distances add up to the whole, and so do the tolerances.
    for (int stage = stages; stage >= 0; --stage) {
      const double step = std::ldexp(distance_, -3 * stage) * (stage == stages ? 1 : 0.875);
      polygons = grown(polygons ? rings_of(*polygons) : rings, step,
                       std::ldexp(tolerance_, -std::min(stage + 1, stages)), any_number_of_pieces, work);
    }
    return polygons.value_or(Polygons());
  }

  /// The lines, in stretches of at most so many segments.
  std::vector<Ring> stretches(std::size_t segments) const {
    std::vector<Ring> all;
    for (std::size_t i = rings_.size() - line_count_; i < rings_.size(); ++i) {
      const Point* const line = rings_[i].data();
      const std::size_t last = rings_[i].size() / 2;
      for (std::size_t first = 0; first == 0 || first < last; first += segments)
        all.emplace_back(line + first, line + std::min(first + segments, last) + 1);
    }
    return all;
  }

  /// Each sharp turn adds a long arc to the offset curves. With many, a sweep of those curves takes much
  /// memory before it gives up, and a sweep of the lines alone is cheap beside it.
  bool do_lines_jitter() const {
    constexpr std::size_t many = 2000;
    std::size_t corners = 0, sharp = 0;
    for (std::size_t i = rings_.size() - line_count_; i < rings_.size(); ++i) {
      const Ring& ring = rings_[i];
      for (std::size_t j = 2; j < ring.size(); ++j, ++corners)
        sharp += (ring[j] - ring[j - 1]) * (ring[j - 1] - ring[j - 2]) < 0 ? 1 : 0;
    }
    return sharp > std::max(many, corners / 4);
  }

  bool are_lines_tangled() const {
    Linework_2<Epick> linework;
    for (const Ring& line : stretches(no_index)) linework.add_polyline(line, 0);
    return !sparse_subdivision(linework, few_pieces);
  }

  /// A crossing that one buffer hides is gone before the next union. The unions are exact, and only the last
  /// one is rounded. The polygons and the points of the shape are the last part.
  Polygons united_in_cascade(std::size_t& work) const {
    constexpr std::size_t segments_per_stretch = 16;
    Shapes_2<Epick> parts, whole;
    for (const Ring& line : stretches(segments_per_stretch)) {
      std::vector<Ring> rings;
      add_line(line, rings);
      parts.push_back(grown(rings, distance_, tolerance_, any_number_of_pieces, work).value_or(Polygons()));
    }
    if (const std::vector<Ring> rest(rings_.data(), rings_.data() + (rings_.size() - line_count_));
        !rest.empty()) {
      const std::optional<Polygons> polygons = grown(rest, distance_, tolerance_, few_pieces, work);
      parts.push_back(polygons ? *polygons : grown_in_stages(rest, work));
    }
    write_region<Epick>(Polygon_union<Epick>(parts, all_ring_sets(parts)).map(), whole, nullptr);
    whole.close_shape();
    return whole[0].polygons;
  }

  /// Nothing if `sparse_subdivision` gives up.
  std::optional<Polygons> grown(std::vector<Ring> rings, double distance, double tolerance,
                                std::size_t pieces_per_edge, std::size_t& work) const {
    const Bbox_2 box = box_of<Epick>(rings);
    const Offset_plan plan(distance, tolerance,
                           std::max({-box.xmin(), -box.ymin(), box.xmax(), box.ymax(), 0.0}), style_);
    Linework_2<Epick> linework;
    for (std::size_t i = 0; i < rings.size(); ++i) {
      // Round buffers alone come here with other rings than `rings_`, and their ends are like their corners.
      if (is_round()) fill_narrow_bays(rings[i], plan);
      const Ring curve = Offset_curve::of(rings[i], i + line_count_ >= rings.size(), plan);
      if (!std::all_of(curve.begin(), curve.end(), is_finite<Epick, Point>))
        throw Non_finite_error(
            "the buffer of shape " + std::to_string(index_) + " is beyond the range of doubles", {index_});
      linework.add_ring(curve, 0);
    }
    const std::optional<Flat> flat = sparse_subdivision(linework, pieces_per_edge);
    if (!flat) return std::nullopt;
    work += flat->number_of_vertices();
    const std::vector<int> windings = windings_of(Insider::arrays(*flat), linework);
    std::optional<Vertex_index> vertices;
    const auto is_in_result = [&](Index face) -> bool {
      if (face == 0) return false;
      if (windings[face] + (shrinks_ ? 1 : 0) > 0) return !shrinks_;
      if (plan.covered <= 0) return shrinks_;
      if (!vertices) vertices.emplace(rings);
      return is_covered(*flat, Flat::Face(face), *vertices, plan) != shrinks_;
    };
    Polygons polygons;
    write_merged_faces<Epick>(*flat, is_in_result, Straight_vertices::given, std::back_inserter(polygons));
    return polygons;
  }

  /// For a face round which the curves do not wind. Either it is a true gap, and no corner of it is covered;
  /// or the chords have made it, and all are. Rounding can also leave a crack that reaches from a gap's rim
  /// into the deep, and has few corners.
  static bool is_covered(const Flat& flat, Flat::Face face, const Vertex_index& vertices,
                         const Offset_plan& plan) {
    Flat::Halfedge h = flat.halfedge(face);
    for (int corner = 0; corner < 6; ++corner, h = flat.next(h)) {
      const Point p = flat.point(flat.target(h));
      if (plan.squared_gap(p, vertices.points[vertices.tree.nearest(p).value_or(0)]) <
          plan.covered * plan.covered)
        return true;
    }
    return false;
  }

  Index index_;
  bool shrinks_;
  double distance_, tolerance_;
  Buffer_style_2 style_;
  std::vector<Ring> rings_;
  /// So many of the first rings are those of polygons, and so many of the last stand for lines that have
  /// ends.
  std::size_t polygon_count_, line_count_ = 0;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_MOTION_INTERNAL_BUFFER_BUILDER_H
