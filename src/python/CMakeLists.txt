# What a wheel holds beside its Python: the two shared libraries and the command.
cmake_minimum_required(VERSION 3.18)
project(topocad_wheel LANGUAGES C)

# pip shows little of a failed build, so say at once all that is missing.
set(debian_packages
    openblas=libopenblas-dev zlib=zlib1g-dev expat=libexpat1-dev libpng=libpng-dev
    matio=libmatio-dev hdf5=libhdf5-dev jansson=libjansson-dev)
if(NOT DEFINED TOPOCAD_FFTW OR TOPOCAD_FFTW)
  list(APPEND debian_packages fftw3f=libfftw3-dev)
endif()
find_package(PkgConfig QUIET)
if(NOT PKG_CONFIG_FOUND)
  list(APPEND debian_packages pkg-config=pkg-config)
endif()
foreach(pair ${debian_packages})
  string(REGEX MATCH "(.*)=(.*)" pair ${pair})
  execute_process(COMMAND "${PKG_CONFIG_EXECUTABLE}" --exists ${CMAKE_MATCH_1} RESULT_VARIABLE result)
  if(NOT result EQUAL 0)
    string(APPEND missing " ${CMAKE_MATCH_1}")
    string(APPEND remedy " ${CMAKE_MATCH_2}")
  endif()
endforeach()
if(missing)
  message(FATAL_ERROR "topocad needs system libraries that are missing:\n${missing}\n"
                      "On Debian or Ubuntu:\n sudo apt install${remedy}")
endif()

add_subdirectory(../.. libtopocad EXCLUDE_FROM_ALL)
set_target_properties(topocad topocad-io topocad-cli PROPERTIES EXCLUDE_FROM_ALL FALSE)
# A wheel holds no links, so each library's file takes its soname.
get_target_property(soversion topocad SOVERSION)
set_target_properties(topocad topocad-io PROPERTIES VERSION ${soversion})
install(TARGETS topocad topocad-io LIBRARY DESTINATION topocad/native NAMELINK_SKIP)
install(TARGETS topocad-cli DESTINATION topocad/native)
