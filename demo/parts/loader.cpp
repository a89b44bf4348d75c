// SPDX-License-Identifier: GPL-3.0-or-later
#include <parts/loader.h>

#include <dlfcn.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <chrono>
#include <filesystem>
#include <map>
#include <mutex>
#include <system_error>

extern "C" char** environ;

namespace markless::parts {
namespace {

namespace fs = std::filesystem;

std::atomic<double> loading_seconds = 0;
std::atomic<bool> is_script_running = false;

/// The parts lie beside the shared library that holds this code.
fs::path folder_of_parts() {
  Dl_info own{};
  dladdr(&loading_seconds, &own);
  return fs::path(own.dli_fname).parent_path();
}

/// What only a build tree has beside its parts. parts.cmake and package_info/build.sh write these files.
class Build_tree {
public:
  explicit Build_tree(const fs::path& folder) : folder_(folder), sources_at_start_(time_of_sources()) {}

  /// Does nothing outside a build tree.
  void provide(const std::string& part, const fs::path& file) const {
    const fs::path script = folder_ / "build-part";
    if (!fs::exists(script)) return;
    // The linker may be half way through the file until the mark is there.
    const auto is_ready = [&]() -> bool {
      return fs::exists(file) && fs::exists(folder_ / (part + ".ready"));
    };
    if (!is_ready()) run(script, part);
    if (time_of_sources() != sources_at_start_)
      throw Outdated_error("the sources have changed, and the command has been built anew; run it again");
    if (!is_ready()) throw Part_error("the part \"" + part + "\" could not be built");
  }

private:
  fs::file_time_type time_of_sources() const {
    std::error_code missing;
    return fs::last_write_time(folder_ / "sources.sum", missing);
  }

  static void run(std::string script, std::string part) {
    const std::array<char*, 3> arguments = {script.data(), part.data(), nullptr};
    is_script_running = true;
    pid_t child = 0;
    if (posix_spawn(&child, script.c_str(), nullptr, nullptr, arguments.data(), environ) == 0) {
      while (waitpid(child, nullptr, 0) < 0 && errno == EINTR) continue;
    }
    is_script_running = false;
  }

  fs::path folder_;
  fs::file_time_type sources_at_start_;
};

const Build_tree build_tree(folder_of_parts());

void* open_part(const std::string& part) {
  const fs::path file = folder_of_parts() / ("markless-" + part + MARKLESS_PART_SUFFIX);
  build_tree.provide(part, file);
  if (void* const module = dlopen(file.c_str(), RTLD_LAZY | RTLD_LOCAL)) return module;
  throw Part_error("the part \"" + part + "\" cannot be loaded: " + dlerror());
}

}  // namespace

const void* load(const std::string& part, const std::string& name) {
  static std::mutex mutex;
  static std::map<std::string, void*> modules;
  const std::lock_guard<std::mutex> lock(mutex);
  void*& module = modules[part];
  if (module == nullptr) {
    const std::chrono::steady_clock::time_point start = std::chrono::steady_clock::now();
    module = open_part(part);
    loading_seconds =
        loading_seconds + std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
  }
  if (const void* const address = dlsym(module, ("markless_" + name).c_str())) return address;
  throw Part_error("the part \"" + part + "\" does not fit this command: it has no " + name);
}

double seconds_of_loading() { return loading_seconds; }

bool is_building() { return is_script_running; }

}  // namespace markless::parts
