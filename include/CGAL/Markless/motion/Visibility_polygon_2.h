// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_MOTION_VISIBILITY_POLYGON_2_H
#define CGAL_MARKLESS_MOTION_VISIBILITY_POLYGON_2_H

#include <CGAL/Markless/motion/internal/Triangular_expansion.h>
#include <CGAL/Markless/polygon/internal/ring_orientation.h>
#include <CGAL/Markless/polygon/measures_2.h>
#include <CGAL/Markless/polygon/validate_polygon_2.h>

#include <algorithm>
#include <iterator>
#include <memory>
#include <utility>
#include <vector>

namespace CGAL::Markless {

/// All that one point sees, as `Route_planner_2::visibility_polygon` returns it. It is exact with every
/// kernel, and has no parts without area. It never changes, and keeps the planner's data alive.
///
/// \tparam Kernel the kernel of the planner
template <class Kernel>
class Visibility_polygon_2 {
  using Exact = internal::Motion_kernel<Kernel>;
  using View = internal::View<Exact>;

public:
  /// Returns it as a valid multipolygon. That is one polygon without holes, unless the point is one at which
  /// obstacles touch. It is exact if `Result` constructs exactly, and otherwise rounded as doc/rounding.md
  /// says, which can split a thin ray or close it.
  template <class Result = Kernel>
  std::vector<Polygon_with_holes_2<Result>> polygons() const {
    std::vector<Polygon_with_holes_2<Result>> all;
    bool are_sound = true;
    for (internal::Point_ring<Result>& ring : rings<Result>()) {
      are_sound =
          are_sound && ring.size() > 2 && internal::ring_orientation<Result>(ring) == COUNTERCLOCKWISE;
      all.emplace_back().outer_boundary().container() = std::move(ring);
    }
    if constexpr (internal::has_floating_coordinates<typename Result::Point_2>()) {
      if (are_sound && !validate_polygon_2(all)) return all;
      all.clear();
      internal::write_covered_faces<Result>(internal::subdivide_area<Exact>(rings<Exact>()),
                                            std::back_inserter(all));
    }
    return all;
  }

  /// Returns the double nearest to the exact area.
  double area() const { return total_area_2(polygons<Exact>()); }

  /// For the library's own use.
  explicit Visibility_polygon_2(std::shared_ptr<const View> view) : view_(std::move(view)) {}

private:
  template <class Point>
  static Point point_at(const typename View::Corner& c) {
    if (c.b == nullptr)
      return c.a->error == 0 ? Point(c.a->at.x, c.a->at.y) : internal::convert_point<Point>(c.a->point);
    if (c.a->error + c.b->error + c.c->error + c.d->error == 0) {
      const auto plain = [](const internal::Spot<Exact>* p) -> Epick::Point_2 { return {p->at.x, p->at.y}; };
      return internal::construct_crossing<Point, Epick>(plain(c.a), plain(c.b), plain(c.c), plain(c.d));
    }
    const auto exact = [](const internal::Spot<Exact>* p)
        -> internal::Xy<typename internal::Exact_field<typename Exact::Point_2>::type> {
      return internal::exact_coordinates(p->point);
    };
    return internal::point_from<Point>(
        internal::crossing_point(exact(c.a), exact(c.b), exact(c.c), exact(c.d)));
  }

  /// With the nearest doubles, if `Result` rounds.
  template <class Result>
  internal::Area<Result> rings() const {
    using Point = typename Result::Point_2;
    internal::Area<Result> all;
    const std::vector<typename View::Piece>& pieces = view_->pieces;
    for (auto first = pieces.begin(), end = first; first != pieces.end(); first = end) {
      end = std::find_if(first + 1, pieces.end(),
                         [](const typename View::Piece& p) -> bool { return p.follows_gap; });
      internal::Point_ring<Result>& ring = all.emplace_back(2 * static_cast<std::size_t>(end - first) + 1);
      std::size_t size = 0;
      const auto add = [&](const typename View::Corner& corner) -> void {
        ring[size] = point_at<Point>(corner);
        size += size == 0 || ring[size] != ring[size - 1] ? 1 : 0;
      };
      if (first->follows_gap) add({&view_->eye.spot});
      for (auto piece = first; piece != end; ++piece) {
        // Most walls begin at the vertex where the one before has ended.
        if (piece == first || piece->first.a != piece[-1].last.a || piece->first.b != nullptr ||
            piece[-1].last.b != nullptr)
          add(piece->first);
        add(piece->last);
      }
      ring.resize(size > 1 && ring.front() == ring[size - 1] ? size - 1 : size);
    }
    return all;
  }

  std::shared_ptr<const View> view_;
};

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_MOTION_VISIBILITY_POLYGON_2_H
