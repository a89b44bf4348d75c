// SPDX-License-Identifier: GPL-3.0-or-later
#include "geos.h"

#include <geos_c.h>

#include <memory>
#include <stdexcept>

namespace markless::bench {

Runner geos_noding(const test::Sketch& sketch) {
  const std::shared_ptr<GEOSContextHandle_HS> context(GEOS_init_r(), GEOS_finish_r);
  const auto owned = [context](GEOSGeometry* geometry) -> std::shared_ptr<GEOSGeometry> {
    if (geometry == nullptr) throw std::runtime_error("GEOS failed");
    return {geometry, [context](GEOSGeometry* g) -> void { GEOSGeom_destroy_r(context.get(), g); }};
  };
  std::vector<GEOSGeometry*> lines;
  for (const auto& [u, v] : sketch.edges) {
    const std::array<double, 4> ends = {sketch.points[u][0], sketch.points[u][1], sketch.points[v][0],
                                        sketch.points[v][1]};
    lines.push_back(GEOSGeom_createLineString_r(
        context.get(), GEOSCoordSeq_copyFromBuffer_r(context.get(), ends.data(), 2, 0, 0)));
  }
  const std::shared_ptr<GEOSGeometry> input =
      owned(GEOSGeom_createCollection_r(context.get(), GEOS_MULTILINESTRING, lines.data(), lines.size()));
  return {"GEOS", [context, owned, input]() -> std::uint64_t {
            return GEOSGetNumGeometries_r(context.get(),
                                          owned(GEOSUnaryUnion_r(context.get(), input.get())).get());
          }};
}

}  // namespace markless::bench
