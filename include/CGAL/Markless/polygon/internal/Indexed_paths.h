// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_POLYGON_INTERNAL_INDEXED_PATHS_H
#define CGAL_MARKLESS_POLYGON_INTERNAL_INDEXED_PATHS_H

#include <CGAL/Markless/core/Location_kind.h>
#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/Path_index.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/core/internal/memory.h>
#include <CGAL/Markless/core/internal/orientation.h>
#include <CGAL/Markless/core/internal/spatial_order.h>
#include <CGAL/Markless/shape/internal/operands.h>
#include <CGAL/Markless/shape/internal/table_input.h>

#include <CGAL/Bbox_2.h>
#include <CGAL/enum.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// What a `Polygon_index_2` is made of: the points of all *parts* in one array, and their index, in which
/// each part is a run. A part is a polygon, a line or a point.
template <class Kernel>
class Indexed_paths {
  using Point = typename Kernel::Point_2;

public:
  template <class ShapeRange>
  explicit Indexed_paths(const ShapeRange& shapes) {
    // The first pass only counts, which is quicker than growing the array.
    std::size_t point_count = 0;
    for (const Range_value<ShapeRange>& item : shapes)
      for_each_path(item,
                    [&point_count](const auto& path, Kind, bool) -> void { point_count += path.size() + 1; });
    reserve_large(points_, to_index(point_count, "points"));
    for (const Range_value<ShapeRange>& item : shapes) {
      for_each_path(item, [this](const auto& path, Kind kind, bool is_first) -> void {
        this->add_path(path, kind, is_first);
      });
      item_count_ = to_index(std::size_t{item_count_} + 1, "shapes");
    }
    make_boxes();
  }

  /// If it `ignores_collapsed`, an edge of length zero holds no point, as in a subdivision.
  Indexed_paths(const Shapes_2<Kernel>& shapes, bool ignores_collapsed)
      : ignores_collapsed_(ignores_collapsed) {
    const Shape_layout& layout = shapes.layout();
    reserve_large(points_,
                  to_index(std::size_t{layout.number_of_points()} + layout.number_of_paths(), "points"));
    std::vector<Ring_set> sets;
    for (; item_count_ < shapes.size(); ++item_count_) {
      for (const Index part : layout.parts(item_count_)) {
        for (const Index path : layout.paths(part)) {
          if (layout.kind(part) == Part_kind::lines) add_path(shapes.path(path), Kind::line, true);
          if (layout.kind(part) != Part_kind::points) continue;
          for (const Index i : layout.points(path))
            add_path(std::array<Point, 1>{shapes.point(i)}, Kind::point, true);
        }
      }
      sets.clear();
      list_ring_sets(shapes, item_count_, sets);
      for (const Ring_set& set : sets) {
        const Index first_point = layout.path_offsets()[set.first_path];
        for (Index path = set.first_path; path < set.end_path; ++path)
          add_path(shapes.path(path), set.rule == Fill_rule::nonzero ? Kind::nonzero : Kind::even_odd,
                   layout.path_offsets()[path] == first_point);
      }
    }
    make_boxes();
  }

  Index item_count() const { return item_count_; }

  /// Calls `take(item, side)` for each part that holds `p`.
  template <class Take>
  CGAL_MARKLESS_INLINE void for_each_part_at(const Point& p, const Take& take) const {
    const Float_box at = index_.frame.box(p.bbox());
    index_.runs.for_each(at, [&](Index place) -> void {
      const Part& part = parts_[place];
      if (const Bounded_side side = side_in_part(part, p, at); side != ON_UNBOUNDED_SIDE)
        take(part.item, side);
    });
  }

  /// For a point on some path: whether the subdivision of all paths has a vertex there, or only an edge.
  Location_kind kind_at(const Point& p) const {
    const Float_box at = index_.frame.box(p.bbox());
    const Point* first = nullptr;
    const auto is_plain = [&](Index edge) -> bool {
      const Point &a = points_[edge], &b = points_[edge + 1];
      const Sign order = compare_points(Kernel(), a, p) * compare_points(Kernel(), b, p);
      if (order == POSITIVE || orient(Kernel(), a, b, p) != COLLINEAR) return true;
      if (first == nullptr) first = &a;
      return order == NEGATIVE && orient(Kernel(), a, b, *first) == COLLINEAR;
    };
    const auto is_plain_part = [&](Index place) -> bool {
      return index_.edges.for_each_group(at, parts_[place].first_edge, parts_[place].last_edge,
                                         Box_pyramid<>::each_item(is_plain));
    };
    return index_.runs.for_each_group(at, Box_pyramid<>::each_item(is_plain_part)) ? Location_kind::edge
                                                                                   : Location_kind::vertex;
  }

private:
  enum class Kind : unsigned char { even_odd, nonzero, line, point };

  /// Edge i runs from point i to point i + 1. The edges between two paths have empty boxes.
  struct Part {
    Index first_edge, last_edge;
    Index first_path, item;
    Kind kind;
  };

  /// Calls `take(points, kind, is_first)`, where the first path of a polygon is its outer ring.
  template <class Item, class Take>
  static void for_each_path(const Item& polygons, const Take& take, Kind kind = Kind::even_odd) {
    for_each_polygon(polygons, [&](const auto& polygon) -> void {
      for_each_ring(polygon,
                    [&](const auto& ring, bool is_outer) -> void { take(ring.container(), kind, is_outer); });
    });
  }

