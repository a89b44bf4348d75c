// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_VIEWER_FILM_ITEM_H
#define MARKLESS_VIEWER_FILM_ITEM_H

#include <viewer/Film.h>

#include <CGAL/Qt/GraphicsItem.h>

#include <cstddef>
#include <memory>
#include <string>

namespace markless::viewer {

/// Draws one step of a film.
class Film_item : public CGAL::Qt::GraphicsItem {
public:
  Film_item() { setFlag(ItemUsesExtendedStyleOption); }

  /// The film may be null.
  void show_step(std::shared_ptr<const Film> film, std::size_t step);
  const std::string& caption() const { return frame_.caption; }

  /// Nothing is drawn outside.
  void set_bounds(const QRectF& bounds);

  void modelChanged() override { update(); }
  QRectF boundingRect() const override { return bounds_; }
  void paint(QPainter* painter, const QStyleOptionGraphicsItem* option, QWidget*) override;

private:
  std::shared_ptr<const Film> film_;
  std::size_t step_ = 0;
  Frame frame_;
  QRectF bounds_;
};

}  // namespace markless::viewer

#endif  // MARKLESS_VIEWER_FILM_ITEM_H
