// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SHAPE_SHAPES_2_H
#define CGAL_MARKLESS_SHAPE_SHAPES_2_H

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/shape/Shape_2.h>
#include <CGAL/Markless/shape/Shape_layout.h>
#include <CGAL/Markless/shape/internal/Held_array.h>
#include <CGAL/Markless/shape/internal/operands.h>

#include <boost/iterator/counting_iterator.hpp>
#include <boost/iterator/transform_iterator.hpp>
#include <boost/range/iterator_range_core.hpp>

#include <cstddef>
#include <iterator>
#include <type_traits>
#include <utility>
#include <vector>

namespace CGAL::Markless {

/// A table of features: the points of all shapes in one array, and a `Shape_layout` that divides them. The
/// calls on features take such a table and return one. See doc/polygons.md.
///
/// A table owns its arrays, or views the caller's. Adding to a view copies its arrays first. A ring may
/// repeat its first point at its end, and each ring that the library adds does so. The calls that take a
/// table check that its points are finite. A table is also a range of `Shape_2`s, which are made as they are
/// read.
///
/// \tparam Kernel the kernel of the points
template <class Kernel>
class Shapes_2 {
  struct Point_reader;
  struct Shape_reader;

public:
  /// The type of the points.
  using Point_2 = typename Kernel::Point_2;
  /// The type of the numbers of parts, paths and points.
  using Index = Shape_layout::Index;
  /// What the iterators give.
  using value_type = Shape_2<Kernel>;
  /// It gives a copy of each shape.
  using const_iterator =
      boost::transform_iterator<Shape_reader, boost::counting_iterator<Index>, value_type, value_type>;
  /// A table is changed only through its members.
  using iterator = const_iterator;
  /// The points of one path, as a range that lasts as long as the table stays as it is.
  using Path = boost::iterator_range<
      boost::transform_iterator<Point_reader, boost::counting_iterator<Index>, Point_2, Point_2>>;

  /// Makes a table without shapes.
  Shapes_2() = default;

  /// Copies some shapes.
  ///
  /// \tparam ShapeRange a range of anything that `push_back` takes
  template <class ShapeRange, class = internal::Range_value<ShapeRange>>
  explicit Shapes_2(const ShapeRange& shapes) {
    for (const internal::Range_value<ShapeRange>& shape : shapes) push_back(shape);
  }

  /// Views the caller's coordinates, which must outlive the table and its copies.
  ///
  /// \param coordinates the x and then the y of each of the `layout.number_of_points()` points
  /// \param stride the number of doubles from one point to the next, such as 3 for points with heights
  /// \throws Invalid_input_error if the stride is less than 2
  Shapes_2(const double* coordinates, std::size_t stride, Shape_layout layout)
      : layout_(std::move(layout)), coordinates_(coordinates), stride_(stride) {
    if (stride < 2) throw Invalid_input_error("a point has at least two coordinates");
  }

  /// Views the caller's `layout.number_of_points()` points, which must outlive the table and its copies.
  Shapes_2(const Point_2* points, Shape_layout layout)
      : layout_(std::move(layout)), points_(points, layout_.number_of_points()) {}

  /// Returns the number of shapes.
  std::size_t size() const { return layout_.size(); }
  /// Returns whether there are no shapes.
  bool empty() const { return size() == 0; }
  /// Returns how the points are divided.
  const Shape_layout& layout() const { return layout_; }

  /// Returns a point, by its number in the whole table.
  CGAL_MARKLESS_INLINE Point_2 point(Index number) const {
    if (coordinates_ == nullptr) return points_[number];
    return Point_2(coordinates_[number * stride_], coordinates_[number * stride_ + 1]);
  }

  /// Returns the points of a path, by its number in the whole table.
  Path path(Index number) const {
    using Iterator = typename Path::iterator;
    const Index* const offsets = layout_.path_offsets() + number;
    return {Iterator(offsets[0], {this}), Iterator(offsets[1], {this})};
  }

  /// Returns a copy of one shape, in time linear in its size. A `Shape_2` has no multipolygons, so
  /// under the even-odd rule the rings of a `Part_kind::further_polygon` join the holes of the polygon before
  /// it. That keeps the area.
  Shape_2<Kernel> operator[](std::size_t place) const {
    Shape_2<Kernel> shape({}, {}, {}, layout_.fill_rule(place));
    bool can_join = false;
    for (const Index part : layout_.parts(place)) {
      const Part_kind kind = layout_.kind(part);
      bool is_hole = can_join && kind == Part_kind::further_polygon;
      can_join = is_polygon(kind) && shape.fill_rule == Fill_rule::even_odd;
      if (is_polygon(kind) && !is_hole) shape.polygons.emplace_back();
      for (const Index number : layout_.paths(part)) {
        std::vector<Point_2> points;
        points.reserve(layout_.points(number).size());
        for (const Index i : layout_.points(number)) points.push_back(point(i));
        if (kind == Part_kind::points) {
          shape.points.insert(shape.points.end(), points.begin(), points.end());
        } else if (kind == Part_kind::lines) {
          shape.lines.push_back(std::move(points));
        } else {
          if (points.size() > 1 && points.front() == points.back()) points.pop_back();
          Polygon_with_holes_2<Kernel>& polygon = shape.polygons.back();
          (std::exchange(is_hole, true) ? polygon.holes().emplace_back() : polygon.outer_boundary())
              .container() = std::move(points);
        }
      }
    }
    return shape;
  }

