// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SHAPE_SHAPE_LAYOUT_H
#define CGAL_MARKLESS_SHAPE_SHAPE_LAYOUT_H

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/shape/Fill_rule.h>
#include <CGAL/Markless/shape/internal/Held_array.h>

#include <CGAL/assertions.h>

#include <boost/range/irange.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <numeric>
#include <string>
#include <utility>
#include <vector>

namespace CGAL::Markless {

/// What one part of a shape is.
enum class Part_kind : std::uint8_t {
  /// Each point of its paths is a lone point.
  points,
  /// Each of its paths is a line.
  lines,
  /// Its paths are the rings of a polygon, with the outer ring first.
  polygon,
  /// A further polygon of a multipolygon. The even-odd rule reads its rings together with those of the
  /// polygon just before it in the shape. If there is no such polygon, or the rule is `Fill_rule::nonzero`,
  /// it is a plain polygon.
  further_polygon
};

/// Returns whether the paths of such a part are rings.
constexpr bool is_polygon(Part_kind kind) { return kind >= Part_kind::polygon; }

/// An array of offsets that belongs to the caller. It has one offset more than it has items, and starts with
/// zero. Without an array, each item has just one element.
struct Offset_view {
  /// The first offset, or null.
  const std::uint32_t* data = nullptr;
  /// The number of offsets.
  std::size_t size = 0;
};

/// How a flat array of points is divided into shapes. It is all of a `Shapes_2` but the coordinates.
///
/// A *shape* is a run of parts, a *part* is a run of paths, and a *path* is a run of points. Each of the
/// three levels is an array of offsets into the next, as in GeoArrow. Parts, paths and points are numbered
/// through the whole table. A member that takes a number requires it to be in range, and takes constant time
/// unless it says otherwise.
class Shape_layout {
public:
  /// The type of the numbers and the offsets.
  using Index = std::uint32_t;
  /// A range of consecutive numbers.
  using Numbers = boost::integer_range<Index>;

  /// Makes a layout without shapes.
  Shape_layout() = default;

  /// Copies a layout. The copy of a view is a view.
  Shape_layout(const Shape_layout&) = default;
  /// Copies a layout, as the constructor does.
  Shape_layout& operator=(const Shape_layout&) = default;
  /// Leaves the other layout without shapes.
  Shape_layout(Shape_layout&& other) noexcept { *this = std::move(other); }
  /// Leaves the other layout without shapes.
  Shape_layout& operator=(Shape_layout&& other) noexcept {
    paths_ = std::exchange(other.paths_, {&zero, 1});
    parts_ = std::exchange(other.parts_, {&zero, 1});
    shapes_ = std::exchange(other.shapes_, {&zero, 1});
    kinds_ = std::move(other.kinds_);
    is_nonzero_ = std::move(other.is_nonzero_);
    return *this;
  }

  /// Views the caller's offsets, which must outlive the layout and its copies.
  ///
  /// \param kind the kind of all the parts. For multipolygons, that is `Part_kind::further_polygon`.
  /// \param point_count the number of points that the paths divide
  /// \param paths, parts, shapes the offsets of the paths among the points, of the parts among the paths, and
  ///   of the shapes among the parts
  /// \throws Invalid_input_error if some offsets do not rise from zero to the size of the level below them
  /// \throws Size_error if there are more points than 32-bit indices hold
  Shape_layout(Part_kind kind, std::size_t point_count, Offset_view paths, Offset_view parts = {},
               Offset_view shapes = {}, Fill_rule rule = Fill_rule::even_odd)
      : paths_(checked(paths, point_count, "paths")),
        parts_(checked(parts, paths_.size() - 1, "parts")),
        shapes_(checked(shapes, parts_.size() - 1, "shapes")),
        kinds_(std::vector<Part_kind>(parts_.size() - 1, kind)),
        is_nonzero_(std::vector<char>(rule == Fill_rule::nonzero ? shapes_.size() - 1 : 0, 1)) {}

  /// Returns a layout that views the arrays of this one, until this one changes or ends.
  Shape_layout view() const { return {*this, Viewing()}; }

  /// Returns the number of shapes.
  std::size_t size() const { return shapes_.size() - 1; }
  /// Returns the number of parts in all shapes.
  Index number_of_parts() const { return static_cast<Index>(kinds_.size()); }
  /// Returns the number of paths in all parts.
  Index number_of_paths() const { return static_cast<Index>(paths_.size() - 1); }
  /// Returns the number of points in all paths.
  Index number_of_points() const { return paths_.back(); }

  /// Returns the `size() + 1` offsets of the shapes among the parts.
  const Index* shape_offsets() const { return shapes_.data(); }
  /// Returns the `number_of_parts() + 1` offsets of the parts among the paths.
  const Index* part_offsets() const { return parts_.data(); }
  /// Returns the `number_of_paths() + 1` offsets of the paths among the points.
  const Index* path_offsets() const { return paths_.data(); }

  /// Returns the numbers of the parts of a shape.
  Numbers parts(std::size_t shape) const { return {shapes_[shape], shapes_[shape + 1]}; }
  /// Returns the numbers of the paths of a part.
  Numbers paths(Index part) const { return {parts_[part], parts_[part + 1]}; }
  /// Returns the numbers of the points of a path.
  Numbers points(Index path) const { return {paths_[path], paths_[path + 1]}; }
  /// Returns the number of the first point of a shape. For `size()`, that is the end of the last shape.
  Index first_point(std::size_t shape) const { return paths_[parts_[shapes_[shape]]]; }
  /// Returns the number of the path that holds a point, in logarithmic time.
  Index path_of(Index point) const {
    CGAL_precondition(point < number_of_points());
    return static_cast<Index>(std::upper_bound(paths_.data(), paths_.data() + paths_.size(), point) -
                              paths_.data() - 1);
  }

