# The part of libarchive that reads gzipped tar archives, as a static library, from the folder
# SOURCE_libarchive. Its own build would spend minutes on probing for what the other formats need.
cmake_minimum_required(VERSION 3.25)
project(libarchive LANGUAGES C)

set(folder ${SOURCE_libarchive}/libarchive)
set(sources acl check_magic entry entry_sparse entry_xattr read read_open_memory
  read_support_filter_gzip read_support_format_raw read_support_format_tar string string_sprintf util virtual)
set(present CTYPE_H ERRNO_H FCNTL_H INTTYPES_H LIMITS_H STDARG_H STDINT_H STDLIB_H STRING_H SYS_STAT_H
  SYS_TYPES_H UNISTD_H WCHAR_H ZLIB_H EILSEQ MBRTOWC MEMMOVE WCRTOMB WCSCPY WCSLEN WMEMCMP WMEMCPY WMEMMOVE)
foreach(limit SIZE_MAX SSIZE_MAX INT32_MAX INT32_MIN INT64_MAX INT64_MIN INTMAX_MAX INTMAX_MIN
    UINT32_MAX UINT64_MAX UINTMAX_MAX)
  list(APPEND present DECL_${limit})
endforeach()
if(WIN32)
  list(APPEND sources windows)
  list(APPEND present WINCRYPT_H)
  set(types "#define gid_t short\n#define uid_t short\n#define id_t short\n")
else()
  list(APPEND present MKSTEMP)
endif()
list(TRANSFORM sources REPLACE ".+" "${folder}/archive_\\0.c")
list(TRANSFORM present REPLACE ".+" "#define HAVE_\\0 1\n")
string(JOIN "" present ${present})
file(CONFIGURE OUTPUT config/config.h CONTENT "#define __LIBARCHIVE_CONFIG_H_INCLUDED 1\n${present}${types}")

add_library(archive STATIC ${sources})
target_compile_definitions(archive PRIVATE HAVE_CONFIG_H PUBLIC LIBARCHIVE_STATIC)
target_include_directories(archive PRIVATE ${PROJECT_BINARY_DIR}/config ${SOURCE_zlib})
target_include_directories(archive SYSTEM PUBLIC ${folder})
install(TARGETS archive)
install(FILES ${folder}/archive.h ${folder}/archive_entry.h TYPE INCLUDE)
