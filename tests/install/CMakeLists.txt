# Two hosts, each linked both ways. With -DSOURCE=<libtopocad's root>, they take it as a subproject.
cmake_minimum_required(VERSION 3.18)
project(host C)

if(SOURCE)
  # What a host may have of its own.
  find_package(PkgConfig REQUIRED)
  pkg_check_modules(FFTW REQUIRED IMPORTED_TARGET fftw3)
  add_custom_target(docs)
  add_custom_target(archive)
  add_compile_options(-ffast-math)

  include(FetchContent)
  FetchContent_Declare(topocad SOURCE_DIR ${SOURCE})
  FetchContent_MakeAvailable(topocad)
else()
  find_package(topocad 0.1 REQUIRED COMPONENTS topocad_static io_static)
endif()

foreach(kind "" _static)
  add_executable(host${kind} host.c)
  add_executable(reader${kind} reader.c)
  target_link_libraries(host${kind} PRIVATE topocad::topocad${kind})
  target_link_libraries(reader${kind} PRIVATE topocad::io${kind})
endforeach()
