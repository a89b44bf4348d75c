// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_COVERAGE_COMMON_BORDERS_2_H
#define CGAL_MARKLESS_COVERAGE_COMMON_BORDERS_2_H

#include <CGAL/Markless/core/Index_pair.h>
#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/sort_points.h>
#include <CGAL/Markless/coverage/internal/chains.h>
#include <CGAL/Markless/polygon/internal/related_pairs.h>
#include <CGAL/Markless/polygon/measures_2.h>
#include <CGAL/Markless/shape/Shapes_2.h>

#include <algorithm>
#include <array>
#include <string>
#include <vector>

namespace CGAL::Markless {

namespace internal {

/// Gathers what the paths of two shapes have in common. It can be used again.
template <class Kernel>
class Common_border {
  using Point = typename Kernel::Point_2;
  using Stretch = std::array<const Point*, 2>;

public:
  void add(const Indexed_part<Kernel>& a, const Indexed_part<Kernel>& b) {
    a.for_each_contact(b, a.box(), [&](Index i, Index j, Contact contact) -> bool {
      const Point &p = a.point(i), &q = a.point(i + 1), &r = b.point(j), &s = b.point(j + 1);
      if (contact == Contact::overlap) {
        stretches_.push_back(inner_ends<Kernel>(p, q, r, s));
      } else if (stretches_.empty()) {
        meetings_.push_back({&p, &r});
      }
      return true;
    });
  }

  /// Makes a shape of the stretches or, if there are none, of the points.
  void write(Shapes_2<Kernel>& out) {
    points_.clear();
    if (!stretches_.empty()) {
      write_lines(out);
    } else if (!meetings_.empty()) {
      for (const auto& [first, second] : meetings_)
        points_.push_back(meeting_point(first[0], first[1], second[0], second[1]));
      out.add_part(Part_kind::points);
      out.add_path(rank_points(points_, Kernel()).points);
    }
    out.close_shape();
    stretches_.clear();
    meetings_.clear();
  }

private:
  static Point meeting_point(const Point& p, const Point& q, const Point& r, const Point& s) {
    for (const Point* end : {&p, &q, &r, &s}) {
      if (is_on_segment<Kernel>(*end, p, q) && is_on_segment<Kernel>(*end, r, s)) return *end;
    }
    return construct_crossing<Point, Kernel>(p, q, r, s);
  }

  /// By their slopes, and parallel lines from the bottom up.
  static Comparison_result compare_lines(const Stretch& a, const Stretch& b) {
    const Sign by_slope = exact_sign<Turn_of_directions, Kernel>(*b[0], *b[1], *a[0], *a[1]);
    return by_slope != ZERO ? by_slope : orient(Kernel(), *b[0], *b[1], *a[0]);
  }

  /// A shape may run along itself, so stretches may overlap. They are cut at each other's ends first.
  void write_lines(Shapes_2<Kernel>& out) {
    std::sort(stretches_.begin(), stretches_.end(), [](const Stretch& a, const Stretch& b) -> bool {
      return a != b && compare_lines(a, b) == SMALLER;
    });
    for (const Stretch& stretch : stretches_) points_.insert(points_.end(), {*stretch[0], *stretch[1]});
    const Ranked_points<Point> ranked = rank_points(points_, Kernel());
    std::vector<Support> pieces;
    // The vertices of one line, each with 1 where a stretch starts and -1 where one ends.
    std::vector<std::pair<Index, int>> events;
    for (std::size_t i = 0; i < stretches_.size(); ++i) {
      events.insert(events.end(), {{ranked.ranks[2 * i], 1}, {ranked.ranks[2 * i + 1], -1}});
      if (i + 1 < stretches_.size() && compare_lines(stretches_[i], stretches_[i + 1]) == EQUAL) continue;
      std::sort(events.begin(), events.end());
      int depth = 0;
      for (std::size_t k = 0; k < events.size(); ++k) {
        if ((depth += events[k].second) > 0) pieces.push_back({events[k].first, events[k + 1].first});
      }
      events.clear();
    }
    const Segment_set segments(ranked.points.size(), [&pieces](const auto& add) -> void {
      for (const Support& piece : pieces) add(piece.left, piece.right);
    });
    const Index_lists chains = chains_of(segments, [](Index) -> bool { return false; });
    out.add_part(Part_kind::lines);
    for (std::size_t chain = 0; chain < chains.size(); ++chain) {
      points_.clear();
      for (const Index vertex : chains[chain]) points_.push_back(ranked.points[vertex]);
      out.add_path(points_);
    }
  }

  std::vector<Stretch> stretches_;
  /// The starts of two edges that meet.
  std::vector<std::array<const Point*, 2>> meetings_;
  std::vector<Point> points_;
};

}  // namespace internal

/// Returns the common border of each of some pairs of shapes: the stretches along which their lines and rings
/// run together, merged into lines that end only where the border ends or forks. It has the vertices of both
/// shapes and no others, so it is exact with any kernel.
///
/// A pair without such a stretch gets the points where its paths meet, of which a crossing is rounded to the
/// nearest doubles. If the paths do not meet at all, the shape is empty.
///
/// \tparam ConcurrencyTag `CGAL::Sequential_tag` (default) or `CGAL::Parallel_tag`; the result is the same
/// \param pairs indices in `shapes`, as from `find_neighbors_2`
/// \return one shape for each pair. `shape_lengths_2` measures them.
/// \throws Non_finite_error with the index of a shape that is not finite
/// \throws Invalid_input_error with the index of a shape that is unbounded, or of a pair that names no shape
///
/// A pair costs a test for each two of its edges whose boxes meet.
template <class ConcurrencyTag = Sequential_tag, class Kernel>
Shapes_2<Kernel> common_borders_2(const Shapes_2<Kernel>& shapes, const std::vector<Index_pair>& pairs) {
  using internal::Index;
  for (std::size_t i = 0; i < pairs.size(); ++i) {
    if (std::max(pairs[i][0], pairs[i][1]) >= shapes.size())
      throw Invalid_input_error("pair " + std::to_string(i) + " names a shape that does not exist", {i});
  }
  const internal::Indexed_paths<Kernel> paths(internal::require_sound(shapes), false);
  const internal::Index_lists parts = paths.parts_by_item();
  return internal::Workers(ConcurrencyTag())
      .filled<Shapes_2<Kernel>>(pairs.size(), [&](internal::Span span, Shapes_2<Kernel>& out) -> void {
        internal::Common_border<Kernel> border;
        for (std::size_t i = span.first; i < span.last; ++i) {
          const auto [few, many] = std::minmax(pairs[i][0], pairs[i][1], [&parts](Index a, Index b) -> bool {
            return parts[a].size() < parts[b].size();
          });
          for (const Index own : parts[few]) {
            const internal::Indexed_part<Kernel> part(paths, own);
            paths.for_each_near_part(parts[many], part.box(), [&](Index other) -> void {
              border.add(part, {paths, other});
            });
          }
          border.write(out);
        }
      });
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_COVERAGE_COMMON_BORDERS_2_H
