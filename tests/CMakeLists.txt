pkg_check_modules(CHECK REQUIRED IMPORTED_TARGET check)
topocad_read_sources(sources ${PROJECT_SOURCE_DIR}/tests/sources.txt)
add_executable(unit-tests ${sources})
target_include_directories(unit-tests PRIVATE ${PROJECT_SOURCE_DIR}/lib .)
target_link_libraries(unit-tests PRIVATE topocad_static PkgConfig::CHECK)
add_test(NAME unit COMMAND unit-tests)

if(TOPOCAD_IO AND TOPOCAD_FFTW)
  add_custom_command(OUTPUT tr_TR/LC_NUMERIC
                     COMMAND localedef -i tr_TR -f ISO-8859-9 ./tr_TR)
  add_executable(host-tests hosts/failures.c hosts/folders.c hosts/jobs.c hosts/same_bytes.c
                 support/harness.c tr_TR/LC_NUMERIC)
  target_include_directories(host-tests PRIVATE ${PROJECT_SOURCE_DIR}/lib .)
  target_compile_definitions(host-tests PRIVATE SOURCE_FOLDER="${PROJECT_SOURCE_DIR}"
                             BUILD_FOLDER="${CMAKE_CURRENT_BINARY_DIR}")
  target_link_libraries(host-tests PRIVATE topocad-io_static PkgConfig::CHECK)
  add_test(NAME host COMMAND host-tests)
endif()
