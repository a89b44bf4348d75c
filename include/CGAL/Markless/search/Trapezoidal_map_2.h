// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SEARCH_TRAPEZOIDAL_MAP_2_H
#define CGAL_MARKLESS_SEARCH_TRAPEZOIDAL_MAP_2_H

#include <CGAL/Markless/core/Location_kind.h>
#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/Insider.h>
#include <CGAL/Markless/core/internal/call_forms.h>
#include <CGAL/Markless/core/internal/detection.h>
#include <CGAL/Markless/core/internal/named_parameters.h>
#include <CGAL/Markless/search/internal/Point_search.h>
#include <CGAL/Markless/search/internal/Trapezoid_builder.h>
#include <CGAL/Markless/search/internal/refuse_crossing.h>
#include <CGAL/Markless/subdivision/Flat_subdivision_2.h>
#include <CGAL/Markless/sweep/make_subdivision_2.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <utility>

namespace CGAL::Markless {

/// How deep the search structure of n edges and isolated vertices may be: `factor * ln(n + 1) + 3`. A
/// construction that goes deeper starts again in another order, with a bound that is a tenth larger.
struct Depth_bound {
  /// The factor of the logarithm. It must not be negative.
  double factor = 12;
};

/// Point location in a flat subdivision, by its trapezoidal map and a search structure.
///
/// Building takes O(n log n) expected time and O(n) expected space. A query takes O(log n) time in the worst
/// case, is exact, and is safe from many threads. The answers do not depend on the seed.
///
/// \tparam Traits a kernel
template <class Traits>
class Trapezoidal_map_2 {
  using Index = internal::Index;

public:
  /// The type of the subdivision.
  using Subdivision = Flat_subdivision_2<Traits>;
  /// The type of the points.
  using Point_2 = typename Traits::Point_2;
  /// The handle of a vertex.
  using Vertex = typename Subdivision::Vertex;
  /// The handle of an edge.
  using Edge = typename Subdivision::Edge;
  /// The handle of a face.
  using Face = typename Subdivision::Face;

  /// An element of the subdivision. The two handles that are not of its kind are null.
  struct Element {
    /// Which of the three handles names the element.
    Location_kind kind = Location_kind::face;
    /// The vertex, or null.
    Vertex vertex{};
    /// The edge, or null.
    Edge edge{};
    /// The face, or null.
    Face face{};
  };

  /// The element that holds a point, and the nearest edges above and below that point. An edge is above or
  /// below a point that lies lexicographically between its ends. At a vertex, "above" is seen from just to
  /// the right, and "below" from just to the left.
  struct Location : Element {
    /// The nearest edge strictly above the point; null if there is no such edge.
    Edge above{};
    /// The nearest edge strictly below the point; null if there is no such edge.
    Edge below{};
  };

  /// A trapezoid of the map, as a visitor sees it. A side is null where the trapezoid is unbounded.
  struct Trapezoid {
    /// The edges below the trapezoid (`bottom`) and above it (`top`).
    Edge bottom, top;
    /// The vertices whose walls bound the trapezoid on its `left` and on its `right`.
    Vertex left, right;
  };

  /// Builds the search structure of a subdivision, which must outlive the map.
  ///
  /// \param np optional: `random_seed` (an unsigned integer; default: 0), `visitor` (a model of
  ///   TrapezoidalMapVisitor; default: none) with any of `start_construction()`, `insert_edge(Edge)`,
  ///   `add_trapezoid(Trapezoid)` and `remove_trapezoid(Trapezoid)`
  /// \param bound optional: how deep the search structure may be
  /// \throws Invalid_input_error if the factor of `bound` is negative or not a number
  template <class NamedParameters = parameters::Default_named_parameters>
  explicit Trapezoidal_map_2(const Subdivision& subdivision,
                             const NamedParameters& np = parameters::default_values(), Depth_bound bound = {})
      : Trapezoidal_map_2(std::shared_ptr<const Subdivision>(std::shared_ptr<void>(), &subdivision), np,
                          bound, 0) {}

