espalier_sources(sources)
add_library(espalier-course STATIC ${sources})
target_link_libraries(espalier-course PUBLIC espalier-ui PRIVATE fmt::fmt)
