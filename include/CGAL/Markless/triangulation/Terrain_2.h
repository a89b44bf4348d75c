// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_TERRAIN_2_H
#define CGAL_MARKLESS_TRIANGULATION_TERRAIN_2_H

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/Insider.h>
#include <CGAL/Markless/core/internal/On_demand.h>
#include <CGAL/Markless/core/internal/rounding.h>
#include <CGAL/Markless/triangulation/Flat_triangulation_2.h>
#include <CGAL/Markless/triangulation/internal/Triangle_locator.h>
#include <CGAL/Markless/triangulation/make_constrained_delaunay_2.h>
#include <CGAL/Markless/triangulation/triangulation_to_graph_2.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace CGAL::Markless {

/// A triangulation with a height at each vertex, which is linear over each triangle.
/// See doc/meshes.md.
///
/// A vertex at which the input has points takes their height. Any other vertex is a crossing, and takes the
/// height of the segments through it. Where those heights differ, the vertex gets the mean of the least and
/// the greatest. The terrain never changes, so threads can share it.
///
/// \tparam Traits a kernel
template <class Traits>
class Terrain_2 {
  using Index = internal::Index;
  using Exact = typename internal::Site_pool<Traits>::Exact_number;

public:
  /// The type of the triangulation.
  using Triangulation = Flat_triangulation_2<Traits>;
  /// The handle of a vertex.
  using Vertex = typename Triangulation::Vertex;
  /// The type of the points in the plane.
  using Point_2 = typename Traits::Point_2;

  /// Gives a triangulation its heights.
  ///
  /// \param heights one for each point of the triangulation's input, in the order in which the points
  ///   were given
  /// \throws Non_finite_error with the index of a height
  /// \throws Invalid_input_error if there are not as many heights as points
  Terrain_2(Triangulation triangulation, const std::vector<double>& heights) : t_(std::move(triangulation)) {
    if (heights.size() != t_.number_of_input_points())
      throw Invalid_input_error("there must be one height for each point of the input");
    std::vector<Span> given(t_.number_of_vertices()), of_segments(given.size());
    const std::vector<Index> vertices = vertices_of_points();
    for (std::size_t i = 0; i < heights.size(); ++i) {
      if (!std::isfinite(heights[i]))
        throw Non_finite_error("height " + std::to_string(i) + " is not finite", {i});
      if (vertices[i] != internal::no_index) given[vertices[i]].add(heights[i], heights[i]);
    }
    if (t_.number_of_constrained_edges() > 0) add_heights_within_segments(heights, of_segments);
    heights_.reserve(given.size());
    for (const Vertex v : t_.vertices()) {
      heights_.push_back((t_.is_crossing(v) ? of_segments : given)[v].middle());
      Span all = of_segments[v];
      if (!t_.is_crossing(v)) all.add(given[v].low, given[v].low);
      if (given[v].low < given[v].high || all.is_wide()) conflicts_.push_back(v);
    }
  }

  /// Returns the triangulation.
  const Triangulation& triangulation() const { return t_; }
  /// Returns the height of a vertex.
  double height(Vertex v) const { return heights_[v]; }

  /// Returns the vertices at which the input disagrees with itself, in ascending order: its points there have
  /// different heights, or a segment passes at another height. A difference that comes from a segment is
  /// ignored up to 2^-40 of the heights of its ends, since heights that were rounded to doubles never
  /// agree exactly.
  const std::vector<Vertex>& conflicts() const { return conflicts_; }

