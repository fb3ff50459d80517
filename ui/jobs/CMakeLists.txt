find_package(nlohmann_json REQUIRED)

espalier_sources(sources)
if(WIN32)
  list(FILTER sources EXCLUDE REGEX "/system/posix/[^/]*$")
  # The macros of <windows.h> must not reach the other files.
  set_source_files_properties(${sources} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
else()
  list(FILTER sources EXCLUDE REGEX "/system/windows/[^/]*$")
endif()
add_library(espalier-jobs STATIC ${sources})
target_link_libraries(espalier-jobs PUBLIC espalier-course nlohmann_json::nlohmann_json
  PRIVATE Boost::headers fmt::fmt Threads::Threads ${CMAKE_DL_LIBS})
