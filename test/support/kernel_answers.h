// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_TEST_SUPPORT_KERNEL_ANSWERS_H
#define MARKLESS_TEST_SUPPORT_KERNEL_ANSWERS_H

// Puts the same questions to a kernel and to Epick, about numbers on which that kernel's own predicates fail.

#include "grid_inputs.h"

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/core/internal/rounding.h>
#include <CGAL/Polygon_2.h>
#include <CGAL/Simple_cartesian.h>

#include <gtest/gtest.h>

#include <functional>
#include <limits>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace markless::test {

namespace ML = CGAL::Markless;

using Kernels =
    testing::Types<CGAL::Simple_cartesian<double>, CGAL::Simple_cartesian<float>, CGAL::Simple_cartesian<int>,
                   CGAL::Epeck, CGAL::Simple_cartesian<CGAL::Exact_rational>>;

template <class Kernel>
inline constexpr bool holds_new_points = !std::is_integral_v<typename Kernel::FT>;

/// Place i of a grid of eight lines, as a number of this type. Each family defeats plain arithmetic in
/// another way.
template <class Number>
double grid_line(std::size_t place, std::uint64_t family, Dice& dice) {
  const double i = static_cast<double>(place);
  if constexpr (std::is_integral_v<Number>) {
    const double least = std::numeric_limits<Number>::min(), most = std::numeric_limits<Number>::max();
    if (family % 3 == 0) return place == 7 ? most : least + i * (most + 1) / 4;
    if (family % 3 == 1) return least + i * std::floor(most / 4) + static_cast<double>(dice.below(2));
    return i;
  } else if constexpr (std::is_same_v<Number, float>) {
    const std::array<double, 3> choices = {i / 10, 1 + i * 0x1p-23, i * 1e25};
    return static_cast<float>(choices[family % 3]);
  } else {
    const std::array<double, 3> choices = {i / 10, 1 + i * 0x1p-52, 1000 + i / 10};
    return choices[family % 3];
  }
}

/// One input, in any kernel that holds its numbers.
struct Question {
  std::vector<std::array<double, 3>> numbers;
  /// Indices of a ring that is simple unless it is flat, and of a convex one.
  std::vector<std::size_t> ring, convex_ring;

  template <class K>
  typename K::FT number(std::size_t i, std::size_t axis) const {
    return static_cast<typename K::FT>(numbers[i % numbers.size()][axis]);
  }
  template <class K>
  typename K::Point_2 point(std::size_t i) const {
    return {number<K>(i, 0), number<K>(i, 1)};
  }
  template <class K>
  typename K::Point_3 point_3(std::size_t i) const {
    return {number<K>(i, 0), number<K>(i, 1), number<K>(i, 2)};
  }

  template <class Make>
  auto list(std::size_t count, const Make& make) const {
    std::vector<decltype(make(0))> items;
    items.reserve(count);
    for (std::size_t i = 0; i < count; ++i) items.push_back(make(i));
    return items;
  }
  template <class K>
  auto points() const {
    return list(numbers.size(), [&](std::size_t i) { return point<K>(i); });
  }
  template <class K>
  auto segments() const {
    return list(numbers.size() / 2,
                [&](std::size_t i) { return typename K::Segment_2(point<K>(2 * i), point<K>(2 * i + 1)); });
  }
  template <class K>
  auto lines() const {
    return list(numbers.size(), [&](std::size_t i) {
      const bool is_void = numbers[i][0] == 0 && numbers[i][1] == 0;
      return
          typename K::Line_2(is_void ? typename K::FT(1) : number<K>(i, 0), number<K>(i, 1), number<K>(i, 2));
    });
  }
  template <class K>
  CGAL::Polygon_2<K> polygon(const std::vector<std::size_t>& corners) const {
    CGAL::Polygon_2<K> result;
    for (const std::size_t i : corners) result.push_back(point<K>(i));
    return result;
  }
  /// Those of `ring`, which do not cross.
  template <class K>
  auto sides() const {
    return list(ring.size(), [&](std::size_t i) {
      return typename K::Segment_2(point<K>(ring[i]), point<K>(ring[(i + 1) % ring.size()]));
    });
  }
  /// Not on the grid, so no kernel of floats or integers has its corners.
  CGAL::Bbox_2 box() const {
    const auto between = [&](std::size_t i, std::size_t axis) {
      return numbers[i][axis] + (numbers[i + 1][axis] - numbers[i][axis]) * 0x1p-34;
    };
    return CGAL::Bbox_2(between(0, 0), between(0, 1), between(0, 0), between(0, 1)) +
           CGAL::Bbox_2(between(2, 0), between(2, 1), between(2, 0), between(2, 1));
  }
};

