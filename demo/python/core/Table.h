// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_PYTHON_CORE_TABLE_H
#define MARKLESS_PYTHON_CORE_TABLE_H

#include <python/core/Array.h>

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/shape/Shapes_2.h>
#include <nanobind/stl/array.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/tuple.h>
#include <nanobind/stl/unique_ptr.h>

#include <memory>
#include <utility>
#include <vector>

namespace markless::python {

namespace ML = CGAL::Markless;
using Kernel = CGAL::Epick;
using Point = Kernel::Point_2;
using Shapes = ML::Shapes_2<Kernel>;
using Xy = std::array<double, 2>;
using Box = std::array<double, 4>;
using Pair = std::array<Index, 2>;

/// What a `markless.Shapes` holds. It owns its arrays and never changes, so no other thread can disturb a
/// call.
struct Table {
  Table(Shapes its_shapes, std::shared_ptr<const std::vector<double>> viewed = nullptr)
      : coordinates(std::move(viewed)), shapes(std::move(its_shapes)) {}

  std::shared_ptr<const std::vector<double>> coordinates;
  Shapes shapes;
};

inline Xy xy_of(const Point& p) { return {p.x(), p.y()}; }

inline std::vector<Point> points_of(const Coordinates& coordinates) {
  std::vector<Point> points;
  points.reserve(coordinates.shape(0));
  for (std::size_t i = 0; i < coordinates.shape(0); ++i)
    points.emplace_back(coordinates.data()[2 * i], coordinates.data()[2 * i + 1]);
  return points;
}

template <class T>
std::vector<T> vector_of(const Column<T>& column) {
  return {column.data(), column.data() + column.size()};
}

/// Binds a function or a method that runs without the GIL.
template <class Scope, class Function>
void define(Scope& scope, const char* name, Function function) {
  scope.def(name, std::move(function), nb::call_guard<nb::gil_scoped_release>());
}

// Each of these has a source of its own.
void bind_polygons(nb::module_& module);
void bind_coverage(nb::module_& module);
void bind_points(nb::module_& module);
void bind_meshes(nb::module_& module);
void bind_motion(nb::module_& module);
void bind_subdivision(nb::module_& module);
void bind_walks(nb::module_& module);

}  // namespace markless::python

#endif  // MARKLESS_PYTHON_CORE_TABLE_H