  /// Calls `take(p, q, shape)` with the ends of each segment of a line or a ring, and with the index of its
  /// shape, in the order of the table. A segment of length zero is left out.
  template <class Take>
  void for_each_segment(const Take& take) const {
    for (std::size_t shape = 0; shape < size(); ++shape) {
      for (const Index part : layout_.parts(shape)) {
        if (layout_.kind(part) == Part_kind::points) continue;
        for (const Index number : layout_.paths(part)) {
          const Shape_layout::Numbers points = layout_.points(number);
          for (const Index i : points) {
            if (i == points.back() && !is_polygon(layout_.kind(part))) break;
            const Point_2 p = point(i), q = point(i == points.back() ? points.front() : i + 1);
            if (p != q) take(p, q, shape);
          }
        }
      }
    }
  }

  /// Returns an iterator at the first shape.
  const_iterator begin() const { return const_iterator(Index{0}, {this}); }
  /// Returns an iterator past the last shape.
  const_iterator end() const { return const_iterator(static_cast<Index>(size()), {this}); }

  /// Adds a shape, with its points, then its lines, and then its polygons.
  void push_back(const Shape_2<Kernel>& shape) {
    if (!shape.points.empty()) {
      add_part(Part_kind::points);
      add_path(shape.points);
    }
    if (!shape.lines.empty()) add_part(Part_kind::lines);
    for (const std::vector<Point_2>& line : shape.lines) add_path(line);
    add_polygons(shape.polygons);
    close_shape(shape.fill_rule);
  }

  /// Adds a `Polygon_2`, a `Polygon_with_holes_2` or a range of either, as one shape.
  template <class Operand>
  void push_back(const Operand& polygons) {
    add_polygons(polygons);
    close_shape();
  }

  /// Adds all the shapes of another table.
  void append(const Shapes_2& other) {
    std::vector<Point_2>& points = own_points();
    const Index count = other.layout_.number_of_points();
    layout_.append(other.layout_);
    for (Index i = 0; i < count; ++i) points.push_back(other.point(i));
  }

  /// Starts a part of the shape that is being added.
  void add_part(Part_kind kind) { layout_.add_part(kind); }

  /// Adds a range of points, as a path of the part that was started last. A ring gets its first point again.
  ///
  /// \throws Invalid_input_error if the shape that is being added has no part yet
  template <class PointRange>
  void add_path(const PointRange& path) {
    std::vector<Point_2>& points = own_points();
    const std::size_t size = static_cast<std::size_t>(std::distance(std::begin(path), std::end(path)));
    const bool closes =
        size > 0 && layout_.number_of_parts() > 0 && is_polygon(layout_.kind(layout_.number_of_parts() - 1));
    layout_.add_path(closes ? size + 1 : size);
    for (const Point_2& p : path) points.push_back(p);
    if (closes) points.push_back(Point_2(*std::begin(path)));
  }

  /// Adds each polygon of a `Polygon_2`, a `Polygon_with_holes_2` or a range of either, as a part of the
  /// shape that is being added.
  template <class Operand>
  void add_polygons(const Operand& polygons) {
    internal::for_each_polygon(polygons, [this](const auto& polygon) -> void {
      this->add_part(Part_kind::polygon);
      internal::for_each_ring(polygon,
                              [this](const auto& ring, bool) -> void { this->add_path(ring.container()); });
    });
  }

  /// Makes a shape of the parts that were added since the last shape. There may be none.
  void close_shape(Fill_rule rule = Fill_rule::even_odd) { layout_.close_shape(rule); }

private:
  struct Point_reader {
    Point_2 operator()(Index number) const { return table->point(number); }
    const Shapes_2* table = nullptr;
  };
  struct Shape_reader {
    Shape_2<Kernel> operator()(Index place) const { return (*table)[place]; }
    const Shapes_2* table = nullptr;
  };

  std::vector<Point_2>& own_points() {
    std::vector<Point_2>& points = points_.to_change();
    for (Index i = 0; coordinates_ != nullptr && i < layout_.number_of_points(); ++i)
      points.push_back(point(i));
    coordinates_ = nullptr;
    return points;
  }

  Shape_layout layout_;
  /// It is unused while there are `coordinates_`.
  internal::Held_array<Point_2> points_;
  const double* coordinates_ = nullptr;
  std::size_t stride_ = 2;
};

namespace internal {

template <class Item>
struct Item_kernel : Operand_kernel<Item> {};
template <class Kernel>
struct Item_kernel<Shape_2<Kernel>> : Type_tag<Kernel> {};

/// The kernel of a range of `Shape_2`s, or of polygons that each stand for a shape.
template <class ShapeRange>
using Shapes_kernel = typename Item_kernel<Range_value<ShapeRange>>::type;

}  // namespace internal

/// The kernel of a table is that of the shapes that it copies.
template <class ShapeRange>
Shapes_2(const ShapeRange&) -> Shapes_2<internal::Shapes_kernel<ShapeRange>>;

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_SHAPE_SHAPES_2_H
