// SPDX-License-Identifier: GPL-3.0-or-later
#include "geos.h"

#include "support/Geos.h"

namespace markless::bench {

Runner geos_noding(const test::Sketch& sketch) {
  const Geos geos;
  std::vector<GEOSGeometry*> lines;
  for (const auto& [u, v] : sketch.edges) {
    const std::array<double, 4> ends = {sketch.points[u][0], sketch.points[u][1], sketch.points[v][0],
                                        sketch.points[v][1]};
    lines.push_back(
        GEOSGeom_createLineString_r(geos, GEOSCoordSeq_copyFromBuffer_r(geos, ends.data(), 2, 0, 0)));
  }
  const Geos::Geometry input =
      geos.own(GEOSGeom_createCollection_r(geos, GEOS_MULTILINESTRING, lines.data(), lines.size()));
  return {"GEOS", [geos, input]() -> std::uint64_t {
            return GEOSGetNumGeometries_r(geos, geos.own(GEOSUnaryUnion_r(geos, input.get())).get());
          }};
}

}  // namespace markless::bench
