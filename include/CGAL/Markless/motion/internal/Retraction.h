// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_MOTION_INTERNAL_RETRACTION_H
#define CGAL_MARKLESS_MOTION_INTERNAL_RETRACTION_H

#include <CGAL/Markless/motion/Path_2.h>
#include <CGAL/Markless/motion/internal/Voronoi_arc.h>
#include <CGAL/Markless/subdivision/Flat_subdivision_2.h>

#include <CGAL/Segment_Delaunay_graph_2.h>
#include <CGAL/Segment_Delaunay_graph_filtered_traits_2.h>
#include <CGAL/Segment_Delaunay_graph_traits_2.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <functional>
#include <optional>
#include <queue>
#include <tuple>
#include <unordered_map>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// Retraction, among the edges and vertices of a subdivision that has a frame round the start and the goal.
template <class Exact>
class Retraction {
  using Lazy = typename Exact::FT;
  using Plain = Simple_cartesian<Lazy>;
  using Diagram = Segment_Delaunay_graph_2<Segment_Delaunay_graph_filtered_traits_without_intersections_2<
      Plain, Integral_domain_without_division_tag, Simple_cartesian<typename Lazy::ET>,
      Integral_domain_without_division_tag>>;
  using Cell = typename Diagram::Vertex_handle;
  /// A face of the Delaunay graph is a vertex of the Voronoi diagram.
  using Node = typename Diagram::Face_handle;
  using Roots = Simple_cartesian<Root_number<Lazy>>;
  using Point = typename Roots::Point_2;
  using Arc = Voronoi_arc<Roots>;

public:
  /// Line 1.
  Retraction(const Flat_subdivision_2<Exact>& flat, const Lazy& radius) : radius_(radius) {
    std::vector<typename Plain::Point_2> points;
    std::vector<std::pair<std::size_t, std::size_t>> edges;
    for (const typename Flat_subdivision_2<Exact>::Vertex v : flat.vertices())
      points.push_back(plain(flat.point(v)));
    // No query can then tighten a lazy number, and so change the estimates of a later query.
    CGAL::exact(radius);
    for (const typename Plain::Point_2& p : points) {
      if (const Bbox_2 box = p.bbox(); box.x_span() == 0 && box.y_span() == 0) continue;
      CGAL::exact(p.x());
      CGAL::exact(p.y());
    }
    for (const typename Flat_subdivision_2<Exact>::Edge e : flat.edges())
      edges.emplace_back(flat.source(flat.halfedge(e)), flat.target(flat.halfedge(e)));
    diagram_.insert_segments(points, edges.begin(), edges.end());
    for (const typename Flat_subdivision_2<Exact>::Vertex v : flat.vertices()) {
      if (flat.is_isolated(v)) diagram_.insert(points[v]);
    }
  }

  /// `watch(p, q)` gets the rough ends of each arc that the search takes.
  template <class Watch>
  Path_status find_path(const typename Exact::Point_2& start, const typename Exact::Point_2& goal,
                        std::vector<typename Exact::Point_2>& points, const Watch& watch) {
    vertices_ = Vertices();
    const std::optional<Anchor> from = retract(start), to = retract(goal);
    if (!from || !to) return from ? Path_status::goal_forbidden : Path_status::start_forbidden;
    std::vector<Leg> legs = {{from->way_out, from->given, from->place}};
    if (from->cells == to->cells && from->ends == to->ends &&
        arc_of(from->cells).clears(from->place, to->place, radius_)) {
      legs.push_back({arc_of(from->cells), from->place, to->place});
    } else if (!search(*from, *to, legs, watch)) {
      return Path_status::no_path;
    }
    legs.push_back({to->way_out, to->place, to->given});
    points = polyline_of(legs);
    points.insert(points.begin(), start);
    points.back() = goal;
    return Path_status::found;
  }

private:
  using Cells = std::pair<Cell, Cell>;

