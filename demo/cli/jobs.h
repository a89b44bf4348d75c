// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_CLI_JOBS_H
#define MARKLESS_CLI_JOBS_H

// A job is one file, whose name ends in _job.cpp and is listed in demo/CMakeLists.txt. It has a struct of
// options, a function `declare` that adds its flags, a function `run`, and one object of the class `Job`.

#include <cli/Progress.h>
#include <cli/Report.h>
#include <cli/job.h>
#include <io/error.h>

#include <CLI/CLI.hpp>

#include <functional>
#include <map>
#include <memory>
#include <string>
#include <utility>

namespace markless::cli {

/// Constructing one adds a job to the command.
class Job {
public:
  /// The help lists the jobs by ascending `rank`.
  template <class Options>
  Job(int rank, const char* name, const char* summary, void (*declare)(CLI::App&, Options&),
      void (*run)(const Options&)) {
    all()[{rank, name}] = [=](CLI::App& command) -> void {
      const std::shared_ptr<Options> options = std::make_shared<Options>();
      CLI::App& job = *command.add_subcommand(name, summary);
      declare(job, *options);
      job.callback([options, run]() -> void { run(*options); });
    };
  }

  /// The job that the command line names runs once that line is parsed.
  static void add_all(CLI::App& command) {
    for (const auto& [key, add] : all()) add(command);
  }

private:
  using Adders = std::map<std::pair<int, std::string>, std::function<void(CLI::App&)>>;

  static Adders& all() {
    static Adders adders;
    return adders;
  }
};

/// Adds a file that the job needs.
inline void add_input(CLI::App& job, const std::string& name, std::string& path, const std::string& help) {
  job.add_option(name, path, help)->required()->type_name("FILE");
}

}  // namespace markless::cli

#endif  // MARKLESS_CLI_JOBS_H
