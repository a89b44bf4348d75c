// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_CLI_FLAGS_H
#define MARKLESS_CLI_FLAGS_H

// How a job declares its flags. Only flags.cpp and command.cpp include CLI11, which takes longer to compile
// than all the jobs of a family do.

#include <cli/job.h>

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace CLI {
class App;
}  // namespace CLI

namespace markless::cli {

/// Adds a file that the job needs.
void add_input(CLI::App& job, const std::string& name, std::string& path, const std::string& help);
void add_points_argument(CLI::App& job, std::string& path);

/// Adds a flag that takes no value.
void add_switch(CLI::App& job, const std::string& name, bool& is_given, const std::string& help);

/// Adds a flag that takes one value, which the help calls `type`.
void add_value(CLI::App& job, const std::string& name, const std::function<void(const std::string&)>& take,
               const std::string& type, const std::string& help);
void add_text(CLI::App& job, const std::string& name, std::optional<std::string>& text,
              const std::string& type, const std::string& help);

/// The same for a flag that may be repeated.
void add_texts(CLI::App& job, const std::string& name, std::vector<std::string>& texts,
               const std::string& type, const std::string& help);

/// Adds a flag that takes a number which is finite and not negative.
void add_distance(CLI::App& job, const std::string& name, std::optional<double>& distance,
                  const std::string& help);

/// Adds a flag that takes one of some words.
void add_choice(CLI::App& job, const std::string& name, std::string& chosen,
                const std::vector<std::string>& words, const std::string& help);

template <class Meaning>
std::vector<std::string> words_of(const std::map<std::string, Meaning>& meanings) {
  std::vector<std::string> words;
  words.reserve(meanings.size());
  for (const auto& [word, meaning] : meanings) words.push_back(word);
  return words;
}

/// Adds a flag that takes `count` numbers.
void add_numbers(CLI::App& job, const std::string& name, std::vector<std::string>& numbers, int count,
                 const std::string& help);

void add_threads(CLI::App& job, std::optional<int>& threads, const std::string& help);

/// Adds the flags that fill `options`. `output_help` says what `-o` writes for this job; the list of formats
/// follows it.
void add_common_options(CLI::App& job, Common_options& options, const std::string& output_help);

// These take the names of flags that have been added.

void require_flag(CLI::App& job, const std::string& name);
void set_help(CLI::App& job, const std::string& name, const std::string& help);
void remove_flag(CLI::App& job, const std::string& name);
void allow_only_together(CLI::App& job, const std::string& name, const std::string& other);
void forbid_together(CLI::App& job, const std::string& name, const std::string& other);

/// Says what to do once the whole command line is parsed.
void set_action(CLI::App& job, std::function<void()> action);

}  // namespace markless::cli

#endif  // MARKLESS_CLI_FLAGS_H
