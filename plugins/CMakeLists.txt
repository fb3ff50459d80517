add_custom_target(plugins ALL)

file(GLOB manifests CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */plugin.yaml)
foreach(manifest IN LISTS manifests)
  cmake_path(GET manifest PARENT_PATH name)
  set(folder ${ESPALIER_PLUGIN_DIR}/${name})
  file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/${folder})
  file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/${manifest}
       ${PROJECT_BINARY_DIR}/${folder}/plugin.yaml SYMBOLIC)
  install(FILES ${manifest} DESTINATION ${folder} COMPONENT cli)
endforeach()

espalier_add_subdirectories()
