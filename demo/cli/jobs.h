// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_CLI_JOBS_H
#define MARKLESS_CLI_JOBS_H

// A job is one file, NAME_job.cpp, and one line of cli/CMakeLists.txt. The file has a struct `Options`, a
// function `declare` that adds its flags, a function `run`, and at its end `MARKLESS_JOB(NAME)`.

#include <cli/Progress.h>
#include <cli/Report.h>
#include <cli/flags.h>
#include <cli/job.h>
#include <io/error.h>
#include <parts/Entry.h>

#include <memory>

namespace markless::cli {

/// Gives a job its flags and its action.
using Job_setup = parts::Entry<void(CLI::App& job)>;

template <class Options, void (*declare)(CLI::App&, Options&), void (*run)(const Options&)>
void set_up_job(CLI::App& job) {
  const std::shared_ptr<Options> options = std::make_shared<Options>();
  declare(job, *options);
  set_action(job, [options]() -> void { run(*options); });
}

}  // namespace markless::cli

#define MARKLESS_JOB(name) \
  MARKLESS_EXPORT(Job_setup::Function, name##_job, (set_up_job<Options, declare, run>))

#endif  // MARKLESS_CLI_JOBS_H
