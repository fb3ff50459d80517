find_package(nlohmann_json REQUIRED)
pkg_check_modules(utf8proc REQUIRED IMPORTED_TARGET libutf8proc)

# All that a plugin sees: this library, the engine's public headers, and those of the plugins that
# serve others.
espalier_sources(sources)
list(FILTER sources EXCLUDE REGEX "/sdk/paint/[^/]*$")
add_library(espalier-sdk SHARED ${sources})
set_target_properties(espalier-sdk PROPERTIES
  SOVERSION 2 ARCHIVE_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib INSTALL_RPATH ${ESPALIER_ORIGIN})
file(GLOB services CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/plugins/*/include)
target_include_directories(espalier-sdk PUBLIC include INTERFACE ${services} PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(espalier-sdk PUBLIC espalier-engine
  PRIVATE Boost::headers Threads::Threads fmt::fmt nlohmann_json::nlohmann_json PkgConfig::utf8proc)
install(TARGETS espalier-sdk LIBRARY DESTINATION lib COMPONENT cli
  ARCHIVE DESTINATION lib COMPONENT cli RUNTIME DESTINATION bin COMPONENT cli)

# The window paints as the PNG export does, so that a proof looks the same everywhere. It is a
# library of its own, because a command that paints nothing should not load HarfBuzz.
pkg_check_modules(harfbuzz REQUIRED IMPORTED_TARGET GLOBAL harfbuzz)
find_path(STB_INCLUDE_DIR stb/stb_truetype.h REQUIRED)
file(GLOB painters CONFIGURE_DEPENDS paint/*.cpp)
add_library(espalier-paint STATIC ${painters})
add_library(Espalier::paint ALIAS espalier-paint)
set_target_properties(espalier-paint PROPERTIES
  POSITION_INDEPENDENT_CODE ON ARCHIVE_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib)
target_link_libraries(espalier-paint PUBLIC espalier-sdk PRIVATE fmt::fmt PkgConfig::harfbuzz)
target_include_directories(espalier-paint SYSTEM PRIVATE ${STB_INCLUDE_DIR})
install(TARGETS espalier-paint ARCHIVE DESTINATION lib COMPONENT cli)