template <class Number>
Question question_for(std::uint64_t seed) {
  Dice dice(seed);
  Question q;
  q.numbers.resize(8 + dice.below(10));
  for (auto& triple : q.numbers) {
    for (double& x : triple) x = grid_line<Number>(dice.below(8), seed, dice);
  }
  const auto points = q.points<CGAL::Epick>();
  std::vector<std::size_t> order(points.size());
  for (std::size_t i = 0; i < order.size(); ++i) order[i] = i;
  std::sort(order.begin(), order.end(), [&](std::size_t a, std::size_t b) { return points[a] < points[b]; });
  for (const bool is_upper : {false, true}) {
    const std::size_t base = q.convex_ring.size();
    for (const std::size_t i : order) {
      const CGAL::Orientation side =
          CGAL::orientation(points[order.front()], points[order.back()], points[i]);
      if (i == order.front() || side == CGAL::RIGHT_TURN) q.ring.push_back(i);
      while (q.convex_ring.size() > base + 1 &&
             !CGAL::left_turn(points[q.convex_ring.end()[-2]], points[q.convex_ring.back()], points[i]))
        q.convex_ring.pop_back();
      q.convex_ring.push_back(i);
    }
    q.convex_ring.pop_back();
    if (!is_upper) std::reverse(order.begin(), order.end());
  }
  return q;
}

/// What the calls gave, as numbers under the name of each call.
class Answers {
public:
  struct Entry {
    std::string name;
    std::vector<double> numbers;
    /// For what depends on how a result was rounded.
    double tolerance = 0;
    bool has_thrown = false;
  };

  /// Of the kernel under test, whichever kernel answers.
  Answers(bool with_new_points, bool in_floats) : constructs(with_new_points), is_float(in_floats) {}

  /// A refusal is an answer too.
  void ask(const std::string& name, const std::function<void()>& call) {
    entries.push_back({name, {}, 0, false});
    try {
      call();
    } catch (const ML::Error& error) {
      entries.back().has_thrown = true;
      add(error.indices());
    }
  }

  template <class T>
  void add(const T& value) {
    if constexpr (std::is_arithmetic_v<T> || std::is_enum_v<T>) {
      entries.back().numbers.push_back(static_cast<double>(value));
    } else if constexpr (std::is_convertible_v<T, std::size_t>) {
      add(static_cast<std::size_t>(value));
    } else if constexpr (ML::internal::dimension_of<T>() > 0) {
      const auto nearest = ML::internal::convert_point<CGAL::Epick::Point_2>(value);
      for (const double x : {nearest.x(), nearest.y()}) add(is_float ? static_cast<float>(x) : x);
    } else {
      for (const auto& item : value) add(item);
      add(-1);
    }
  }
  template <class T>
  void add(const std::optional<T>& value) {
    add(value.has_value());
    if (value) add(*value);
  }
  template <class A, class B, class... More>
  void add(const A& a, const B& b, const More&... more) {
    add(a);
    add(b, more...);
  }
  void add_roughly(double value, double tolerance) {
    add(value);
    entries.back().tolerance = tolerance;
  }

  bool constructs, is_float;
  std::vector<Entry> entries;
};

/// `ask(kernel, question, answers)` is called with the kernel and with Epick.
template <class Kernel, class Ask>
void expect_answers_of_epick(std::size_t seeds, const Ask& ask) {
  using Number = typename Kernel::FT;
  std::map<std::string, std::size_t> answered;
  for (std::uint64_t seed = 0; seed < seeds && !testing::Test::HasFailure(); ++seed) {
    const Question question = question_for<Number>(seed);
    Sketch sketch;
    for (const auto& p : question.numbers) sketch.points.push_back({p[0], p[1]});
    SCOPED_TRACE(describe(seed, sketch));
    Answers found(holds_new_points<Kernel>, std::is_same_v<Number, float>), expected = found;
    ask(Kernel(), question, found);
    ask(CGAL::Epick(), question, expected);
    ASSERT_EQ(found.entries.size(), expected.entries.size());
    for (std::size_t i = 0; i < found.entries.size(); ++i) {
      const Answers::Entry &a = found.entries[i], &b = expected.entries[i];
      answered[a.name] += a.has_thrown || a.numbers.empty() ? 0 : 1;
      const auto agree = [&](double x, double y) { return x == y || std::fabs(x - y) <= b.tolerance; };
      const auto [x, y] =
          std::mismatch(a.numbers.begin(), a.numbers.end(), b.numbers.begin(), b.numbers.end(), agree);
      EXPECT_EQ(a.has_thrown, b.has_thrown) << a.name;
      EXPECT_TRUE(x == a.numbers.end() && y == b.numbers.end())
          << a.name << ", from number " << x - a.numbers.begin()
          << " on: " << testing::PrintToString(std::vector<double>(x, a.numbers.end())) << ", and with Epick "
          << testing::PrintToString(std::vector<double>(y, b.numbers.end()));
    }
  }
  for (const auto& [name, count] : answered) EXPECT_GT(count, 0U) << name << " refused every input";
}

}  // namespace markless::test

#endif  // MARKLESS_TEST_SUPPORT_KERNEL_ANSWERS_H
