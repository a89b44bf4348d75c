// SPDX-License-Identifier: GPL-3.0-or-later
#include <map/enclose.h>
#include <map/locate.h>
#include <viewer/modes/Animation.h>
#include <viewer/modes/inputs.h>
#include <viewer/modes/modes.h>

#include <CGAL/Markless/hull/Dynamic_convex_hull_2.h>
#include <CGAL/Markless/hull/convex_hull_2.h>

#include <mutex>

#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <vector>

namespace markless::viewer {
namespace hulls {

using Corners = std::vector<std::uint32_t>;

void race_cgal(const Job& job, Outcome& outcome) {
  map::Sites sites(job.scene->layer);
  sites.points = map::distinct_vertices(job.scene->layer);
  set_peer(outcome, "convex_hull_2", [scene = job.scene, sites]() -> void { map::cgal_hull_corners(sites); });
}

Outcome hull_by(const Job& job, const std::function<Corners(const std::vector<Point>&)>& algorithm) {
  Outcome outcome;
  const std::vector<Point> points = points_of(*job.scene);
  const Corners corners = timed(outcome.film.seconds, [&]() -> Corners { return algorithm(points); });
  outcome.film.count("Corners", corners.size());
  outcome.film.add(Mark::area, Role::result, {ring_through(points, corners)});
  outcome.film.add(Mark::dots, Role::found, {path_through(points, corners)});
  race_cgal(job, outcome);
  return outcome;
}

template <class Policy>
Outcome hull(const Job& job) {
  return hull_by(
      job, [](const std::vector<Point>& points) -> Corners { return ML::convex_hull_2<Policy>(points); });
}

struct Scan_visitor {
  static Animation::Key key_of(std::size_t point, bool is_upper) {
    return {static_cast<std::uint32_t>(point), is_upper, 0, 0};
  }

  void push_point(std::size_t point, bool is_upper) {
    std::vector<std::size_t>& chain = chains[is_upper ? 1 : 0];
    animation.step(is_upper ? "A point joins the upper chain" : "A point joins the lower chain",
                   {shape_of(Mark::dots, Role::current, {through(points[point])})});
    if (!chain.empty())
      animation.add(key_of(point, is_upper),
                    shape_of(Mark::lines, Role::result, {through(points[chain.back()], points[point])}));
    chain.push_back(point);
  }

  void pop_point(std::size_t point, bool is_upper) {
    std::vector<std::size_t>& chain = chains[is_upper ? 1 : 0];
    chain.pop_back();
    animation.step("The chain would turn the wrong way, so its last point leaves",
                   {shape_of(Mark::lines, Role::entry, {through(points[chain.back()], points[point])})});
    animation.remove(key_of(point, is_upper));
  }

  Animation& animation;
  const std::vector<Point>& points;
  std::array<std::vector<std::size_t>, 2> chains;
};

template <class Policy>
Outcome scan(const Job& job) {
  Outcome outcome = hull<Policy>(job);
  Animation::record(outcome.film, job.cancellation, [&](Animation& animation) -> void {
    const std::vector<Point> points = points_of(*job.scene);
    const Scan_visitor visitor{animation, points, {}};
    ML::convex_hull_2<Policy>(points, CGAL::parameters::visitor(visitor));
  });
  return outcome;
}

Outcome slow(const Job& job) {
  return hull_by(job, [](const std::vector<Point>& points) -> Corners {
    require_at_most(2000, points.size(), "points");
    return ML::slow_convex_hull_2(points);
  });
}

Outcome dynamic(const Job& job) {
  struct Guarded_hull {
    explicit Guarded_hull(const std::vector<Point>& points) : hull(points) {}
    ML::Dynamic_convex_hull_2<Kernel> hull;
    /// A cancelled query may still be running.
    std::mutex lock;
  };
  Outcome outcome;
  const std::vector<Point> points = points_of(*job.scene);
  const std::shared_ptr<Guarded_hull> shared =
      timed(outcome.film.seconds,
            [&]() -> std::shared_ptr<Guarded_hull> { return std::make_shared<Guarded_hull>(points); });
  outcome.answer = [shared](const Gesture& gesture, const Cancellation&) -> Film {
    const std::lock_guard<std::mutex> guard(shared->lock);
    Film film;
    const Point p = kernel_point(gesture.to);
    const std::optional<std::array<Point, 2>> tangents = shared->hull.tangents(p);
    timed(film.seconds, [&]() -> void { shared->hull.insert(p); });
    const std::vector<Point> corners = shared->hull.corners();
    timed(film.seconds, [&]() -> void { shared->hull.erase(p); });
    QPolygonF ring;
    for (const Point& corner : corners) ring << through(corner);
    film.add(Mark::area, Role::result, {ring << through(corners.front())});
    if (tangents) film.add(Mark::lines, Role::found, {through((*tangents)[0], p, (*tangents)[1])});
    film.add(Mark::dots, Role::current, {through(p)});
    film.count("Corners", corners.size());
    return film;
  };
  race_cgal(job, outcome);
  return outcome;
}

}  // namespace hulls

std::vector<Mode> hull_modes() {
  using namespace hulls;
  return {{"Hull by scanning", "The textbook's ConvexHull, one chain after the other.", scan<ML::Plain_scan>},
          {"Hull with a filter", "From 512 points on, those inside the hull of a sample are never scanned.",
           scan<ML::Filtered_scan>},
          {"Hull by divide and conquer", "Tereshchenko and Chudakov's, on concatenable queues.",
           hull<ML::Divide_and_conquer<CGAL::Sequential_tag>>},
          {"Slow hull", "Tries every pair of points as an edge.", slow},
          {"Dynamic hull", "The point at the mouse is inserted and erased again. Its tangents are yellow.",
           dynamic, Follows::moves}};
}

}  // namespace markless::viewer
