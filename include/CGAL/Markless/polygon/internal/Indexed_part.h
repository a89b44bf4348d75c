// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_POLYGON_INTERNAL_INDEXED_PART_H
#define CGAL_MARKLESS_POLYGON_INTERNAL_INDEXED_PART_H

#include <CGAL/Markless/core/internal/contacts.h>
#include <CGAL/Markless/core/internal/crossings.h>
#include <CGAL/Markless/polygon/internal/Indexed_paths.h>

#include <algorithm>
#include <array>
#include <utility>

namespace CGAL::Markless::internal {

/// The start of a *stretch*: a point of the segment from `from` to `to`, and infinitely little towards `to`.
template <class Kernel>
struct Stretch_probe {
  using Point = typename Kernel::Point_2;

  Bbox_2 box() const { return at != nullptr ? at->bbox() : crossing_box(from, to, *crossed[0], *crossed[1]); }

  Comparison_result compare(const Point& p) const {
    const Comparison_result order = at != nullptr ? compare_points(Kernel(), *at, p) : compare_crossing(p);
    return order != EQUAL ? order : compare_points(Kernel(), to, from);
  }

  Sign side(const Point& a, const Point& b) const {
    Sign found = ZERO;
    if (at != nullptr) {
      found = orient(Kernel(), a, b, *at);
    } else if (&a != std::min(crossed[0], crossed[1]) && &a != &from) {
      found = exact_sign<Side_of_crossing, Kernel>(a, b, from, to, *crossed[0], *crossed[1]);
    }
    return found != ZERO ? found : orient(Kernel(), a, b, to);
  }

  Comparison_result compare_crossing(const Point& p) const {
    const Sign by_x = exact_sign<Coordinate_difference<0>, Kernel>(from, to, *crossed[0], *crossed[1], p);
    return by_x != ZERO ? by_x
                        : exact_sign<Coordinate_difference<1>, Kernel>(from, to, *crossed[0], *crossed[1], p);
  }

  const Point &from, &to;
  /// Without it, the stretch starts where the segment crosses another, which runs from its right to its left.
  const Point* at;
  std::array<const Point*, 2> crossed;
};

/// One part of some `Indexed_paths`. Two parts can be compared if their indexes have one frame.
template <class Kernel>
class Indexed_part {
  using Paths = Indexed_paths<Kernel>;

public:
  using Point = typename Kernel::Point_2;
  using Probe = Stretch_probe<Kernel>;

  Indexed_part(const Paths& paths, Index place)
      : paths_(paths), part_(paths.parts()[place]), box_(paths.index().runs.box(place)) {}

  Index shape() const { return part_.item; }
  bool has_area() const { return part_.kind == Paths::Kind::even_odd || part_.kind == Paths::Kind::nonzero; }
  bool is_point() const { return part_.kind == Paths::Kind::point; }
  const Float_box& box() const { return box_; }
  const Path_index::Pyramid& edges() const { return paths_.index().edges; }
  Index first_edge() const { return part_.first_edge; }
  Index last_edge() const { return part_.last_edge; }
  /// Edge i runs from point i to point i + 1.
  const Point& point(Index i) const { return paths_.point(i); }

  bool holds(const Point& p) const {
    const Float_box at = paths_.index().frame.box(p.bbox());
    return box_.meets(at) && paths_.side_in_part(part_, p, at) != ON_UNBOUNDED_SIDE;
  }

  Sides sides_of(const Probe& probe) const {
    const Float_box at = paths_.index().frame.box(probe.box());
    return box_.meets(at) ? paths_.sides_in_part(part_, probe, at) : Sides();
  }

  /// Calls `take(first, end)` with the edges of each path that may start in a box. Here and below, if `take`
  /// returns false, so does this, at once.
  template <class Take>
  bool for_each_path_from(const Float_box& box, const Take& take) const {
    const Index *next = paths_.starts().data() + part_.first_path + 1, *const end = paths_.starts().data() +
                                                                                    part_.end_path + 1;
    for (; next != end; ++next) {
      if (next + 1 != end) {
        Index nearby = no_index;
        const auto note = [&nearby](Index edge) -> bool { return (nearby = edge) == no_index; };
        if (edges().for_each_group(box, next[-1], part_.last_edge, Box_pyramid<>::each_item(note))) break;
        next = std::upper_bound(next, end, nearby);
      }
      if (box.meets(edges().box(next[-1])) && !take(next[-1], *next - 1)) return false;
    }
    return true;
  }

  /// Calls `take` with the first stretch of each such path that has some length.
  template <class Take>
  bool for_each_first_stretch(const Float_box& box, const Take& take) const {
    return for_each_path_from(box, [&](Index edge, Index end) -> bool {
      while (edge < end && point(edge) == point(edge + 1)) ++edge;
      return edge == end || take(Probe{point(edge), point(edge + 1), &point(edge), {}});
    });
  }

  /// Calls `take` with each stretch of an edge that starts at a contact with an edge of another part. Between
  /// the first stretch of a path and these, nothing changes about how the path lies in that part.
  template <class Take>
  bool for_each_stretch_after(Index edge, Contact contact, const Indexed_part& other, Index other_edge,
                              const Take& take) const {
    const Point &from = point(edge), &to = point(edge + 1), &a = other.point(other_edge),
                &b = other.point(other_edge + 1);
    if (contact == Contact::crossing) {
      const bool turns_left = orient(Kernel(), from, to, b) == LEFT_TURN;
      return take(Probe{from, to, nullptr, {turns_left ? &a : &b, turns_left ? &b : &a}});
    }
    if (from == to) return true;
    for (const Point* end : {&a, &b}) {
      if (*end != from && *end != to && is_on_segment<Kernel>(*end, from, to) &&
          !take(Probe{from, to, end, {}}))
        return false;
    }
    return !is_on_segment<Kernel>(from, a, b) || take(Probe{from, to, &from, {}});
  }

  /// Calls `take(edge, other_edge, contact)` for each two edges that meet in a box, and maybe for others that
  /// meet.
  template <class Take>
  bool for_each_contact(const Indexed_part& other, const Float_box& box, const Take& take) const {
    const bool leads = last_edge() - first_edge() <= other.last_edge() - other.first_edge();
    const Indexed_part &few = leads ? *this : other, &many = leads ? other : *this;
    const auto try_group = [&](Index first, unsigned mask) -> bool {
      const Box_group& group = few.edges().group(0, first / Box_group::size);
      Float_box round;
      for (unsigned rest = mask; rest != 0; rest &= rest - 1) round.add(group[lowest_bit(rest)]);
      const auto try_edge = [&](Index j) -> bool {
        for (unsigned nearby = group.meeting(many.edges().box(j)) & mask; nearby != 0; nearby &= nearby - 1) {
          const Index i = first + lowest_bit(nearby);
          const Contact contact =
              contact_of<Kernel>(few.point(i), few.point(i + 1), many.point(j), many.point(j + 1));
          if (contact != Contact::none && !take(leads ? i : j, leads ? j : i, contact)) return false;
        }
        return true;
      };
      return mask == 0 || many.edges().for_each_group(round, many.first_edge(), many.last_edge(),
                                                      Box_pyramid<>::each_item(try_edge));
    };
    return few.edges().for_each_group(box.within(many.box()), few.first_edge(), few.last_edge(), try_group);
  }

private:
  const Paths& paths_;
  const typename Paths::Part& part_;
  Float_box box_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_POLYGON_INTERNAL_INDEXED_PART_H
