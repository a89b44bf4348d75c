// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_WORK_LIMIT_H
#define CGAL_MARKLESS_CORE_INTERNAL_WORK_LIMIT_H

#include <CGAL/Markless/core/internal/compiler.h>

#include <cstdint>

#include <cstddef>

namespace CGAL::Markless::internal {

/// What a shortcut may spend before it gives way to the algorithm that has the good bound. A unit is about
/// one orientation test.
class Work_limit {
public:
  explicit Work_limit(std::size_t units) : left_(static_cast<std::int64_t>(units)) {}

  /// False once the limit is passed.
  CGAL_MARKLESS_INLINE bool spend(std::size_t units) {
    return (left_ -= static_cast<std::int64_t>(units)) >= 0;
  }
  /// For work that the other algorithm would have to do too.
  void extend(std::size_t units) { left_ += static_cast<std::int64_t>(units); }

private:
  std::int64_t left_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_CORE_INTERNAL_WORK_LIMIT_H