  template <class Take>
  static void for_each_path(const Shape_2<Kernel>& shape, const Take& take) {
    for (const Point& p : shape.points) take(std::array<Point, 1>{p}, Kind::point, true);
    for (const std::vector<Point>& line : shape.lines) take(line, Kind::line, true);
    for_each_path(shape.polygons, take,
                  shape.fill_rule == Fill_rule::nonzero ? Kind::nonzero : Kind::even_odd);
  }

  /// A ring ends with its first point again, and a line with its last. So every path has an edge.
  template <class Path>
  void add_path(const Path& path, Kind kind, bool is_first) {
    if (is_first) is_bounded_ = !path.empty();
    if (!is_first && !is_bounded_)
      throw Invalid_input_error("shape " + std::to_string(item_count_) + " is unbounded", {item_count_});
    if (path.empty()) return;
    for (const Point& p : path) require_finite_item<Kernel>(p, "shape", item_count_);
    if (is_first)
      parts_.push_back({starts_.back(), 0, static_cast<Index>(starts_.size() - 1), item_count_, kind});
    points_.insert(points_.end(), path.begin(), path.end());
    points_.push_back(kind == Kind::line ? Point(points_.back()) : path.front());
    starts_.push_back(static_cast<Index>(points_.size()));
    parts_.back().last_edge = starts_.back() - 2;
  }

  void make_boxes() {
    if (!points_.empty()) index_.frame = frame_at(points_.front().bbox());
    std::size_t path = 0, part = 0;
    index_.box_edges(
        starts_.back(), [this](Index i) -> Float_box { return index_.frame.box(points_[i].bbox()); },
        [&](Index e) -> bool {
          if (CGAL_MARKLESS_LIKELY(e + 1 != starts_[path + 1]))
            return !ignores_collapsed_ || parts_[part].kind == Kind::point || points_[e] != points_[e + 1];
          ++path;
          part += e > parts_[part].last_edge ? 1 : 0;
          return false;
        });
    std::vector<Float_box> boxes;
    boxes.reserve(parts_.size());
    for (const Part& each : parts_) boxes.push_back(index_.edges.box_of(each.first_edge, each.last_edge));

    const auto centre = [&boxes](Index i) -> Xy<double> {
      const std::array<float, 4>& b = boxes[i].bounds;
      // A part that has collapsed may have an empty box.
      if (b[Float_box::x_min] > b[Float_box::x_max]) return {0, 0};
      return {double{b[Float_box::x_min]} + b[Float_box::x_max],
              double{b[Float_box::y_min]} + b[Float_box::y_max]};
    };
    const std::vector<Index> order =
        Spatial_sorter<decltype(centre)>(centre).order(static_cast<Index>(parts_.size()));
    index_.runs.assign(static_cast<Index>(order.size()),
                       [&](Index i) -> Float_box { return boxes[order[i]]; });
    const std::vector<Part> given = parts_;
    for (std::size_t i = 0; i < order.size(); ++i) parts_[i] = given[order[i]];
  }

  CGAL_MARKLESS_INLINE Bounded_side side_in_part(const Part& part, const Point& p,
                                                 const Float_box& at) const {
    if (CGAL_MARKLESS_UNLIKELY(part.kind == Kind::nonzero)) return side_by_nonzero_rule(part, p, at);
    const Ray_count ray = cast_ray(part.first_edge, part.last_edge, p, at);
    if (ray.is_on_edge) return ON_BOUNDARY;
    return part.kind == Kind::even_odd && ray.winding % 2 != 0 ? ON_BOUNDED_SIDE : ON_UNBOUNDED_SIDE;
  }

  CGAL_MARKLESS_NOINLINE Bounded_side side_by_nonzero_rule(const Part& part, const Point& p,
                                                           const Float_box& at) const {
    // Only the rings that the ray meets are looked at.
    bool is_wound = false, is_in_hole = false;
    Index end = 0;
    const auto note_ring = [&](Index edge) -> bool {
      if (edge < end) return true;
      const auto next = std::upper_bound(starts_.begin() + part.first_path, starts_.end(), edge);
      end = *next;
      const Ray_count ray = cast_ray(next[-1], end - 2, p, at);
      (next[-1] == part.first_edge ? is_wound : is_in_hole) |= ray.winding != 0;
      return !ray.is_on_edge;
    };
    if (!index_.for_each_edge_below(at, part.first_edge, part.last_edge, note_ring)) return ON_BOUNDARY;
    return is_wound && !is_in_hole ? ON_BOUNDED_SIDE : ON_UNBOUNDED_SIDE;
  }

  CGAL_MARKLESS_INLINE Ray_count cast_ray(Index first_edge, Index last_edge, const Point& p,
                                          const Float_box& at) const {
    Ray_count ray;
    index_.for_each_edge_below(at, first_edge, last_edge, [&](Index edge) -> bool {
      const Point &a = points_[edge], &b = points_[edge + 1];
      ray.cross(compare_points(Kernel(), p, a), compare_points(Kernel(), p, b),
                [&]() -> Sign { return orient(Kernel(), a, b, p); });
      return true;
    });
    return ray;
  }

  std::vector<Point> points_;
  /// Where each path starts, and then the end of the last.
  std::vector<Index> starts_ = {0};
  /// Along a Hilbert curve.
  std::vector<Part> parts_;
  Path_index index_;
  Index item_count_ = 0;
  /// Whether the polygon that is being added has an outer ring.
  bool is_bounded_ = true;
  bool ignores_collapsed_ = false;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_POLYGON_INTERNAL_INDEXED_PATHS_H
