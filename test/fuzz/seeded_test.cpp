// SPDX-License-Identifier: GPL-3.0-or-later
// The targets of the fuzzer on a fixed series of changes to their seeds. Under ASan this is a quick fuzz.
#include "targets.h"

#include "support/grid_inputs.h"

#include <gtest/gtest.h>

namespace markless::test::fuzz {
namespace {

std::string mutated(std::string bytes, Dice& dice) {
  const std::string_view alphabet = "0123456789-.e,;\"()[]{} \t\n";
  for (std::size_t count = 1 + dice.below(3); count > 0 && !bytes.empty(); --count) {
    const std::size_t place = dice.below(bytes.size()), other = dice.below(bytes.size());
    switch (dice.below(7)) {
      case 0:
        bytes.erase(place, 1 + dice.below(8));
        break;
      case 1:
        bytes.insert(place, bytes.substr(other, 1 + dice.below(30)));
        break;
      case 2:
        bytes[place] = alphabet[dice.below(alphabet.size())];
        break;
      case 3:
        bytes[place] = static_cast<char>(bytes[place] ^ 1 << dice.below(8));
        break;
      default:
        // A small index in place of another, which passes every check of its range.
        bytes[place / 4 * 4] = dice.below(2) == 0 ? bytes[other / 4 * 4] : static_cast<char>(dice.below(40));
    }
  }
  return bytes;
}

TEST(Fuzz, EveryReaderAcceptsOrRefusesChangedInput) {
  for (const auto& [name, target] : targets()) {
    SCOPED_TRACE(name);
    for (const std::string& seed : target.seeds) EXPECT_TRUE(target.accepts(seed)) << seed;
    std::size_t refused = 0;
    for (std::uint64_t seed = 0; seed < scaled(10000) && !HasFailure(); ++seed) {
      Dice dice(seed);
      const std::string input = mutated(target.seeds[seed % target.seeds.size()], dice);
      EXPECT_NO_THROW(refused += !target.accepts(input)) << "seed " << seed;
    }
    EXPECT_GT(refused, scaled(1000));
  }
}

}  // namespace
}  // namespace markless::test::fuzz
