// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_VIEWER_MODES_BEACH_RECORDER_H
#define MARKLESS_VIEWER_MODES_BEACH_RECORDER_H

#include <viewer/modes/Animation.h>
#include <viewer/modes/inputs.h>

#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace markless::viewer {

/// The visitor of Fortune's sweep. It draws the beach line halfway from each event to the next, where no arc
/// is degenerate. The sweep gives the order of the arcs; their places are rounded, and serve only the
/// picture.
class Beach_recorder {
public:
  Beach_recorder(Animation& animation, const std::vector<Point>& sites, const QRectF& box)
      : animation_(animation), sites_(sites), box_(box) {}

  template <class Beach>
  void visit_site(std::size_t site, const Beach& beach) {
    advance(sites_[site].x(), sites_[site], false, arcs_of(beach));
  }

  template <class Beach>
  void visit_circle(const std::array<std::uint32_t, 3>& on, const Beach& beach) {
    const Point center = CGAL::circumcenter(sites_[on[0]], sites_[on[1]], sites_[on[2]]);
    advance(center.x() + std::sqrt(CGAL::squared_distance(center, sites_[on[0]])), center, true,
            arcs_of(beach));
  }

private:
  /// The sites of the arcs below and above.
  using Breakpoint = std::pair<std::size_t, std::size_t>;

  template <class Beach>
  static std::vector<std::size_t> arcs_of(const Beach& beach) {
    const auto sites = beach.sites();
    return {sites.begin(), sites.end()};
  }

  void advance(double time, const Point& event, bool is_circle, std::vector<std::size_t> arcs);
  void draw_beach(double time);
  QPointF on_arc(std::size_t site, double y, double time) const;
  QPointF place_of(const Breakpoint& between, double time) const;

  Animation& animation_;
  const std::vector<Point>& sites_;
  QRectF box_;
  double time_ = -HUGE_VAL;
  std::vector<std::size_t> arcs_;
  /// Where each breakpoint began to trace its edge.
  std::map<Breakpoint, QPointF> starts_;
};

}  // namespace markless::viewer

#endif  // MARKLESS_VIEWER_MODES_BEACH_RECORDER_H