  /// Builds the search structure in the same way, and keeps the subdivision.
  template <class NamedParameters = parameters::Default_named_parameters>
  explicit Trapezoidal_map_2(Subdivision&& subdivision,
                             const NamedParameters& np = parameters::default_values(), Depth_bound bound = {})
      : Trapezoidal_map_2(std::make_shared<const Subdivision>(std::move(subdivision)), np, bound, 0) {}

  /// Returns the subdivision.
  const Subdivision& subdivision() const { return *flat_; }
  /// Returns the most comparisons that a query can take.
  std::size_t depth() const { return search_.structure().depth; }
  /// Returns the number of nodes in the search structure.
  std::size_t number_of_nodes() const { return search_.structure().nodes.size(); }

  /// Returns the first feature along an edge. In a map of segments, that is the index of the segment.
  std::size_t segment(Edge e) const { return *flat_->features(e).begin(); }

  /// Returns the element that holds `p`, with the edges above and below `p`.
  ///
  /// \throws Non_finite_error if `p` is not finite
  Location locate(const Point_2& p) const {
    const internal::Search_node& node = descend(p, EQUAL);
    if (node.is_leaf()) return {face_above(node.low), Edge(node.high), Edge(node.low)};
    return {node.kind == node.x_node ? element(Vertex(node.key)) : element(Edge(node.key)),
            Edge(descend(p, LARGER).high), Edge(descend(p, SMALLER).low)};
  }

  /// Returns what a ray straight up from `p` meets first: a vertex, an edge, or else the unbounded face. The
  /// ray passes over whatever holds `p`.
  ///
  /// \throws Non_finite_error if `p` is not finite
  Element shoot_up(const Point_2& p) const {
    const internal::Search_node& leaf = descend(p, LARGER);
    return first_hit(p, leaf.kind, leaf.high);
  }

  /// Returns what a ray straight down from `p` meets first, in the same way.
  Element shoot_down(const Point_2& p) const {
    const internal::Search_node& leaf = descend(p, SMALLER);
    return first_hit(p, leaf.key, leaf.low);
  }

private:
  friend struct internal::Insider;

  template <class Visitor>
  struct Watch {
    template <class V>
    using Start = decltype(std::declval<V&>().start_construction());
    template <class V>
    using Insert = decltype(std::declval<V&>().insert_edge(Edge()));
    template <class V>
    using Add = decltype(std::declval<V&>().add_trapezoid(Trapezoid()));
    template <class V>
    using Remove = decltype(std::declval<V&>().remove_trapezoid(Trapezoid()));

    static Trapezoid sides(const internal::Search_node& leaf) {
      return {Edge(leaf.low), Edge(leaf.high), Vertex(leaf.key), Vertex(leaf.kind)};
    }

    void start() {
      if constexpr (internal::is_detected<Start, Visitor>) visitor.start_construction();
    }
    void insert([[maybe_unused]] Index edge) {
      if constexpr (internal::is_detected<Insert, Visitor>) visitor.insert_edge(Edge(edge));
    }
    void add([[maybe_unused]] const internal::Search_node& leaf) {
      if constexpr (internal::is_detected<Add, Visitor>) visitor.add_trapezoid(sides(leaf));
    }
    void remove([[maybe_unused]] const internal::Search_node& leaf) {
      if constexpr (internal::is_detected<Remove, Visitor>) visitor.remove_trapezoid(sides(leaf));
    }

    Visitor visitor;
  };

  template <class NamedParameters>
  Trapezoidal_map_2(std::shared_ptr<const Subdivision> flat, const NamedParameters& np, Depth_bound bound,
                    int)
      : flat_(std::move(flat)), search_(build(internal::Insider::arrays(*flat_), np, bound)) {}

