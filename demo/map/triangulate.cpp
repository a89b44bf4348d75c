// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/kernel_points.h>
#include <io/validity.h>
#include <map/internal/attributes.h>
#include <map/internal/exact_polygons.h>
#include <map/internal/shapes.h>
#include <map/triangulate.h>

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/polygon/measures_2.h>
#include <CGAL/Markless/sweep/face_polygons_2.h>
#include <CGAL/Markless/sweep/make_subdivision_2.h>
#include <CGAL/Markless/triangulation.h>
#include <CGAL/Polygon_2_algorithms.h>

#include <algorithm>
#include <iterator>
#include <map>
#include <utility>

namespace markless::map {
namespace triangulating {
namespace {

namespace ML = CGAL::Markless;
using Exact = CGAL::Epeck;

template <class Kernel>
using Rings = std::vector<std::vector<typename Kernel::Point_2>>;

bool is_optimum(Criterion criterion) {
  return criterion != Criterion::any && criterion != Criterion::delaunay &&
         criterion != Criterion::max_min_angle;
}

/// Whether an optimum needs the cubic program. Throws if the polygon is not fit for it.
template <class Kernel>
bool needs_cubic_time(const Rings<Kernel>& rings, Criterion criterion) {
  if (rings.size() > 1)
    throw ML::Invalid_input_error("a polygon has holes, which this criterion does not allow");
  std::vector<typename Kernel::Point_2> distinct;
  std::unique_copy(rings.front().begin(), rings.front().end(), std::back_inserter(distinct));
  if (distinct.back() == distinct.front()) distinct.pop_back();
  if (criterion == Criterion::max_min_area && CGAL::is_convex_2(distinct.begin(), distinct.end()))
    return false;
  if (distinct.size() > most_cubic_vertices)
    throw ML::Size_error("a polygon has " + std::to_string(distinct.size()) +
                         " vertices, over the limit of " + std::to_string(most_cubic_vertices) +
                         " for this criterion");
  return true;
}

template <class Point>
ML::Index_triples cubic_optimum(const std::vector<Point>& ring, Criterion criterion) {
  switch (criterion) {
    case Criterion::max_min_area:
      return ML::optimal_triangulation_2(ring, ML::Max_min_area());
    case Criterion::min_max_area:
      return ML::optimal_triangulation_2(ring, ML::Min_max_area());
    case Criterion::max_min_inradius:
      return ML::optimal_triangulation_2(ring, ML::Max_min_inradius());
    default:
      return ML::optimal_triangulation_2(ring, ML::Min_weight());
  }
}

template <class Kernel>
ML::Index_triples triangles_of(const Rings<Kernel>& rings, Criterion criterion) {
  if (criterion == Criterion::any) return ML::triangulate_polygon_2(io::polygon_of_rings<Kernel>(rings));
  // The flips reach the greatest least angle, and take holes.
  if (!is_optimum(criterion))
    return ML::constrained_delaunay_triangulation_2(io::polygon_of_rings<Kernel>(rings));
  return needs_cubic_time<Kernel>(rings, criterion) ? cubic_optimum(rings.front(), criterion)
                                                    : ML::max_min_area_triangulation_2(rings.front());
}

/// What its fill rule makes of each multipolygon of a feature, as valid polygons with exact corners.
std::vector<std::vector<Rings<Exact>>> repaired(const io::Feature& feature) {
  std::map<std::size_t, ML::Linework_2<CGAL::Epick>> members;
  for (const io::Polygon& polygon : feature.polygons)
    members[polygon.member].add_polygon(io::kernel_polygon<CGAL::Epick>(polygon), 0, fill_rule_of(feature));
  std::vector<std::vector<Rings<Exact>>> multipolygons;
  for (const auto& member : members) {
    std::vector<Rings<Exact>>& polygons = multipolygons.emplace_back();
    using Flat = ML::Flat_subdivision_2<CGAL::Epick>;
    const Flat flat = ML::make_subdivision_2(member.second);
    for (const ML::Halfedge_polygon_2<CGAL::Epick>& part :
         ML::merge_faces_2(flat, [&](Flat::Face f) -> bool { return !flat.features(f).empty(); })) {
      Rings<Exact>& rings = polygons.emplace_back();
      for (const std::vector<Flat::Halfedge>& halfedges : part) {
        std::vector<Exact::Point_2>& ring = rings.emplace_back();
        for (const Flat::Halfedge h : halfedges) ring.push_back(flat.point<Exact::Point_2>(flat.source(h)));
      }
    }
  }
  return multipolygons;
}

class Collector {
public:
  Collector(const io::Layer& input, Criterion criterion, io::Layer* output)
      : input_(input), criterion_(criterion), output_(output) {}

  /// One polygon can take minutes, so all are checked before the first is begun.
  void check_feature(std::size_t place) const {
    for_each_part(
        place,
        [this](const Rings<CGAL::Epick>& rings) -> void { needs_cubic_time<CGAL::Epick>(rings, criterion_); },
        [this](const std::vector<Rings<Exact>>& multipolygon) -> void {
          for (const Rings<Exact>& rings : multipolygon) needs_cubic_time<Exact>(rings, criterion_);
        });
  }

