// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_VIEWER_MODES_ANIMATION_H
#define MARKLESS_VIEWER_MODES_ANIMATION_H

#include <viewer/Mode.h>

#include <map>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>
#include <utility>
#include <vector>

namespace markless::viewer {

/// What a visitor records: frames, and shapes that last from one of them to a later one.
class Animation {
public:
  using Key = std::array<std::uint32_t, 4>;

  /// Runs `work`, and puts what it records ahead of the film's own shapes. If that grows too large, the film
  /// stays as it is and says so.
  static void record(Film& film, const Cancellation& cancellation,
                     const std::function<void(Animation&)>& work);

  /// Begins a step. It is also where a cancellation takes effect.
  void step(std::string caption, std::vector<Shape> shapes = {});
  /// For the present step alone.
  void flash(Shape shape);

  /// From the present step on.
  void add(Shape shape);
  void add(const Key& key, Shape shape);
  void remove(const Key& key);
  void remove_all();

private:
  struct Too_large {};

  explicit Animation(Cancellation cancellation) : cancellation_(std::move(cancellation)) {}

  std::size_t now() const { return std::max<std::size_t>(frames_.size(), 1) - 1; }
  void pay_for(const Shape& shape);

  Cancellation cancellation_;
  std::vector<Frame> frames_;
  std::vector<Shape> shapes_;
  std::map<Key, std::size_t> living_;
  std::size_t bytes_ = 0;
};

}  // namespace markless::viewer

#endif  // MARKLESS_VIEWER_MODES_ANIMATION_H
