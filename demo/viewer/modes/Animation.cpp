// SPDX-License-Identifier: GPL-3.0-or-later
#include <viewer/modes/Animation.h>

#include <algorithm>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

namespace markless::viewer {

void Animation::record(Film& film, const Cancellation& cancellation,
                       const std::function<void(Animation&)>& work) {
  Animation animation(cancellation);
  try {
    work(animation);
  } catch (const Too_large&) {
    film.facts.push_back({"Animation", "too large"});
    return;
  }
  film.steps = animation.frames_.size();
  for (Shape& shape : film.shapes) shape.from = film.steps;
  for (Shape& shape : animation.shapes_) {
    shape.until = std::min(shape.until, film.steps);
    film.shapes.push_back(std::move(shape));
  }
  film.frame = [frames = std::make_shared<const std::vector<Frame>>(std::move(animation.frames_))](
                   std::size_t step) -> Frame { return frames->at(step); };
}

void Animation::step(std::string caption, std::vector<Shape> shapes) {
  cancellation_.check();
  bytes_ += sizeof(Frame) + caption.size();
  frames_.push_back({std::move(caption), {}});
  for (Shape& shape : shapes) flash(std::move(shape));
}

void Animation::flash(Shape shape) {
  pay_for(shape);
  frames_.at(now()).shapes.push_back(std::move(shape));
}

void Animation::add(Shape shape) {
  pay_for(shape);
  shape.from = now();
  shapes_.push_back(std::move(shape));
}

void Animation::add(const Key& key, Shape shape) {
  remove(key);
  living_[key] = shapes_.size();
  add(std::move(shape));
}

void Animation::remove(const Key& key) {
  const std::map<Key, std::size_t>::iterator found = living_.find(key);
  if (found == living_.end()) return;
  shapes_[found->second].until = now();
  living_.erase(found);
}

void Animation::remove_all() {
  while (!living_.empty()) remove(Key(living_.begin()->first));
}

void Animation::pay_for(const Shape& shape) {
  constexpr std::size_t most_bytes = 100'000'000, of_a_path = 48;
  bytes_ += sizeof(Shape);
  for (const QPolygonF& path : shape.outline.paths)
    bytes_ += of_a_path + sizeof(QPointF) * static_cast<std::size_t>(path.size());
  if (bytes_ > most_bytes) throw Too_large();
}

}  // namespace markless::viewer
