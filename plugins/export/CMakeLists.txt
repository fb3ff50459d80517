pkg_check_modules(utf8proc REQUIRED IMPORTED_TARGET GLOBAL libutf8proc)
pkg_check_modules(harfbuzz REQUIRED IMPORTED_TARGET GLOBAL harfbuzz)
find_path(STB_INCLUDE_DIR stb/stb_truetype.h REQUIRED)

include_directories(SYSTEM ${STB_INCLUDE_DIR})
espalier_plugin_library(export Espalier::paint PkgConfig::harfbuzz PkgConfig::utf8proc)
