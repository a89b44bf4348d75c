// SPDX-License-Identifier: GPL-3.0-or-later
// The trees with the common interface of doc/search.md.

#include <viewer/modes/modes.h>
#include <viewer/modes/peers.h>

#include <CGAL/Markless/search.h>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <iterator>
#include <memory>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

namespace markless::viewer {
namespace searches {

using Interval = std::pair<double, double>;

/// A query, and its picture.
template <class Query>
struct Question {
  Query query;
  Shape shape;
};

/// Items as they are searched, and as they are drawn.
template <class Item>
struct Stock {
  std::vector<Item> items;
  Mark mark;
  std::vector<QPolygonF> paths{};
};

Stock<Point> points(const Scene& scene) {
  Stock<Point> stock{points_of(scene), Mark::dots};
  for (const Point& p : stock.items) stock.paths.push_back(through(p));
  return stock;
}

Stock<double> abscissas(const Scene& scene) {
  Stock<double> stock{{}, Mark::dots, points(scene).paths};
  for (const QPolygonF& path : stock.paths) stock.items.push_back(path[0].x());
  return stock;
}

Stock<Segment> segments(const Scene& scene) {
  Stock<Segment> stock{segments_of(scene), Mark::lines};
  for (const Segment& s : stock.items) stock.paths.push_back(through(s[0], s[1]));
  return stock;
}

Stock<Interval> intervals(const Scene& scene) {
  Stock<Interval> stock{{}, Mark::lines, segments(scene).paths};
  for (const QPolygonF& path : stock.paths) stock.items.emplace_back(path[0].x(), path[1].x());
  return stock;
}

Stock<Line> lines(const Scene& scene) {
  Stock<Line> stock{lines_of(scene), Mark::lines};
  require_at_most(500, stock.items.size(), "segments");
  for (const Line& line : stock.items) stock.paths.push_back(across(line, scene));
  return stock;
}

Shape outline(const QPolygonF& path) { return shape_of(Mark::lines, Role::current, {path}); }

Question<Kernel::Iso_rectangle_2> window(const Gesture& g, const Scene&) {
  return {{kernel_point(g.from), kernel_point(g.to)}, outline(rectangle(g.from, g.to))};
}

Question<Interval> slab(const Gesture& g, const Scene& scene) {
  const QRectF box = frame_of(scene);
  return {{std::min(g.from.x(), g.to.x()), std::max(g.from.x(), g.to.x())},
          shape_of(Mark::lines, Role::current, {vertical(g.from.x(), box), vertical(g.to.x(), box)})};
}

Question<ML::Three_sided_range<double>> three_sides(const Gesture& g, const Scene& scene) {
  const double far = scene.box.left() - 4 * scene.extent();
  return {{g.to.x(), std::min(g.from.y(), g.to.y()), std::max(g.from.y(), g.to.y())},
          outline(through(QPointF(far, g.from.y()), QPointF(g.to.x(), g.from.y()), g.to,
                          QPointF(far, g.to.y())))};
}

Question<double> stab(const Gesture& g, const Scene& scene) {
  return {g.to.x(), outline(vertical(g.to.x(), frame_of(scene)))};
}

Question<Line> line(const Gesture& g, const Scene& scene) {
  const Point from = kernel_point(g.from), to = kernel_point(g.to);
  const Line through_both = from == to ? Line(from, Kernel::Vector_2(1, 0)) : Line(from, to);
  return {through_both, outline(across(through_both, scene))};
}

/// With equal sides.
Question<Kernel::Triangle_2> triangle(const Gesture& g, const Scene&) {
  const QPointF side = g.to - g.from,
                apex = g.from + side / 2 + std::sqrt(0.75) * QPointF(-side.y(), side.x());
  return {{kernel_point(g.from), kernel_point(g.to), kernel_point(apex)},
          outline(through(g.from, g.to, apex, g.from))};
}

Question<Point> point(const Gesture& g, const Scene&) {
  return {kernel_point(g.to), shape_of(Mark::dots, Role::current, {through(g.to)})};
}

Question<std::pair<Point, Point>> two_points(const Gesture& g, const Scene&) {
  return {{kernel_point(g.from), kernel_point(g.to)},
          shape_of(Mark::dots, Role::current, {through(g.from, g.to)})};
}

template <class Item>
struct Peer {
  std::string name;
  void (*build)(const std::vector<Item>&) = nullptr;
};

/// The times are those of building.
template <class Tree, class Item, class Query>
Mode search(const std::string& name, const std::string& help, Stock<Item> (*take)(const Scene&),
            Question<Query> (*ask)(const Gesture&, const Scene&), const Peer<Item>& peer = {}) {
  const auto run = [take, ask, peer](const Job& job) -> Outcome {
    Outcome outcome;
    const std::shared_ptr<const Stock<Item>> stock = std::make_shared<const Stock<Item>>(take(*job.scene));
    const std::shared_ptr<const Tree> tree =
        timed(outcome.film.seconds,
              [&]() -> std::shared_ptr<const Tree> { return std::make_shared<const Tree>(stock->items); });
    outcome.film.count("Items", stock->items.size());
    if (std::is_same_v<Item, Line>) outcome.film.add(Mark::lines, Role::guide, stock->paths);
    outcome.answer = [stock, tree, ask, scene = job.scene](const Gesture& gesture,
                                                           const Cancellation&) -> Film {
      Film film;
      const Question<Query> question = ask(gesture, *scene);
      std::vector<std::uint32_t> found;
      timed(film.seconds, [&]() -> void { tree->report(question.query, std::back_inserter(found)); });
      std::vector<QPolygonF> paths;
      paths.reserve(found.size());
      for (const std::uint32_t i : found) paths.push_back(stock->paths[i]);
      film.add(stock->mark, Role::found, std::move(paths));
      film.shapes.push_back(question.shape);
      film.count("Found", found.size());
      film.count("Nodes visited", tree->visited_nodes(question.query));
      return film;
    };
    if (peer.build != nullptr)
      set_peer(outcome, peer.name, [stock, peer]() -> void { peer.build(stock->items); });
    return outcome;
  };
  return {name, help, run, Follows::moves};
}

}  // namespace searches

std::vector<Mode> search_modes() {
  using namespace searches;
  const std::string span = " from your last click to the mouse.";
  const std::string in_window = "The points in the rectangle" + span;
  const std::string stabbed = "The segments whose range of x holds that of the mouse.";
  const Peer<Interval> skip_list{"Interval_skip_list", cgal_skip_list};
  return {search<ML::Kd_tree_2<Kernel>>("Kd-tree", in_window, points, window, {"Kd_tree", cgal_kd_tree}),
          search<ML::Range_tree_2<Kernel>>("Range tree", in_window, points, window,
                                           {"Range_tree_2", cgal_range_tree}),
          search<ML::Range_tree_1<double>>("Range tree on x alone", "The points in the slab" + span,
                                           abscissas, slab),
          search<ML::Priority_search_tree_2<Kernel>>(
              "Priority search tree", "The points left of the mouse, with a y" + span, points, three_sides),
          search<ML::Interval_tree<double>>("Interval tree", stabbed, intervals, stab, skip_list),
          search<ML::Segment_tree<double>>("Segment tree", stabbed, intervals, stab, skip_list),
          search<ML::Segment_window_tree_2<Kernel>>(
              "Window on segments", "Of segments that do not cross, those that meet the rectangle" + span,
              segments, window),
          search<ML::Partition_tree_2<Kernel>>("Partition tree: half-plane",
                                               "The points on the left of the line" + span, points, line),
          search<ML::Partition_tree_2<Kernel>>(
              "Partition tree: triangle", "The points in the triangle on the side" + span, points, triangle),
          search<ML::Segment_partition_tree_2<Kernel>>(
              "Partition tree: segments", "The segments that meet the line" + span, segments, line),
          search<ML::Cutting_tree_2<Kernel>>(
              "Cutting tree", "Of the lines through the segments, those below the mouse.", lines, point),
          search<ML::Pair_cutting_tree_2<Kernel>>(
              "Cutting tree for pairs",
              "Of the lines through the segments, those below both the mouse and your last click.", lines,
              two_points)};
}

}  // namespace markless::viewer
