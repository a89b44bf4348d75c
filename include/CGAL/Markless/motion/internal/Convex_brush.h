// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_MOTION_INTERNAL_CONVEX_BRUSH_H
#define CGAL_MARKLESS_MOTION_INTERNAL_CONVEX_BRUSH_H

#include <CGAL/Markless/core/internal/spatial_order.h>
#include <CGAL/Markless/motion/internal/unite_areas.h>
#include <CGAL/Markless/polygon/internal/ring_orientation.h>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// Adds one convex polygon R to any set P.
///
/// With c inside R, the sum is the union of convex pieces and P + c: a parallelogram on each edge of P, which
/// reaches from c to the corner of R that is farthest beyond that edge, and a sector of R at each convex
/// corner of P. Where two pieces share a side it cancels, and what is left of all their boundaries is one
/// ring for each of P. The union is where those wind positively. So one sweep finds it, and no hole is a
/// special case. A line is taken as a ring that runs there and back.
///
/// If R is much larger than the details of P, those rings cross far more often than the sum has corners. Then
/// short stretches of the boundary are added to R by themselves, and their sums are united.
template <class Exact>
class Convex_brush {
  using Vector = typename Exact::Vector_2;

public:
  /// Counterclockwise and strictly convex; or the ends of a segment, or one point.
  explicit Convex_brush(const Point_ring<Exact>& ring)
      : center_(midpoint(ring.front(), ring[ring.size() / 2]) - ORIGIN) {
    for (std::size_t j = 0; j < ring.size(); ++j) {
      corners_.push_back(ring[j] - ORIGIN);
      edges_.push_back(ring[(j + 1) % ring.size()] - ring[j]);
    }
  }

  /// For a merged set, and some lines, as `lines_in` gives them.
  Area<Exact> added_to(const Area<Exact>& area, const Area<Exact>& lines) const {
    if (corners_.size() == 1) return moved(area, corners_.front());
    Area<Exact> rings;
    for (const Point_ring<Exact>& ring : area) rings.push_back(outline_of_pieces(ring));
    for (const Point_ring<Exact>& line : lines) rings.push_back(outline_of_line(line));
    if (std::optional<Area<Exact>> sum = positive_part<Exact>(rings, pieces_per_edge)) return std::move(*sum);
    std::vector<Area<Exact>> sums = added_to_stretches(area, lines);
    return united<Exact>({united<Exact>(std::move(sums)), moved(area, center_)});
  }

private:
  /// If the edges are cut into about this many pieces, the two methods take the same time.
  static constexpr std::size_t pieces_per_edge = 20;

  static Area<Exact> moved(Area<Exact> area, const Vector& step) {
    for (Point_ring<Exact>& ring : area) {
      for (typename Exact::Point_2& p : ring) p = p + step;
    }
    return area;
  }

  std::vector<Area<Exact>> added_to_stretches(Area<Exact> paths, const Area<Exact>& lines) const {
    constexpr std::size_t most_edges = 4;
    for (Point_ring<Exact>& ring : paths) ring.push_back(ring.front());
    Area<Exact> stretches;
    for (const Point_ring<Exact>& path : joined<Exact>(std::move(paths), lines)) {
      for (std::size_t first = 0; first == 0 || first + 1 < path.size(); first += most_edges)
        stretches.emplace_back(path.data() + first,
                               path.data() + std::min(first + most_edges + 1, path.size()));
    }
    std::vector<Bbox_2> boxes;
    for (const Point_ring<Exact>& stretch : stretches)
      boxes.push_back(bbox_2(stretch.begin(), stretch.end()));
    std::vector<Area<Exact>> sums;
    for (const Index i : spatial_order_of_boxes(boxes))
      sums.push_back(positive_part<Exact>({outline_of_line(stretches[i])}));
    return sums;
  }

