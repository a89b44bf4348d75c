// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_POLYGON_INTERNAL_INDEXED_PATHS_H
#define CGAL_MARKLESS_POLYGON_INTERNAL_INDEXED_PATHS_H

#include <CGAL/Markless/core/Location_kind.h>
#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/Box_pyramid.h>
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
#include <limits>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// What a `Polygon_index_2` is made of: the points of all *parts* in one array, boxes over the edges between
/// them, and boxes over the parts. A part is a polygon, a line or a point.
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
    const Float_box at = frame_.box(p.bbox());
    part_boxes_.for_each(at, [&](Index place) -> void {
      const Part& part = parts_[place];
      if (const Bounded_side side = side_in_part(part, p, at); side != ON_UNBOUNDED_SIDE)
        take(part.item, side);
    });
  }

  /// For a point on some path: whether the subdivision of all paths has a vertex there, or only an edge.
  Location_kind kind_at(const Point& p) const {
    const Float_box at = frame_.box(p.bbox());
    const Point* first = nullptr;
    const auto is_plain = [&](Index edge) -> bool {
      const Point &a = points_[edge], &b = points_[edge + 1];
      const Sign order = compare_points(Kernel(), a, p) * compare_points(Kernel(), b, p);
      if (order == POSITIVE || orient(Kernel(), a, b, p) != COLLINEAR) return true;
      if (first == nullptr) first = &a;
      return order == NEGATIVE && orient(Kernel(), a, b, *first) == COLLINEAR;
    };
    const auto is_plain_part = [&](Index place) -> bool {
      return edge_boxes_.for_each_group(at, parts_[place].first_edge, parts_[place].last_edge,
                                        Box_pyramid<>::each_item(is_plain));
    };
    return part_boxes_.for_each_group(at, Box_pyramid<>::each_item(is_plain_part)) ? Location_kind::edge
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
    if (!points_.empty()) {
      const Bbox_2 first = points_.front().bbox();
      frame_.origin = {std::clamp(first.xmin(), -0x1p1023, 0x1p1023),
                       std::clamp(first.ymin(), -0x1p1023, 0x1p1023)};
    }
    std::vector<Float_box> boxes(parts_.size());
    Float_box ahead = points_.empty() ? Float_box() : frame_.box(points_.front().bbox()), of_part;
    std::size_t path = 0, part = 0;
    edge_boxes_.assign(points_.empty() ? 0 : starts_.back() - 1, [&](Index e) -> Float_box {
      Float_box box = std::exchange(ahead, frame_.box(points_[e + 1].bbox()));
      if (CGAL_MARKLESS_UNLIKELY(e + 1 == starts_[path + 1])) {
        ++path;
        if (e > parts_[part].last_edge) boxes[part++] = std::exchange(of_part, Float_box());
        return {};
      }
      if (ignores_collapsed_ && parts_[part].kind != Kind::point && points_[e] == points_[e + 1]) return {};
      box.add(ahead);
      of_part.add(box);
      return box;
    });
    if (!parts_.empty()) boxes.back() = of_part;

    const auto centre = [&boxes](Index i) -> Xy<double> {
      const std::array<float, 4>& b = boxes[i].bounds;
      // A part that has collapsed may have an empty box.
      if (b[Float_box::x_min] > b[Float_box::x_max]) return {0, 0};
      return {double{b[Float_box::x_min]} + b[Float_box::x_max],
              double{b[Float_box::y_min]} + b[Float_box::y_max]};
    };
    const std::vector<Index> order =
        Spatial_sorter<decltype(centre)>(centre).order(static_cast<Index>(parts_.size()));
    part_boxes_.assign(static_cast<Index>(order.size()),
                       [&](Index i) -> Float_box { return boxes[order[i]]; });
    const std::vector<Part> given = parts_;
    for (std::size_t i = 0; i < order.size(); ++i) parts_[i] = given[order[i]];
  }

  CGAL_MARKLESS_INLINE Bounded_side side_in_part(const Part& part, const Point& p,
                                                 const Float_box& at) const {
    if (CGAL_MARKLESS_UNLIKELY(part.kind == Kind::nonzero)) return side_by_nonzero_rule(part, p, at);
    const std::optional<int> winding = winding_number(part.first_edge, part.last_edge, p, at);
    if (!winding) return ON_BOUNDARY;
    return part.kind == Kind::even_odd && *winding % 2 != 0 ? ON_BOUNDED_SIDE : ON_UNBOUNDED_SIDE;
  }

  CGAL_MARKLESS_NOINLINE Bounded_side side_by_nonzero_rule(const Part& part, const Point& p,
                                                           const Float_box& at) const {
    // Only the rings that the ray meets are looked at.
    bool is_wound = false, is_in_hole = false;
    Index end = 0;
    const auto note_rings = [&](Index first, unsigned mask) -> bool {
      for (; mask != 0; mask &= mask - 1) {
        if (first + lowest_bit(mask) < end) continue;
        const auto next =
            std::upper_bound(starts_.begin() + part.first_path, starts_.end(), first + lowest_bit(mask));
        end = *next;
        const std::optional<int> winding = winding_number(next[-1], end - 2, p, at);
        if (!winding) return false;
        (next[-1] == part.first_edge ? is_wound : is_in_hole) |= *winding != 0;
      }
      return true;
    };
    if (!edge_boxes_.for_each_group(ray_from(at), part.first_edge, part.last_edge, note_rings))
      return ON_BOUNDARY;
    return is_wound && !is_in_hole ? ON_BOUNDED_SIDE : ON_UNBOUNDED_SIDE;
  }

  static Float_box ray_from(Float_box at) {
    at.bounds[Float_box::x_min] = std::numeric_limits<float>::lowest();
    return at;
  }

  /// How often some edges cross the ray from `p` to the left downward, less how often upward. Nothing if `p`
  /// is on one of them.
  CGAL_MARKLESS_INLINE std::optional<int> winding_number(Index first_edge, Index last_edge, const Point& p,
                                                         const Float_box& at) const {
    int winding = 0;
    const auto cross_edges = [&](Index first, unsigned mask) -> bool {
      for (; mask != 0; mask &= mask - 1) {
        const Point &a = points_[first + lowest_bit(mask)], &b = (&a)[1];
        const int fall = int{a.y() > p.y()} - int{b.y() > p.y()};
        if (CGAL_MARKLESS_UNLIKELY(fall == 0)) {
          if (is_on_top(a, b, p)) return false;
          continue;
        }
        const Orientation side = orient(Kernel(), a, b, p);
        if (CGAL_MARKLESS_UNLIKELY(side == COLLINEAR)) return false;
        winding += fall * int{fall == int{side}};
      }
      return true;
    };
    if (!edge_boxes_.for_each_group(ray_from(at), first_edge, last_edge, cross_edges)) return std::nullopt;
    return winding;
  }

  /// For an edge that is wholly above `p`, or nowhere above it.
  static bool is_on_top(const Point& a, const Point& b, const Point& p) {
    return a == p || b == p || (a.y() == p.y() && b.y() == p.y() && (a.x() < p.x()) != (b.x() < p.x()));
  }

  std::vector<Point> points_;
  /// Where each path starts, and then the end of the last.
  std::vector<Index> starts_ = {0};
  /// Along a Hilbert curve.
  std::vector<Part> parts_;
  Box_frame frame_;
  Box_pyramid<> edge_boxes_, part_boxes_;
  Index item_count_ = 0;
  /// Whether the polygon that is being added has an outer ring.
  bool is_bounded_ = true;
  bool ignores_collapsed_ = false;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_POLYGON_INTERNAL_INDEXED_PATHS_H
