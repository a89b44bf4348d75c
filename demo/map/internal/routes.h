// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_INTERNAL_ROUTES_H
#define MARKLESS_MAP_INTERNAL_ROUTES_H

// What the planner shares with the retraction, which is a part because it compiles CGAL's Voronoi diagram of
// segments.

#include <map/internal/exact_polygons.h>
#include <map/motion.h>
#include <parts/Entry.h>

#include <CGAL/Markless/motion/Forbidden_space_2.h>
#include <CGAL/Markless/motion/Path_2.h>

#include <cstddef>
#include <functional>
#include <vector>

namespace markless::map {

namespace ML = CGAL::Markless;
using Place = CGAL::Epick::Point_2;
using Wall = CGAL::Epeck::Segment_2;
using Space = ML::Forbidden_space_2<CGAL::Epick>;

inline io::Point in_doubles(const Place& p) { return {p.x(), p.y()}; }
inline io::Point in_doubles(const CGAL::Epeck::Point_2& p) { return rounded(p); }

struct Road_recorder {
  template <class Point>
  void visit_edge(const Point& p, const Point& q) const {
    if (heartbeat) heartbeat();
    if (roads != nullptr) roads->push_back({in_doubles(p), in_doubles(q)});
  }
  void visit_vertex(std::size_t) const {
    if (heartbeat) heartbeat();
  }
  std::vector<io::Path>* roads;
  Heartbeat heartbeat;
};

Space forbidden_space(const io::Layer& obstacles, const Planning& planning);

/// All that a disc must avoid.
std::vector<Wall> walls_of(const Space& space, const io::Layer& obstacles);

/// The area that an eye sees among some polygons, or within them, and some lines.
inline const parts::Entry<double(const std::vector<Exact_polygon>& polygons, bool is_inside,
                                 const std::vector<std::vector<Place>>& lines, const Place& eye,
                                 const std::optional<Window>& box)>
    cgal_view{"compare-views", "cgal_view"};

/// Finds the paths of one disc. Threads can share it.
using Disc_router = std::function<ML::Path_2<CGAL::Epeck>(const Place& start, const Place& goal,
                                                          const Road_recorder& recorder)>;

/// For a disc among all the `walls`, which include the boundary of the space.
inline const parts::Entry<Disc_router(const Space& space, const std::vector<Wall>& walls, double radius)>
    make_disc_router{"retraction", "make_disc_router"};

}  // namespace markless::map

#endif  // MARKLESS_MAP_INTERNAL_ROUTES_H
