// SPDX-License-Identifier: GPL-3.0-or-later
#include "geos_coverage.h"

#include "polygon/geos_jobs.h"
#include "support/geos_shapes.h"

#include <dlfcn.h>

#include <cmath>
#include <map>

namespace markless::bench {
namespace geos_coverage {

/// A function that Debian 12's GEOS lacks, from the library that is loaded.
template <class Result, class... Arguments>
Result call_newer(const char* name, const Geos& geos, Arguments... arguments) {
  static std::map<const char*, void*> addresses;
  void*& address = addresses[name];
  if (address == nullptr) address = dlsym(RTLD_DEFAULT, name);
  return reinterpret_cast<Result (*)(GEOSContextHandle_t, Arguments...)>(address)(geos, arguments...);
}

Geos::Geometry collection_of(const Geos& geos, const std::vector<map::Shape>& shapes) {
  std::vector<GEOSGeometry*> members;
  members.reserve(shapes.size());
  for (const map::Shape& shape : shapes) members.push_back(geometry_of(geos, shape));
  return geos.own(GEOSGeom_createCollection_r(geos, GEOS_GEOMETRYCOLLECTION, members.data(), members.size()));
}

struct Item {
  const GEOSGeometry* geometry;
  std::shared_ptr<const GEOSPreparedGeometry> prepared;
};

std::shared_ptr<GEOSSTRtree> tree_of(const Geos& geos, const std::vector<Geos::Geometry>& geometries,
                                     std::vector<Item>& items) {
  std::shared_ptr<GEOSSTRtree> tree = geos.own(GEOSSTRtree_create_r(geos, 10), GEOSSTRtree_destroy_r);
  items.reserve(geometries.size());
  for (const Geos::Geometry& geometry : geometries)
    GEOSSTRtree_insert_r(geos, tree.get(), geometry.get(),
                         &items.emplace_back(Item{geometry.get(), nullptr}));
  return tree;
}

const GEOSPreparedGeometry* prepared_form(const Geos& geos, Item& item) {
  if (!item.prepared)
    item.prepared = geos.own(GEOSPrepare_r(geos, item.geometry), GEOSPreparedGeom_destroy_r);
  return item.prepared.get();
}

bool holds(const Geos& geos, Predicate predicate, const GEOSPreparedGeometry* prepared,
           const GEOSGeometry* other) {
  if (predicate == Predicate::covers) return GEOSPreparedCovers_r(geos, prepared, other) == 1;
  if (GEOSPreparedIntersects_r(geos, prepared, other) != 1) return false;
  const auto matches = [&](const char* pattern) -> bool {
    return call_newer<char>("GEOSPreparedRelatePattern_r", geos, prepared, other, pattern) == 1;
  };
  return predicate == Predicate::meets || matches("****1****") || matches("T********");
}

}  // namespace geos_coverage

bool geos_has_coverages() { return dlsym(RTLD_DEFAULT, "GEOSCoverageCleanWithParams_r") != nullptr; }

Runner geos_clean(const std::vector<map::Shape>& shapes, double snap, double gap_width) {
  using geos_coverage::call_newer;
  const Geos geos;
  const std::shared_ptr<void> settings(
      call_newer<void*>("GEOSCoverageCleanParams_create_r", geos),
      [geos](void* own) -> void { call_newer<void>("GEOSCoverageCleanParams_destroy_r", geos, own); });
  if (snap > 0) call_newer<int>("GEOSCoverageCleanParams_setSnappingDistance_r", geos, settings.get(), snap);
  call_newer<int>("GEOSCoverageCleanParams_setGapMaximumWidth_r", geos, settings.get(), gap_width);
  return {"GEOS", [geos, settings, all = geos_coverage::collection_of(geos, shapes)]() -> std::uint64_t {
            return GEOSGetNumGeometries_r(
                geos, geos.own(call_newer<GEOSGeometry*>("GEOSCoverageCleanWithParams_r", geos, all.get(),
                                                         settings.get()))
                          .get());
          }};
}

Runner geos_check(const std::vector<map::Shape>& shapes) {
  const Geos geos;
  return {"GEOS", [geos, all = geos_coverage::collection_of(geos, shapes)]() -> std::uint64_t {
            return geos_coverage::call_newer<int>("GEOSCoverageIsValid_r", geos, all.get(), 0.0,
                                                  static_cast<GEOSGeometry**>(nullptr));
          }};
}

Runner geos_simplify(const std::vector<map::Shape>& shapes, double tolerance) {
  const Geos geos;
  return {"GEOS", [geos, tolerance, all = geos_coverage::collection_of(geos, shapes)]() -> std::uint64_t {
            return GEOSGetNumCoordinates_r(
                geos, geos.own(geos_coverage::call_newer<GEOSGeometry*>("GEOSCoverageSimplifyVW_r", geos,
                                                                        all.get(), tolerance, 0))
                          .get());
          }};
}

Runner geos_label(const std::vector<map::Shape>& shapes) {
  const Geos geos;
  return {"GEOS", [geos, all = geometries_of(geos, shapes)]() -> std::uint64_t {
            for (const Geos::Geometry& geometry : all) {
              double area = 0;
              GEOSArea_r(geos, geometry.get(), &area);
              if (area > 0)
                geos.own(GEOSMaximumInscribedCircle_r(geos, geometry.get(), std::sqrt(area / CGAL_PI) / 100));
            }
            return all.size();
          }};
}

Runner geos_pairs(const std::vector<map::Shape>& prepared, const std::vector<map::Shape>* indexed,
                  Predicate predicate) {
  using geos_coverage::Item;
  const Geos geos;
  const std::vector<Geos::Geometry> own = geometries_of(geos, prepared);
  return {"GEOS",
          [geos, own, predicate, is_alone = indexed == nullptr,
           others = indexed == nullptr ? own : geometries_of(geos, *indexed)]() -> std::uint64_t {
            std::vector<Item> items;
            const std::shared_ptr<GEOSSTRtree> tree = geos_coverage::tree_of(geos, others, items);
            std::vector<const Item*> near;
            const auto take = [](void* item, void* list) -> void {
              static_cast<std::vector<const Item*>*>(list)->push_back(static_cast<Item*>(item));
            };
            std::uint64_t count = 0;
            for (std::size_t i = 0; i < own.size(); ++i) {
              Item query{own[i].get(), nullptr};
              near.clear();
              GEOSSTRtree_query_r(geos, tree.get(), query.geometry, take, &near);
              for (const Item* other : near) {
                if (is_alone && other <= &items[i]) continue;
                count += geos_coverage::holds(geos, predicate, geos_coverage::prepared_form(geos, query),
                                              other->geometry)
                             ? 1
                             : 0;
              }
            }
            return count;
          }};
}

Runner geos_nearest(const std::vector<map::Shape>& sites, const std::vector<map::Shape>& shapes,
                    bool prepares) {
  using geos_coverage::Item;
  struct Search {
    Geos geos;
    bool prepares;
    Item query;
    double least;
  };
  const auto measure = [](const void* first, const void* second, double* distance, void* data) -> int {
    Search& search = *static_cast<Search*>(data);
    Item& site = *static_cast<Item*>(const_cast<void*>(first == &search.query ? second : first));
    const int status =
        search.prepares ? GEOSPreparedDistance_r(search.geos, geos_coverage::prepared_form(search.geos, site),
                                                 search.query.geometry, distance)
                        : GEOSDistance_r(search.geos, site.geometry, search.query.geometry, distance);
    search.least = std::min(search.least, *distance);
    return status;
  };
  const Geos geos;
  return {prepares ? "GEOS, prepared" : "GEOS",
          [geos, prepares, measure, all = geometries_of(geos, sites),
           queries = geometries_of(geos, shapes)]() -> std::uint64_t {
            std::vector<Item> items;
            const std::shared_ptr<GEOSSTRtree> tree = geos_coverage::tree_of(geos, all, items);
            double sum = 0;
            for (const Geos::Geometry& query : queries) {
              Search search{geos, prepares, {query.get(), nullptr}, HUGE_VAL};
              GEOSSTRtree_nearest_generic_r(geos, tree.get(), &search.query, query.get(), measure, &search);
              sum += search.least;
            }
            return leading_digits(sum);
          }};
}

}  // namespace markless::bench
