// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_FINGERPRINT_H
#define CGAL_MARKLESS_CORE_INTERNAL_FINGERPRINT_H

#include <CGAL/Bbox_2.h>

#include <cstdint>
#include <cstring>

namespace CGAL::Markless::internal {

/// A hash of some numbers that is the same on every machine and in every release.
class Fingerprint {
public:
  Fingerprint& add(std::uint64_t number) {
    state_ = (state_ ^ number) * 0xD6E8FEB86659FD93;
    state_ ^= state_ >> 32;
    return *this;
  }

  Fingerprint& add_double(double number) {
    std::uint64_t bits = 0;
    if (number != 0) std::memcpy(&bits, &number, sizeof bits);
    return add(bits);
  }

  std::uint32_t value() const { return static_cast<std::uint32_t>(state_); }

private:
  std::uint64_t state_ = 1;
};

/// Equal points in doubles have the same hash. Two lazy points may not, if only one has been made exact.
template <class Point>
std::uint32_t hash_of_point(const Point& p) {
  const Bbox_2 box = p.bbox();
  // Small integers differ only in their high bits, which take a further round to reach the low ones.
  return Fingerprint().add_double(box.xmin()).add_double(box.ymin()).add(0).value();
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_CORE_INTERNAL_FINGERPRINT_H
