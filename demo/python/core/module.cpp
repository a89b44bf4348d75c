// SPDX-License-Identifier: GPL-3.0-or-later
// The module `markless._core`: its errors and its tables. The package in Python checks the types of all
// arguments.

#include <python/core/Table.h>

#include <algorithm>
#include <cmath>
#include <exception>
#include <string>
#include <tuple>

namespace markless::python {
namespace tables {

void require_offsets(const Column<Index>& offsets, std::size_t items, std::size_t below) {
  const Index *const first = offsets.data(), *const end = first + offsets.size();
  if (offsets.size() != items + 1 || first[0] != 0 || end[-1] != below || !std::is_sorted(first, end))
    throw ML::Invalid_input_error("the offsets must rise from 0 to " + std::to_string(below));
}

Table make_table(const Coordinates& coordinates, const Column<Index>& paths, const Column<Index>& parts,
                 const Column<Index>& shapes, const Column<std::uint8_t>& kinds) {
  require_offsets(paths, std::max<std::size_t>(paths.size(), 1) - 1, coordinates.shape(0));
  require_offsets(parts, kinds.size(), paths.size() - 1);
  require_offsets(shapes, std::max<std::size_t>(shapes.size(), 1) - 1, kinds.size());
  const auto copy = std::make_shared<const std::vector<double>>(coordinates.data(),
                                                                coordinates.data() + coordinates.size());
  ML::Shape_layout layout;
  for (std::size_t shape = 0; shape + 1 < shapes.size(); ++shape) {
    for (Index part = shapes(shape); part < shapes(shape + 1); ++part) {
      layout.add_part(std::min(static_cast<ML::Part_kind>(kinds(part)), ML::Part_kind::further_polygon));
      for (Index path = parts(part); path < parts(part + 1); ++path)
        layout.add_path(paths(path + 1) - paths(path));
    }
    layout.close_shape();
    if (!std::all_of(copy->data() + 2 * std::size_t{layout.first_point(shape)},
                     copy->data() + 2 * std::size_t{layout.first_point(shape + 1)},
                     [](double x) -> bool { return std::isfinite(x); }))
      throw ML::Non_finite_error("feature " + std::to_string(shape) + " has a coordinate that is not finite");
  }
  return {Shapes(copy->data(), 2, std::move(layout)), copy};
}

std::tuple<Array<Xy>, Array<Index>, Array<Index>, Array<Index>, Array<std::uint8_t>> arrays_of(
    const Table& table) {
  const ML::Shape_layout& layout = table.shapes.layout();
  std::vector<Xy> points(layout.number_of_points());
  for (Index i = 0; i < points.size(); ++i) points[i] = xy_of(table.shapes.point(i));
  std::vector<std::uint8_t> kinds(layout.number_of_parts());
  for (Index i = 0; i < kinds.size(); ++i) kinds[i] = static_cast<std::uint8_t>(layout.kind(i));
  const auto offsets = [](const Index* first, std::size_t count) -> std::vector<Index> {
    return {first, first + count + 1};
  };
  return {std::move(points), offsets(layout.path_offsets(), layout.number_of_paths()),
          offsets(layout.part_offsets(), layout.number_of_parts()),
          offsets(layout.shape_offsets(), layout.size()), std::move(kinds)};
}

void translate(const std::exception_ptr& thrown, void*) {
  try {
    std::rethrow_exception(thrown);
  } catch (const ML::File_error& error) {
    PyErr_Format(PyExc_OSError, "%s", error.what());
  } catch (const ML::Error& error) {
    PyErr_Format(PyExc_ValueError, "%s", error.what());
  }
}

}  // namespace tables
}  // namespace markless::python

NB_MODULE(_core, module) {
  using namespace markless::python;
  // Dask and notebooks keep objects until the interpreter ends.
  nb::set_leak_warnings(false);
  nb::register_exception_translator(tables::translate);
  nb::class_<Table> table(module, "Table");
  table.def("__len__", [](const Table& t) -> std::size_t { return t.shapes.size(); });
  define(table, "arrays", tables::arrays_of);
  define(module, "make_table", tables::make_table);
  for (const auto bind :
       {bind_polygons, bind_coverage, bind_points, bind_meshes, bind_motion, bind_subdivision, bind_walks})
    bind(module);
}
