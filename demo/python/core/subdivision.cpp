// SPDX-License-Identifier: GPL-3.0-or-later
// Building, storing and reading a subdivision.

#include <python/core/Map.h>

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Markless/polygon/face_rings_2.h>
#include <CGAL/Markless/subdivision/packed_files_2.h>
#include <CGAL/Markless/sweep/make_linework_2.h>
#include <CGAL/Markless/sweep/make_subdivision_2.h>
#include <CGAL/Markless/sweep/round_regions_2.h>

#include <algorithm>
#include <sstream>
#include <tuple>

namespace markless::python {
namespace subdivision {

using Flat = ML::Flat_subdivision_2<Kernel>;

/// With the shape of each of its features.
std::tuple<Flat, Array<Index>> subdivide(const Table& table) {
  ML::Shape_linework_2<Kernel> input = ML::make_linework_2(table.shapes);
  return {ML::make_subdivision_2(input.linework), std::move(input.shapes)};
}

Map map_of(std::string bytes) {
  const auto kept = std::make_shared<const std::string>(std::move(bytes));
  return {Packed(*kept, kept), kept};
}

std::string_view view_of(const nb::bytes& bytes) { return {bytes.c_str(), bytes.size()}; }

Map pack(const Flat& flat, const nb::bytes& metadata) {
  const std::string_view text = view_of(metadata);
  const nb::gil_scoped_release without_gil;
  std::ostringstream out;
  ML::write_packed_2(out, flat, text);
  return map_of(out.str());
}

void save(const Map& map, const std::string& path) {
  if (!map.bytes) return ML::write_packed_2(path, map.packed, map.packed.metadata());
  ML::Replacement_file file(path);
  file.write(*map.bytes);
  file.commit();
}

Array<Xy> points(const Map& map) {
  Array<Xy> all;
  for (const Packed::Vertex v : map.packed.vertices()) all.push_back(xy_of(map.packed.point(v)));
  return all;
}

/// For each edge, its two vertices; and the faces on its left and on its right.
std::tuple<Array<Pair>, Array<Pair>> edges(const Map& map) {
  const Packed& m = map.packed;
  Array<Pair> ends, faces;
  for (const Packed::Edge e : m.edges()) {
    const Packed::Halfedge h = Packed::halfedge(e);
    ends.push_back({m.source(h), m.target(h)});
    faces.push_back({m.face(h), m.face(Packed::opposite(h))});
  }
  return {std::move(ends), std::move(faces)};
}

/// Pairs of an index into `faces` and a feature.
Array<Pair> features(const Map& map, const Column<Index>& faces) {
  Array<Pair> pairs;
  for (Index i = 0; i < faces.size(); ++i) {
    for (const Index feature : map.packed.features(map.face(faces(i)))) pairs.push_back({i, feature});
  }
  return pairs;
}

/// The faces are distinct. If any has a crossing for a corner, they are rounded together.
Table polygons(const Map& map, const Column<Index>& faces) {
  const Packed& m = map.packed;
  std::vector<std::vector<std::vector<Packed::Halfedge>>> rings;
  bool has_crossing = false;
  for (const Index face : vector_of(faces)) {
    for (const std::vector<Packed::Halfedge>& ring : rings.emplace_back(ML::face_rings_2(m, map.face(face))))
      has_crossing = has_crossing || std::any_of(ring.begin(), ring.end(), [&m](Packed::Halfedge h) -> bool {
                       return m.is_crossing(m.source(h));
                     });
  }
  const auto corners = [&m](const std::vector<Packed::Halfedge>& ring,
                            auto point) -> std::vector<decltype(point)> {
    std::vector<decltype(point)> all;
    all.reserve(ring.size());
    for (const Packed::Halfedge h : ring) all.push_back(m.point<decltype(point)>(m.source(h)));
    return all;
  };
  Shapes shapes;
  ML::Linework_2<CGAL::Epeck> exact;
  for (std::size_t i = 0; i < rings.size(); ++i) {
    if (has_crossing) {
      for (const std::vector<Packed::Halfedge>& ring : rings[i])
        exact.add_ring(corners(ring, CGAL::Epeck::Point_2()), i);
      continue;
    }
    if (!rings[i].empty()) shapes.add_part(ML::Part_kind::polygon);
    for (const std::vector<Packed::Halfedge>& ring : rings[i]) shapes.add_path(corners(ring, Point()));
    shapes.close_shape();
  }
  if (!has_crossing) return shapes;
  using Exact_map = ML::Flat_subdivision_2<CGAL::Epeck>;
  const Exact_map flat = ML::make_subdivision_2(exact);
  return Shapes(ML::round_regions_2(
      flat, [&flat](Exact_map::Face f) -> Exact_map::Feature_range { return flat.features(f); },
      rings.size()));
}

}  // namespace subdivision

void bind_subdivision(nb::module_& module) {
  using namespace subdivision;
  const nb::class_<Flat> flat(module, "Flat");
  define(module, "subdivide", subdivide);
  nb::class_<Map> map(module, "Map");
  module.def("pack", pack);
  module.def("map_of_bytes",
             [](const nb::bytes& bytes) -> Map { return map_of(std::string(view_of(bytes))); });
  define(module, "open_map", [](const std::string& path, bool verifies) -> Map {
    return {ML::open_packed_2<Kernel>(path, {verifies, false}), nullptr};
  });
  map.def("counts", [](const Map& m) -> std::array<std::size_t, 4> {
    return {m.packed.number_of_vertices(), m.packed.number_of_edges(), m.packed.number_of_faces(),
            m.packed.number_of_features()};
  });
  map.def("metadata", [](const Map& m) -> nb::bytes {
    return nb::bytes(m.packed.metadata().data(), m.packed.metadata().size());
  });
  map.def("to_bytes", [](const Map& m) -> nb::bytes {
    return m.bytes ? nb::bytes(m.bytes->data(), m.bytes->size()) : nb::bytes("");
  });
  define(map, "save", save);
  define(map, "points", subdivision::points);
  define(map, "edges", edges);
  define(map, "features", features);
  define(map, "polygons", subdivision::polygons);
}

}  // namespace markless::python
