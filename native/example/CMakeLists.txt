# Builds against an installed C core: cmake -DCMAKE_PREFIX_PATH=<prefix>
cmake_minimum_required(VERSION 3.16)
project(normals C)

find_package(fairdraw REQUIRED)
add_executable(normals normals.c)
target_link_libraries(normals PRIVATE fairdraw::fairdraw)
