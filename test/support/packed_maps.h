// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_TEST_SUPPORT_PACKED_MAPS_H
#define MARKLESS_TEST_SUPPORT_PACKED_MAPS_H

#include "flat_subdivisions.h"

#include <CGAL/Markless/subdivision/Packed_copy_2.h>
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

/// The ways in which a map is packed for the tests: as for a user; without chains; and with chains whose
/// stretches are so short that even a small map has trees of several levels.
inline CGAL::Markless::internal::Packing packing(std::uint64_t kind) {
  using CGAL::Markless::internal::packed::Layout;
  switch (kind % 5) {
    case 0:
      return {};
    case 1:
      return {Layout::plain, 0, 0, kind % 2 == 0 ? 0U : 4U};
    case 2:
      return {Layout::chained, 0, 0, 0};
    case 3:
      return {Layout::chained, 1, 3, 0};
    default:
      return {Layout::chained, 2, 1, 1};
  }
}

inline Packed packed_of(const Flat& flat, std::uint64_t kind = 0) {
  return CGAL::Markless::internal::packed_copy(flat, packing(kind)).subdivision;
}

}  // namespace markless::test

#endif  // MARKLESS_TEST_SUPPORT_PACKED_MAPS_H
