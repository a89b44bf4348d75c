// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_MOTION_BUFFER_STYLE_2_H
#define CGAL_MARKLESS_MOTION_BUFFER_STYLE_2_H

namespace CGAL::Markless {

/// How a buffer goes round the outside of a corner.
enum class Buffer_join {
  /// On an arc.
  round,
  /// Its two sides go straight on until they meet, or reach the mitre limit.
  mitre,
  /// A straight line joins the ends of its two sides.
  bevel
};

/// How a buffer goes round the end of a line, and round a lone point.
enum class Buffer_cap {
  /// On an arc.
  round,
  /// It stops at the end of the line. A point leaves nothing.
  flat,
  /// It goes on for the distance, and stops there. A point becomes a square.
  square
};

/// The corners and the ends of a buffer. A closed line has no ends.
struct Buffer_style_2 {
  /// The form of the corners.
  Buffer_join join = Buffer_join::round;
  /// The form of the ends.
  Buffer_cap cap = Buffer_cap::round;
  /// A mitre is cut off straight at so many times the distance from its corner. It is at least 1.
  double mitre_limit = 5;
};

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_MOTION_BUFFER_STYLE_2_H