  template <class NamedParameters>
  static internal::Point_search<Traits> build(const internal::Flat_arrays<Traits>& arrays,
                                              const NamedParameters& np, Depth_bound bound) {
    if (!(bound.factor >= 0)) throw Invalid_input_error("the factor of a depth bound must be zero or more");
    using Watcher = Watch<internal::Visitor_parameter<NamedParameters>>;
    Watcher watch{internal::visitor_parameter(np)};
    std::uint64_t seed =
        parameters::choose_parameter(internal::parameter_of(np, internal_np::random_seed), 0U);
    internal::Side_filter<Traits> filter(arrays);
    const double size = static_cast<double>(arrays.supports.size() + arrays.isolated.size());
    for (double most = std::min(bound.factor, 1e9) * std::log(size + 1) + 3;; most *= 1.1) {
      watch.start();
      std::optional<internal::Search_structure> structure =
          internal::Trapezoid_builder<Traits, Watcher>(arrays, filter, watch)
              .build(seed++, static_cast<std::size_t>(most));
      if (structure) return {arrays, std::move(filter), std::move(*structure)};
    }
  }

  const internal::Search_node& descend(const Point_2& p, Comparison_result tie) const {
    if (!internal::is_finite<Traits>(p))
      throw Non_finite_error("the query point has a coordinate that is not finite");
    return search_.descend(p, tie);
  }

  static Element element(Vertex v) { return {Location_kind::vertex, v, Edge(), Face()}; }
  static Element element(Edge e) { return {Location_kind::edge, Vertex(), e, Face()}; }

  Element face_above(Index edge) const {
    const Face face =
        edge == internal::no_index ? flat_->unbounded_face() : flat_->face(flat_->halfedge(Edge(edge)));
    return {Location_kind::face, Vertex(), Edge(), face};
  }

  /// The walls are tilted, so a vertex straight ahead of `p` is the one of the next wall.
  Element first_hit(const Point_2& p, Index wall, Index edge) const {
    const internal::Flat_arrays<Traits>& arrays = internal::Insider::arrays(*flat_);
    if (wall != internal::no_index) {
      const Index site = arrays.vertex_sites[wall];
      const Comparison_result order = arrays.pool.is_crossing(site)
                                          ? arrays.pool.template compare_on<0>(p, arrays.pool.crossing(site))
                                          : arrays.pool.template compare_on<0>(p, arrays.pool.points[site]);
      if (order == EQUAL) return element(Vertex(wall));
    }
    return edge == internal::no_index ? face_above(edge) : element(Edge(edge));
  }

  std::shared_ptr<const Subdivision> flat_;
  internal::Point_search<Traits> search_;
};

/// Returns the trapezoidal map of some segments. They may touch, overlap or repeat, and segments of length
/// zero are ignored.
///
/// \tparam SegmentRange a range of objects with `source()` and `target()`, such as `Segment_2`
/// \param np optional: `geom_traits` (a kernel; default: the kernel of the input), `random_seed` (an unsigned
///   integer; default: 0), `visitor` (a model of TrapezoidalMapVisitor; default: none)
/// \param bound optional: how deep the search structure may be
/// \throws Non_finite_error with the index of the segment
/// \throws Invalid_input_error with the indices of two segments that cross; or if the factor of `bound` is
///   negative or not a number
template <class SegmentRange, class NamedParameters = parameters::Default_named_parameters>
Trapezoidal_map_2<internal::Segment_traits<SegmentRange, NamedParameters>> make_trapezoidal_map_2(
    const SegmentRange& segments, const NamedParameters& np = parameters::default_values(),
    Depth_bound bound = {}) {
  using Traits = internal::Segment_traits<SegmentRange, NamedParameters>;
  return Trapezoidal_map_2<Traits>(
      internal::subdivide(internal::linework_of_segments(segments, np), internal::refuse_crossing<Traits>),
      np, bound);
}

CGAL_MARKLESS_ACCEPT_ITERATORS(make_trapezoidal_map_2)

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_SEARCH_TRAPEZOIDAL_MAP_2_H