  void add_feature(std::size_t place) {
    for_each_part(
        place, [&](const Rings<CGAL::Epick>& rings) -> void { add_valid(rings, place); },
        [&](const std::vector<Rings<Exact>>& multipolygon) -> void { add_repaired(multipolygon, place); });
  }

  Triangle_summary summary() const { return {count_, ML::total_area_2(valid_, repaired_), least_}; }

private:
  /// The polygons of a valid feature, or else its repaired multipolygons.
  template <class TakeValid, class TakeRepaired>
  void for_each_part(std::size_t place, const TakeValid& take_valid,
                     const TakeRepaired& take_repaired) const {
    const io::Feature feature = input_.features[place];
    try {
      if (io::why_invalid(feature.polygons)) {
        for (const std::vector<Rings<Exact>>& multipolygon : repaired(feature)) take_repaired(multipolygon);
      } else {
        for (const io::Polygon& polygon : feature.polygons)
          take_valid(io::kernel_rings<CGAL::Epick>(polygon));
      }
    } catch (const ML::Error& error) {
      throw io::Input_error(input_.source + ": " + feature.label, error.what());
    }
  }

  /// Calls `take(triangle, area)`.
  template <class Kernel, class Take>
  void cut(const Rings<Kernel>& rings, const Take& take) {
    std::vector<typename Kernel::Point_2> points;
    for (const std::vector<typename Kernel::Point_2>& ring : rings)
      points.insert(points.end(), ring.begin(), ring.end());
    CGAL::Polygon_2<Kernel> triangle;
    for (const auto& [a, b, c] : triangles_of<Kernel>(rings, criterion_)) {
      triangle.container() = {points[a], points[b], points[c]};
      const double area = ML::total_area_2(triangle);
      least_ = std::min(least_.value_or(area), area);
      ++count_;
      if (output_ != nullptr) take(triangle, area);
    }
  }

  void add_valid(const Rings<CGAL::Epick>& rings, std::size_t place) {
    valid_.push_back(io::polygon_of_rings<CGAL::Epick>(rings));
    cut<CGAL::Epick>(rings, [&](const CGAL::Polygon_2<CGAL::Epick>& triangle, double area) -> void {
      io::Path ring = io::path_from(triangle.container());
      ring.push_back(ring.front());
      write({io::Polygon{{ring}}}, area, place);
    });
  }

  void add_repaired(const std::vector<Rings<Exact>>& multipolygon, std::size_t place) {
    std::vector<Exact_polygon> triangles;
    std::vector<double> areas;
    for (const Rings<Exact>& rings : multipolygon) {
      repaired_.push_back(io::polygon_of_rings<Exact>(rings));
      cut<Exact>(rings, [&](const CGAL::Polygon_2<Exact>& triangle, double area) -> void {
        triangles.emplace_back(triangle);
        areas.push_back(area);
      });
    }
    std::vector<std::vector<io::Polygon>> rounded = round_together(triangles);
    for (std::size_t i = 0; i < rounded.size(); ++i) write(std::move(rounded[i]), areas[i], place);
  }

  void write(std::vector<io::Polygon> polygons, double area, std::size_t place) {
    io::Feature feature;
    feature.polygons = std::move(polygons);
    feature.values = {static_cast<std::int64_t>(input_.features.number(place)), area};
    append_values(feature, {place}, input_);
    output_->features.push_back(feature);
  }

  const io::Layer& input_;
  Criterion criterion_;
  io::Layer* output_;
  std::size_t count_ = 0;
  std::vector<CGAL::Polygon_with_holes_2<CGAL::Epick>> valid_;
  std::vector<CGAL::Polygon_with_holes_2<Exact>> repaired_;
  std::optional<double> least_;
};

}  // namespace
}  // namespace triangulating

Triangle_summary triangulate(const io::Layer& layer, Criterion criterion, io::Layer* triangles) {
  if (triangles != nullptr) {
    triangles->crs_wkt = layer.crs_wkt;
    triangles->fields = {{"feature", io::Field_type::integer}, {"area", io::Field_type::real}};
    append_fields(layer, *triangles);
  }
  triangulating::Collector collector(layer, criterion, triangles);
  for (std::size_t place = 0; triangulating::is_optimum(criterion) && place < layer.features.size(); ++place)
    collector.check_feature(place);
  for (std::size_t place = 0; place < layer.features.size(); ++place) collector.add_feature(place);
  if (triangles != nullptr) {
    drop_vanished(*triangles);
    cut_into_triangles(*triangles, std::nullopt, triangle_area_field);
  }
  return collector.summary();
}

std::size_t count_triangles(const io::Layer& valid, Criterion criterion) {
  return sum_over_polygons(valid, [criterion](const io::Polygon& polygon) -> std::size_t {
    return triangulating::triangles_of<CGAL::Epick>(io::kernel_rings<CGAL::Epick>(polygon), criterion).size();
  });
}

}  // namespace markless::map
