// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_BENCHMARK_SUPPORT_GEOS_H
#define MARKLESS_BENCHMARK_SUPPORT_GEOS_H

#include <geos_c.h>

#include <memory>
#include <stdexcept>

namespace markless::bench {

/// A context of GEOS. Copies share it, and it lives as long as anything that it owns.
class Geos {
public:
  using Geometry = std::shared_ptr<GEOSGeometry>;

  operator GEOSContextHandle_t() const { return context_.get(); }

  /// Throws if GEOS has failed to make the object.
  template <class Object>
  std::shared_ptr<Object> own(Object* object, void (*destroy)(GEOSContextHandle_t, Object*)) const {
    if (object == nullptr) throw std::runtime_error("GEOS failed");
    return {object, [context = context_, destroy](Object* o) -> void { destroy(context.get(), o); }};
  }

  Geometry own(GEOSGeometry* geometry) const { return own(geometry, GEOSGeom_destroy_r); }

private:
  std::shared_ptr<GEOSContextHandle_HS> context_{GEOS_init_r(), GEOS_finish_r};
};

}  // namespace markless::bench

#endif  // MARKLESS_BENCHMARK_SUPPORT_GEOS_H
