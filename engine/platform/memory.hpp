// Touching fresh memory a small page at a time is a large share of the cost of a big proof.
#pragma once

#include <cstddef>

namespace espalier::platform {

/// A hint to give before a block is first written. It does nothing for a small block.
void preferLargePages(void* block, std::size_t bytes);

} // namespace espalier::platform