  /// Returns the height at a point, as the double nearest to the exact interpolation; nothing if no triangle
  /// holds the point.
  ///
  /// \throws Non_finite_error if `p` is not finite
  ///
  /// The first call builds a small kd-tree. A query then walks from a vertex nearby.
  std::optional<double> height(const Point_2& p) const {
    if (!internal::is_finite<Traits>(p)) throw Non_finite_error("the query is not finite");
    if (t_.number_of_triangles() == 0) return std::nullopt;
    const internal::Triangulation_arrays<Traits>& a = internal::Insider::arrays(t_);
    const Index triangle = locator_.get([&a]() -> Locator { return Locator(a); }).locate(a, p);
    if (triangle == internal::no_index) return std::nullopt;
    const Index_triple& corners = a.corners[triangle];
    if (const std::optional<double> quick = filtered_height(corners, p)) return quick;
    const auto [sum, area] =
        weighted_heights<Exact>(corners, internal::exact_coordinates(p),
                                [&a](Index v) -> internal::Xy<Exact> { return a.sites.exact(v); });
    return internal::nearest_double(Exact(sum / area));
  }

private:
  using Locator = internal::Triangle_locator<Traits>;

  /// Of some heights, and of the greatest magnitude that went into them.
  struct Span {
    void add(double height, double magnitude) {
      low = std::min(low, height);
      high = std::max(high, height);
      scale = std::max(scale, std::fabs(magnitude));
    }
    double middle() const { return low == high ? low : low / 2 + high / 2; }
    bool is_wide() const { return high - low > 0x1p-40 * scale; }

    double low = HUGE_VAL, high = -HUGE_VAL, scale = 0;
  };

  /// For each point of the input. One that only ends segments of length zero has no vertex of its own, but
  /// lies where its neighbours in the line do. A line without any length has `no_index` throughout.
  std::vector<Index> vertices_of_points() const {
    const internal::Triangulation_input& input = internal::Insider::arrays(t_).input;
    std::vector<Index> vertices = input.vertices;
    const auto pass_on = [&vertices](Index from, Index to) -> void {
      if (vertices[to] == internal::no_index) vertices[to] = vertices[from];
    };
    for (Index i = 0; i < input.segment_count(); ++i) pass_on(input.segment(i).from, input.segment(i).to);
    for (Index i = input.segment_count(); i-- > 0;) pass_on(input.segment(i).to, input.segment(i).from);
    return vertices;
  }

  /// The sweep tells which segments run along each edge.
  void add_heights_within_segments(const std::vector<double>& heights, std::vector<Span>& spans) const {
    const internal::Triangulation_arrays<Traits>& a = internal::Insider::arrays(t_);
    const typename Triangulation::Map flat = internal::subdivide_by_strokes(a.linework());
    const std::vector<Index> order = internal::vertices_in_order(a.sites);
    for (const typename Triangulation::Map::Edge e : flat.edges()) {
      const Index v = order[flat.target(flat.halfedge(e))];
      for (const Index stroke : flat.features(e)) {
        const internal::Triangulation_input::Segment s = a.input.segment(stroke);
        const Index from = a.input.vertices[s.from], to = a.input.vertices[s.to];
        if (v == from || v == to) continue;
        const internal::Xy<Exact> start = a.sites.exact(from), whole = a.sites.exact(to) - start;
        const Exact share = dot(a.sites.exact(v) - start, whole) / dot(whole, whole);
        spans[v].add(internal::nearest_double(
                         Exact(Exact(heights[s.from]) * (1 - share) + Exact(heights[s.to]) * share)),
                     std::max(std::fabs(heights[s.from]), std::fabs(heights[s.to])));
      }
    }
  }

  /// The heights of the corners, each times the area of the triangle that `p` makes with the other two; and
  /// the sum of those areas.
  template <class Number, class PlaceOf>
  std::pair<Number, Number> weighted_heights(const Index_triple& corners, const internal::Xy<Number>& p,
                                             const PlaceOf& place_of) const {
    const internal::Xy<Number> a = place_of(corners[0]) - p, b = place_of(corners[1]) - p,
                               c = place_of(corners[2]) - p;
    const Number u = cross(b, c), v = cross(c, a), w = cross(a, b);
    return {u * Number(heights_[corners[0]]) + v * Number(heights_[corners[1]]) +
                w * Number(heights_[corners[2]]),
            u + v + w};
  }

