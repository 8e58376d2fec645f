cmake_minimum_required(VERSION 3.25)
# VTK's package needs C enabled.
project(Kokoh VERSION 0.1.0 LANGUAGES C CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
include(packaging/toolchain.cmake)

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Gui Widgets OpenGL Svg Concurrent LinguistTools Test)
find_package(VTK 9.1 REQUIRED COMPONENTS CommonCore CommonDataModel FiltersCore FiltersSources InteractionStyle RenderingCore RenderingOpenGL2)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_path(SPECTRA_INCLUDE_DIR Spectra/SymEigsSolver.h REQUIRED)
find_package(spdlog REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)
find_library(XLSXWRITER_LIBRARY xlsxwriter REQUIRED)
find_package(Threads REQUIRED)

# A room is every source below the calling folder, as one static library.
function(kokoh_add_room name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
  list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
  add_library(kokoh_${name} STATIC ${sources})
  target_include_directories(kokoh_${name} PUBLIC ${PROJECT_SOURCE_DIR})
  add_custom_command(TARGET kokoh_${name} PRE_LINK
    COMMAND ${CMAKE_COMMAND} -DROOM=${name} -P ${PROJECT_SOURCE_DIR}/packaging/check_includes.cmake)
endfunction()

add_subdirectory(model)
add_subdirectory(solver)
add_subdirectory(views)
add_subdirectory(resources)
add_subdirectory(app)
include(packaging/package.cmake)

include(CTest)
if(BUILD_TESTING)
  add_subdirectory(tests)
endif()
