// SPDX-License-Identifier: GPL-3.0-or-later
// The local methods against one subdivision of everything, which is their oracle.
#include "support/features.h"

#include <CGAL/Markless/core/Counting_traits_2.h>
#include <CGAL/Markless/polygon.h>
#include <CGAL/Markless/sweep/area_2.h>
#include <CGAL/Markless/sweep/boolean_operations_2.h>

namespace markless::test::local_test {
namespace {

using namespace shapes;
using Exact_table = ML::Shapes_2<Exact>;

/// The subdivision of some layers, with their shapes numbered on through all of them.
template <class Kernel>
struct Whole {
  explicit Whole(const std::vector<std::vector<ML::Shape_2<Kernel>>>& layers) {
    ML::Linework_2<Kernel> linework;
    for (const auto& layer : layers) {
      for (const auto& shape : layer) {
        for (const auto& p : shape.points) linework.add_point(p);
        for (const auto& line : shape.lines) linework.add_polyline(line, new_feature());
        for (const auto& polygon : shape.polygons)
          linework.add_polygon(polygon, new_feature(), shape.fill_rule);
        ++count;
      }
    }
    flat = ML::make_subdivision_2(linework);
  }

  std::size_t new_feature() {
    shape_of.push_back(count);
    return shape_of.size() - 1;
  }

  template <class Check>
  void for_each_face(const Check& check) const {
    for (const auto face : flat.faces()) {
      std::vector<bool> is_in(count);
      for (const auto feature : flat.features(face)) is_in[shape_of[feature]] = true;
      check(is_in);
    }
  }

