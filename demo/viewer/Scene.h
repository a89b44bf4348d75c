// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_VIEWER_SCENE_H
#define MARKLESS_VIEWER_SCENE_H

#include <io/read.h>
#include <map/flat.h>
#include <viewer/Film.h>

#include <algorithm>
#include <cstddef>
#include <memory>
#include <string>
#include <utility>

namespace markless::viewer {

/// The input of the algorithms. It never changes, so threads and the undo list can share it.
struct Scene {
  /// Throws `Input_error` if Qt cannot show it.
  explicit Scene(io::Layer all = {}, std::size_t first_added = 0,
                 std::shared_ptr<const map::Packed> packed_map = nullptr);

  /// The longer side of the box.
  double extent() const { return std::max(box.width(), box.height()); }

  /// For an operation on two layers: all but what was added last, and that. Of one file it is the last
  /// feature.
  std::pair<io::Layer, io::Layer> operands() const;

  io::Layer layer;
  std::size_t last_addition;
  /// Round the geometry, and never flat.
  QRectF box;
  /// If the scene is a packed map, its windows are drawn in place of the picture.
  std::shared_ptr<const map::Packed> packed;
  Film picture;
};

using Shared_scene = std::shared_ptr<const Scene>;

/// Fields of one name and type become one.
Shared_scene with_addition(const Scene& scene, const io::Layer& addition);

/// Any file that the command reads, or a sample in Qt's resources.
Shared_scene read_scene(const std::string& path, const io::Read_options& options);

}  // namespace markless::viewer

#endif  // MARKLESS_VIEWER_SCENE_H
