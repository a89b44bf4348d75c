// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/kernel_points.h>
#include <io/validity.h>
#include <map/cgal_triangulation.h>
#include <map/internal/attributes.h>
#include <map/triangulate.h>

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/sweep/area_2.h>
#include <CGAL/Markless/sweep/make_subdivision_2.h>
#include <CGAL/Markless/triangulation.h>

#include <map>

namespace markless::map {
namespace triangulating {
namespace {

namespace ML = CGAL::Markless;
using Rational = CGAL::Exact_rational;
using Exact = CGAL::Simple_cartesian<Rational>;

template <class Kernel>
using Rings = std::vector<std::vector<typename Kernel::Point_2>>;

template <class Point>
ML::Index_triples optimum(const std::vector<Point>& ring, Criterion criterion) {
  const ML::internal::Single_ring<typename Point::R> distinct(ring, CGAL::parameters::default_values());
  if (criterion == Criterion::max_min_area && distinct.first_reflex_vertex() == ML::internal::no_index)
    return ML::max_min_area_triangulation_2(ring);
  if (distinct.size() > most_cubic_vertices)
    throw ML::Size_error("a polygon has " + std::to_string(distinct.size()) +
                         " vertices, over the limit of " + std::to_string(most_cubic_vertices) +
                         " for this criterion");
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
  if (criterion == Criterion::delaunay || criterion == Criterion::max_min_angle)
    return ML::constrained_delaunay_triangulation_2(io::polygon_of_rings<Kernel>(rings));
  if (rings.size() > 1)
    throw ML::Invalid_input_error("a polygon has holes, which this criterion does not allow");
  return optimum(rings.front(), criterion);
}

/// What the even-odd rule makes of a feature, as valid polygons with exact corners.
std::vector<Rings<Exact>> repaired(const io::Feature& feature) {
  std::map<std::size_t, ML::Linework_2<CGAL::Epick>> members;
  for (const io::Polygon& polygon : feature.polygons) {
    for (const io::Path& ring : polygon.rings)
      members[polygon.member].add_ring(io::kernel_points<CGAL::Epick>(ring), 0);
  }
  std::vector<Rings<Exact>> polygons;
  for (const auto& member : members) {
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
  return polygons;
}

class Collector {
public:
  Collector(const io::Layer& input, Criterion criterion, io::Layer* output)
      : input_(input), criterion_(criterion), output_(output) {}

  void add_feature(std::size_t place) {
    const io::Feature& feature = input_.features[place];
    try {
      if (io::why_invalid(feature.polygons)) {
        for (const Rings<Exact>& rings : repaired(feature)) add<Exact>(rings, place);
      } else {
        for (const io::Polygon& polygon : feature.polygons)
          add<CGAL::Epick>(io::kernel_rings<CGAL::Epick>(polygon), place);
      }
    } catch (const ML::Error& error) {
      throw io::Input_error(input_.source + ": " + feature.label, error.what());
    }
  }

  Triangle_summary summary() const {
    return {count_, ML::internal::rounded_sum(areas_),
            least_ ? std::optional(ML::internal::nearest_double(*least_)) : std::nullopt};
  }

private:
  using Corner = ML::internal::Xy<Rational>;

  template <class Kernel>
  void add(const Rings<Kernel>& rings, std::size_t place) {
    std::vector<Corner> points;
    for (const std::vector<typename Kernel::Point_2>& ring : rings) {
      for (const typename Kernel::Point_2& p : ring) points.push_back(ML::internal::exact_coordinates(p));
    }
    std::vector<Rational> areas;
    for (const auto& [a, b, c] : triangles_of<Kernel>(rings, criterion_)) {
      const Rational& area = areas.emplace_back(cross(points[b] - points[a], points[c] - points[a]) / 2);
      if (!least_ || area < *least_) least_ = area;
      if (output_ != nullptr)
        write({points[a], points[b], points[c], points[a]}, area, place,
              !std::is_same_v<Kernel, CGAL::Epick>);
    }
    count_ += areas.size();
    areas_.push_back(ML::internal::balanced_sum(std::move(areas)));
  }

  void write(const std::vector<Corner>& ring, const Rational& area, std::size_t place, bool is_rounded) {
    io::Feature& feature = output_->features.emplace_back();
    feature.label = "triangle " + std::to_string(output_->features.size());
    io::Path& path = feature.polygons.emplace_back().rings.emplace_back();
    for (const Corner& p : ring)
      path.push_back({ML::internal::nearest_double(p.x), ML::internal::nearest_double(p.y)});
    feature.values = {static_cast<std::int64_t>(input_.features[place].number),
                      ML::internal::nearest_double(area)};
    append_values(feature, {place}, input_);
    if (is_rounded) warn_if_invalid(feature, *output_);
  }

  const io::Layer& input_;
  Criterion criterion_;
  io::Layer* output_;
  std::size_t count_ = 0;
  /// Of each polygon.
  std::vector<Rational> areas_;
  std::optional<Rational> least_;
};

template <class Count>
std::size_t sum_over_polygons(const io::Layer& layer, const Count& count) {
  std::size_t sum = 0;
  for (const io::Feature& feature : layer.features) {
    for (const io::Polygon& polygon : feature.polygons) sum += count(io::kernel_rings<CGAL::Epick>(polygon));
  }
  return sum;
}

}  // namespace
}  // namespace triangulating

Triangle_summary triangulate(const io::Layer& layer, Criterion criterion, io::Layer* triangles) {
  if (triangles != nullptr) {
    triangles->crs_wkt = layer.crs_wkt;
    triangles->fields = {{"feature", io::Field_type::integer}, {"area", io::Field_type::real}};
    append_fields(layer, *triangles);
  }
  triangulating::Collector collector(layer, criterion, triangles);
  for (std::size_t place = 0; place < layer.features.size(); ++place) collector.add_feature(place);
  return collector.summary();
}

io::Layer valid_polygons(const io::Layer& layer) {
  io::Layer valid;
  for (const io::Feature& feature : layer.features) {
    if (io::why_invalid(feature.polygons)) continue;
    valid.features.emplace_back().polygons = feature.polygons;
  }
  return valid;
}

std::size_t count_triangles(const io::Layer& valid, Criterion criterion) {
  return triangulating::sum_over_polygons(
      valid, [criterion](const triangulating::Rings<CGAL::Epick>& rings) -> std::size_t {
        return triangulating::triangles_of<CGAL::Epick>(rings, criterion).size();
      });
}

std::size_t cgal_count_triangles(const io::Layer& valid) {
  return triangulating::sum_over_polygons(valid, count_cgal_triangles<CGAL::Epick>);
}

}  // namespace markless::map
