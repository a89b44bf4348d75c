// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_TEST_COMMAND_H
#define MARKLESS_TEST_COMMAND_H

#include "io/support.h"

#include <sys/wait.h>
#include <nlohmann/json.hpp>

#include <cstdlib>

namespace markless::io {

using Json = nlohmann::json;

inline const std::string countries = "'" MARKLESS_SOURCE_DIR "/demo/data/countries.geojson'";

inline const std::string cities = "'" MARKLESS_SOURCE_DIR "/demo/data/cities.geojson'";

class Command : public Folder_test {
protected:
  struct Outcome {
    int status;
    std::string out, err;
  };

  /// Runs in the test's folder, after the shell command `before`.
  Outcome run(const std::string& arguments, const std::string& input = "",
              const std::string& before = "true") const {
    std::ofstream(path("in")) << input;
    const std::string line =
        before + " && cd '" + path("") + "' && '" MARKLESS_COMMAND "' <in >out 2>err " + arguments;
    const int status = std::system(line.c_str());
    return {WEXITSTATUS(status), contents(path("out")), contents(path("err"))};
  }

  Json json(const std::string& arguments, const std::string& input = "") const {
    const Outcome outcome = run(arguments + " --json", input);
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    return Json::parse(outcome.out);
  }

  void expect_failure(int status, const std::string& part, const std::string& arguments,
                      const std::string& input = "") const {
    const Outcome outcome = run(arguments, input);
    EXPECT_EQ(outcome.status, status) << arguments;
    EXPECT_EQ(outcome.out, "") << arguments;
    EXPECT_TRUE(mentions(outcome.err, part)) << arguments;
  }
};

}  // namespace markless::io

#endif  // MARKLESS_TEST_COMMAND_H
