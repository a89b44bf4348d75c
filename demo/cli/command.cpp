// SPDX-License-Identifier: GPL-3.0-or-later
#include <cli/command.h>
#include <cli/jobs.h>
#include <io/error.h>
#include <io/text.h>
#include <parts/loader.h>

#include <unistd.h>
#include <CLI/CLI.hpp>

#include <exception>
#include <iostream>
#include <new>
#include <string>
#include <vector>

namespace {

constexpr int bad_input = 1, bad_usage = 2;

int fail(int status, const std::string& message) {
  std::cerr << "markless: " << markless::io::printable(message, message.size()) << '\n';
  if (status == bad_usage) std::cerr << "See markless --help, or markless JOB --help.\n";
  return status;
}

/// The arguments as CLI11 takes them: last first. It would mistake the number -.5 for a flag.
std::vector<std::string> arguments_of(int argc, char** argv) {
  std::vector<std::string> arguments;
  for (int i = argc - 1; i > 0; --i) {
    std::string& argument = arguments.emplace_back(argv[i]);
    if (argument.rfind("-.", 0) == 0 && argument[2] >= '0' && argument[2] <= '9') argument.insert(1, "0");
  }
  return arguments;
}

struct Listed_job {
  const char *name, *part, *summary;
};

/// In the order of the help.
const std::vector<Listed_job> listed_jobs = {
#include <listed_jobs.inc>
};

/// The job's part is loaded only if the command line names the job.
void add_job(CLI::App& command, const Listed_job& listed, char** argv) {
  CLI::App& job = *command.add_subcommand(listed.name, listed.summary);
  job.preparse_callback([&job, &listed, argv](std::size_t) -> void {
    try {
      markless::cli::Job_setup(listed.part, (listed.name + std::string("_job")).c_str())(job);
    } catch (const markless::parts::Outdated_error&) {
      // Nothing has been read or written yet, so the new command can take over.
      execvp(argv[0], argv);
      throw;
    }
  });
}

int run(int argc, char** argv) {
  CLI::App command("Exact geometry on planar maps.", "markless");
  command.set_version_flag("--version", "markless " MARKLESS_VERSION);
  command.require_subcommand(1);
  for (const Listed_job& job : listed_jobs) add_job(command, job, argv);
  try {
    command.parse(arguments_of(argc, argv));
  } catch (const CLI::Success& help) {
    return command.exit(help);
  } catch (const CLI::ParseError& error) {
    if (!command.get_subcommands().empty()) return fail(bad_usage, error.what());
    std::string jobs;
    for (const CLI::App* job : command.get_subcommands({}))
      jobs += (jobs.empty() ? "" : ", ") + job->get_name();
    const std::string given =
        argc > 1 ? '"' + markless::io::printable(argv[1]) + "\" is no job" : "no job was given";
    return fail(bad_usage, given + "; the jobs are: " + jobs);
  }
  return 0;
}

}  // namespace

int markless::cli::run_command(int argc, char** argv) {
  try {
    const int status = run(argc, argv);
    return std::cout.flush() ? status : fail(bad_input, "cannot write to standard output");
  } catch (const markless::io::Usage_error& error) {
    return fail(bad_usage, error.what());
  } catch (const std::bad_alloc&) {
    return fail(bad_input, "out of memory");
  } catch (const std::exception& error) {
    return fail(bad_input, error.what());
  }
}
