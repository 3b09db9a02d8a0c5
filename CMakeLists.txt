cmake_minimum_required(VERSION 3.18)
project(topocad VERSION 0.1.0 LANGUAGES C)

option(TOPOCAD_IO "Build libtopocad-io and the topocad command" ON)
option(TOPOCAD_TESTS "Build the tests, which need Check" OFF)
option(TOPOCAD_WERROR "Treat warnings in the source as errors" OFF)
if(NOT CMAKE_BUILD_TYPE AND CMAKE_SOURCE_DIR STREQUAL PROJECT_SOURCE_DIR)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

include(GNUInstallDirs)
find_package(OpenMP REQUIRED COMPONENTS C)
find_package(PkgConfig REQUIRED)
pkg_check_modules(OPENBLAS REQUIRED IMPORTED_TARGET openblas)

set(CMAKE_C_STANDARD 11)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_C_VISIBILITY_PRESET hidden)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
add_compile_definitions(_POSIX_C_SOURCE=200809L)
# Without contraction, every processor and thread count gives the same bits.
add_compile_options(-ffp-contract=off -fno-math-errno)
set(warnings -Wall -Wextra -Wshadow -Wstrict-prototypes -Wvla -Wformat=2 -Wno-format-nonliteral
             $<$<BOOL:${TOPOCAD_WERROR}>:-Werror>)

# The Meson build reads the same lists.
function(read_sources variable list)
  file(STRINGS ${list} sources)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${list})
  list(TRANSFORM sources PREPEND ${PROJECT_SOURCE_DIR}/)
  set(${variable} ${sources} PARENT_SCOPE)
endfunction()

# Compiles once for both topocad::<alias> (shared) and topocad::<alias>_static.
function(add_libraries name alias list)
  read_sources(sources ${list})
  add_library(${name}_objects OBJECT ${sources})
  target_include_directories(${name}_objects PRIVATE include lib)
  target_compile_options(${name}_objects PRIVATE ${warnings})
  target_link_libraries(${name}_objects PRIVATE ${ARGN})
  add_library(${name} SHARED $<TARGET_OBJECTS:${name}_objects>)
  add_library(${name}_static STATIC $<TARGET_OBJECTS:${name}_objects>)
  foreach(library ${name} ${name}_static)
    target_include_directories(${library} INTERFACE ${PROJECT_SOURCE_DIR}/include)
    target_link_libraries(${library} PRIVATE ${ARGN} m)
    set_target_properties(${library} PROPERTIES OUTPUT_NAME ${name})
  endforeach()
  set_target_properties(${name} PROPERTIES SOVERSION 1 VERSION 1.0.0 INSTALL_RPATH $ORIGIN)
  target_link_options(${name} PRIVATE LINKER:--no-undefined
                      LINKER:--version-script=${PROJECT_SOURCE_DIR}/lib/exports.map)
  add_library(topocad::${alias} ALIAS ${name})
  add_library(topocad::${alias}_static ALIAS ${name}_static)
  configure_file(pkgconfig/${name}.pc.in ${name}.pc @ONLY)
  install(TARGETS ${name} ${name}_static)
  install(FILES ${PROJECT_BINARY_DIR}/${name}.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
endfunction()

# Paths in the package files are relative, so an installed tree can move.
file(RELATIVE_PATH LIBDIR_TO_INCLUDEDIR ${CMAKE_INSTALL_FULL_LIBDIR} ${CMAKE_INSTALL_FULL_INCLUDEDIR})

add_libraries(topocad topocad lib/sources.txt OpenMP::OpenMP_C PkgConfig::OPENBLAS)
install(DIRECTORY include/topocad TYPE INCLUDE)
foreach(file topocad-config.cmake topocad-config-version.cmake)
  configure_file(pkgconfig/${file}.in ${file} @ONLY)
  install(FILES ${PROJECT_BINARY_DIR}/${file} DESTINATION ${CMAKE_INSTALL_LIBDIR}/cmake/topocad)
endforeach()

if(TOPOCAD_IO)
  pkg_check_modules(JANSSON REQUIRED IMPORTED_TARGET jansson)
  pkg_check_modules(IO_NEEDS REQUIRED IMPORTED_TARGET zlib expat libpng matio hdf5)
  add_libraries(topocad-io io lib/io/sources.txt OpenMP::OpenMP_C PkgConfig::IO_NEEDS)
  target_link_libraries(topocad-io PUBLIC topocad)
  target_link_libraries(topocad-io_static PUBLIC topocad_static)

  read_sources(sources src/cli/sources.txt)
  add_executable(topocad-cli ${sources})
  target_compile_options(topocad-cli PRIVATE ${warnings})
  target_link_libraries(topocad-cli PRIVATE topocad-io_static PkgConfig::JANSSON)
  set_target_properties(topocad-cli PROPERTIES OUTPUT_NAME topocad)
  install(TARGETS topocad-cli)
endif()

find_package(Doxygen QUIET)
if(DOXYGEN_FOUND)
  add_custom_target(docs COMMAND ${CMAKE_COMMAND} -E env TOPOCAD_DOCS=${PROJECT_BINARY_DIR}/docs
                    $<TARGET_FILE:Doxygen::doxygen> docs/Doxyfile WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
endif()

if(TOPOCAD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
