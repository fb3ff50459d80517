#include "engine/platform/memory.hpp"

#include <memory>
#include <memory_resource>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace espalier::platform {
namespace {

constexpr std::size_t largePage = std::size_t{2} << 20U;

class LargePageHeap final : public std::pmr::memory_resource {
    static std::size_t alignmentFor(std::size_t bytes, std::size_t least) {
        return bytes < largePage ? least : largePage;
    }

    void* do_allocate(std::size_t bytes, std::size_t alignment) override {
        void* block =
            std::pmr::new_delete_resource()->allocate(bytes, alignmentFor(bytes, alignment));
        preferLargePages(block, bytes);
        return block;
    }

    void do_deallocate(void* block, std::size_t bytes, std::size_t alignment) override {
        std::pmr::new_delete_resource()->deallocate(block, bytes, alignmentFor(bytes, alignment));
    }

    [[nodiscard]] bool do_is_equal(const memory_resource& other) const noexcept override {
        return this == &other;
    }
};

// The kernel keeps its expressions in the default resource. Like them, it is never destroyed.
[[maybe_unused]] const auto* const earlierHeap = std::pmr::set_default_resource(new LargePageHeap);

} // namespace

void preferLargePages([[maybe_unused]] void* block, [[maybe_unused]] std::size_t bytes) {
#ifdef __linux__
    if (std::align(largePage, largePage, block, bytes) != nullptr) {
        ::madvise(block, bytes - bytes % largePage, MADV_HUGEPAGE);
    }
#endif
}

} // namespace espalier::platform
