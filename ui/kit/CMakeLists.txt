espalier_sources(sources)
add_library(espalier-kit STATIC ${sources})
target_link_libraries(espalier-kit PUBLIC espalier-course PRIVATE fmt::fmt)
