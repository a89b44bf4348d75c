// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_COVERAGE_INTERNAL_SIMPLIFIER_H
#define CGAL_MARKLESS_COVERAGE_INTERNAL_SIMPLIFIER_H

#include <CGAL/Markless/coverage/internal/Border_chains.h>
#include <CGAL/Markless/shape/internal/table_input.h>

#include <algorithm>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// The method of Douglas and Peucker on each run of a chain between two junctions.
///
/// A *shortcut* replaces the steps between two others. It is taken only if no vertex that is still there lies
/// in the area between the two. Nothing crosses the run, so any edge that crossed the shortcut would end in
/// that area.
template <class Kernel>
class Simplifier {
  using Point = typename Kernel::Point_2;

public:
  Simplifier(const Shapes_2<Kernel>& shapes, double tolerance)
      : shapes_(shapes),
        borders_(shapes),
        reach_(tolerance),
        next_(borders_.chains().items.size()),
        is_removed_(borders_.vertex_count()) {
    std::vector<Run> runs;
    for (Index step = 0, first = 0; step < next_.size(); ++step) {
      next_[step] = borders_.after(step);
      if (!borders_.is_junction(step)) continue;
      if (step > first + 1) runs.push_back({first, step, 16 + 4 * highest_bit(step - first)});
      first = step;
    }
    // What was in the way of a shortcut may have gone since.
    for (int pass = 0; pass < most_passes && !runs.empty(); ++pass) {
      has_removed_ = false;
      std::vector<Run> hindered;
      for (const Run& run : runs) {
        if (!simplify(run)) hindered.push_back(run);
      }
      runs = has_removed_ ? std::move(hindered) : std::vector<Run>();
    }
  }

  Shapes_2<Kernel> result() const {
    const Shape_layout& layout = shapes_.layout();
    Shapes_2<Kernel> out;
    std::vector<Point> points;
    for (std::size_t shape = 0; shape < layout.size(); out.close_shape(), ++shape) {
      for (const Index part : layout.parts(shape)) {
        const Part_kind kind = layout.kind(part);
        out.add_part(kind);
        for (const Index path : layout.paths(part)) {
          points.clear();
          for (const Index i : layout.points(path)) {
            if (is_removed_[borders_.vertex_of(i)] == 0) points.push_back(shapes_.point(i));
          }
          const auto end =
              kind == Part_kind::points ? points.end() : std::unique(points.begin(), points.end());
          if (end - points.begin() > 1) points.erase(end, points.end());
          if (is_polygon(kind) && points.front() == points.back()) points.pop_back();
          out.add_path(points);
        }
      }
    }
    return out;
  }

private:
  struct Run {
    Index first, last;
    /// How often it may still be split at its farthest vertex. After that it is halved, which bounds the
    /// time.
    unsigned splits;
  };

  static constexpr int most_passes = 8;

  /// Returns false if anything was in the way.
  bool simplify(const Run& whole) {
    bool is_free = true;
    for (waiting_.assign(1, whole); !waiting_.empty();) {
      const auto [first, last, splits] = waiting_.back();
      waiting_.pop_back();
      if (next_[first] == last) continue;
      Index middle = farthest(first, last);
      if (borders_.vertex(first) != borders_.vertex(last) && are_within_reach(first, middle, last)) {
        if (is_clear(first, last)) {
          take_shortcut(first, last);
          continue;
        }
        is_free = false;
      }
      if (splits == 0) middle = first + (last - first) / 2;
      CGAL_assertion(is_removed_[borders_.vertex(middle)] == 0);
      waiting_.push_back({middle, last, std::max(splits, 1U) - 1});
      waiting_.push_back({first, middle, std::max(splits, 1U) - 1});
    }
    return is_free;
  }

  /// As far as doubles can tell. No guarantee depends on it.
  Index farthest(Index first, Index last) const {
    const auto at = [this](Index step) -> Xy<double> {
      const Bbox_2 box = borders_.point(step).bbox();
      return {box.xmin(), box.ymin()};
    };
    const Xy<double> start = at(first), way = at(last) - start;
    const double whole = dot(way, way), scale = whole > 0 ? 1 / whole : 0;
    Index best = first + (last - first) / 2;
    double most = 0;
    for (Index step = first + 1; step < last; ++step) {
      const Xy<double> p = at(step) - start;
      const double share = std::clamp(dot(p, way) * scale, 0.0, 1.0);
      const Xy<double> offset = {p.x - share * way.x, p.y - share * way.y};
      if (dot(offset, offset) <= most) continue;
      most = dot(offset, offset);
      best = step;
    }
    return best;
  }

  bool are_within_reach(Index first, Index likeliest_not, Index last) const {
    const auto is_within = [&](Index step) -> bool {
      return reach_.joins(borders_.point(step), borders_.point(first), borders_.point(last));
    };
    const Shape_layout::Numbers inner(first + 1, last);
    return is_within(likeliest_not) && std::all_of(inner.begin(), inner.end(), is_within);
  }

  bool is_clear(Index first, Index last) const {
    const Point &a = borders_.point(first), &b = borders_.point(last);
    Bbox_2 box;
    for (Index step = first; step <= last; ++step) box += borders_.point(step).bbox();
    const Path_index& index = borders_.index();
    return index.edges.for_each_in(
        Corridor(a.bbox(), b.bbox(), reach_.distance()).strip(box, index.frame), [&](Index step) -> bool {
          const Index vertex = borders_.vertex(step);
          if ((step >= first && step < last) || is_removed_[vertex] != 0) return true;
          const Point &p = borders_.point(step), &q = borders_.point(next_[step]);
          if (is_on_segment<Kernel>(a, p, q) && is_on_segment<Kernel>(b, p, q)) return false;
          return vertex == borders_.vertex(first) || vertex == borders_.vertex(last) ||
                 !do_overlap(box, p.bbox()) || !is_swept(p, first, last);
        });
  }

  /// Whether a point is on some steps or their shortcut, or these wind round it. It goes by the edges as they
  /// were given, since earlier shortcuts swept no vertex.
  bool is_swept(const Point& p, Index first, Index last) const {
    Ray_count ray;
    const auto cross_edge = [&](Index from, Index to) -> void {
      const Point &a = borders_.point(from), &b = borders_.point(to);
      ray.cross(compare_points(Kernel(), p, a), compare_points(Kernel(), p, b),
                [&]() -> Sign { return orient(Kernel(), a, b, p); });
    };
    cross_edge(last, first);
    borders_.index().for_each_edge_below(borders_.index().frame.box(p.bbox()), first, last - 1,
                                         [&](Index step) -> bool {
                                           cross_edge(step, step + 1);
                                           return true;
                                         });
    return ray.is_on_edge || ray.winding != 0;
  }

  void take_shortcut(Index first, Index last) {
    for (Index step = next_[first]; step != last; step = next_[step]) is_removed_[borders_.vertex(step)] = 1;
    next_[first] = last;
    has_removed_ = true;
  }

  const Shapes_2<Kernel>& shapes_;
  Border_chains<Kernel> borders_;
  Reach<Kernel> reach_;
  /// For each step that is still there, where its edge now ends.
  std::vector<Index> next_;
  /// By the numbers of the vertices.
  std::vector<char> is_removed_;
  std::vector<Run> waiting_;
  bool has_removed_ = false;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_COVERAGE_INTERNAL_SIMPLIFIER_H
