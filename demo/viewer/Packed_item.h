// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_VIEWER_PACKED_ITEM_H
#define MARKLESS_VIEWER_PACKED_ITEM_H

#include <map/flat.h>

#include <QGraphicsItem>

#include <cstddef>
#include <memory>

namespace markless::viewer {

/// Draws a packed map by walking the window that is exposed. It keeps no copy of the map.
class Packed_item : public QGraphicsItem {
public:
  Packed_item() { setFlag(ItemUsesExtendedStyleOption); }

  /// Null shows nothing.
  void show_map(std::shared_ptr<const map::Packed> packed);
  void set_bounds(const QRectF& bounds);
  /// How many the last window had.
  std::size_t walked_edges() const { return walked_edges_; }

  QRectF boundingRect() const override { return bounds_; }
  void paint(QPainter* painter, const QStyleOptionGraphicsItem* option, QWidget* widget) override;

private:
  std::shared_ptr<const map::Packed> packed_;
  QRectF bounds_;
  std::size_t walked_edges_ = 0;
};

}  // namespace markless::viewer

#endif  // MARKLESS_VIEWER_PACKED_ITEM_H
