// SPDX-License-Identifier: GPL-3.0-or-later
// The entry points of libFuzzer. test/fuzz/run builds and starts it.
#include "targets.h"

#include <cstdint>
#include <cstdlib>
#include <iostream>

namespace {

markless::test::fuzz::Target chosen;

}  // namespace

/// Picks the target that MARKLESS_FUZZ_TARGET names, and puts its seeds into the corpus, the last argument.
extern "C" int LLVMFuzzerInitialize(int* argc, char*** argv) {
  const char* name = std::getenv("MARKLESS_FUZZ_TARGET");
  const auto all = markless::test::fuzz::targets();
  if (name == nullptr || all.count(name) == 0) {
    for (const auto& entry : all) std::cout << entry.first << '\n';
    std::exit(name == nullptr ? 0 : 2);
  }
  chosen = all.at(name);
  for (std::size_t i = 0; i < chosen.seeds.size(); ++i)
    std::ofstream(std::string((*argv)[*argc - 1]) + "/seed-" + std::to_string(i), std::ios::binary)
        << chosen.seeds[i];
  return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  chosen.accepts({reinterpret_cast<const char*>(data), size});
  return 0;
}
