# zlib as a static library, from the folder SOURCE_zlib. Its own build would change that folder.
cmake_minimum_required(VERSION 3.25)
project(zlib LANGUAGES C)

file(GLOB sources ${SOURCE_zlib}/*.c)
list(FILTER sources EXCLUDE REGEX "/gz[^/]*$")
add_library(z STATIC ${sources})
target_include_directories(z SYSTEM PUBLIC ${SOURCE_zlib})
install(TARGETS z)
install(FILES ${SOURCE_zlib}/zlib.h ${SOURCE_zlib}/zconf.h TYPE INCLUDE)
