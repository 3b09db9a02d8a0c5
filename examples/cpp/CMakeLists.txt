cmake_minimum_required(VERSION 3.18)
project(to_step LANGUAGES CXX)

find_package(topocad 0.1 REQUIRED COMPONENTS io)

add_executable(to-step to_step.cpp)
target_compile_features(to-step PRIVATE cxx_std_17)
target_link_libraries(to-step PRIVATE topocad::io)
