// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_POLYGON_LABEL_POINTS_2_H
#define CGAL_MARKLESS_POLYGON_LABEL_POINTS_2_H

#include <CGAL/Markless/core/internal/Insider.h>
#include <CGAL/Markless/core/internal/Workers.h>
#include <CGAL/Markless/core/internal/instances.h>
#include <CGAL/Markless/polygon/internal/Disc_search.h>
#include <CGAL/Markless/shape/Shapes_2.h>
#include <CGAL/Markless/sweep/internal/Polygon_union.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Markless {

namespace internal {

/// Whether a point is in the interior of the covered faces.
template <class Kernel>
bool is_strictly_inside(const Covered_map<Kernel>& map, const typename Kernel::Point_2& p) {
  const Flat_arrays<Kernel>& arrays = Insider::arrays(map.flat);
  const Bbox_2 box = p.bbox();
  Ray_count ray;
  for (Index edge = 0; edge < arrays.supports.size(); ++edge) {
    if (map.is_covered[arrays.face_above(edge)] == map.is_covered[arrays.face_below(edge)]) continue;
    ray.cross(arrays.pool.compare_with_site(p, box, arrays.site_at(twin_of(2 * edge))),
              arrays.pool.compare_with_site(p, box, arrays.site_at(2 * edge)),
              [&]() -> Sign { return arrays.pool.side(arrays.supports[edge], p); });
  }
  return !ray.is_on_edge && ray.winding % 2 != 0;
}

template <class Kernel, class Point = typename Kernel::Point_2>
std::optional<Point> inner_point(const Covered_map<Kernel>& map) {
  std::optional<Point> found;
  Disc_search(map).for_each_centre([&](const Epick::Point_2& centre) -> bool {
    if (const Point p = convert_point<Point>(centre); is_strictly_inside(map, p)) found = p;
    return !found;
  });
  if constexpr (!has_floating_coordinates<Point>()) {
    // Any region holds an exact point: near enough to the middle of one of its lower edges.
    const auto covered = std::find(map.is_covered.begin(), map.is_covered.end(), 1);
    if (found || covered == map.is_covered.end()) return found;
    const typename Flat_subdivision_2<Kernel>::Halfedge h(
        Insider::arrays(map.flat).entry_of(static_cast<Index>(covered - map.is_covered.begin())));
    const Point a = map.flat.point(map.flat.source(h)), b = map.flat.point(map.flat.target(h));
    for (typename Kernel::Vector_2 step = (b - a).perpendicular(LEFT_TURN); !found; step = step / 1024) {
      if (const Point p = midpoint(a, b) + step; is_strictly_inside(map, p)) found = p;
    }
  }
  return found;
}

/// The point halfway along the longest line or ring of a shape. Without one, it is the vertex nearest to the
/// middle of the shape's box.
template <class Kernel, class Point = typename Kernel::Point_2>
Point point_on_paths(const Shapes_2<Kernel>& shapes, std::size_t shape, bool is_vertex) {
  const Shape_layout& layout = shapes.layout();
  const auto at = [&shapes](Index i) -> Xy<double> { return centre_of(shapes.point(i).bbox()); };
  // A small share of it, so that no sum overflows.
  const auto distance = [](const Xy<double>& p, const Xy<double>& q) -> double {
    return std::hypot(0x1p-40 * p.x - 0x1p-40 * q.x, 0x1p-40 * p.y - 0x1p-40 * q.y);
  };
  double most = 0;
  Index longest = no_index;
  for (const Index part : layout.parts(shape)) {
    if (layout.kind(part) == Part_kind::points || is_vertex) continue;
    for (const Index path : layout.paths(part)) {
      double length = 0;
      for (Index i = layout.path_offsets()[path] + 1; i < layout.path_offsets()[path + 1]; ++i)
        length += distance(at(i - 1), at(i));
      if (length > most) longest = path;
      most = std::max(most, length);
    }
  }
  if (longest == no_index) {
    const Xy<double> middle = centre_of(box_of_shape(shapes, shape));
    const Shape_layout::Numbers all(layout.first_point(shape), layout.first_point(shape + 1));
    return shapes.point(*std::min_element(all.begin(), all.end(), [&](Index i, Index j) -> bool {
      return distance(at(i), middle) < distance(at(j), middle);
    }));
  }
  Index i = layout.path_offsets()[longest];
  double rest = most / 2;
  for (; i + 2 < layout.path_offsets()[longest + 1] && distance(at(i), at(i + 1)) < rest; ++i)
    rest -= distance(at(i), at(i + 1));
  const double t = std::min(1.0, rest / distance(at(i), at(i + 1)));
  const auto mixed = [t](double a, double b) -> double { return a == b ? a : (1 - t) * a + t * b; };
  return convert_point<Point>(Epick::Point_2(mixed(at(i).x, at(i + 1).x), mixed(at(i).y, at(i + 1).y)));
}

/// `is_too_thin` gets a flag for each shape.
template <class Kernel>
Shapes_2<Kernel> label_table(const Shapes_2<Kernel>& shapes, std::vector<char>& is_too_thin,
                             const Workers& workers) {
  using Point = typename Kernel::Point_2;
  is_too_thin.assign(shapes.size(), 0);
  return workers.filled<Shapes_2<Kernel>>(shapes.size(), [&](Span span, Shapes_2<Kernel>& out) -> void {
    for (std::size_t shape = span.first; shape < span.last; out.close_shape(), ++shape) {
      if (shapes.layout().is_empty(shape)) continue;
      std::vector<Ring_set> sets;
      list_ring_sets(shapes, shape, sets);
      const bool has_polygons = !sets.empty();
      const std::optional<Point> inner =
          has_polygons ? inner_point(Polygon_union<Kernel>(shapes, std::move(sets)).map()) : std::nullopt;
      is_too_thin[shape] = has_polygons && !inner ? 1 : 0;
      out.add_part(Part_kind::points);
      out.add_path(std::array<Point, 1>{inner ? *inner : point_on_paths(shapes, shape, has_polygons)});
    }
  });
}

CGAL_MARKLESS_INSTANCE(coverage, Shapes_2<Epick> label_table(const Shapes_2<Epick>&, std::vector<char>&,
                                                             const Workers&));

}  // namespace internal

