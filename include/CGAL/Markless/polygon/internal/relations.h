// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_POLYGON_INTERNAL_RELATIONS_H
#define CGAL_MARKLESS_POLYGON_INTERNAL_RELATIONS_H

// How shapes lie to each other, without a sweep. A shape is the closed set of its points, its lines, its
// rings and what those enclose, so nothing here needs valid polygons.

#include <CGAL/Markless/core/internal/memory.h>
#include <CGAL/Markless/polygon/internal/Indexed_part.h>

#include <algorithm>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

template <class Kernel>
bool have_common_point(const Indexed_part<Kernel>& a, const Indexed_part<Kernel>& b) {
  using Part = Indexed_part<Kernel>;
  if (a.is_point()) return b.holds(a.point(a.first_edge()));
  if (b.is_point()) return a.holds(b.point(b.first_edge()));
  const auto starts_in = [](const Part& part, const Part& other) -> bool {
    return other.has_area() && !part.for_each_path_from(other.box(), [&](Index first, Index) -> bool {
      return !other.holds(part.point(first));
    });
  };
  // One ray is enough for a part that lies inside the other.
  const bool is_in_box = b.box().holds(a.box()), holds_box = a.box().holds(b.box());
  return (is_in_box && starts_in(a, b)) || (holds_box && starts_in(b, a)) ||
         !a.for_each_contact(b, a.box(), [](Index, Index, Contact) -> bool { return false; }) ||
         (!is_in_box && starts_in(a, b)) || (!holds_box && starts_in(b, a));
}

/// Whether what they have in common has some length. If so, a stretch of a path of one lies in the other.
template <class Kernel>
bool have_common_stretch(const Indexed_part<Kernel>& a, const Indexed_part<Kernel>& b) {
  using Part = Indexed_part<Kernel>;
  if (a.is_point() || b.is_point()) return false;
  // A vertex touches two edges, and so gives the same probe twice.
  const typename Kernel::Point_2 *last_of_a = nullptr, *last_of_b = nullptr;
  const auto outside = [&](const Part& part) {
    return [&part, &last = &part == &a ? last_of_b : last_of_a](const Stretch_probe<Kernel>& probe) -> bool {
      return (probe.at == &probe.from && std::exchange(last, probe.at) == probe.at) ||
             !part.sides_of(probe).is_held();
    };
  };
  const auto stay_apart = [&](Index i, Index j, Contact contact) -> bool {
    return (!b.has_area() || a.for_each_stretch_after(i, contact, b, j, outside(b))) &&
           (!a.has_area() || b.for_each_stretch_after(j, contact, a, i, outside(a)));
  };
  // Neighbours mostly have an overlap too, which is found without a ray.
  Small_vector<std::pair<Index, Index>, 16> touches;
  const auto is_no_proof = [&](Index i, Index j, Contact contact) -> bool {
    if (contact == Contact::touch) touches.emplace_back(i, j);
    return contact == Contact::touch || (contact == Contact::crossing && stay_apart(i, j, contact));
  };
  if (!a.for_each_contact(b, a.box(), is_no_proof)) return true;
  for (const auto& [i, j] : touches) {
    if (!stay_apart(i, j, Contact::touch)) return true;
  }
  return (b.has_area() && !a.for_each_first_stretch(b.box(), outside(b))) ||
         (a.has_area() && !b.for_each_first_stretch(a.box(), outside(a)));
}

/// Some parts of an index, as one set of points.
template <class Kernel>
class Part_set {
  using Part = Indexed_part<Kernel>;
  using Probe = Stretch_probe<Kernel>;

public:
  Part_set(const Indexed_paths<Kernel>& paths, Index_range places) : paths_(paths), places_(places) {}

  /// Whether this has every point of the other set. It needs at least its parts that may meet that set.
  bool covers(const Part_set& other) const {
    Float_box box;
    for (const Index place : places_) box.add(Part(paths_, place).box());
    return other.all_parts([&box](const Part& part) -> bool { return box.holds(part.box()); }) &&
           other.all_parts([this](const Part& part) -> bool { return holds_paths_of(part); }) &&
           other.all_parts(
               [this](const Part& part) -> bool { return !part.has_area() || has_no_void_in(part); });
  }

private:
  template <class Test>
  bool all_parts(const Test& test) const {
    return std::all_of(places_.begin(), places_.end(),
                       [&](Index place) -> bool { return test(Part(paths_, place)); });
  }

  Sides sides_of(const Probe& probe) const {
    Sides all;
    for (const Index place : places_) {
      const Sides sides = Part(paths_, place).sides_of(probe);
      all = {all.is_on_boundary || sides.is_on_boundary, all.is_above || sides.is_above,
             all.is_below || sides.is_below};
    }
    return all;
  }

  bool holds_paths_of(const Part& inner) const {
    const auto holds_start = [&](Index first, Index) -> bool {
      return !all_parts([&](const Part& own) -> bool { return !own.holds(inner.point(first)); });
    };
    const auto holds = [this](const Probe& probe) -> bool { return sides_of(probe).is_held(); };
    if (!inner.for_each_path_from(inner.box(), holds_start)) return false;
    return inner.is_point() ||
           (inner.for_each_first_stretch(inner.box(), holds) && all_parts([&](const Part& own) -> bool {
              return inner.for_each_contact(own, inner.box(), [&](Index i, Index j, Contact contact) -> bool {
                return inner.for_each_stretch_after(i, contact, own, j, holds);
              });
            }));
  }

  /// For a polygon whose rings this set holds. A *void*, which is a face of our paths that we do not cover,
  /// is then wholly inside it or outside. Some stretch beside a void starts a path, or starts where two paths
  /// meet.
  bool has_no_void_in(const Part& polygon) const {
    const auto is_harmless = [&](const Probe& probe) -> bool {
      const Sides inner = polygon.sides_of(probe);
      if (!inner.is_above && !inner.is_below) return true;
      const Sides own = sides_of(probe);
      return (own.is_above || !inner.is_above) && (own.is_below || !inner.is_below);
    };
    return all_parts([&](const Part& own) -> bool {
      const auto meets_harmlessly = [&](const Part& other) -> bool {
        return own.for_each_contact(other, polygon.box(), [&](Index i, Index j, Contact contact) -> bool {
          return (i + 1 >= j && j + 1 >= i) || own.for_each_stretch_after(i, contact, other, j, is_harmless);
        });
      };
      return !own.box().meets(polygon.box()) ||
             (own.for_each_first_stretch(polygon.box(), is_harmless) && all_parts(meets_harmlessly));
    });
  }

  const Indexed_paths<Kernel>& paths_;
  Index_range places_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_POLYGON_INTERNAL_RELATIONS_H
