// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_MAP_H
#define MARKLESS_MAP_MAP_H

#include <io/layer.h>

#include <cstddef>
#include <memory>
#include <optional>
#include <vector>

namespace markless::map {

struct Walk_options {
  bool by_distance = false;
  /// The point of the distance order. Without one it lies beside an edge.
  std::optional<io::Point> from;
  bool one_way = false;
};

/// What a walk met. The unbounded face counts, and an isolated vertex is a component.
struct Counts {
  std::size_t vertices = 0, edges = 0, faces = 0, components = 0;

  friend bool operator==(const Counts& a, const Counts& b) {
    return a.vertices == b.vertices && a.edges == b.edges && a.faces == b.faces &&
           a.components == b.components;
  }
};

struct Edge {
  io::Point source, target;
};

struct Face {
  /// Without antennas, and split where the boundary touches itself. No rings for the unbounded face.
  io::Polygon polygon;
  /// The parent's place in `Tour::faces`. The root has none, and no entry.
  std::optional<std::size_t> parent;
  Edge entry{};
  std::size_t depth = 0;
  /// The places in the layer of the features whose polygons cover the face, in ascending order.
  std::vector<std::size_t> features;
};

enum class Element { vertex, edge, face };

/// The elements of a map in the order of one walk, with coordinates rounded to the nearest double.
struct Tour {
  std::vector<io::Point> vertices;
  std::vector<Edge> edges;
  std::vector<Face> faces;
  /// How the three lists interleave.
  std::vector<Element> order;
  /// What the faces' polygons leave out: edges with one face on both sides, and isolated vertices.
  std::vector<Edge> loose_edges;
  std::vector<io::Point> isolated_vertices;
};

/// The exact subdivision of a layer. It keeps every input vertex, splits at every crossing, counts overlaps
/// once, ignores segments of length zero and takes points as vertices.
class Map {
public:
  virtual ~Map() = default;

  virtual Counts walk(const Walk_options& options) const = 0;
  virtual Tour record(const Walk_options& options) const = 0;
};

/// As a flat subdivision, by our own sweep.
std::unique_ptr<Map> flat_map(const io::Layer& layer);
/// As an `Arrangement_2`, by CGAL's.
std::unique_ptr<Map> cgal_map(const io::Layer& layer);

}  // namespace markless::map

#endif  // MARKLESS_MAP_MAP_H
