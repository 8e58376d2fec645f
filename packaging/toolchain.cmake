# Warnings, and what keeps a build quick on two cores: ccache, mold and precompiled headers.
if(MSVC)
  add_compile_options(/W3 /WX /utf-8 /permissive-)
else()
  # Qt counts in int and the standard library in size_t; GCC 12's two flow warnings misfire on optional and vector.
  add_compile_options(-Wall -Wextra -Wshadow=local -Werror -Wno-sign-compare -Wno-missing-field-initializers
                      -Wno-maybe-uninitialized -Wno-array-bounds -fno-math-errno)
  set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
endif()

option(KOKOH_SANITIZE "Check addresses, undefined behaviour and the standard library's bounds" OFF)
if(KOKOH_SANITIZE)
  # The checks mislead GCC's flow warnings, so only the ordinary build makes errors of warnings.
  add_compile_options(-g1 -fsanitize=address,undefined -fno-sanitize-recover=undefined -D_GLIBCXX_ASSERTIONS -w)
  # These test every use of a pointer, which the address sanitizer does too, and triple the time to compile.
  add_compile_options(-fno-sanitize=null,alignment,pointer-overflow,object-size,vptr)
  add_link_options(-fsanitize=address,undefined)
  set(CMAKE_CXX_FLAGS_RELEASE "-O1 -DNDEBUG")
endif()

find_program(CCACHE ccache)
if(CCACHE AND UNIX)
  set(CMAKE_CXX_COMPILER_LAUNCHER env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} CCACHE_NOHASHDIR=1 CCACHE_DEPEND=1
      CCACHE_INODECACHE=1 CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime ${CCACHE})
endif()

find_program(MOLD mold)
if(MOLD AND CMAKE_SYSTEM_NAME STREQUAL "Linux")
  add_link_options(-fuse-ld=mold -Wl,--as-needed)
endif()

set(KOKOH_CORE_HEADERS <algorithm> <array> <cmath> <functional> <map> <memory> <numeric> <optional> <set> <span>
    <stop_token> <variant> <vector> <QCoreApplication> <QLocale> <QString> <QStringList>)

set(KOKOH_WIDGET_HEADERS <QAction> <QApplication> <QBoxLayout> <QComboBox> <QFormLayout> <QLabel> <QLineEdit>
    <QMouseEvent> <QPainter> <QPushButton> <QWidget>)

function(kokoh_optimise target level)
  if(KOKOH_SANITIZE)
    target_compile_options(${target} PRIVATE -O0)
  elseif(NOT MSVC)
    target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O${level}>)
  endif()
endfunction()

# Qt 6.4's moc cannot parse the C++20 standard headers, and does not need them.
list(FILTER CMAKE_CXX_IMPLICIT_INCLUDE_DIRECTORIES EXCLUDE REGEX "/c\\+\\+/")