  /// Where a point is retracted to: a place on the arc between two cells and two vertices.
  struct Anchor {
    Point given, place;
    Arc way_out;
    Cells cells;
    std::pair<Node, Node> ends;
  };
  struct Leg {
    Arc arc;
    Point from, to;
  };
  struct Vertex {
    Point place;
    Xy<double> rough;
    /// How the search has come here.
    double length = HUGE_VAL;
    Node before = {};
    Cells cells = {};
    bool is_done = false;
  };

  using Vertices = std::unordered_map<Node, Vertex, Handle_hash_function>;

  static typename Plain::Point_2 plain(const typename Exact::Point_2& p) {
    const Bbox_2 box = p.bbox();
    return box.x_span() == 0 && box.y_span() == 0 ? typename Plain::Point_2(box.xmin(), box.ymin())
                                                  : typename Plain::Point_2(p.x(), p.y());
  }
  static Point with_roots(const typename Plain::Point_2& p) { return {p.x(), p.y()}; }
  static Xy<double> rough(const Point& p) { return {p.x().estimate(), p.y().estimate()}; }
  static double distance(const Xy<double>& p, const Xy<double>& q) {
    return std::hypot(p.x - q.x, p.y - q.y);
  }

  static Voronoi_site<Roots> site_of(Cell cell) {
    const typename Diagram::Site_2 s = cell->site();
    return {with_roots(s.is_point() ? s.point() : s.source()),
            with_roots(s.is_point() ? s.point() : s.target()), s.is_point()};
  }
  static Arc arc_of(const Cells& cells) { return {site_of(cells.first), site_of(cells.second)}; }

  /// It is computed when it is first needed.
  Vertex& vertex(Node node) {
    using Traits = Segment_Delaunay_graph_traits_without_intersections_2<Roots, Field_with_sqrt_tag>;
    if (const auto known = vertices_.find(node); known != vertices_.end()) return known->second;
    const auto site = [node](int i) -> typename Traits::Site_2 {
      const Voronoi_site<Roots> s = site_of(node->vertex(i));
      return s.is_point ? Traits::Site_2::construct_site_2(s.a) : Traits::Site_2::construct_site_2(s.a, s.b);
    };
    const Point place = Traits().construct_svd_vertex_2_object()(site(0), site(1), site(2));
    return vertices_.emplace(node, Vertex{place, rough(place)}).first->second;
  }

  /// Lines 2 and 3. Nothing if the disc meets a site there. Seen from its site, a cell's vertices are in
  /// order.
  std::optional<Anchor> retract(const typename Exact::Point_2& p) {
    const Cell cell = diagram_.nearest_neighbor(plain(p));
    const Voronoi_site<Roots> site = site_of(cell);
    const Point given = with_roots(plain(p)), foot = site.foot(given);
    if (site.squared_distance(given) <= radius_ * radius_) return std::nullopt;
    const typename Roots::Vector_2 way = given - foot;
    const auto side = [&](Node node) -> Orientation { return orientation(way, vertex(node).place - foot); };
    // A parabola can go more than half way round a point.
    const auto is_crossed = [&](Node from, Node to) -> bool {
      const bool is_wide =
          site.is_point && orientation(foot, vertex(from).place, vertex(to).place) == RIGHT_TURN;
      return is_wide ? side(from) == RIGHT_TURN || side(to) == LEFT_TURN
                     : side(from) == RIGHT_TURN && side(to) == LEFT_TURN;
    };
    Node node = cell->face();
    do {
      const int i = node->index(cell);
      const Node next = node->neighbor(Diagram::ccw(i));
      if (!diagram_.is_infinite(node)) {
        const Point& place = vertex(node).place;
        if (side(node) == COLLINEAR && (place - given) * way >= 0)
          return Anchor{given, place, {site, site}, {cell, cell}, {node, node}};
        if (!diagram_.is_infinite(next) && is_crossed(node, next)) {
          const Cells cells = std::minmax(cell, node->vertex(Diagram::cw(i)));
          return Anchor{given,
                        arc_of(cells).hit(foot, way, site.is_point, place, vertex(next).place),
                        {site, site},
                        cells,
                        std::minmax(node, next)};
        }
      }
      node = next;
    } while (node != cell->face());
    throw Error("a cell of the Voronoi diagram is not closed");
  }

