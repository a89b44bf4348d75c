// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_PICTURE_ANCHOR_H
#define MARKLESS_PICTURE_ANCHOR_H

#include <io/layer.h>

namespace markless::picture {

/// A point well inside a polygon, at which to draw its node or label. Linear time, but for sorting.
io::Point anchor_of(const io::Polygon& polygon);

}  // namespace markless::picture

#endif  // MARKLESS_PICTURE_ANCHOR_H
