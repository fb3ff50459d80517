// Threads with room to recurse over any expression. A system's own threads may have only 512 KB.
#pragma once

#include <functional>
#include <memory>

namespace espalier {

#ifdef __EMSCRIPTEN__
inline constexpr bool hasThreads = false;
#else
inline constexpr bool hasThreads = true;
#endif

class Thread {
public:
    /// `work` must not throw. Throws std::system_error if no thread can be started.
    explicit Thread(std::function<void()> work);
    Thread(const Thread&) = delete;
    Thread& operator=(const Thread&) = delete;
    /// Waits for the work to end, unless it was detached.
    ~Thread();

    void detach();

private:
    struct Handle;
    std::unique_ptr<Handle> handle_;
};

/// Calls a program's `main` on this thread if its stack is large enough, and otherwise on a Thread.
int withLargeStack(const std::function<int()>& main);

} // namespace espalier
