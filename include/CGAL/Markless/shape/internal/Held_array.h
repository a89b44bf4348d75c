// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SHAPE_INTERNAL_HELD_ARRAY_H
#define CGAL_MARKLESS_SHAPE_INTERNAL_HELD_ARRAY_H

#include <cstddef>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// An array of its own, or a view of someone else's. A view becomes a copy when it is first changed.
/// A move leaves it empty.
template <class T>
class Held_array {
public:
  Held_array() = default;
  explicit Held_array(std::vector<T> values) : own_(std::move(values)) {}
  Held_array(const T* values, std::size_t count) : viewed_(values), viewed_count_(count) {}

  Held_array(const Held_array&) = default;
  Held_array& operator=(const Held_array&) = default;
  Held_array(Held_array&& other) noexcept { *this = std::move(other); }
  Held_array& operator=(Held_array&& other) noexcept {
    own_ = std::exchange(other.own_, {});
    viewed_ = std::exchange(other.viewed_, nullptr);
    viewed_count_ = other.viewed_count_;
    return *this;
  }

  const T* data() const { return viewed_ != nullptr ? viewed_ : own_.data(); }
  std::size_t size() const { return viewed_ != nullptr ? viewed_count_ : own_.size(); }
  const T& operator[](std::size_t i) const { return data()[i]; }
  const T& back() const { return data()[size() - 1]; }

  Held_array view() const { return {data(), size()}; }

  std::vector<T>& to_change() {
    if (viewed_ != nullptr) {
      own_.reserve(viewed_count_ + 15);
      own_.assign(viewed_, viewed_ + viewed_count_);
      viewed_ = nullptr;
    }
    return own_;
  }

private:
  std::vector<T> own_;
  const T* viewed_ = nullptr;
  std::size_t viewed_count_ = 0;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SHAPE_INTERNAL_HELD_ARRAY_H
