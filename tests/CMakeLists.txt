find_package(Qt6 6.4 REQUIRED COMPONENTS Core Test)

add_subdirectory(support)

# All that CTest runs, without the benchmarks.
add_custom_target(skew_tests)

# One program holds many suites, so that Qt's headers are compiled once a folder.
function(skew_add_test_program target)
    add_executable(${target})
    skew_configure_target(${target})
    set_target_properties(${target} PROPERTIES
        AUTOMOC ON
        RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
    target_link_libraries(${target} PRIVATE skew_test_support)
    skew_precompile(${target} <QTest>)
    # Optimising a test costs far more time than it saves. The code under test keeps its own flags.
    target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O0>)
    add_dependencies(skew_tests ${target})
endfunction()

# Each NAME_test.cpp among the files becomes the CTest test FOLDER/NAME. A NAME that starts
# with slow_ is left out of the default run.
function(skew_add_tests target)
    skew_add_sources(${target} ${ARGN})
    file(RELATIVE_PATH folder ${PROJECT_SOURCE_DIR}/tests ${CMAKE_CURRENT_SOURCE_DIR})
    foreach(file IN LISTS ARGN)
        if(file MATCHES "^(.*)_test\\.cpp$")
            set(name ${CMAKE_MATCH_1})
            cmake_path(GET name FILENAME suite)
            add_test(NAME ${folder}/${name} COMMAND ${target} ${suite})
            set_tests_properties(${folder}/${name} PROPERTIES
                ENVIRONMENT QT_QPA_PLATFORM=offscreen
                TIMEOUT 900)
            if(suite MATCHES "^slow_")
                set_tests_properties(${folder}/${name} PROPERTIES LABELS slow)
            endif()
        endif()
    endforeach()
endfunction()

add_subdirectory(core)
add_subdirectory(cli)
add_subdirectory(released)
add_subdirectory(bindings)
add_subdirectory(bench)
if(SKEW_BUILD_GUI)
    add_subdirectory(gui)
endif()
