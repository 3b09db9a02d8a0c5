# What the CMake build installs. The Meson build installs the same files.
include(GNUInstallDirs)
# Paths in the package files are relative, so an installed tree can move.
file(RELATIVE_PATH LIBDIR_TO_INCLUDEDIR ${CMAKE_INSTALL_FULL_LIBDIR} ${CMAKE_INSTALL_FULL_INCLUDEDIR})

function(topocad_install_template name folder)
  configure_file(pkgconfig/${name}.in ${name} @ONLY)
  install(FILES ${PROJECT_BINARY_DIR}/${name} DESTINATION ${CMAKE_INSTALL_LIBDIR}/${folder})
endfunction()

install(TARGETS topocad topocad_static)
install(DIRECTORY include/topocad TYPE INCLUDE)
topocad_install_template(topocad.pc pkgconfig)
topocad_install_template(topocad-config.cmake cmake/topocad)
topocad_install_template(topocad-config-version.cmake cmake/topocad)

if(TOPOCAD_IO)
  install(TARGETS topocad-io topocad-io_static topocad-cli)
  install(FILES src/cli/topocad.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
  # A static HDF5 calls szip, but hdf5.pc does not say so. These flags come before HDF5's, hence -u.
  find_library(TOPOCAD_SZ sz)
  find_library(TOPOCAD_AEC aec)
  if(TOPOCAD_SZ AND TOPOCAD_AEC)
    set(SZIP_FLAGS "-Wl,-u,SZ_encoder_enabled -lsz -laec")
  endif()
  topocad_install_template(topocad-io.pc pkgconfig)
endif()
