# Never a unity build, in which one file's includes would serve the others.
function(skew_add_released_user target)
    add_executable(${target} ${ARGN})
    skew_configure_target(${target})
    set_target_properties(${target} PROPERTIES
        COMPILE_DEFINITIONS "" # it sees the headers as a user does
        UNITY_BUILD OFF
        RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
    target_compile_options(${target} PRIVATE "$<$<CXX_COMPILER_ID:GNU,Clang>:-O0;-Werror=switch>")
    target_link_libraries(${target} PRIVATE skew::core)
    add_dependencies(skew_cli_tests ${target})
    string(TOUPPER ${target} macro)
    target_compile_definitions(skew_cli_tests PRIVATE ${macro}="$<TARGET_FILE:${target}>")
endfunction()

skew_add_released_user(skew_released_user census.cpp main.cpp morphisms.cpp queries.cpp tables.cpp)
skew_add_released_user(skew_second_user second/main.cpp)
skew_add_tests(skew_cli_tests released_test.cpp)
