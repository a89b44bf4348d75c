// SPDX-License-Identifier: GPL-3.0-or-later
#include <python/core/Table.h>

#include <CGAL/Markless/motion/buffer_2.h>
#include <CGAL/Markless/polygon/clip_2.h>
#include <CGAL/Markless/polygon/dissolve_2.h>
#include <CGAL/Markless/polygon/label_points_2.h>
#include <CGAL/Markless/polygon/locate_points_2.h>
#include <CGAL/Markless/polygon/overlay_pairs_2.h>
#include <CGAL/Markless/polygon/repair_2.h>

#include <optional>
#include <tuple>

namespace markless::python {
namespace polygons {

Table dissolve_by(const Table& table, const Column<Index>& groups) {
  return ML::dissolve_by_2(table.shapes,
                           std::vector<std::size_t>(groups.data(), groups.data() + groups.size()));
}

std::tuple<Table, Array<Pair>> overlay(const Table& a, const Table& b, bool keeps_both, bool keeps_first,
                                       bool keeps_second) {
  ML::Shape_pairs_2<Kernel> pieces =
      ML::overlay_pairs_2(a.shapes, b.shapes, [=](bool in_a, bool in_b) -> bool {
        return in_a && in_b ? keeps_both : in_a ? keeps_first : keeps_second;
      });
  Array<Pair> pairs;
  for (const auto& [first, second] : pieces.places)
    pairs.push_back(
        {static_cast<Index>(first.value_or(no_index)), static_cast<Index>(second.value_or(no_index))});
  return {std::move(pieces.shapes), std::move(pairs)};
}

/// The kinds are those of `Location_kind`, and 3 for the unbounded face.
std::tuple<Array<std::uint8_t>, Array<Pair>> locate(const Table& map, const Table& points) {
  const ML::Point_locations found = ML::locate_points_2(map.shapes, points.shapes);
  Array<std::uint8_t> kinds;
  Array<Pair> pairs;
  for (Index i = 0; i < found.size(); ++i) {
    kinds.push_back(found.is_unbounded(i) ? 3 : static_cast<std::uint8_t>(found.kind(i)));
    for (const Index shape : found.shapes(i)) pairs.push_back({i, shape});
  }
  return {std::move(kinds), std::move(pairs)};
}

Table buffer(const Table& table, double distance, std::optional<double> tolerance, int join, int cap,
             double mitre_limit) {
  return ML::buffer_2(table.shapes, distance, tolerance,
                      {static_cast<ML::Buffer_join>(join), static_cast<ML::Buffer_cap>(cap), mitre_limit});
}

}  // namespace polygons

void bind_polygons(nb::module_& module) {
  define(module, "dissolve", [](const Table& t) -> Table { return ML::dissolve_2(t.shapes); });
  define(module, "dissolve_by", polygons::dissolve_by);
  define(module, "repair", [](const Table& t) -> Table { return ML::repair_2(t.shapes); });
  define(module, "clip", [](const Table& t, const Table& mask, bool is_outside) -> Table {
    return ML::clip_2(t.shapes, mask.shapes, is_outside ? ML::Clip_side::outside : ML::Clip_side::inside);
  });
  define(module, "overlay", polygons::overlay);
  define(module, "locate", polygons::locate);
  define(module, "label", [](const Table& t) -> Table { return ML::label_points_2(t.shapes); });
  define(module, "buffer", polygons::buffer);
}

}  // namespace markless::python
