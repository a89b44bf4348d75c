// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_MOTION_INTERNAL_FIGURE_H
#define CGAL_MARKLESS_MOTION_INTERNAL_FIGURE_H

#include <CGAL/Markless/motion/internal/Area.h>
#include <CGAL/Markless/shape/Shapes_2.h>

#include <cstddef>
#include <type_traits>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// An operand of a sum, as it is given.
template <class Exact>
struct Figure {
  /// The rings of each polygon, to be read by the even-odd rule.
  std::vector<Area<Exact>> polygons;
  /// Its lines, and its points as lines of one point. No line has one point twice in a row.
  Area<Exact> lines;
};

template <class Operand, class = void>
struct Figure_kernel : Item_kernel<Operand> {};
template <class Operand>
struct Figure_kernel<Operand, std::void_t<decltype(std::declval<const Range_value<Operand>&>().fill_rule)>>
    : Item_kernel<Range_value<Operand>> {};

template <class Exact, class Kernel>
void add_shape(const Shape_2<Kernel>& shape, std::size_t index, Figure<Exact>& figure) {
  for (const Polygon_with_holes_2<Kernel>& polygon : shape.polygons) {
    Area<Exact>& rings = figure.polygons.emplace_back();
    append_rings<Exact>(polygon, index, rings);
    if (shape.fill_rule == Fill_rule::even_odd || rings.empty()) continue;
    Polygon_with_holes_2<Exact> exact(Polygon_2<Exact>(rings.front().begin(), rings.front().end()));
    for (std::size_t i = 1; i < rings.size(); ++i) exact.add_hole({rings[i].begin(), rings[i].end()});
    Linework_2<Exact> linework;
    linework.add_polygon(exact, 0, shape.fill_rule);
    rings = covered_area<Exact>(make_subdivision_2(linework));
  }
  for (const typename Exact::Point_2& p : lazy_points<Exact>(shape.points, "shape", index))
    figure.lines.push_back({p});
  for (const std::vector<typename Kernel::Point_2>& given : shape.lines) {
    Point_ring<Exact> line = lazy_points<Exact>(given, "shape", index);
    line.erase(std::unique(line.begin(), line.end()), line.end());
    if (!line.empty()) figure.lines.push_back(std::move(line));
  }
}

/// From a `Shape_2`, a `Polygon_2`, a `Polygon_with_holes_2`, or a range of one of those.
template <class Exact, class Operand>
Figure<Exact> figure_of(const Operand& operand) {
  using Shape = Shape_2<typename Figure_kernel<Operand>::type>;
  Figure<Exact> figure;
  std::size_t index = 0;
  const auto add = [&](const auto& item) -> void {
    if constexpr (std::is_same_v<decltype(item), const Shape&>) {
      add_shape(item, index++, figure);
    } else {
      append_rings<Exact>(item, index++, figure.polygons.emplace_back());
    }
  };
  if constexpr (std::is_same_v<Operand, Shape> || is_detected<Polygon_kernel, Operand>) {
    add(operand);
  } else {
    for (const Range_value<Operand>& item : operand) add(item);
  }
  return figure;
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_MOTION_INTERNAL_FIGURE_H
