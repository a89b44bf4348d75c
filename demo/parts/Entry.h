// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_PARTS_ENTRY_H
#define MARKLESS_PARTS_ENTRY_H

// The command is a small front and many *parts*: shared modules, each loaded when it is first called. So a
// first run compiles only what it uses. See "Parts" in doc/architecture.md.

#include <parts/loader.h>

#include <atomic>
#include <utility>

namespace markless::parts {

template <class Signature>
class Entry;

/// A function that lives in a part. Calling it loads the part, and throws as `load` does. Safe to share
/// between threads.
template <class Result, class... Arguments>
class Entry<Result(Arguments...)> {
public:
  using Function = Result (*)(Arguments...);

  /// `name` is the one that the part gives to `MARKLESS_PROVIDE`.
  constexpr Entry(const char* part, const char* name) : part_(part), name_(name) {}

  Result operator()(Arguments... arguments) const {
    if (function_ == nullptr) function_ = *static_cast<const Function*>(load(part_, name_));
    return function_.load()(std::forward<Arguments>(arguments)...);
  }

private:
  const char *part_, *name_;
  mutable std::atomic<Function> function_ = nullptr;
};

}  // namespace markless::parts

/// Lets `load` find a constant of this part under `name`.
#define MARKLESS_EXPORT(Type, name, value) \
  extern "C" [[gnu::visibility("default")]] Type const markless_##name = value

/// Makes the function `provided::name` the one that the entry `name` calls.
#define MARKLESS_PROVIDE(name) MARKLESS_EXPORT(decltype(name)::Function, name, provided::name)

#endif  // MARKLESS_PARTS_ENTRY_H
