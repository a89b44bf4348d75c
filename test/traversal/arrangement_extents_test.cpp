// SPDX-License-Identifier: GPL-3.0-or-later
// Windows, regions and positions on arrangements of segments.
#include "support/arrangements.h"
#include "support/extent_oracles.h"

namespace markless::test::arrangement_extents_test {
namespace {

using Arrangement = Segment_arrangement;

TEST(Window, ArrangementsAgainstBruteForce) {
  for (std::uint64_t seed = 0; seed < scaled(500) && !HasFailure(); ++seed) {
    const Sketch sketch = placed(random_segments(seed), safe_placement(seed));
    SCOPED_TRACE(describe(seed, sketch));
    Arrangement arrangement = arrangement_of(sketch);
    const Census<Arrangement> all(arrangement);
    Dice dice(seed);
    for (int round = 0; round < 4; ++round) {
      const CGAL::Bbox_2 box = random_window(dice, seed % 3 == 0 ? 16 : 8, safe_placement(seed));
      const Key_sets expected = in_window(
          all, box, [](auto v) { return exact_point(v->point()); }, [](auto f) { return f->is_unbounded(); });
      check_window(arrangement, all, box, expected, dice);
      const Arrangement::Face_handle start =
          arrangement.non_const_handle(all.faces[dice.below(all.faces.size())]);
      const ML::Window_2 window(Epeck::Point_2(box.xmax(), box.ymin()),
                                Epeck::Point_2(box.xmin(), box.ymax()));
      expect_elements(log_of(arrangement, window, ML::Start_at(start)), expected);
    }
  }
}

TEST(Region, ArrangementsAgainstAFloodFill) {
  for (std::uint64_t seed = 0; seed < scaled(500) && !HasFailure(); ++seed) {
    const Sketch sketch = seed % 2 == 0 ? random_segments(seed) : random_plane_graph(seed);
    SCOPED_TRACE(describe(seed, sketch));
    const Arrangement arrangement = arrangement_of(sketch);
    Dice dice(seed);
    check_arrangement_regions(arrangement, dice);
    check_arrangement_regions<true>(arrangement, dice);
    check_resuming(arrangement, 1 + seed % 5);
    EXPECT_EQ(log_of(arrangement, ML::Cached_search<2>()), log_of(arrangement));
  }
}

}  // namespace
}  // namespace markless::test::arrangement_extents_test
