// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_POLYGON_REPAIR_2_H
#define CGAL_MARKLESS_POLYGON_REPAIR_2_H

#include <CGAL/Markless/core/internal/call_forms.h>
#include <CGAL/Markless/polygon/Shape_2.h>
#include <CGAL/Markless/polygon/internal/Shape_meter.h>
#include <CGAL/Markless/polygon/internal/ring_orientation.h>
#include <CGAL/Markless/polygon/measures_2.h>
#include <CGAL/Markless/polygon/validate_polygon_2.h>
#include <CGAL/Markless/sweep/internal/Polygon_union.h>

// Programs may rely on getting these through this header.
#include <CGAL/Markless/sweep/make_subdivision_2.h>

#include <cstddef>
#include <utility>
#include <vector>

namespace CGAL::Markless {

namespace internal {

/// Some repaired shapes, and their measures if those are wanted.
template <class Kernel>
class Repaired_shapes {
public:
  void add(const Shapes_2<Kernel>& given, std::size_t shape, bool measures) {
    for (const Index part : given.layout().parts(shape)) {
      if (is_polygon(given.layout().kind(part))) continue;
      copy_part(given, part, shapes);
      if (measures) meter.add_part(given, part);
    }
    std::vector<Polygon_with_holes_2<Kernel>> polygons = polygons_of_shape(given, shape);
    bool has_area = false;
    if (!validate_polygon_2(polygons)) {
      for (Polygon_with_holes_2<Kernel>& polygon : polygons) has_area |= add_valid(polygon, measures);
    } else {
      std::vector<Ring_set> sets;
      list_ring_sets(given, shape, sets);
      has_area = write_region(Polygon_union<Kernel>(given, std::move(sets)).map(), shapes,
                              measures ? &meter : nullptr);
    }
    shapes.close_shape();
    if (!has_area && shapes.layout().parts(shapes.size() - 1).empty())
      meter.measures.empty_shapes.push_back(shape);
  }

  void append(const Repaired_shapes& other) {
    shapes.append(other.shapes);
    meter.append(other.meter);
  }

  Shapes_2<Kernel> shapes;
  Shape_meter<Kernel> meter;

private:
  /// Each ring keeps its first point. Returns false for a polygon without any.
  bool add_valid(Polygon_with_holes_2<Kernel>& polygon, bool measures) {
    if (polygon.is_unbounded()) return false;
    const auto orient = [&](Polygon_2<Kernel>& ring, Orientation way) -> void {
      if (ring.container().front() == ring.container().back()) ring.container().pop_back();
      if (ring_orientation<Kernel>(ring.container()) != way) ring.reverse_orientation();
      if (measures) meter.area.add_ring(ring.container());
    };
    orient(polygon.outer_boundary(), COUNTERCLOCKWISE);
    for (Polygon_2<Kernel>& hole : polygon.holes()) orient(hole, CLOCKWISE);
    shapes.add_polygons(polygon);
    ++meter.measures.number_of_polygons;
    return true;
  }
};

template <class Kernel>
Shapes_2<Kernel> repair_table(const Shapes_2<Kernel>& shapes, Shape_measures* measures,
                              const Workers& workers) {
  Repaired_shapes<Kernel> all = workers.filled<Repaired_shapes<Kernel>>(
      shapes.size(), [&](Span span, Repaired_shapes<Kernel>& out) -> void {
        for (std::size_t shape = span.first; shape < span.last; ++shape)
          out.add(shapes, shape, measures != nullptr);
      });
  if (measures != nullptr) *measures = std::move(all.meter).finish();
  return std::move(all.shapes);
}

CGAL_MARKLESS_INSTANCE(shapes,
                       Shapes_2<Epick> repair_table(const Shapes_2<Epick>&, Shape_measures*, const Workers&));

template <class Kernel>
std::vector<Polygon_with_holes_2<Kernel>> repaired_polygons(const Shape_2<Kernel>& shape) {
  Shapes_2<Kernel> table;
  table.add_polygons(shape.polygons);
  table.close_shape(shape.fill_rule);
  return repair_table(table, nullptr, {})[0].polygons;
}

}  // namespace internal

/// Makes the polygons of each shape a valid multipolygon, each shape by itself and by its fill rule.
/// Polygons that are valid already keep their vertices, and are only turned the right way round. Points and
/// lines stay as they are.
///
/// \tparam ConcurrencyTag `CGAL::Sequential_tag` (default) or `CGAL::Parallel_tag`; the result is the same
/// \param measures optional: receives the counts and measures of the exact result
/// \return one shape for each shape of the input. It is exact if the kernel constructs exactly, and otherwise
///   rounded as doc/rounding.md says. A polygon without area leaves nothing.
/// \throws Non_finite_error with the index of a shape that is not finite
/// \throws Invalid_input_error with the index of a shape that is unbounded
///
/// Takes O((n + k) log n) time for n edges, with k crossings within the shapes.
template <class ConcurrencyTag = Sequential_tag, class Kernel>
Shapes_2<Kernel> repair_2(const Shapes_2<Kernel>& shapes, Shape_measures* measures = nullptr) {
  internal::require_sound(shapes);
  return internal::repair_table(shapes, measures, internal::Workers(ConcurrencyTag()));
}

/// Repairs a range of shapes, which it copies into a table.
///
/// \tparam ShapeRange a range of `Shape_2`, `Polygon_with_holes_2` or `Polygon_2`; or just one of those
template <class ShapeRange>
std::vector<Shape_2<internal::Input_kernel<ShapeRange>>> repair_2(const ShapeRange& shapes,
                                                                  Shape_measures* measures = nullptr) {
  return internal::as_vector(Markless::repair_2<Sequential_tag>(internal::as_table(shapes), measures));
}

CGAL_MARKLESS_ACCEPT_ITERATORS(repair_2)

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_POLYGON_REPAIR_2_H
