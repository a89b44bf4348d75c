// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_MAP_H
#define MARKLESS_MAP_MAP_H

#include <io/layer.h>
#include <parts/Entry.h>

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

namespace markless::map {

enum class Element { vertex, edge, face };

/// A closed rectangle.
struct Window {
  io::Point low, high;
};

/// The faces of some features, as far as they hang together with the one at a point.
struct Feature_region {
  /// By the features' places in the layer.
  std::vector<bool> is_selected;
  io::Point at;
};

struct Part {
  /// From 0.
  std::uint32_t index, count;
};

/// What of a tour is going to be written as geometry, and so needs its exact vertices.
enum class Written { nothing, faces, edges };

/// At most one of the distance order, a window, a zone, a region and a part. Parts and tokens are not for
/// `cgal_map`.
struct Walk_options {
  bool by_distance = false;
  /// The point of the distance order. Without one it lies beside an edge.
  std::optional<io::Point> from;
  bool one_way = false;

  std::optional<Window> window = {};
  /// The polylines whose zones are walked; one point is a polyline too. An element counts once, however often
  /// they come back to it.
  std::optional<std::vector<io::Path>> along = {};
  /// Whether a tour has it each time.
  bool records_returns = false;
  std::optional<Feature_region> region = {};
  std::optional<Part> part = {};
  /// More than one serve only to count a whole map or a part, in the lexicographic order.
  int threads = 1;

  /// Stop after so many elements: of the kind `limited`, or of all three.
  std::optional<std::size_t> limit = {};
  std::optional<Element> limited = {};
  /// A token from an earlier walk with the same options.
  std::optional<std::string> resume = {};

  /// Not the edges for `cgal_map`.
  Written written = Written::faces;
  /// Whether the faces of a tour get their polygons, which a list does not show.
  bool has_polygons = true;

  bool is_whole() const { return !window && !along && !region && !part && !limit && !resume; }
};

/// The point of a region is in no face of its features.
struct Empty_region : std::runtime_error {
  Empty_region() : runtime_error("the point of the region is in none of its faces") {}
};

/// What a walk met. The unbounded face counts, and an isolated vertex is a component.
struct Counts {
  std::size_t vertices = 0, edges = 0, faces = 0, components = 0;
  /// The edges that have a region on one side only.
  std::size_t boundary_edges = 0;
  /// The token with which to go on, if the walk stopped at its limit.
  std::optional<std::string> resume = {};

  friend bool operator==(const Counts& a, const Counts& b) {
    return a.vertices == b.vertices && a.edges == b.edges && a.faces == b.faces &&
           a.components == b.components && a.boundary_edges == b.boundary_edges;
  }
};

struct Edge {
  io::Point source, target;
};

struct Face {
  /// Without antennas, and split where the boundary touches itself. No rings for the unbounded face.
  io::Polygon polygon;
  bool is_unbounded = false;
  /// The parent's place in `Tour::faces`, if it is there.
  std::optional<std::size_t> parent;
  /// A root has none.
  std::optional<Edge> entry;
  /// Below the first face of its branch that is in the tour.
  std::size_t depth = 0;
  /// The places in the layer of the features whose polygons cover the face, in ascending order.
  std::vector<std::size_t> features;
};

/// See internal/Tour_details.h.
struct Tour_details;

/// The elements of a map in the order of one walk, with each vertex rounded to the nearest doubles by itself.
struct Tour {
  std::vector<io::Point> vertices;
  std::vector<Edge> edges;
  std::vector<Face> faces;
  /// How the three lists interleave.
  std::vector<Element> order;
  /// What the faces' polygons leave out: edges with one face on both sides, and isolated vertices.
  std::vector<Edge> loose_edges;
  std::vector<io::Point> isolated_vertices;
  /// Whether these are all the elements of the map.
  bool is_whole = true;
  /// The faces of a zone have no parents and no entries.
  bool has_tree = true;
  std::optional<Window> window;
  /// Of a region; or the segments along which the walk went.
  std::vector<Edge> boundary;
  /// For `face_layer` or `edge_layer`, as `Walk_options::written` says.
  std::shared_ptr<const Tour_details> details;
};

/// The exact subdivision of a layer. It keeps every input vertex, splits at every crossing, counts overlaps
/// once, ignores segments of length zero and takes points as vertices. It is for one thread at a time.
class Map {
public:
  virtual ~Map() = default;

  virtual Counts walk(const Walk_options& options) const = 0;
  virtual Tour record(const Walk_options& options) const = 0;
};

/// As a flat subdivision, by our own sweep.
std::unique_ptr<Map> flat_map(const io::Layer& layer);
/// As an `Arrangement_2`, by CGAL's.
inline const parts::Entry<std::unique_ptr<Map>(const io::Layer& layer)> cgal_map{"cgal-engine", "cgal_map"};

}  // namespace markless::map

#endif  // MARKLESS_MAP_MAP_H
