// SPDX-License-Identifier: GPL-3.0-or-later
// Constrained Delaunay triangulations against CGAL's, and how their time grows.
#include "support/maps.h"
#include "support/point_sets.h"
#include "support/race.h"
#include "support/shapes.h"
#include "topics.h"

#include <support/sweep_oracles.h>

#include <CGAL/Constrained_Delaunay_triangulation_2.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Markless/triangulation/delaunay_triangulation_2.h>
#include <CGAL/Markless/triangulation/make_constrained_delaunay_2.h>

#include <cmath>
#include <type_traits>

namespace markless::bench {
namespace constrained {

namespace ML = CGAL::Markless;
using Segments = std::vector<CGAL::Epick::Segment_2>;

/// With Epick, CGAL rounds the crossings, and may get a few triangles more or less. The checksum is then
/// whether the count is within a hundredth of ours.
template <class Kernel, class Tag>
void race_cgal(const std::string& name, const test::Sketch& sketch, int repetitions) {
  const Segments segments = test::kernel_segments<CGAL::Epick>(sketch);
  // CGAL 5.5 crashes on a range of Epeck's segments, so it gets their ends and pairs of indices.
  std::vector<typename Kernel::Point_2> ends;
  std::vector<std::pair<std::size_t, std::size_t>> pairs;
  for (const CGAL::Epick::Segment_2& s : segments) {
    pairs.emplace_back(ends.size(), ends.size() + 1);
    for (const CGAL::Epick::Point_2& p : {s.source(), s.target()}) ends.emplace_back(p.x(), p.y());
  }
  const auto ours = [&]() -> std::uint64_t {
    return ML::make_constrained_delaunay_2(segments).number_of_triangles();
  };
  const std::uint64_t count = ours(), slack = std::is_same_v<Kernel, CGAL::Epick> ? count / 100 : 0;
  const auto cgal = [&]() -> std::uint64_t {
    CGAL::Constrained_Delaunay_triangulation_2<Kernel, CGAL::Default, Tag> t;
    t.insert_constraints(ends.begin(), ends.end(), pairs.begin(), pairs.end());
    return t.number_of_faces() + slack - count <= 2 * slack ? count : t.number_of_faces();
  };
  print_row(speed_cells(name, segments.size(), race({{"markless", ours}, {"cgal", cgal}}, repetitions)));
}

test::Sketch short_segments(std::size_t count) { return random_segments(count, std::sqrt(CGAL_PI / count)); }

Segments parallels(int count) {
  Segments segments;
  for (int i = 0; i < count; ++i) segments.push_back({{0, i}, {count, i + count}});
  return segments;
}

Segments grid(int size) {
  Segments segments;
  for (int i = 0; i < size; ++i)
    segments.insert(segments.end(), {{{0, i + 0.5}, {size, i + 0.5}}, {{i + 0.5, 0}, {i + 0.5, size}}});
  return segments;
}

/// One line from side to side for each thousand points.
ML::Linework_2<CGAL::Epick> points_and_lines(const std::vector<CGAL::Epick::Point_2>& points) {
  ML::Linework_2<CGAL::Epick> linework;
  for (const CGAL::Epick::Point_2& p : points) linework.add_point(p);
  const std::size_t count = points.size() / 1000;
  for (std::size_t i = 0; i < count; ++i)
    linework.add_segment({0, (i + 0.5) / count}, {1, (i + 0.6) / count}, i);
  return linework;
}

template <class Input>
Runner triangulating(const std::string& name, const Input& input) {
  return {name, [&input]() -> std::uint64_t {
            return ML::make_constrained_delaunay_2(input).number_of_triangles() > 0;
          }};
}

void print_ratio(const std::string& name, const Runner& first, const Runner& second) {
  const std::vector<Result> r = race({first, second}, 9);
  print_row({name, format_time(r[0].seconds), format_time(r[1].seconds),
             format_ratio(r[1].seconds / r[0].seconds)});
}

template <class Input>
void print_growth(const std::string& name, const Input& small, const Input& large) {
  print_ratio(name, triangulating("small", small), triangulating("large", large));
}

}  // namespace constrained

void time_constrained_delaunay(const Settings& settings) {
  using namespace constrained;
  print_row(speed_header("Segments", "CGAL"), true);
  for (const auto& [name, sketch] : real_and_crowded(settings.maps))
    race_cgal<CGAL::Epick, CGAL::Exact_predicates_tag>(name, sketch, 15);
  race_cgal<CGAL::Epick, CGAL::Exact_predicates_tag>("10 segments", short_segments(10), 15);
  race_cgal<CGAL::Epeck, CGAL::Exact_intersections_tag>("1e5 short segments, CGAL with Epeck",
                                                        short_segments(100000), 3);

  const std::vector<CGAL::Epick::Point_2> points = random_points("square", 1000000);
  const ML::Linework_2<CGAL::Epick> lines = points_and_lines(points);
  print_row({"Input", "First", "Second", "Ratio"}, true);
  print_ratio("1e6 points, without and with 1,000 long lines",
              {"plain", [&]() -> std::uint64_t { return !ML::delaunay_triangulation_2(points).empty(); }},
              triangulating("constrained", lines));
  print_growth("1e5 and 1e6 points, with such lines", points_and_lines(random_points("square", 100000)),
               lines);
  print_growth("1e4 and 1e5 short segments", test::kernel_segments<CGAL::Epick>(short_segments(10000)),
               test::kernel_segments<CGAL::Epick>(short_segments(100000)));
  print_growth("grids with 1e4 and 1e5 crossings", grid(100), grid(316));
  print_growth("1e4 and 1e5 long slanted parallels", parallels(10000), parallels(100000));
}

}  // namespace markless::bench
