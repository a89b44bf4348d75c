// SPDX-License-Identifier: GPL-3.0-or-later
// The structures that cut the plane into cells.

#include <map/cgal_peers.h>
#include <map/flat.h>
#include <viewer/modes/Animation.h>
#include <viewer/modes/modes.h>
#include <viewer/modes/peers.h>

#include <CGAL/Markless/qt/Subdivision_shapes.h>
#include <CGAL/Markless/search/Quadtree_2.h>
#include <CGAL/Markless/search/Trapezoidal_map_2.h>
#include <CGAL/Markless/search/make_bsp_tree.h>

#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace markless::viewer {
namespace partitions {

using map::Flat;
using Locator = ML::Trapezoidal_map_2<Kernel>;

QPolygonF line_of(const Flat& flat, Flat::Edge e) {
  return through(flat.point(flat.source(Flat::halfedge(e))), flat.point(flat.target(Flat::halfedge(e))));
}

/// The point of an edge at an x, or of the height `otherwise` if there is no edge.
QPointF on_edge(const Flat& flat, Flat::Edge e, double x, double otherwise) {
  if (e == Flat::Edge()) return {x, otherwise};
  const QPolygonF ends = line_of(flat, e);
  const double width = ends[1].x() - ends[0].x();
  return {x, ends[0].y() + (width > 0 ? (x - ends[0].x()) / width : 0) * (ends[1].y() - ends[0].y())};
}

Animation::Key key_of(const Locator::Trapezoid& t) { return {t.bottom, t.top, t.left, t.right}; }

/// Within the box, and from the bottom up.
QPolygonF wall_of(const Locator::Trapezoid& t, bool is_right, const Flat& flat, const QRectF& box) {
  const Flat::Vertex v = is_right ? t.right : t.left;
  const double x = v != Flat::Vertex() ? flat.point(v).x() : is_right ? box.right() : box.left();
  return through(on_edge(flat, t.bottom, x, box.top()), on_edge(flat, t.top, x, box.bottom()));
}

/// Keeps the trapezoids of the finished map.
struct Trapezoid_collector {
  void start_construction() const { living.clear(); }
  void add_trapezoid(const Locator::Trapezoid& t) const { living.emplace(key_of(t), t); }
  void remove_trapezoid(const Locator::Trapezoid& t) const { living.erase(key_of(t)); }

  std::map<Animation::Key, Locator::Trapezoid>& living;
};

void draw_map(const Flat& flat, const QRectF& box, Film& film) {
  std::map<Animation::Key, Locator::Trapezoid> living;
  const Locator watched(flat, CGAL::parameters::visitor(Trapezoid_collector{living}));
  film.count("Trapezoids", living.size());
  for (const auto& entry : living)
    film.add(Mark::lines, Role::result, {wall_of(entry.second, true, flat, box)});
  for (const Flat::Edge e : flat.edges()) film.add(Mark::lines, Role::tree, {line_of(flat, e)});
}

struct Trapezoid_visitor {
  void start_construction() const {
    animation.step("The empty plane is one trapezoid");
    animation.remove_all();
  }

  void insert_edge(Flat::Edge e) const {
    animation.step("An edge is inserted", {shape_of(Mark::lines, Role::current, {line_of(flat, e)})});
    animation.add(shape_of(Mark::lines, Role::tree, {line_of(flat, e)}));
  }

  void add_trapezoid(const Locator::Trapezoid& t) const {
    const QPolygonF first = wall_of(t, false, flat, box), last = wall_of(t, true, flat, box);
    animation.add(key_of(t), shape_of(Mark::lines, Role::result, {last}));
    animation.flash(
        shape_of(Mark::area, Role::found, {through(first[0], last[0], last[1], first[1], first[0])}));
  }

  void remove_trapezoid(const Locator::Trapezoid& t) const { animation.remove(key_of(t)); }