  /// Where `Long_float` is wider than a double, it mostly settles the nearest double.
  std::optional<double> filtered_height([[maybe_unused]] const Index_triple& corners,
                                        [[maybe_unused]] const Point_2& p) const {
    if constexpr (internal::fits_doubles<Point_2>()) {
      using Float = internal::Long_float;
      using Number = internal::Basic_estimate<Float>;
      const internal::Triangulation_sites<Traits>& sites = internal::Insider::arrays(t_).sites;
      if (sites.is_crossing(std::max({corners[0], corners[1], corners[2]}))) return std::nullopt;
      const auto [sum, area] = weighted_heights(
          corners, internal::coordinates_as<Number, Traits>(p), [&sites](Index v) -> internal::Xy<Number> {
            return internal::coordinates_as<Number, Traits>(sites.pool().points[v]);
          });
      const Float value = sum.value() / area.value(),
                  error = 2 * ((sum.error() + std::fabs(value) * area.error()) / area.value() +
                               std::fabs(value) * std::numeric_limits<Float>::epsilon());
      if (area.value() > 2 * area.error() && std::fabs(value) + error < 0x1p1023 &&
          static_cast<double>(value - error) == static_cast<double>(value + error))
        return static_cast<double>(value);
    }
    return std::nullopt;
  }

  Triangulation t_;
  std::vector<double> heights_;
  std::vector<Vertex> conflicts_;
  internal::On_demand<Locator> locator_;
};

/// Returns the terrain of some points in space, with edges along the breaklines.
///
/// \tparam PointRange a range of a kernel's `Point_3`. Their z is read as the nearest double.
/// \tparam LineRange a range of ranges of such points. A line that is to be closed repeats its first point.
/// \param breaklines optional: they may cross and overlap. Each is a feature, whose number is its index.
/// \throws Non_finite_error with the index of a point or of a line, or for a height with the index of its
///   point among all points
template <class PointRange, class LineRange = std::vector<std::vector<internal::Range_value<PointRange>>>>
Terrain_2<internal::Kernel_of<internal::Range_value<PointRange>>> make_terrain_2(
    const PointRange& points, const LineRange& breaklines = {}) {
  using Point_3 = internal::Range_value<PointRange>;
  using Kernel = internal::Kernel_of<Point_3>;
  Linework_2<Kernel> linework;
  std::vector<double> heights;
  const auto on_ground = [&heights](const Point_3& p) -> typename Kernel::Point_2 {
    if constexpr (internal::fits_doubles<Point_3>()) {
      heights.push_back(p.z());
    } else {
      heights.push_back(internal::nearest_double(internal::exact_coordinate(p, 2)));
    }
    return {p.x(), p.y()};
  };
  for (const Point_3& p : points) linework.add_point(on_ground(p));
  std::vector<typename Kernel::Point_2> path;
  for (const internal::Range_value<LineRange>& line : breaklines) {
    path.clear();
    for (const Point_3& p : line) path.push_back(on_ground(p));
    linework.add_polyline(path, linework.number_of_features());
  }
  return {make_constrained_delaunay_2(linework), heights};
}

/// Adds the vertices and the triangles of a terrain to a graph, as `triangulation_to_graph_2` does, but with
/// their heights.
///
/// \tparam Graph a `MutableFaceGraph` of points in space, such as a `Surface_mesh<Point_3>`
/// \param np optional: `vertex_point_map` (a writable property map from the graph's vertices to points;
///   default: the graph's own)
/// \return the graph's vertex for each vertex, by its number
template <class Traits, class Graph, class NamedParameters = parameters::Default_named_parameters>
std::vector<typename boost::graph_traits<Graph>::vertex_descriptor> terrain_to_graph_2(
    const Terrain_2<Traits>& terrain, Graph& graph,
    const NamedParameters& np = parameters::default_values()) {
  return internal::add_to_graph(
      terrain.triangulation(), graph,
      np, [&terrain](typename Terrain_2<Traits>::Vertex v, auto point) -> auto{
        using Point = typename decltype(point)::type;
        static_assert(internal::dimension_of<Point>() == 3, "A terrain needs a graph of points in space.");
        return internal::graph_point<Point>(terrain.triangulation(), v, terrain.height(v));
      });
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_TRIANGULATION_TERRAIN_2_H