  /// Returns what a part is.
  Part_kind kind(Index part) const { return kinds_[part]; }
  /// Returns how the polygons of a shape are read.
  Fill_rule fill_rule(std::size_t shape) const {
    return shape < is_nonzero_.size() && is_nonzero_[shape] != 0 ? Fill_rule::nonzero : Fill_rule::even_odd;
  }
  /// Returns whether a shape has no points at all.
  bool is_empty(std::size_t shape) const { return first_point(shape) == first_point(shape + 1); }

  /// Starts a part of the shape that is being added.
  ///
  /// \throws Size_error if there are more parts than 32-bit indices hold
  void add_part(Part_kind kind) {
    require_room(kinds_.size());
    kinds_.to_change().push_back(kind);
    parts_.to_change().push_back(number_of_paths());
  }

  /// Adds a path of the next `size` points to the part that was started last.
  ///
  /// \throws Invalid_input_error if the shape that is being added has no part yet
  /// \throws Size_error if there are more paths or points than 32-bit indices hold
  void add_path(std::size_t size) {
    if (shapes_.back() == number_of_parts()) throw Invalid_input_error("a path needs a part to belong to");
    require_room(paths_.size());
    require_room(number_of_points() + size);
    paths_.to_change().push_back(number_of_points() + static_cast<Index>(size));
    parts_.to_change().back() = number_of_paths();
  }

  /// Makes a shape of the parts that were added since the last shape. There may be none.
  ///
  /// \throws Size_error if there are more shapes than 32-bit indices hold
  void close_shape(Fill_rule rule = Fill_rule::even_odd) {
    require_room(shapes_.size());
    shapes_.to_change().push_back(number_of_parts());
    set_fill_rule(size() - 1, rule);
  }

  /// Changes how the polygons of a shape are read.
  void set_fill_rule(std::size_t shape, Fill_rule rule) {
    if (rule == fill_rule(shape)) return;
    std::vector<char>& flags = is_nonzero_.to_change();
    flags.resize(std::max(flags.size(), shape + 1));
    flags[shape] = rule == Fill_rule::nonzero ? 1 : 0;
  }

  /// Adds the shapes of another layout, whose points follow those of this one.
  ///
  /// \throws Size_error if the sum is more than 32-bit indices hold
  void append(const Shape_layout& other) {
    require_room(std::max({size() + other.size(), kinds_.size() + other.kinds_.size(),
                           paths_.size() + other.paths_.size(),
                           std::size_t{number_of_points()} + other.number_of_points()}));
    for (std::size_t shape = 0; shape < std::min(other.size(), other.is_nonzero_.size()); ++shape)
      set_fill_rule(size() + shape, other.fill_rule(shape));
    append_raised(shapes_, other.shapes_, number_of_parts());
    append_raised(parts_, other.parts_, number_of_paths());
    append_raised(paths_, other.paths_, number_of_points());
    const Index count = other.number_of_parts();
    for (Index part = 0; part < count; ++part) kinds_.to_change().push_back(other.kind(part));
  }

private:
  using Offsets = internal::Held_array<Index>;
  struct Viewing {};

  Shape_layout(const Shape_layout& other, Viewing)
      : paths_(other.paths_.view()),
        parts_(other.parts_.view()),
        shapes_(other.shapes_.view()),
        kinds_(other.kinds_.view()),
        is_nonzero_(other.is_nonzero_.view()) {}

  /// The library's indices keep one bit free.
  static void require_room(std::size_t count) {
    if (count >= std::numeric_limits<Index>::max() / 2)
      throw Size_error("the table of shapes is too large for 32-bit indices");
  }

  static Offsets checked(Offset_view given, std::size_t below, const std::string& level) {
    require_room(std::max(below, given.size));
    if (given.data == nullptr) {
      std::vector<Index> each(below + 1);
      std::iota(each.begin(), each.end(), Index{0});
      return Offsets(std::move(each));
    }
    const Index* const end = given.data + given.size;
    if (given.size == 0 || given.data[0] != 0 || end[-1] != below || !std::is_sorted(given.data, end))
      throw Invalid_input_error("the offsets of the " + level + " must rise from 0 to " +
                                std::to_string(below));
    return {given.data, given.size};
  }

  /// Both arrays may be the same.
  static void append_raised(Offsets& offsets, const Offsets& more, Index shift) {
    std::vector<Index>& own = offsets.to_change();
    for (std::size_t i = 1, end = more.size(); i < end; ++i) own.push_back(more[i] + shift);
  }

  /// It is viewed until there is something to add, so an empty layout allocates nothing.
  static constexpr Index zero = 0;

  Offsets paths_{&zero, 1}, parts_{&zero, 1}, shapes_{&zero, 1};
  internal::Held_array<Part_kind> kinds_;
  /// The shapes beyond its end have the even-odd rule.
  internal::Held_array<char> is_nonzero_;
};

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_SHAPE_SHAPE_LAYOUT_H
