# All that must be right for a step to be right. It sees the standard library and nothing else.
espalier_sources(sources)
add_library(espalier-kernel OBJECT ${sources})
target_include_directories(espalier-kernel PUBLIC include)
target_compile_features(espalier-kernel PUBLIC cxx_std_20)
