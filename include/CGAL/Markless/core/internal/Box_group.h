// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_BOX_GROUP_H
#define CGAL_MARKLESS_CORE_INTERNAL_BOX_GROUP_H

#include <CGAL/Markless/core/internal/Float_box.h>
#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/core/internal/lanes.h>

#include <algorithm>
#include <array>

namespace CGAL::Markless::internal {

/// Sixteen boxes, stored bound by bound, so that all are compared with another box at once and without a
/// branch. They are unset at first.
class Box_group {
public:
  static constexpr Index size = 16;
  static constexpr unsigned size_bits = 4;

  /// Makes all boxes empty.
  CGAL_MARKLESS_INLINE void clear() {
    for (unsigned bound = 0; bound < 4; ++bound) bounds_[bound].fill(Float_box().bounds[bound]);
  }

  CGAL_MARKLESS_INLINE void set(Index i, const Float_box& box) {
    for (unsigned bound = 0; bound < 4; ++bound) bounds_[bound][i] = box.bounds[bound];
  }

  CGAL_MARKLESS_INLINE Float_box operator[](Index i) const {
    return {{bounds_[0][i], bounds_[1][i], bounds_[2][i], bounds_[3][i]}};
  }

  /// Bit i says whether box i meets `box`, which is finite or empty.
  CGAL_MARKLESS_INLINE unsigned meeting(const Float_box& box) const {
    const Four_floats x_min(box.bounds[Float_box::x_min]), y_min(box.bounds[Float_box::y_min]),
        x_max(box.bounds[Float_box::x_max]), y_max(box.bounds[Float_box::y_max]);
    const auto meet = [&](Index i) -> Four_floats::Truths {
      return (four(Float_box::x_min, i) <= x_max) & (x_min <= four(Float_box::x_max, i)) &
             (four(Float_box::y_min, i) <= y_max) & (y_min <= four(Float_box::y_max, i));
    };
    return Four_floats::bits(meet(0), meet(4), meet(8), meet(12));
  }

  /// The same for a strip.
  CGAL_MARKLESS_INLINE unsigned meeting(const Float_strip& strip) const {
    return Four_floats::bits(meet(strip, 0), meet(strip, 4), meet(strip, 8), meet(strip, 12));
  }

  /// The box round all.
  CGAL_MARKLESS_INLINE Float_box bounds() const {
    Float_box box;
    std::array<float, 4> best{};
    for (const Float_box::Bound low : {Float_box::x_min, Float_box::y_min}) {
      four(low, 0).lesser(four(low, 4)).lesser(four(low, 8).lesser(four(low, 12))).store(best.data());
      box.bounds[low] = std::min(std::min(best[0], best[1]), std::min(best[2], best[3]));
    }
    for (const Float_box::Bound high : {Float_box::x_max, Float_box::y_max}) {
      four(high, 0).greater(four(high, 4)).greater(four(high, 8).greater(four(high, 12))).store(best.data());
      box.bounds[high] = std::max(std::max(best[0], best[1]), std::max(best[2], best[3]));
    }
    return box;
  }

private:
  /// Each box is first cut down to that of the strip, so that no number is larger than the strip allows for.
  CGAL_MARKLESS_INLINE Four_floats::Truths meet(const Float_strip& strip, Index i) const {
    const Four_floats left =
                          four(Float_box::x_min, i).greater(Four_floats(strip.box.bounds[Float_box::x_min])),
                      right =
                          four(Float_box::x_max, i).lesser(Four_floats(strip.box.bounds[Float_box::x_max])),
                      bottom =
                          four(Float_box::y_min, i).greater(Four_floats(strip.box.bounds[Float_box::y_min])),
                      top = four(Float_box::y_max, i).lesser(Four_floats(strip.box.bounds[Float_box::y_max])),
                      run(strip.run), first = Four_floats(strip.rise) * left,
                      second = Four_floats(strip.rise) * right;
    return (left <= right) & (bottom <= top) &
           (run * bottom - first.greater(second) <= Four_floats(strip.high)) &
           (Four_floats(strip.low) <= run * top - first.lesser(second));
  }

  CGAL_MARKLESS_INLINE Four_floats four(Float_box::Bound bound, Index i) const {
    return Four_floats(&bounds_[bound][i]);
  }

  std::array<std::array<float, size>, 4> bounds_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_CORE_INTERNAL_BOX_GROUP_H