  /// Lines 4 and 5. The listing searches depth first. A* on the rough lengths of the chords finds a much
  /// shorter path.
  template <class Watch>
  bool search(const Anchor& from, const Anchor& to, std::vector<Leg>& legs, const Watch& watch) {
    using Entry = std::pair<double, std::size_t>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<Entry>> queue;
    std::vector<Node> entered;
    const Xy<double> target = rough(to.place);
    const auto reach = [&](Node node, Node before, const Vertex& last, const Cells& cells) -> void {
      Vertex& v = vertex(node);
      const double length = last.length + distance(last.rough, v.rough);
      if (v.is_done || length >= v.length || !arc_of(cells).clears(last.place, v.place, radius_)) return;
      std::tie(v.length, v.before, v.cells) = std::tuple(length, before, cells);
      queue.emplace(length + distance(v.rough, target), entered.size());
      entered.push_back(node);
    };
    const auto in_order = [&](const Anchor& a) -> std::array<Node, 2> {
      const auto key = [&](Node node) -> std::pair<double, double> {
        return {vertex(node).rough.x, vertex(node).rough.y};
      };
      return key(a.ends.first) < key(a.ends.second) ? std::array<Node, 2>{a.ends.first, a.ends.second}
                                                    : std::array<Node, 2>{a.ends.second, a.ends.first};
    };
    for (const Node node : in_order(from))
      reach(node, Node(), {from.place, rough(from.place), 0}, from.cells);
    while (!queue.empty()) {
      const Node node = entered[queue.top().second];
      queue.pop();
      Vertex& v = vertex(node);
      if (std::exchange(v.is_done, true)) continue;
      if (v.before != Node()) watch(vertex(v.before).rough, v.rough);
      if ((node == to.ends.first || node == to.ends.second) &&
          arc_of(to.cells).clears(v.place, to.place, radius_)) {
        std::vector<Leg> backward = {{arc_of(to.cells), v.place, to.place}};
        for (Node at = node; at != Node(); at = vertex(at).before)
          backward.push_back({arc_of(vertex(at).cells),
                              vertex(at).before == Node() ? from.place : vertex(vertex(at).before).place,
                              vertex(at).place});
        legs.insert(legs.end(), backward.rbegin(), backward.rend());
        return true;
      }
      for (const int i : {0, 1, 2}) {
        if (!diagram_.is_infinite(node->neighbor(i)))
          reach(node->neighbor(i), node, v, {node->vertex(Diagram::ccw(i)), node->vertex(Diagram::cw(i))});
      }
    }
    return false;
  }

  /// Rational points after the start. The chords use up less than half of the room to spare, and rounding the
  /// other half.
  std::vector<typename Exact::Point_2> polyline_of(const std::vector<Leg>& legs) const {
    std::vector<Point> places;
    Lazy error = 0.001;
    for (const Leg& leg : legs) {
      leg.arc.flatten(leg.from, leg.to, radius_, places);
      while (!leg.arc.clears(leg.from, leg.to, radius_ + Lazy(3 * error))) error *= 0x1p-10;
    }
    std::vector<typename Exact::Point_2> points;
    points.reserve(places.size() + 1);
    for (const Point& p : places) points.emplace_back(p.x().approximation(error), p.y().approximation(error));
    return points;
  }

  Diagram diagram_;
  Root_number<Lazy> radius_;
  /// Of the present query.
  Vertices vertices_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_MOTION_INTERNAL_RETRACTION_H
