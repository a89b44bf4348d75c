// SPDX-License-Identifier: GPL-3.0-or-later
#include <cli/guarded_process.h>
#include <io/error.h>

#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <cstring>
#include <fstream>
#include <iostream>
#include <system_error>

namespace markless::cli {
namespace {

/// The copy's end of a pipe to the original.
int to_original = -1;

void allow_time(double seconds) {
  std::signal(SIGPROF, SIG_DFL);
  itimerval timer{};
  timer.it_value.tv_sec = static_cast<time_t>(seconds) + 1;
  setitimer(ITIMER_PROF, &timer, nullptr);
}

/// A loop that never ends may also never stop allocating. It gets half the memory of the machine.
void limit_memory() {
  rlimit limit{0, 0};
  setrlimit(RLIMIT_CORE, &limit);
  rlim_t pages = 0;
  if (!(std::ifstream("/proc/self/statm") >> pages) || getrlimit(RLIMIT_AS, &limit) != 0) return;
  pages += static_cast<rlim_t>(sysconf(_SC_PHYS_PAGES)) / 2;
  limit.rlim_cur = std::min(limit.rlim_cur, pages * static_cast<rlim_t>(sysconf(_SC_PAGESIZE)));
  setrlimit(RLIMIT_AS, &limit);
}

}  // namespace

void continue_in_guarded_process(double seconds, const std::string& blame) {
  std::cout.flush();
  // If it is ignored, the status of the copy is thrown away.
  std::signal(SIGCHLD, SIG_DFL);
  std::array<int, 2> ends{};
  const pid_t copy = pipe(ends.data()) == 0 ? fork() : -1;
  if (copy < 0) throw std::system_error(errno, std::generic_category(), "cannot start a second process");
  if (copy == 0) {
    close(ends[0]);
    to_original = ends[1];
    limit_memory();
    return allow_time(seconds);
  }
  close(ends[1]);
  int status = 0;
  for (errno = EINTR; errno == EINTR;) errno = waitpid(copy, &status, 0) < 0 ? errno : 0;
  char mark = 0;
  if (read(ends[0], &mark, 1) == 1 && WIFEXITED(status)) std::_Exit(WEXITSTATUS(status));
  if (!WIFSIGNALED(status)) throw io::Input_error(blame, "a crash");
  if (WTERMSIG(status) == SIGPIPE) std::raise(SIGPIPE);
  if (WTERMSIG(status) == SIGPROF) throw io::Input_error(blame, "no end in sight, so it was stopped");
  throw io::Input_error(blame, std::string("a crash (") + strsignal(WTERMSIG(status)) + ')');
}

void survived(double seconds) {
  allow_time(seconds);
  if (write(to_original, "!", 1) != 1) std::_Exit(EXIT_FAILURE);
}

}  // namespace markless::cli
