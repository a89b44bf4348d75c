// SPDX-License-Identifier: GPL-3.0-or-later
#include "support.h"
#include "support/effort.h"

#include <io/validity.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

namespace markless::io {
namespace {

std::string reason(const std::string& wkt) {
  return why_invalid(parse_layer(wkt, "a.wkt").features[0].polygons).value_or("valid");
}

std::string with_holes(const std::string& holes) {
  return reason("POLYGON((0 0,9 0,9 9,0 9,0 0)," + holes + ')');
}

TEST(Validity, ValidCases) {
  EXPECT_EQ(reason("POLYGON((0 0,0 0,0 1,0 2,2 0,2 0,0 0))"), "valid");
  EXPECT_EQ(with_holes("(0 4,2 3,2 5,0 4),(2 5,4 4,4 6,2 5)"), "valid");
  EXPECT_EQ(reason("MULTIPOLYGON(((0 0,9 0,9 9,0 9,0 0),(1 1,8 1,1 8,1 1)),((2 1,3 3,1 2,2 1)))"), "valid");
  EXPECT_EQ(reason("GEOMETRYCOLLECTION(POLYGON((0 0,2 0,0 2,0 0)),POLYGON((0 0,3 0,1 1,0 0)))"), "valid");
}

TEST(Validity, GivesTheReasonAndThePlace) {
  EXPECT_TRUE(mentions(reason("POLYGON((0 0,2 2,2 0,0 2,0 0))"), "crosses itself between (0 0) and (2 2)"));
  EXPECT_TRUE(mentions(reason("POLYGON((0 0,4 0,4 4,2 0,0 4,0 0))"), "touches or crosses itself at (2 0)"));
  EXPECT_TRUE(mentions(reason("POLYGON((0 0,4 0,2 0,2 2,0 0))"), "along itself from (2 0) to (4 0)"));
  EXPECT_TRUE(mentions(reason("POLYGON((0 0,1 1,2 2,0 0))"), "collapses"));
  EXPECT_TRUE(mentions(reason("POLYGON((0 0,1 0,0 1))"), "not closed"));
  EXPECT_TRUE(mentions(with_holes("(1 1,12 2,1 3,1 1)"), "two rings cross"));
  EXPECT_TRUE(mentions(with_holes("(0 1,2 2,0 3,0 1)"), "two rings share a stretch"));
  EXPECT_TRUE(mentions(with_holes("(10 1,12 2,10 3,10 1)"), "outside its outer ring at (10 1)"));
  EXPECT_TRUE(mentions(with_holes("(1 1,8 1,1 8,1 1),(2 2,3 2,2 3,2 2)"), "inside another hole at (2 2)"));
  EXPECT_TRUE(mentions(with_holes("(0 4,9 4,5 5,0 4)"), "disconnected at (9 4)"));
  EXPECT_TRUE(mentions(reason("MULTIPOLYGON(((0 0,9 0,0 9,0 0)),((1 1,2 1,1 2,1 1)))"), "inside another at"));
}

TEST(Validity, OneUlpDecides) {
  const auto with_tip = [](double y) {
    return why_invalid({Polygon{{{{0.5, 0.5}, {24, 24}, {20, 30}, {12, y}, {1, 9}, {0.5, 0.5}}}}});
  };
  EXPECT_FALSE(with_tip(std::nextafter(12.0, 13.0)));
  EXPECT_TRUE(mentions(with_tip(12).value_or(""), "touches"));
  EXPECT_TRUE(mentions(with_tip(std::nextafter(12.0, 11.0)).value_or(""), "crosses itself between"));
}

TEST(Validity, WarnsOrRefuses) {
  Layer layer = parse_layer("POINT(0 0)\nPOLYGON((0 0,2 2,2 0,0 2,0 0))", "a.wkt");
  EXPECT_TRUE(fails_with("a.wkt: line 2: invalid polygon", [&] { check_polygons(layer, true); }));
  check_polygons(layer, false);
  ASSERT_EQ(layer.warnings.size(), 1U);
  EXPECT_TRUE(mentions(layer.warnings[0], "a.wkt: line 2: invalid polygon: a ring crosses itself"));
}

// The oracle tries all pairs. On a small grid its arithmetic in doubles is exact.
double cross(Point a, Point b, Point c) { return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x); }

bool on_segment(Point a, Point b, Point p) {
  return cross(a, b, p) == 0 && (a.x - p.x) * (b.x - p.x) + (a.y - p.y) * (b.y - p.y) <= 0;
}

// 0, 1, or 2 for a shared stretch or a crossing inside both.
std::size_t contact(Point a, Point b, Point c, Point d) {
  if (cross(a, b, c) * cross(a, b, d) < 0 && cross(c, d, a) * cross(c, d, b) < 0) return 2;
  std::set<Point> common;
  for (const Point p : {a, b, c, d}) {
    if (on_segment(a, b, p) && on_segment(c, d, p)) common.insert(p);
  }
  return common.size();
}

bool is_simple(const Path& ring) {
  const std::size_t n = ring.size() - 1;
  for (std::size_t i = 0; i < n; ++i) {
    for (std::size_t j = i + 1; j < n; ++j) {
      const std::size_t allowed = j == i + 1 || j == i + n - 1 ? 1 : 0;
      if (contact(ring[i], ring[i + 1], ring[j], ring[j + 1]) > allowed) return false;
    }
  }
  return n >= 3;
}

bool encloses(const Path& ring, Point p) {
  bool inside = false;
  for (std::size_t i = 1; i < ring.size(); ++i) {
    const Point a = ring[i - 1], b = ring[i];
    if ((a.y > p.y) != (b.y > p.y) && (cross(a, b, p) > 0) == (b.y > a.y)) inside = !inside;
  }
  return inside;
}

// The middles of the pieces into which the other rings' vertices cut a ring.
Path piece_middles(const Path& ring, const std::vector<Path>& others) {
  Path middles;
  for (std::size_t i = 1; i < ring.size(); ++i) {
    std::set<Point> cuts = {ring[i - 1], ring[i]};
    for (const Path& other : others) {
      std::copy_if(other.begin(), other.end(), std::inserter(cuts, cuts.end()),
                   [&](Point p) { return on_segment(ring[i - 1], ring[i], p); });
    }
    for (auto a = cuts.begin(), b = std::next(a); b != cuts.end(); ++a, ++b) {
      middles.push_back({(a->x + b->x) / 2, (a->y + b->y) / 2});
    }
  }
  return middles;
}

bool only_touch(const Path& a, const Path& b) {
  for (std::size_t i = 1; i < a.size(); ++i) {
    for (std::size_t j = 1; j < b.size(); ++j) {
      if (contact(a[i - 1], a[i], b[j - 1], b[j]) > 1) return false;
    }
  }
  return true;
}

// By Euler's formula, the rings must bound as many faces as there are rings.
bool is_connected(const std::vector<Path>& rings) {
  std::set<Point> vertices;
  std::size_t edges = 0;
  std::vector<std::size_t> component;
  for (std::size_t i = 0; i < rings.size(); ++i) {
    vertices.insert(rings[i].begin(), rings[i].end());
    edges += piece_middles(rings[i], rings).size();
    component.push_back(i);
    for (std::size_t j = 0; j < i; ++j) {
      bool touch = false;
      for (std::size_t a = 1; a < rings[i].size(); ++a) {
        for (std::size_t b = 1; b < rings[j].size(); ++b) {
          touch = touch || contact(rings[i][a - 1], rings[i][a], rings[j][b - 1], rings[j][b]) > 0;
        }
      }
      if (touch) std::replace(component.begin(), component.end(), std::size_t{component[j]}, i);
    }
  }
  return edges + std::set(component.begin(), component.end()).size() == vertices.size() + rings.size();
}

bool oracle(std::vector<Polygon> parts) {
  std::vector<Path> all;
  for (Polygon& part : parts) {
    for (Path& ring : part.rings) {
      ring.erase(std::unique(ring.begin(), ring.end()), ring.end());
      if (!is_simple(ring)) return false;
      if (!std::all_of(all.begin(), all.end(), [&](const Path& other) { return only_touch(ring, other); })) {
        return false;
      }
      all.push_back(ring);
    }
  }
  // No piece of a ring may lie in another part or in another hole, and no piece of a hole outside its shell.
  for (const Polygon& part : parts) {
    for (const Path& ring : part.rings) {
      for (const Point p : piece_middles(ring, all)) {
        for (const Polygon& other : parts) {
          const bool in_hole = std::any_of(other.rings.begin() + 1, other.rings.end(), [&](const Path& hole) {
            return &hole != &ring && encloses(hole, p);
          });
          const bool in_area =
              !in_hole && (&ring == &other.rings.front() || encloses(other.rings.front(), p));
          if (in_area != (&other == &part)) return false;
        }
      }
    }
    if (!is_connected(part.rings)) return false;
  }
  return true;
}

// Mostly triangles and boxes, because a longer random ring is seldom simple.
std::vector<Polygon> random_parts(std::mt19937& random) {
  const double size = 3 + random() % 5;
  const auto any = [&] { return static_cast<double>(random() % static_cast<unsigned>(size + 1)); };
  std::vector<Polygon> parts(random() % 3 == 0 ? 2 : 1);
  for (Polygon& part : parts) {
    part.rings.resize(1 + random() % (&part == &parts.front() ? 4 : 2));
    for (Path& ring : part.rings) {
      if (&ring == &parts.front().rings.front() && random() % 4 != 0) {
        const double low = -static_cast<double>(random() % 2);
        ring = {{low, low}, {size, low}, {size, size}, {low, size}};
        if (random() % 2 == 0) std::reverse(ring.begin(), ring.end());
      } else {
        ring.resize(random() % 4 == 0 ? 4 + random() % 3 : 3);
        for (Point& p : ring) p = {any(), any()};
      }
      ring.push_back(ring.front());
    }
  }
  return parts;
}

TEST(Validity, AgreesWithBruteForce) {
  std::map<std::string, int> seen;
  for (unsigned seed = 0; seed < test::scaled(60'000); ++seed) {
    std::mt19937 random(seed);
    Layer layer;
    std::vector<Polygon> parts = random_parts(random);
    layer.features.push_back(feature_of_polygons(parts));
    const bool valid = oracle(parts);
    const std::string why = why_invalid(parts).value_or("valid");
    ASSERT_EQ(why == "valid", valid) << "seed " << seed << ": " << sketch(layer) << ": " << why;
    ++seen[why.substr(0, why.find('('))];
    for (Polygon& part : parts) {
      for (Path& ring : part.rings) {
        for (Point& p : ring) p = {0x1p52 - p.y, std::ldexp(p.x, -600)};
      }
    }
    ASSERT_EQ(!why_invalid(parts), valid) << "seed " << seed << ": " << sketch(layer);
  }
  EXPECT_GT(seen["valid"], static_cast<int>(test::scaled(5000)));
  EXPECT_EQ(seen.size(), 15U) << "every reason should occur: " << testing::PrintToString(seen);
}

}  // namespace
}  // namespace markless::io
