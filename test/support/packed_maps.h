// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_TEST_SUPPORT_PACKED_MAPS_H
#define MARKLESS_TEST_SUPPORT_PACKED_MAPS_H

#include "flat_subdivisions.h"

#include <CGAL/Markless/subdivision/Packed_subdivision_2.h>
#include <CGAL/Markless/subdivision/write_packed_2.h>

#include <memory>
#include <sstream>
#include <string>

namespace markless::test {

using Packed = CGAL::Markless::Packed_subdivision_2<CGAL::Epick>;

template <class Kernel>
std::string packed_bytes(const CGAL::Markless::Flat_subdivision_2<Kernel>& flat,
                         const std::string& metadata = "") {
  std::ostringstream out;
  CGAL::Markless::write_packed_2(out, flat, metadata);
  return out.str();
}

inline Packed packed_of(const Flat& flat) {
  const auto bytes = std::make_shared<std::string>(packed_bytes(flat));
  return Packed(*bytes, bytes);
}

}  // namespace markless::test

#endif  // MARKLESS_TEST_SUPPORT_PACKED_MAPS_H