  Animation& animation;
  const Flat& flat;
  QRectF box;
};

Film locate(const Locator& locator, const QRectF& box, const QPointF& p) {
  constexpr std::array<const char*, 3> kinds = {"vertex", "edge", "face"};
  const Flat& flat = locator.subdivision();
  Film film;
  const Locator::Location at =
      timed(film.seconds, [&]() -> Locator::Location { return locator.locate(kernel_point(p)); });
  const bool is_outside = at.face == Flat::unbounded_face();
  film.facts.push_back(
      {"Location", is_outside ? "unbounded face" : kinds.at(static_cast<std::size_t>(at.kind))});
  if (at.kind == ML::Location_kind::face)
    film.add(Mark::area, Role::found, ML::Subdivision_shapes<Flat>(flat).rings(at.face));
  for (const Flat::Edge e : {at.above, at.below}) {
    if (e != Flat::Edge()) film.add(Mark::lines, Role::current, {line_of(flat, e)});
  }
  film.add(
      Mark::lines, Role::tree,
      {through(on_edge(flat, at.below, p.x(), box.top()), on_edge(flat, at.above, p.x(), box.bottom()))});
  film.add(Mark::dots, Role::current, {through(p)});
  return film;
}

Outcome trapezoids(const Job& job) {
  Outcome outcome;
  const std::shared_ptr<const Locator> locator =
      timed(outcome.film.seconds, [&]() -> std::shared_ptr<const Locator> {
        return std::make_shared<const Locator>(map::Flat_layer(job.scene->layer).flat);
      });
  outcome.film.count("Nodes", locator->number_of_nodes());
  outcome.film.count("Depth", locator->depth());
  const QRectF box = frame_of(*job.scene);
  const auto build = [&](Animation& animation) -> void {
    const Flat& flat = locator->subdivision();
    const Locator watched(flat, CGAL::parameters::visitor(Trapezoid_visitor{animation, flat, box}));
  };
  job.cancellation.check();
  draw_map(locator->subdivision(), box, outcome.film);
  Animation::record(outcome.film, job.cancellation, build);
  outcome.answer = [locator, box](const Gesture& gesture, const Cancellation&) -> Film {
    return locate(*locator, box, gesture.to);
  };
  set_peer(outcome, "insert and Arr_trapezoid_ric_point_location",
           [scene = job.scene]() -> void { map::cgal_locate(scene->layer, {}); });
  return outcome;
}

template <bool is_balanced>
Outcome quadtree(const Job& job) {
  using Tree = ML::Quadtree_2<Kernel>;
  Outcome outcome;
  const std::vector<Point> points = points_of(*job.scene);
  const std::shared_ptr<const Tree> tree = timed(outcome.film.seconds, [&]() -> std::shared_ptr<const Tree> {
    std::shared_ptr<Tree> built = std::make_shared<Tree>(points);
    if (is_balanced) built->balance();
    return built;
  });
  const auto square_of = [tree](std::uint32_t node) -> QPolygonF {
    const QPolygonF corners = through(tree->square(node)[0], tree->square(node)[1]);
    return rectangle(corners[0], corners[1]);
  };
  for (std::uint32_t node = 0; node < tree->number_of_nodes(); ++node) {
    job.cancellation.check();
    if (tree->is_leaf(node)) outcome.film.add(Mark::lines, Role::result, {square_of(node)});
  }
  outcome.film.count("Nodes", tree->number_of_nodes());
  outcome.answer = [tree, square_of](const Gesture& gesture, const Cancellation&) -> Film {
    Film film;
    const std::uint32_t leaf =
        timed(film.seconds, [&]() -> std::uint32_t { return tree->locate(kernel_point(gesture.to)); });
    for (const ML::Compass way :
         {ML::Compass::west, ML::Compass::east, ML::Compass::south, ML::Compass::north}) {
      if (const std::optional<std::uint32_t> beside = tree->neighbor(leaf, way))
        film.add(Mark::area, Role::found, {square_of(*beside)});
    }
    film.add(Mark::area, Role::current, {square_of(leaf)});
    film.count("Depth of the leaf", tree->depth(leaf));
    return film;
  };
  set_peer(outcome, is_balanced ? "Quadtree, refined and graded" : "Quadtree, refined",
           [points]() -> void { cgal_quadtree(points, is_balanced); });
  return outcome;
}

template <class Policy>
Outcome bsp(const Job& job) {
  using Tree = ML::Bsp_tree_2<Kernel>;
  Outcome outcome;
  const std::vector<Segment> segments = segments_of(*job.scene);
  const std::shared_ptr<const Tree> tree = timed(outcome.film.seconds, [&]() -> std::shared_ptr<const Tree> {
    return std::make_shared<const Tree>(ML::make_bsp_tree_2<Policy>(segments));
  });
  std::vector<QPolygonF> fragments;
  for (std::uint32_t f = 0; f < tree->size(); ++f) {
    const auto ends = tree->corners(f);
    fragments.push_back(through(ends.front(), ends.back()));
  }
  outcome.film.count("Segments", segments.size());
  outcome.film.count("Fragments", tree->size());
  outcome.answer = [tree, fragments](const Gesture& gesture, const Cancellation&) -> Film {
    Film film;
    std::vector<std::uint32_t> order;
    timed(film.seconds, [&]() -> void {
      for (const std::uint32_t f : tree->back_to_front(kernel_point(gesture.to))) order.push_back(f);
    });
    for (std::size_t i = 0; i < order.size(); ++i) {
      film.add(Mark::lines, Role::tile, {fragments[order[i]]},
               static_cast<double>(i) / static_cast<double>(order.size()));
      film.shapes.back().from = i;
    }
    film.add(Mark::dots, Role::current, {through(gesture.to)});
    film.steps = order.size();
    film.frame = [](std::size_t) -> Frame {
      return {"Fragments are painted from the back to the front", {}};
    };
    return film;
  };
  return outcome;
}

}  // namespace partitions

std::vector<Mode> partition_modes() {
  using namespace partitions;
  const std::string leaf = "The leaf at the mouse is orange, and its four neighbours are yellow.";
  const std::string painter =
      " Seen from the mouse, violet fragments are painted first and yellow ones last.";
  return {{"Trapezoidal map", "Edges are inserted in random order. At the last step it locates the mouse.",
           trapezoids, Follows::moves},
          {"Quadtree", leaf, quadtree<false>, Follows::moves},
          {"Balanced quadtree", leaf, quadtree<true>, Follows::moves},
          {"Binary space partition", "Random splits, with the free ones first." + painter,
           bsp<ML::Random_splits>, Follows::moves},
          {"Low-density partition", "Splits along the axes come first." + painter,
           bsp<ML::Low_density_splits>, Follows::moves}};
}

}  // namespace markless::viewer