  Point_ring<Exact> outline_of_line(const Point_ring<Exact>& line) const {
    Point_ring<Exact> ring;
    if (line.size() == 1) {
      for (const Vector& corner : corners_) ring.push_back(line.front() + corner);
      return ring;
    }
    ring = line;
    ring.insert(ring.end(), line.rbegin() + 1, line.rend() - 1);
    return outline_of_pieces(ring);
  }

  /// Turning back counts as a left turn.
  static bool turns_left(const Vector& arriving, const Vector& leaving) {
    const Orientation turn = orientation(arriving, leaving);
    return turn == LEFT_TURN || (turn == COLLINEAR && angle(arriving, leaving) == OBTUSE);
  }

  std::size_t before(std::size_t j) const { return (j == 0 ? edges_.size() : j) - 1; }

  /// Of two such corners, the first.
  bool is_farthest(std::size_t j, const Vector& edge) const {
    return turns_left(edges_[before(j)], edge) && orientation(edge, edges_[j]) != RIGHT_TURN;
  }

  Point_ring<Exact> outline_of_pieces(const Point_ring<Exact>& ring) const {
    Point_ring<Exact> outline;
    Vector arriving = ring.front() - ring.back();
    std::size_t j = 0;
    while (!is_farthest(j, arriving)) ++j;
    for (std::size_t i = 0; i < ring.size(); ++i) {
      const typename Exact::Point_2& v = ring[i];
      const Vector leaving = ring[(i + 1) % ring.size()] - v;
      outline.push_back(v + corners_[j]);
      if (turns_left(arriving, leaving)) {
        while (!is_farthest(j, leaving)) outline.push_back(v + corners_[j = (j + 1) % edges_.size()]);
      } else if (!is_farthest(j, leaving)) {
        while (!is_farthest(j, leaving)) j = before(j);
        outline.insert(outline.end(), {v + center_, v + corners_[j]});
      }
      arriving = leaving;
    }
    return outline;
  }

  Vector center_;
  std::vector<Vector> corners_, edges_;
};

/// Divides what `merged` returns by place into merged sets of about a thousand polygons, for the threads.
template <class Exact>
std::vector<Area<Exact>> in_groups(const Area<Exact>& area) {
  constexpr std::size_t polygons_per_group = 1024;
  if (area.size() <= polygons_per_group) return {area};
  // Each hole follows its outer ring, as `area_of_faces` lists them.
  std::vector<std::size_t> starts;
  std::vector<Bbox_2> boxes;
  for (std::size_t i = 0; i < area.size(); ++i) {
    if (ring_orientation<Exact>(area[i]) == CLOCKWISE) continue;
    starts.push_back(i);
    boxes.push_back(bbox_2(area[i].begin(), area[i].end()));
  }
  starts.push_back(area.size());
  std::vector<Area<Exact>> groups;
  std::size_t count = 0;
  for (const Index polygon : spatial_order_of_boxes(boxes)) {
    if (count++ % polygons_per_group == 0) groups.emplace_back();
    groups.back().insert(groups.back().end(), area.data() + starts[polygon],
                         area.data() + starts[polygon + 1]);
  }
  return groups;
}

/// The sum of some lines and at least one merged set with the union of some convex pieces.
template <class Exact>
Area<Exact> grown(const std::vector<Area<Exact>>& groups, const Area<Exact>& lines, const Area<Exact>& pieces,
                  const Workers& workers) {
  const Area<Exact> no_lines;
  std::vector<Area<Exact>> sums(groups.size() * pieces.size());
  workers.for_each_span({0, sums.size()}, 1, [&](Span span) -> void {
    for (std::size_t i = span.first; i < span.last; ++i) {
      const std::size_t group = i / pieces.size();
      sums[i] = Convex_brush<Exact>(pieces[i % pieces.size()])
                    .added_to(groups[group], group == 0 ? lines : no_lines);
    }
  });
  return united<Exact>(std::move(sums), workers);
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_MOTION_INTERNAL_CONVEX_BRUSH_H
