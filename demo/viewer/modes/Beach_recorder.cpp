// SPDX-License-Identifier: GPL-3.0-or-later
#include <viewer/modes/Beach_recorder.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

namespace markless::viewer {

void Beach_recorder::advance(double time, const Point& event, bool is_circle, std::vector<std::size_t> arcs) {
  // Sites almost in line have their event anywhere.
  const double far = 4 * std::max(box_.width(), box_.height());
  if (!(time < box_.right() + far)) return;
  time = std::max(time, time_);
  if (!arcs_.empty()) draw_beach(std::max((time_ + time) / 2, time_ + far * 1e-7));
  const QPointF at(event.x(), event.y());
  animation_.step(std::string(is_circle ? "A circle" : "A site") +
                      " event; arcs on the beach line: " + std::to_string(arcs.size()),
                  {shape_of(Mark::dots, Role::current, {through(at)})});
  if (is_circle) animation_.flash(shape_of(Mark::lines, Role::guide, {circle(at, time - at.x())}));
  std::map<Breakpoint, QPointF> starts;
  for (std::size_t i = 1; i < arcs.size(); ++i) {
    const Breakpoint between(arcs[i - 1], arcs[i]);
    if (const auto old = starts_.extract(between)) {
      starts[between] = old.mapped();
    } else {
      starts[between] = is_circle ? at : place_of(between, time + far * 1e-12);
    }
  }
  for (const auto& ended : starts_)
    animation_.add(shape_of(Mark::lines, Role::result, {through(ended.second, at)}));
  starts_ = std::move(starts);
  arcs_ = std::move(arcs);
  time_ = time;
}

void Beach_recorder::draw_beach(double time) {
  const double low = box_.top() - box_.height(), high = box_.bottom() + box_.height();
  std::vector<QPolygonF> beach, edges;
  double from = low;
  for (std::size_t i = 0; i < arcs_.size(); ++i) {
    double to = high;
    if (i + 1 < arcs_.size()) {
      const Breakpoint above(arcs_[i], arcs_[i + 1]);
      const QPointF end = place_of(above, time);
      edges.push_back(through(starts_.at(above), end));
      to = std::clamp(end.y(), from, high);
    }
    const int samples = 8 + static_cast<int>(200 * (to - from) / (high - low));
    QPolygonF& arc = beach.emplace_back();
    for (int k = 0; k <= samples && from < to; ++k)
      arc << on_arc(arcs_[i], from + (to - from) * k / samples, time);
    from = to;
  }
  animation_.flash(shape_of(Mark::lines, Role::result, std::move(edges)));
  animation_.flash(shape_of(Mark::lines, Role::found, std::move(beach)));
  animation_.flash(shape_of(Mark::lines, Role::tree, {vertical(time, box_)}));
}

QPointF Beach_recorder::on_arc(std::size_t site, double y, double time) const {
  const Point& p = sites_[site];
  const double x = (time + p.x()) / 2 - (y - p.y()) * (y - p.y()) / (2 * (time - p.x()));
  return {std::max(box_.left() - 100 * box_.width(), x), y};
}

/// The root of a y^2 + b y + c, with y measured from the lower site, at which the upper parabola takes the
/// lead.
QPointF Beach_recorder::place_of(const Breakpoint& between, double time) const {
  const Point &p = sites_[between.first], &q = sites_[between.second];
  const double rise = q.y() - p.y(), behind_p = time - p.x(), behind_q = time - q.x();
  const double a = behind_p - behind_q, b = -2 * rise * behind_p, c = behind_p * (rise * rise - a * behind_q);
  const double root = std::sqrt(std::max(0.0, b * b - 4 * a * c));
  const double y = p.y() + (b < 0 ? 2 * c / (root - b) : (-b - root) / (2 * a));
  return on_arc(behind_p > behind_q ? between.first : between.second, std::isfinite(y) ? y : p.y() + rise / 2,
                time);
}

}  // namespace markless::viewer
