// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_WINDOW_ORIGIN_SEARCH_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_WINDOW_ORIGIN_SEARCH_H

#include <CGAL/Markless/subdivision/internal/Ruler.h>
#include <CGAL/Markless/traversal/internal/Drawing.h>
#include <CGAL/Markless/traversal/internal/cycles.h>
#include <CGAL/Markless/traversal/internal/window/Perimeter.h>

#include <CGAL/enum.h>

#include <optional>

namespace CGAL::Markless::internal {

template <class Access>
using Frame_corner_probe = decltype(&Ruler<Access>::is_left_corner);

/// The memoryless walk from any face to the one that holds the origin of a window.
///
/// It goes sideways to the vertical line through the origin, and then along that line. Each face is left at
/// the point that is nearest to the goal, so none is entered twice in either stage.
template <class Access>
class Origin_search {
  using Halfedge = typename Access::Halfedge;
  using Vertex = typename Access::Vertex;

public:
  Origin_search(const Drawing<Access>& drawing, const Perimeter<Access>& perimeter)
      : d_(drawing), perimeter_(perimeter) {}

  /// A halfedge of that face. Without holes: of the cycle in the component of `h` that has the origin on its
  /// side.
  Halfedge from(Halfedge h) const {
    for (Repeat_guard<Halfedge> guard;; guard.check(h)) {
      const std::optional<Halfedge> exit = exit_of_face(h);
      if (!exit) return h;
      h = d_.opposite(*exit);
    }
  }

private:
  /// What a face's boundary shows of the vertical line.
  struct Survey {
    /// The nearest crossings below and above the origin.
    std::optional<Halfedge> below, above;
    /// An edge of the frame at infinity: one that crosses the line, if there is one.
    std::optional<Halfedge> on_frame;
    bool crosses_frame = false;
  };

  std::optional<Halfedge> exit_of_face(const Halfedge& h) const {
    Survey survey;
    for_each_cycle_of_face(d_, h, [&](const Halfedge& start) -> void {
      for_each_of_cycle(d_, start, [&](const Halfedge& g) -> void { note(g, survey); });
    });
    if (const std::optional<Halfedge> nearest = survey.below ? survey.below : survey.above)
      return faces_origin(*nearest) ? std::nullopt : nearest;
    if constexpr (Access::has_holes) {
      // The way to the line may lead round the outside of the frame.
      if (survey.on_frame)
        return survey.crosses_frame && d_.has_real_face(h) ? std::nullopt : survey.on_frame;
      if (d_.face(h) == d_.outer_face()) return std::nullopt;
      return sideways_exit(d_.first_cycle(d_.face(h)).value());
    } else {
      return sideways_exit(h);
    }
  }

  void note(const Halfedge& g, Survey& survey) const {
    if constexpr (is_detected<Frame_corner_probe, Access>) {
      if (!d_.is_real_edge(g)) {
        if (survey.crosses_frame) return;
        survey.on_frame = g;
        survey.crosses_frame = is_left_on_frame(d_.source(g)) != is_left_on_frame(d_.target(g));
        return;
      }
    }
    if (ends_left(g) == ends_left(d_.opposite(g))) return;
    const Halfedge ours = rightward(g);
    const bool is_below = perimeter_.has_origin_on_left(d_, ours);
    std::optional<Halfedge>& nearest = is_below ? survey.below : survey.above;
    const auto is_nearer = [&](const Halfedge& theirs) -> bool {
      return ours == theirs ? faces_origin(g)
                            : perimeter_.precedes(d_, theirs, ours, perimeter_.left) == is_below;
    };
    if (!nearest || is_nearer(rightward(*nearest))) nearest = g;
  }

  bool ends_left(const Halfedge& h) const { return (perimeter_.code_of_target(d_, h) & 1U) != 0; }
  Halfedge rightward(const Halfedge& crossing) const {
    return ends_left(crossing) ? d_.opposite(crossing) : crossing;
  }
  bool faces_origin(const Halfedge& h) const {
    return perimeter_.has_origin_on_left(d_, h) != d_.is_mirrored;
  }

  bool is_left_on_frame(const Vertex& v) const {
    const Halfedge first = d_.halfedge(v);
    Halfedge h = first;
    do {
      if (d_.is_real_edge(h)) return ends_left(h);
      h = d_.opposite(d_.next(h));
    } while (h != first);
    return Ruler<Access>::is_left_corner(d_, v);
  }

  /// The outermost edge at the vertex of a cycle that is nearest to the line. If the cycle is on the outer
  /// side of that edge, it runs round its whole component, and there is no way on.
  std::optional<Halfedge> sideways_exit(const Halfedge& start) const {
    const bool goes_right = ends_left(start);
    const auto onward = [&](const Halfedge& g) -> Halfedge {
      return d_.is_rightward(g) == goes_right ? g : d_.opposite(g);
    };
    const auto is_outer = [&](const Halfedge& g) -> bool { return (onward(g) == g) != d_.is_mirrored; };
    Halfedge best = start;
    for_each_of_cycle(d_, start, [&](const Halfedge& g) -> void {
      const Halfedge a = onward(g), b = onward(best);
      const Comparison_result order =
          d_.target(a) == d_.target(b) ? EQUAL : d_.compare_xy(d_.target(a), d_.target(b));
      if (order != EQUAL ? (order == LARGER) == goes_right
          : a == b       ? is_outer(g)
                         : perimeter_.turn(d_, a, b) == LEFT_TURN)
        best = g;
    });
    if (is_outer(best)) return std::nullopt;
    return best;
  }

  const Drawing<Access>& d_;
  const Perimeter<Access>& perimeter_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_WINDOW_ORIGIN_SEARCH_H
