// SPDX-License-Identifier: GPL-3.0-or-later
#include "support/effort.h"
#include "support/grid_inputs.h"

#include <CGAL/Markless/core/Concatenable_queue.h>

#include <gtest/gtest.h>

#include <memory>

namespace markless::test::concatenable_queue_test {
namespace {

using Queue = CGAL::Markless::Concatenable_queue<std::size_t>;

/// Checks the balance and the gaps, and appends the leaves.
void collect(Queue::Cursor node, std::vector<std::size_t>& values) {
  if (node.is_leaf()) return values.push_back(node.before());
  EXPECT_LE(std::abs(node.left().height() - node.right().height()), 1);
  EXPECT_EQ(node.height(), 1 + std::max(node.left().height(), node.right().height()));
  collect(node.left(), values);
  const std::size_t gap = values.size();
  collect(node.right(), values);
  EXPECT_EQ(node.before(), values[gap - 1]);
  EXPECT_EQ(node.after(), values[gap]);
}

void expect_same(const Queue& queue, const std::set<std::size_t>& set) {
  const std::vector<std::size_t> expected(set.begin(), set.end());
  ASSERT_EQ(std::vector<std::size_t>(queue.begin(), queue.end()), expected);
  ASSERT_EQ(queue.empty(), set.empty());
  if (set.empty()) return;
  std::vector<std::size_t> leaves;
  collect(queue.root(), leaves);
  EXPECT_EQ(leaves, expected);
  EXPECT_EQ(queue.minimum(), expected.front());
  EXPECT_EQ(queue.maximum(), expected.back());
}

TEST(ConcatenableQueue, BehavesLikeASetAndStaysBalanced) {
  for (std::uint64_t seed = 0; seed < scaled(60) && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    Queue queue;
    std::set<std::size_t> set;
    for (int step = 0; step < 300; ++step) {
      const std::size_t value = dice.below(3 + 4 * seed), action = dice.below(6);
      EXPECT_EQ(queue.contains(value), set.count(value) == 1);
      if (action < 3) {
        EXPECT_EQ(queue.insert(value), set.insert(value).second);
      } else if (action == 3) {
        EXPECT_EQ(queue.erase(value), set.erase(value) == 1);
      } else {
        Queue rest = action == 4 ? queue.split(value) : queue.split_before(value);
        const auto cut = action == 4 ? set.upper_bound(value) : set.lower_bound(value);
        expect_same(queue, {set.begin(), cut});
        expect_same(rest, {cut, set.end()});
        queue.join(std::move(rest));
      }
      expect_same(queue, set);
    }
  }
}

TEST(ConcatenableQueue, SortedInsertionGivesALogarithmicHeight) {
  Queue rising, falling;
  for (std::size_t i = 0; i < 4096; ++i) rising.insert(i), falling.insert(9999 - i);
  rising.join(std::move(falling));
  EXPECT_LE(rising.root().height(), 18);
}

TEST(ConcatenableQueue, RefusesWhatItCannotDoAndLosesNothing) {
  Queue a, b;
  EXPECT_THROW(a.minimum(), CGAL::Markless::Invalid_input_error);
  a.insert(1), a.insert(5), b.insert(5);
  EXPECT_THROW(a.join(std::move(b)), CGAL::Markless::Invalid_input_error);
  expect_same(a, {1, 5});
  expect_same(b, {5});  // NOLINT(bugprone-use-after-move)
}

TEST(ConcatenableQueue, HoldsValuesThatOnlyMove) {
  const auto is_less = [](const std::unique_ptr<int>& a, const std::unique_ptr<int>& b) { return *a > *b; };
  CGAL::Markless::Concatenable_queue<std::unique_ptr<int>, decltype(is_less)> queue(is_less);
  for (const int value : {2, 7, 4}) queue.insert(std::make_unique<int>(value));
  EXPECT_EQ(*queue.split(std::make_unique<int>(5)).minimum(), 4);
  EXPECT_EQ(*queue.maximum(), 7);
}

}  // namespace
}  // namespace markless::test::concatenable_queue_test
