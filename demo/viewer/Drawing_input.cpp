// SPDX-License-Identifier: GPL-3.0-or-later
#include <viewer/Drawing_input.h>

#include <QGraphicsScene>
#include <QKeyEvent>

#include <algorithm>
#include <utility>

namespace markless::viewer {

Drawing_input::Drawing_input(QGraphicsScene& scene, std::function<void(const io::Feature&)> on_feature)
    : GraphicsViewPolylineInput_non_templated_base(&scene, &scene),
      graphics_scene_(scene),
      on_feature_(std::move(on_feature)) {}

void Drawing_input::drop_unfinished() {
  QKeyEvent take_back(QEvent::KeyPress, Qt::Key_Backspace, Qt::NoModifier);
  while (!polygon.empty()) keyPressEvent(&take_back);
}

void Drawing_input::set_tool(Tool tool) {
  drop_unfinished();
  tool_ = tool;
  closed_ = tool == Tool::polygon;
  setNumberOfVertices(tool == Tool::point ? 1 : tool == Tool::segment ? 2 : 0);
  graphics_scene_.removeEventFilter(this);
  if (tool != Tool::explore) graphics_scene_.installEventFilter(this);
}

void Drawing_input::generate_polygon() {
  io::Path points = io_path(polygon);
  for (io::Point& p : points) {
    if (snaps) p = {std::round(p.x), std::round(p.y)};
  }
  points.erase(std::unique(points.begin(), points.end()), points.end());
  io::Feature feature;
  if (tool_ == Tool::point) feature.points = points;
  if (tool_ == Tool::segment && points.size() == 2) feature.lines = {points};
  if (tool_ == Tool::polygon && points.front() != points.back()) points.push_back(points.front());
  if (tool_ == Tool::polygon && points.size() > 3) feature.polygons = {{{points}}};
  if (!feature.empty()) on_feature_(feature);
}

}  // namespace markless::viewer
