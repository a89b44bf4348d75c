// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_VIEWER_CANVAS_H
#define MARKLESS_VIEWER_CANVAS_H

#include <viewer/Film_item.h>
#include <viewer/Packed_item.h>
#include <viewer/Scene.h>

#include <QGraphicsView>

namespace markless::viewer {

/// The view, with y upwards. From the bottom up it shows the scene or a backdrop, a result and an answer.
class Canvas : public QGraphicsView {
public:
  explicit Canvas(QWidget* parent);

  /// Without `fits`, the view stays as it is.
  void show_scene(const Shared_scene& shown, bool fits);
  /// Takes the item, which hides the scene. Null brings that back.
  void set_backdrop(QGraphicsItem* item);
  Film_item& result() { return *result_; }
  const Packed_item& packed() const { return *packed_; }
  Film_item& answer() { return *answer_; }

  void fit();
  /// The point under the pixel stays there.
  void zoom(double factor, const QPoint& pixel);
  /// Comes back to this view if the present event zooms in too far.
  void guard_zoom();
  void pan(const QPoint& pixels);

  /// What is in view, as the bytes of a PNG or an SVG file.
  QByteArray png();
  QByteArray svg();

private:
  /// Across the scene.
  double pixels() const;

  /// The graphics scene owns them.
  Film_item *input_, *result_, *answer_;
  Packed_item* packed_ = new Packed_item;
  QGraphicsItem* backdrop_ = nullptr;
  QRectF box_;
};

}  // namespace markless::viewer

#endif  // MARKLESS_VIEWER_CANVAS_H
