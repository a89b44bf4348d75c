// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_INTERNAL_ARRANGEMENT_H
#define MARKLESS_MAP_INTERNAL_ARRANGEMENT_H

#include <io/layer.h>
#include <map/internal/exact_polygons.h>
#include <map/linework.h>

#include <CGAL/Arr_consolidated_curve_data_traits_2.h>
#include <CGAL/Arr_segment_traits_2.h>
#include <CGAL/Arrangement_2.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>

#include <algorithm>
#include <cstddef>
#include <unordered_map>
#include <vector>

namespace markless::map {

/// CGAL's exact kernel, with one repair. Beyond about 1e100 its intervals overflow, it reports that two
/// crossing lines do not meet, and the sweep crashes.
struct Kernel : CGAL::Exact_predicates_exact_constructions_kernel {
  using Base = CGAL::Exact_predicates_exact_constructions_kernel;

  struct Intersect_2 {
    using result_type = decltype(Base::Intersect_2()(Line_2(), Line_2()));

    result_type operator()(const Line_2& l, const Line_2& m) const {
      result_type meeting = Base::Intersect_2()(l, m);
      if (meeting) return meeting;
      const FT determinant = l.a() * m.b() - m.a() * l.b();
      if (determinant != 0) {
        meeting = Point_2((l.b() * m.c() - m.b() * l.c()) / determinant,
                          (m.a() * l.c() - l.a() * m.c()) / determinant);
      } else if (l == m || l == m.opposite()) {
        meeting = l;
      }
      return meeting;
    }
  };

  Intersect_2 intersect_2_object() const { return {}; }
};
/// Each edge lists the segments that it is part of, by their places in `Linework::segments`.
using Traits = CGAL::Arr_consolidated_curve_data_traits_2<CGAL::Arr_segment_traits_2<Kernel>, std::size_t>;
using Arrangement = CGAL::Arrangement_2<Traits>;

/// Fills an empty arrangement.
void arrange(const Linework& linework, Arrangement& arrangement);

/// For each face, the places in the layer of the features that cover it, ascending and distinct.
using Face_features = std::unordered_map<Arrangement::Face_const_handle, std::vector<std::size_t>>;
Face_features features_of_faces(const Arrangement& arrangement, const Linework& linework);

inline bool has_selected(const std::vector<std::size_t>& places, const std::vector<bool>& is_selected) {
  return std::any_of(places.begin(), places.end(),
                     [&](std::size_t place) -> bool { return is_selected[place]; });
}

}  // namespace markless::map

#endif  // MARKLESS_MAP_INTERNAL_ARRANGEMENT_H
