// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_VIEWER_DRAWING_INPUT_H
#define MARKLESS_VIEWER_DRAWING_INPUT_H

#include <viewer/Film.h>

#include <CGAL/Qt/GraphicsViewPolylineInput.h>

#include <functional>

namespace markless::viewer {

enum class Tool { explore, point, segment, polygon };

/// CGAL's input filter for polylines, set up to draw features. It is installed on the graphics scene.
class Drawing_input : public CGAL::Qt::GraphicsViewPolylineInput_non_templated_base {
public:
  Drawing_input(QGraphicsScene& scene, std::function<void(const io::Feature&)> on_feature);

  void drop_unfinished();
  /// That does so too.
  void set_tool(Tool tool);

  /// Rounds each point to integers.
  bool snaps = false;

protected:
  void generate_polygon() override;

private:
  QGraphicsScene& graphics_scene_;
  std::function<void(const io::Feature&)> on_feature_;
  Tool tool_ = Tool::explore;
};

}  // namespace markless::viewer

#endif  // MARKLESS_VIEWER_DRAWING_INPUT_H
