// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_VIEWER_GENERATE_H
#define MARKLESS_VIEWER_GENERATE_H

#include <io/layer.h>

#include <QRectF>

#include <cstddef>
#include <cstdint>
#include <vector>

namespace markless::viewer {

struct Generator {
  const char* name;
  /// About `count` points, segments or vertices within the box.
  io::Layer (*make)(const QRectF& box, std::size_t count, std::uint64_t seed);
};

const std::vector<Generator>& generators();

}  // namespace markless::viewer

#endif  // MARKLESS_VIEWER_GENERATE_H
