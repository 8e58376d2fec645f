# What `cmake --install` lays down, and the Debian package that CPack makes of it.
include(GNUInstallDirs)
set(CPACK_PACKAGE_CONTACT "Kokoh maintainers <maintainers@kokoh.invalid>" CACHE STRING "The package's Maintainer field")
set(documents ${CMAKE_INSTALL_DATAROOTDIR}/doc/kokoh)
set(CMAKE_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)

# The translations and the help are inside the program; the examples and the manual are there as files too.
install(TARGETS kokoh)
install(DIRECTORY resources/examples DESTINATION ${CMAKE_INSTALL_DATADIR}/kokoh)
install(DIRECTORY docs DESTINATION ${documents})
install(FILES README.md packaging/copyright DESTINATION ${documents})
install(FILES packaging/kokoh.desktop DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/applications)
install(FILES packaging/kokoh.xml DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/mime/packages)
install(FILES resources/icons/kokoh.svg DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/icons/hicolor/scalable/apps)

# Debian wants these two compressed, with no time stamp.
function(kokoh_install_compressed name destination)
  set(file ${PROJECT_BINARY_DIR}/packaging/${name})
  configure_file(packaging/${name}.in ${file} @ONLY)
  install(CODE "execute_process(COMMAND gzip -9nkf \"${file}\" COMMAND_ERROR_IS_FATAL ANY)")
  install(FILES ${file}.gz DESTINATION ${destination})
endfunction()
if(UNIX)
  kokoh_install_compressed(kokoh.1 ${CMAKE_INSTALL_MANDIR}/man1)
  kokoh_install_compressed(changelog ${documents})
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME kokoh)
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "modeller for reinforced-concrete buildings, to Indonesian standards")
set(CPACK_PACKAGE_DESCRIPTION
    "Draw frames and shear walls, and see period, base shear and drift change as
you draw. Kokoh checks a building to SNI 1726, 1727 and 2847, runs pushover,
time-history and progressive-collapse analyses, and writes a calculation
report in Indonesian or English.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, which shlibdeps cannot see. The X11, off-screen and SVG plugins come with their libraries.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, libgl1-mesa-dri, fonts-noto-core, fonts-dejavu-core")
# For video, and to open a finished report.
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "ffmpeg, xdg-utils, shared-mime-info, hicolor-icon-theme")
include(CPack)
