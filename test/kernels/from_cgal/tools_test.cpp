// SPDX-License-Identifier: GPL-3.0-or-later
// What doc/coming-from-cgal.md says of small tools.
#include "recipes.h"

#include <CGAL/Multiset.h>

namespace markless::test::from_cgal {
namespace {

TEST(FromCgal, QueuesSplitAndJoin) {
  for_seeds(20, [](Dice& dice) {
    CGAL::Multiset<std::size_t> theirs, their_rest;
    ML::Concatenable_queue<std::size_t> ours;
    for (int i = 0; i < 30; ++i) {
      const std::size_t value = dice.below(40);
      if (ours.insert(value)) theirs.insert(value);
    }
    theirs.split(std::size_t{20}, their_rest);
    auto our_rest = ours.split_before(20);
    EXPECT_TRUE(std::equal(ours.begin(), ours.end(), theirs.begin(), theirs.end()));
    theirs.catenate(their_rest);
    ours.join(std::move(our_rest));
    EXPECT_TRUE(std::equal(ours.begin(), ours.end(), theirs.begin(), theirs.end()));
  });
}

}  // namespace
}  // namespace markless::test::from_cgal
