# Compiled into the program: :/examples, :/icons, :/scripts, :/styles, :/translations and, for the help, :/manual.
add_library(kokoh_resources OBJECT)

# Each file is known by `prefix` and its path below `folder`.
function(kokoh_embed name prefix folder)
  foreach(file IN LISTS ARGN)
    cmake_path(RELATIVE_PATH file BASE_DIRECTORY ${folder} OUTPUT_VARIABLE alias)
    string(APPEND entries "<file alias=\"${prefix}${alias}\">${file}</file>\n")
  endforeach()
  file(CONFIGURE OUTPUT ${name}.qrc CONTENT "<RCC><qresource>\n${entries}</qresource></RCC>\n")
  qt_add_resources(generated ${CMAKE_CURRENT_BINARY_DIR}/${name}.qrc)
  target_sources(kokoh_resources PRIVATE ${generated})
endfunction()

file(GLOB_RECURSE files CONFIGURE_DEPENDS examples/* icons/* scripts/*)
kokoh_embed(kokoh "" ${CMAKE_CURRENT_SOURCE_DIR} ${files})

file(GLOB_RECURSE catalogues CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/translations/*.ts)
set(compiled ${CMAKE_CURRENT_BINARY_DIR}/kokoh_id.qm)
add_custom_command(OUTPUT ${compiled} COMMAND Qt6::lrelease -silent ${catalogues} -qm ${compiled} DEPENDS ${catalogues})
kokoh_embed(translations translations/ ${CMAKE_CURRENT_BINARY_DIR} ${compiled})

# The pictures go apart, so that a change to the text does not compile them again.
file(GLOB_RECURSE pages CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md)
file(GLOB_RECURSE pictures CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.png ${PROJECT_SOURCE_DIR}/docs/*.svg)
kokoh_embed(manual manual/ ${PROJECT_SOURCE_DIR} ${pages} ${PROJECT_SOURCE_DIR}/README.md)
kokoh_embed(pictures manual/ ${PROJECT_SOURCE_DIR} ${pictures})
