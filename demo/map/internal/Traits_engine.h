// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_INTERNAL_TRAITS_ENGINE_H
#define MARKLESS_MAP_INTERNAL_TRAITS_ENGINE_H

#include <map/Engine.h>
#include <map/internal/Numbered_source.h>
#include <map/internal/meetings.h>
#include <map/internal/visitors.h>
#include <map/subdivide.h>

#include <CGAL/Markless/core/Counting_traits_2.h>
#include <CGAL/Markless/core/Plain_double_traits_2.h>
#include <CGAL/Markless/hull/convex_hull_2.h>
#include <CGAL/Markless/triangulation/delaunay_triangulation_2.h>

namespace markless::map {

template <class Traits>
std::vector<Predicate_row> take_rows_of(const Traits&) {
  return {};
}

template <class Kernel>
std::vector<Predicate_row> take_rows_of(const ML::Counting_traits_2<Kernel>& traits) {
  std::vector<Predicate_row> rows;
  for (const ML::Predicate_counts& counts : traits.counts()) rows.push_back({counts});
  traits.reset();
  return rows;
}

inline std::vector<Predicate_row> take_rows_of(const ML::Plain_double_traits_2<true>&) {
  std::vector<Predicate_row> rows;
  for (const ML::Plain_sign_counts& counts : ML::Plain_double_traits_2<true>::take_counts())
    rows.push_back({{counts.name, counts.degree}, counts.calls, counts.wrong});
  return rows;
}

template <class Traits>
class Traits_engine : public Engine {
public:
  std::vector<std::uint32_t> hull(const Sites& sites) const override {
    return ML::convex_hull_2(io::kernel_points<Traits>(sites.points),
                             CGAL::parameters::geom_traits(Traits()));
  }

  Triangles delaunay(const Sites& sites) const override {
    return ML::delaunay_triangulation_2(io::kernel_points<Traits>(sites.points),
                                        CGAL::parameters::geom_traits(Traits()));
  }

  Meeting_counts intersect(const io::Layer& layer, io::Layer* points) const override {
    return find_meetings<Traits>(layer, points);
  }

  Counts traverse(const io::Layer& layer, const Walk_options& options, Tour* tour) const override {
    using Source = Numbered_source<ML::Flat_subdivision_2<Traits>>;
    std::vector<std::size_t> place_of_feature;
    typename Source::Structure flat = subdivide<Traits>(layer, place_of_feature);
    const Source source(std::move(flat), std::move(place_of_feature));
    if (tour != nullptr) *tour = {};
    Recorder<Source> recorder(source, tour, options);
    if (!options.by_distance) {
      ML::traverse(source.structure(), recorder);
    } else if (options.from) {
      ML::traverse(source.structure(), recorder,
                   ML::Distance_order_from(typename Traits::Point_2(options.from->x, options.from->y)));
    } else {
      ML::traverse(source.structure(), recorder, ML::Distance_order());
    }
    return recorder.counts;
  }

  std::vector<Predicate_row> take_rows() const override { return take_rows_of(Traits()); }
};

template <class Plain, class Counting = ML::Counting_traits_2<Plain>>
const Engine& engine_of(bool counts) {
  static const Traits_engine<Plain> plain;
  static const Traits_engine<Counting> counting;
  if (counts) return counting;
  return plain;
}

}  // namespace markless::map

#endif  // MARKLESS_MAP_INTERNAL_TRAITS_ENGINE_H