/// Returns one point for each shape, at which to put its label. See doc/polygons.md.
///
/// For a shape with an area, the point is strictly inside that area, as decided exactly. Its distance from
/// the boundary is within a hundredth of the radius of the largest inscribed circle, but for rounding. A
/// shape of lines gets the point halfway along its longest line, and a shape of points gets the one nearest
/// its middle.
///
/// \tparam ConcurrencyTag `CGAL::Sequential_tag` (default) or `CGAL::Parallel_tag`; the result is the same
/// \param too_thin optional: receives the indices of the shapes whose polygons have no area, or are so thin
///   that no point of the kernel was found in them. Each of those shapes gets one of its vertices.
/// \return a shape of one point for each shape. An empty shape stays empty.
/// \throws Non_finite_error with the index of a shape that is not finite
/// \throws Invalid_input_error with the index of a shape that is unbounded
///
/// A shape of n vertices mostly takes O(n log n) time.
template <class ConcurrencyTag = Sequential_tag, class Kernel>
Shapes_2<Kernel> label_points_2(const Shapes_2<Kernel>& shapes,
                                std::vector<std::size_t>* too_thin = nullptr) {
  std::vector<char> is_too_thin;
  Shapes_2<Kernel> labels = internal::label_table(internal::require_sound(shapes), is_too_thin,
                                                  internal::Workers(ConcurrencyTag()));
  if (too_thin == nullptr) return labels;
  too_thin->clear();
  for (std::size_t shape = 0; shape < shapes.size(); ++shape) {
    if (is_too_thin[shape] != 0) too_thin->push_back(shape);
  }
  return labels;
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_POLYGON_LABEL_POINTS_2_H
