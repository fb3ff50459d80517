#include "espalier/thread.hpp"

#include <pthread.h>
#include <system_error>

#if __has_include(<sys/resource.h>)
#include <sys/resource.h>
#endif

namespace espalier {
namespace {

/// The usual 8 MB holds the deepest legal expression. Unused stack costs no memory.
[[maybe_unused]] constexpr std::size_t enoughStack = std::size_t{7} << 20U;
constexpr std::size_t threadStack = std::size_t{64} << 20U;

void* runAndDelete(void* work) {
    (*std::unique_ptr<std::function<void()>>(static_cast<std::function<void()>*>(work)))();
    return nullptr;
}

bool mainStackIsSmall() {
#if __has_include(<sys/resource.h>)
    rlimit limit{};
    return hasThreads && ::getrlimit(RLIMIT_STACK, &limit) == 0 && limit.rlim_cur < enoughStack;
#else
    // On Windows the linker sets the size.
    return false;
#endif
}

} // namespace

struct Thread::Handle {
    pthread_t id{};
};

Thread::Thread(std::function<void()> work) : handle_(std::make_unique<Handle>()) {
    auto* owned = new std::function<void()>(std::move(work));
    pthread_attr_t attributes;
    ::pthread_attr_init(&attributes);
    ::pthread_attr_setstacksize(&attributes, threadStack);
    const int error = ::pthread_create(&handle_->id, &attributes, runAndDelete, owned);
    ::pthread_attr_destroy(&attributes);
    if (error != 0) {
        delete owned;
        throw std::system_error(error, std::generic_category(), "a thread cannot be started");
    }
}

Thread::~Thread() {
    if (handle_) {
        ::pthread_join(handle_->id, nullptr);
    }
}

void Thread::detach() {
    ::pthread_detach(handle_->id);
    handle_.reset();
}

int withLargeStack(const std::function<int()>& main) {
    if (!mainStackIsSmall()) {
        return main();
    }
    int status = 0;
    {
        const Thread thread([&] { status = main(); });
    }
    return status;
}

} // namespace espalier
