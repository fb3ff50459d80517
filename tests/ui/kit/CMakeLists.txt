find_package(nlohmann_json REQUIRED)
espalier_test(kit espalier-workspace nlohmann_json::nlohmann_json)
target_sources(test-kit PRIVATE ../workspace/student.cpp)
target_compile_definitions(test-kit PRIVATE CMAKE_PROGRAM="${CMAKE_COMMAND}" COMPILER="${CMAKE_CXX_COMPILER}"
  FAULTY_LIBRARY="$<TARGET_FILE:espalier-faulty>")
add_dependencies(test-kit espalier-faulty)
if(TARGET manual)
  add_dependencies(test-kit manual)
endif()
