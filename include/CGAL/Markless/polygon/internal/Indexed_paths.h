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
  enum class Kind : unsigned char { even_odd, nonzero, line, point };

  /// Edge i runs from point i to point i + 1. The edges between two paths have empty boxes.
  struct Part {
    Index first_edge, last_edge;
    Index first_path, end_path, item;
    Kind kind;
  };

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
    make_boxes(nullptr);
  }

  /// If it `ignores_collapsed`, an edge of length zero holds no point, as in a subdivision.
  Indexed_paths(const Shapes_2<Kernel>& shapes, bool ignores_collapsed, const Box_frame* frame = nullptr)
      : ignores_collapsed_(ignores_collapsed) {
    const Shape_layout& layout = shapes.layout();
    reserve_large(points_,
                  to_index(std::size_t{layout.number_of_points()} + layout.number_of_paths(), "points"));
    parts_.reserve(layout.number_of_parts());
    starts_.reserve(std::size_t{layout.number_of_paths()} + 1);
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
    make_boxes(frame);
  }

  /// With boxes that can be compared with those of another index.
  Indexed_paths(const Shapes_2<Kernel>& shapes, const Indexed_paths& other)
      : Indexed_paths(shapes, false, &other.index_.frame) {}

  Index item_count() const { return item_count_; }
  const Point& point(Index i) const { return points_[i]; }
  const std::vector<Index>& starts() const { return starts_; }
  /// A part's place here is also its place among the runs of the index.
  const std::vector<Part>& parts() const { return parts_; }
  const Path_index& index() const { return index_; }

  /// The places of the parts of each item, in ascending order.
  Index_lists parts_by_item() const {
    return group_by_key(item_count_, [this](const auto& add) -> void {
      for (Index place = 0; place < parts_.size(); ++place) add(parts_[place].item, place);
    });
  }

  /// Calls `take` with the places of the parts of one item whose boxes meet a box.
  template <class Take>
  void for_each_near_part(Index_range of_item, const Float_box& box, const Take& take) const {
    if (of_item.size() > Box_group::size) {
      return index_.runs.for_each(box, [&](Index place) -> void {
        if (parts_[place].item == parts_[*of_item.begin()].item) take(place);
      });
    }
    for (const Index place : of_item) {
      if (box.meets(index_.runs.box(place))) take(place);
    }
  }

  /// `at` is the box of the point.
  CGAL_MARKLESS_INLINE Bounded_side side_in_part(const Part& part, const Point& p,
                                                 const Float_box& at) const {
    const Sides sides = sides_in_part(part, Point_probe{p}, at);
    return sides.is_on_boundary ? ON_BOUNDARY : sides.is_below ? ON_BOUNDED_SIDE : ON_UNBOUNDED_SIDE;
  }

  /// For anything with the members of a `Point_probe`.
  template <class Probe>
  CGAL_MARKLESS_INLINE Sides sides_in_part(const Part& part, const Probe& probe, const Float_box& at) const {
    if (CGAL_MARKLESS_UNLIKELY(part.kind == Kind::nonzero)) return sides_by_nonzero_rule(part, probe, at);
    const Ray_count ray = cast_ray(part.first_edge, part.last_edge, probe, at);
    return part.kind == Kind::even_odd ? ray.by_even_odd_rule() : Sides{ray.is_on_edge};
  }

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
  /// What `cast_ray` asks of the start of a ray.
  struct Point_probe {
    CGAL_MARKLESS_INLINE Comparison_result compare(const Point& other) const {
      return compare_points(Kernel(), p, other);
    }
    CGAL_MARKLESS_INLINE Sign side(const Point& a, const Point& b) const { return orient(Kernel(), a, b, p); }
    const Point& p;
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
      parts_.push_back({starts_.back(), 0, static_cast<Index>(starts_.size() - 1), 0, item_count_, kind});
    points_.insert(points_.end(), path.begin(), path.end());
    if (kind == Kind::line || path.size() == 1 || points_.back() != path.front())
      points_.push_back(kind == Kind::line ? Point(points_.back()) : path.front());
    starts_.push_back(static_cast<Index>(points_.size()));
    parts_.back().last_edge = starts_.back() - 2;
    parts_.back().end_path = static_cast<Index>(starts_.size() - 1);
  }

  void make_boxes(const Box_frame* frame) {
    if (!points_.empty()) index_.frame = frame != nullptr ? *frame : frame_at(points_.front().bbox());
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

  template <class Probe>
  CGAL_MARKLESS_NOINLINE Sides sides_by_nonzero_rule(const Part& part, const Probe& probe,
                                                     const Float_box& at) const {
    // Only the rings that the ray meets are looked at. The outer ring comes first.
    Sides sides;
    Index end = 0;
    index_.for_each_edge_below(at, part.first_edge, part.last_edge, [&](Index edge) -> bool {
      if (edge < end) return true;
      const auto next = std::upper_bound(starts_.begin() + part.first_path, starts_.end(), edge);
      end = *next;
      const Ray_count ray = cast_ray(next[-1], end - 2, probe, at);
      sides.is_on_boundary |= ray.is_on_edge;
      if (ray.winding + ray.through != 0) sides.is_above = next[-1] == part.first_edge;
      if (ray.winding != 0) sides.is_below = next[-1] == part.first_edge;
      return true;
    });
    return sides;
  }

  template <class Probe>
  CGAL_MARKLESS_INLINE Ray_count cast_ray(Index first_edge, Index last_edge, const Probe& probe,
                                          const Float_box& at) const {
    Ray_count ray;
    index_.for_each_edge_below(at, first_edge, last_edge, [&](Index edge) -> bool {
      const Point &a = points_[edge], &b = points_[edge + 1];
      ray.cross(probe.compare(a), probe.compare(b), [&]() -> Sign { return probe.side(a, b); });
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