  std::size_t count = 0;
  Indices shape_of;
  ML::Flat_subdivision_2<Kernel> flat;
};

bool any_of(const std::vector<bool>& is_in, std::size_t first, std::size_t count) {
  for (std::size_t i = first; i < first + count; ++i) {
    if (is_in[i]) return true;
  }
  return false;
}

std::vector<Exact_shape> valid_list(const Exact_table& table) {
  std::vector<Exact_shape> list(table.begin(), table.end());
  for (const Exact_shape& shape : list) EXPECT_EQ(ML::validate_polygon_2(shape.polygons), std::nullopt);
  return list;
}

/// Triangles and boxes on a small grid. Most are simple, so they take the shortcuts that doubles have.
std::vector<Shape> simple_shapes(Dice& dice, std::size_t count) {
  std::vector<Shape> all;
  while (all.size() < count) {
    const Xy p = dice.grid_point(6), q = dice.grid_point(6);
    all.push_back(dice.below(2) == 0 ? box(p[0], p[1], q[0], q[1]) : area_of({{p, q, dice.grid_point(6)}}));
    if (dice.below(8) == 0) all.back().polygons[0].add_hole(box(-1, -1, 7, 7).polygons[0].outer_boundary());
  }
  return all;
}

/// With enough shapes for a cascade.
template <class Check>
void for_crowds(std::size_t seeds, const Check& check) {
  for_random_shapes(
      seeds,
      [&](Dice& dice, const auto& a, const auto& b) {
        if (dice.below(2) == 0) return check(dice, a, b);
        const auto first = simple_shapes(dice, 1 + dice.below(12));
        check(dice, first, simple_shapes(dice, 1 + dice.below(12)));
      },
      9);
}

void expect_rounding_of(const std::vector<Exact_shape>& exact, const Table& rounded) {
  ASSERT_EQ(rounded.size(), exact.size());
  for (std::size_t i = 0; i < exact.size(); ++i) {
    EXPECT_EQ(validity_fault(rounded[i].polygons), "");
    expect_close(exact[i].polygons, rounded[i].polygons);
  }
}

TEST(LocalWork, ClipAndDissolveAgreeWithTheWholeSubdivision) {
  for_crowds(60, [](Dice& dice, const auto& a, const auto& b) {
    const auto side = dice.below(2) == 0 ? ML::Clip_side::inside : ML::Clip_side::outside;
    const auto first = in_kernel<Exact>(a), second = in_kernel<Exact>(b);
    const auto clipped = valid_list(ML::clip_2(Exact_table(first), Exact_table(second), side)),
               united = valid_list(ML::dissolve_2(Exact_table(second)));
    Whole<Exact>({first, second, clipped, united}).for_each_face([&](const std::vector<bool>& is_in) {
      const bool is_masked = any_of(is_in, a.size(), b.size());
      EXPECT_EQ(is_in.back(), is_masked);
      for (std::size_t i = 0; i < a.size(); ++i)
        EXPECT_EQ(is_in[a.size() + b.size() + i], is_in[i] && is_masked == (side == ML::Clip_side::inside));
    });
    expect_rounding_of(clipped, ML::clip_2(Table(a), Table(b), side));
    expect_rounding_of(united, ML::dissolve_2(Table(b)));
  });
}

TEST(LocalWork, PairsAgreeWithTheWholeSubdivision) {
  for_crowds(25, [](Dice&, const auto& a, const auto& b) {
    const auto first = in_kernel<Exact>(a), second = in_kernel<Exact>(b);
    const auto pairs = ML::overlay_pairs_2(Exact_table(first), Exact_table(second), std::logical_or<>());
    const auto pieces = valid_list(pairs.shapes);
    Whole<Exact>({first, second, pieces}).for_each_face([&](const std::vector<bool>& is_in) {
      const auto in_first = std::count(is_in.begin(), is_in.begin() + a.size(), true),
                 in_second = std::count(is_in.begin() + a.size(), is_in.begin() + a.size() + b.size(), true);
      EXPECT_EQ(std::count(is_in.begin() + a.size() + b.size(), is_in.end(), true),
                std::max({in_first, in_second, in_first * in_second}));
      for (std::size_t k = 0; k < pieces.size(); ++k) {
        const auto [i, j] = pairs.places[k];
        EXPECT_EQ(is_in[a.size() + b.size() + k],
                  (i ? is_in[*i] : in_first == 0) && (j ? is_in[a.size() + *j] : in_second == 0));
      }
    });
    const auto rounded = ML::overlay_pairs_2(Table(a), Table(b), std::logical_or<>());
    EXPECT_EQ(rounded.places, pairs.places);
    expect_rounding_of(pieces, rounded.shapes);
  });
}

/// Pairs follow their rings where they can, and a clip always sweeps.
TEST(LocalWork, APairInGeneralPositionIsTheClipOfOneByTheOther) {
  Dice dice(1);
  const auto stars = [&dice] {
    Table table;
    table.add_part(ML::Part_kind::polygon);
    for (int ring = dice.unit() < 0.5 ? 1 : 4; ring > 0; --ring) {
      const double x = dice.unit(), y = dice.unit(), size = dice.unit() * dice.unit();
      std::vector<Epick::Point_2> points(3 + static_cast<std::size_t>(20 * dice.unit()));
      for (std::size_t i = 0; i < points.size(); ++i) {
        const double angle = 2 * CGAL_PI * i / points.size(), radius = size * (0.2 + dice.unit());
        points[i] = {x + radius * std::cos(angle), y + radius * std::sin(angle)};
      }
      table.add_path(points);
    }
    table.close_shape();
    return table;
  };
  int met = 0;
  for (int round = 0; round < 1000; ++round) {
    const Table a = stars(), b = stars(), pair = ML::overlay_pairs_2(a, b, std::logical_and<>()).shapes;
    met += pair.empty() ? 0 : 1;
    ASSERT_EQ(pair.empty() ? decltype(pair[0].polygons)() : pair[0].polygons, ML::clip_2(a, b)[0].polygons)
        << round;
  }
  EXPECT_GT(met, 400);
}

TEST(LocalWork, TheOverlayOfUnionsHasTheAreasOfTheWholeSubdivision) {
  for_crowds(200, [](Dice&, const auto& a, const auto& b) {
    const Whole<Epick> whole({a, b});
    const auto unions = ML::make_union_overlay_2(Table(a), Table(b));
    for (const Indices& wanted : {Indices{0}, Indices{1}, Indices{0, 1}}) {
      const auto in_whole = [&](auto face) {
        Indices layers;
        for (const auto feature : whole.flat.features(face))
          layers.push_back(whole.shape_of[feature] < a.size() ? 0 : 1);
        layers.erase(std::unique(layers.begin(), layers.end()), layers.end());
        return layers == wanted;
      };
      EXPECT_EQ(ML::area_2(unions,
                           [&](auto face) {
                             return Indices(unions.features(face).begin(), unions.features(face).end()) ==
                                    wanted;
                           }),
                ML::area_2(whole.flat, in_whole));
    }
  });
}

TEST(LocalWork, PointsAreLocatedAsInTheWholeSubdivision) {
  std::set<std::pair<ML::Location_kind, bool>> seen;
  for_random_shapes(
      300,
      [&](Dice&, const auto& a, const auto&) {
        const Whole<Epick> whole({a});
        const ML::Trapezoidal_map_2<Epick> search(whole.flat);
        Line points;
        for (const Xy& p : square_grid(12).points) points.emplace_back(p[0] / 2, p[1] / 2);
        const auto found =
            ML::locate_points_2(Table(a), Table(points.data(), {ML::Part_kind::points, points.size(), {}}));
        for (std::size_t i = 0; i < points.size(); ++i) {
          const auto element = search.locate(points[i]);
          std::set<std::size_t> holders;
          for (const std::size_t feature : ML::features_at_2(search, element))
            holders.insert(whole.shape_of[feature]);
          for (std::size_t shape = 0; shape < a.size(); ++shape) {
            if (std::count(a[shape].points.begin(), a[shape].points.end(), points[i]) > 0)
              holders.insert(shape);
          }
          EXPECT_EQ(found.kind(i), element.kind) << points[i];
          EXPECT_EQ(found.is_unbounded(i),
                    element.kind == ML::Location_kind::face && element.face == whole.flat.unbounded_face())
              << points[i];
          EXPECT_EQ(Indices(found.shapes(i).begin(), found.shapes(i).end()),
                    Indices(holders.begin(), holders.end()))
              << points[i];
          if (holders.empty() || element.kind != ML::Location_kind::face)
            seen.emplace(found.kind(i), found.is_unbounded(i));
        }
      },
      14);
  EXPECT_EQ(seen.size(), 4U);
}

TEST(LocalWork, AMultipolygonIsReadByTheEvenOddRule) {
  for (const auto& [kind, area] :
       {std::pair(ML::Part_kind::polygon, 28.0), std::pair(ML::Part_kind::further_polygon, 24.0)}) {
    Table table;
    for (const double low : {0, 2}) {
      table.add_part(kind);
      table.add_path(box(low, low, low + 4, low + 4).polygons[0].outer_boundary().container());
    }
    table.close_shape();
    ML::Shape_measures united, repaired, clipped;
    ML::dissolve_2(table, &united);
    ML::repair_2(table, &repaired);
    ML::clip_2(table, Table(std::vector{box(-1, -1, 3, 9)}), ML::Clip_side::inside, &clipped);
    EXPECT_EQ((std::array{united.area, repaired.area, 2 * clipped.area}), (std::array{area, area, area}));
    EXPECT_EQ(ML::Polygon_index_2(table).first({3, 3}).has_value(), kind == ML::Part_kind::polygon);
    EXPECT_EQ(ML::total_area_2(ML::dissolve_2(std::vector{table[0]}).polygons), area);
  }
}

TEST(LocalWork, BooleanOperationsOnCrowdsAgreeWithThePlaneSweep) {
  Multipolygon<Epick> crowd, quick, plain;
  for (const Shape& disc : discs(100)) crowd.push_back(disc.polygons[0]);
  ML::polygon_symmetric_difference_2(crowd, zone()[0].polygons, std::back_inserter(quick));
  ML::polygon_symmetric_difference_2<ML::Plane_sweep>(crowd, zone()[0].polygons, std::back_inserter(plain));
  ML::polygon_union_2(crowd.begin(), crowd.end(), std::back_inserter(quick));
  ML::polygon_union_2<ML::Plane_sweep>(crowd.begin(), crowd.end(), std::back_inserter(plain));
  const auto sides = sides_of(quick), expected = sides_of(plain);
  EXPECT_TRUE(std::is_permutation(sides.begin(), sides.end(), expected.begin(), expected.end()));
}

template <class Job>
void expect_local_growth(const std::string& name, std::vector<Shape> (*make)(std::size_t), const Job& job) {
  using Counting = ML::Counting_traits_2<Epick, struct Of_tables>;
  const auto predicates = [&](std::size_t count) {
    const ML::Shapes_2<Counting> given(in_kernel<Counting>(make(count))), other(in_kernel<Counting>(zone()));
    Counting::reset();
    job(given, other);
    double calls = 0;
    for (const ML::Predicate_counts& counts : Counting::counts())
      calls += static_cast<double>(counts.calls());
    return calls;
  };
  EXPECT_LT(predicates(2000), 20 * predicates(200)) << name << ' '
                                                    << (make == discs    ? "discs"
                                                        : make == chords ? "chords"
                                                                         : "contours");
}

TEST(LocalWork, TenTimesTheCrowdTakesAboutTenTimesThePredicates) {
  for (const auto make : {discs, chords, contours}) {
    expect_local_growth("clip", make, [](const auto& given, const auto& other) { ML::clip_2(given, other); });
    expect_local_growth("locate", make,
                        [](const auto& given, const auto& other) { ML::locate_points_2(given, other); });
    if (make == chords) continue;
    expect_local_growth("dissolve", make, [](const auto& given, const auto&) { ML::dissolve_2(given); });
    expect_local_growth("mask", make, [](const auto& given, const auto& other) { ML::clip_2(other, given); });
  }
}

}  // namespace
}  // namespace markless::test::local_test
