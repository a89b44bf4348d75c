// SPDX-License-Identifier: GPL-3.0-or-later
// Walks of a subdivision, which Python reads in batches.

#include <python/core/Map.h>

#include <CGAL/Markless/polygon/features_at_2.h>
#include <CGAL/Markless/traversal/locate_2.h>
#include <CGAL/Markless/traversal/traverse.h>
#include <CGAL/Markless/traversal/traverse_along.h>

#include <functional>
#include <optional>
#include <tuple>

namespace markless::python {
namespace walks {

/// As in `Location_kind`.
enum Kind { vertex, edge, face };

/// The numbers of some elements, and for faces their parents.
using Batch = std::tuple<Array<Index>, Array<Index>>;

struct Face_lister {
  void enter_face(Packed::Face f, std::optional<Packed::Halfedge> tree_edge) {
    std::get<0>(batch).push_back(f);
    std::get<1>(batch).push_back(tree_edge ? Index{map->face(Packed::opposite(*tree_edge))} : no_index);
  }
  const Packed* map;
  Batch batch;
};

/// One type for both kinds halves the code of their walks.
struct Vertex_or_edge_lister {
  void visit_vertex(Packed::Vertex v) {
    if (kind == vertex) std::get<0>(batch).push_back(v);
  }
  void visit_edge(Packed::Edge e) {
    if (kind == edge) std::get<0>(batch).push_back(e);
  }
  int kind;
  Batch batch;
};

/// It keeps its map alive. One thread at a time may use it.
struct Walk {
  /// Returns at most so many elements, and none only at the end.
  std::function<Batch(std::size_t)> next;
};

template <class Lister, class... Extent>
Batch next_batch(const Packed& map, Lister lister, ML::Traversal_position<Packed>& position,
                 std::size_t count, const Extent&... extent) {
  while (std::get<0>(lister.batch).empty() && !position.is_end())
    position = ML::traverse(map, lister, position, ML::Limit(count), extent...);
  return std::move(lister.batch);
}

template <class... Extent>
Walk walk_of(const Map& whole, int kind, const Extent&... extent) {
  return {[map = whole.packed, kind, extent...,
           position = ML::Traversal_position<Packed>()](std::size_t count) mutable -> Batch {
    return kind == face ? next_batch(map, Face_lister{&map, {}}, position, count, extent...)
                        : next_batch(map, Vertex_or_edge_lister{kind, {}}, position, count, extent...);
  }};
}

Walk walk_region(const Map& map, int kind, const Column<std::uint8_t>& flags, std::size_t seed) {
  if (flags.size() != map.packed.number_of_faces())
    throw ML::Invalid_input_error("a region needs one flag for each face");
  const auto contains = [copy = std::make_shared<const std::vector<std::uint8_t>>(vector_of(flags))](
                            Packed::Face f) -> bool { return f < copy->size() && (*copy)[f] != 0; };
  return walk_of(map, kind, ML::Region(map.face(seed), contains));
}

Array<Index> zone(const Map& map, int kind, const Coordinates& polyline) {
  struct Lister : Vertex_or_edge_lister {
    void visit_face(Packed::Face f) {
      if (kind == face) std::get<0>(batch).push_back(f);
    }
  } lister{{kind, {}}};
  ML::traverse_along(map.packed, points_of(polyline), lister);
  return std::move(std::get<0>(lister.batch));
}

/// For each point: the kind of its element, that element, and a face there. Then the pairs of a point and a
/// feature.
std::tuple<Array<std::uint8_t>, Array<Index>, Array<Index>, Array<Pair>> locate(const Map& map,
                                                                                const Coordinates& points) {
  Array<std::uint8_t> kinds;
  Array<Index> elements, faces;
  Array<Pair> pairs;
  for (const Point& p : points_of(points)) {
    const ML::Location_2<Packed> found = ML::locate_2(map.packed, p);
    for (const std::size_t feature : ML::features_at_2(map.packed, found))
      pairs.push_back({static_cast<Index>(kinds.size()), static_cast<Index>(feature)});
    kinds.push_back(static_cast<std::uint8_t>(found.kind));
    elements.push_back(found.kind == ML::Location_kind::vertex ? Index{found.vertex}
                       : found.kind == ML::Location_kind::edge ? Index{found.edge}
                                                               : Index{found.face});
    faces.push_back(found.face);
  }
  return {std::move(kinds), std::move(elements), std::move(faces), std::move(pairs)};
}

}  // namespace walks

void bind_walks(nb::module_& module) {
  using namespace walks;
  nb::class_<Walk> walk(module, "Walk");
  define(walk, "next",
         [](Walk& w, std::size_t count) -> Batch { return w.next(std::max<std::size_t>(count, 1)); });
  define(module, "walk_all", [](const Map& map, int kind) -> Walk { return walk_of(map, kind); });
  define(module, "walk_window", [](const Map& map, int kind, const Box& box) -> Walk {
    return walk_of(map, kind, ML::Window_2<Point>({box[0], box[1]}, {box[2], box[3]}));
  });
  define(module, "walk_part", [](const Map& map, int kind, Index index, Index count) -> Walk {
    return walk_of(map, kind, ML::Part(index, count));
  });
  define(module, "walk_region", walk_region);
  define(module, "zone", zone);
  define(module, "locate_in_map", locate);
}

}  // namespace markless::python
