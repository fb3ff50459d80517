# The libraries that the engine and the plugins need, compiled from the folders that
# scripts/build-web names.

# The system's include folder also has its C library, so only these are taken from it.
set(headers ${PROJECT_BINARY_DIR}/headers)
file(GLOB wanted /usr/include/boost /usr/include/kainjow /usr/include/nlohmann /usr/include/stb /usr/include/z3*.h)
file(MAKE_DIRECTORY ${headers})
foreach(path IN LISTS wanted)
  cmake_path(GET path FILENAME name)
  file(CREATE_LINK ${path} ${headers}/${name} SYMBOLIC)
endforeach()

file(GLOB yaml ${SOURCE_yaml-cpp}/src/*.cpp)
add_library(dependencies STATIC ${yaml} ${SOURCE_fmt}/src/format.cc ${SOURCE_utf8proc}/utf8proc.c)
target_include_directories(dependencies SYSTEM PUBLIC
  ${headers} ${SOURCE_fmt}/include ${SOURCE_utf8proc} ${SOURCE_yaml-cpp}/include)
target_compile_definitions(dependencies PUBLIC BOOST_NO_CXX98_FUNCTION_BASE UTF8PROC_STATIC)
target_compile_options(dependencies PRIVATE -w)
set_target_properties(dependencies PROPERTIES UNITY_BUILD_BATCH_SIZE 0)

add_library(harfbuzz STATIC ${SOURCE_harfbuzz}/src/harfbuzz.cc)
target_include_directories(harfbuzz SYSTEM PUBLIC ${SOURCE_harfbuzz}/src)
target_compile_definitions(harfbuzz PRIVATE HB_MINI HB_NO_MT HB_NO_PRAGMA_GCC_DIAGNOSTIC_ERROR)
target_compile_options(harfbuzz PRIVATE -w)

block()
  set(CMAKE_UNITY_BUILD OFF)
  set(CMAKE_COMPILE_WARNING_AS_ERROR OFF)
  set(CMAKE_POLICY_DEFAULT_CMP0077 NEW)
  set(CMAKE_POLICY_VERSION_MINIMUM 3.5)
  # Linking each of libzip's probes would take minutes. It works with none of what they look for.
  file(STRINGS ${SOURCE_libzip}/CMakeLists.txt probes REGEX "^check_function_exists")
  string(REGEX MATCHALL "HAVE_[A-Z0-9_]+" probes "${probes}")
  foreach(option IN LISTS probes ITEMS BUILD_SHARED_LIBS BUILD_TOOLS BUILD_REGRESS BUILD_EXAMPLES BUILD_DOC
      ENABLE_COMMONCRYPTO ENABLE_GNUTLS ENABLE_MBEDTLS ENABLE_OPENSSL ENABLE_BZIP2 ENABLE_LZMA LIBZIP_DO_INSTALL)
    set(${option} OFF)
  endforeach()
  foreach(function FILENO FSEEKO FTELLO LOCALTIME_R SNPRINTF STRCASECMP STRDUP STRTOLL STRTOULL)
    set(HAVE_${function} ON)
  endforeach()
  add_subdirectory(${root}packaging/zlib zlib EXCLUDE_FROM_ALL)
  set(ZLIB_INCLUDE_DIR ${SOURCE_zlib})
  set(ZLIB_LIBRARY ${PROJECT_BINARY_DIR}/zlib/libz.a)
  add_subdirectory(${SOURCE_libzip} libzip EXCLUDE_FROM_ALL SYSTEM)
  add_dependencies(zip z)
  add_subdirectory(${root}packaging/libarchive libarchive EXCLUDE_FROM_ALL)
  target_link_libraries(archive PUBLIC z)
  target_compile_options(archive PRIVATE -w)
  target_compile_options(z PRIVATE -w)
  target_compile_options(zip PRIVATE -w)
endblock()
