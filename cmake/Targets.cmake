# What all of the project's targets share.

function(skew_configure_target target)
    if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
        # Clang folds -Wsign-conversion into -Wconversion and GCC does not; both follow GCC here.
        target_compile_options(${target} PRIVATE -Wall -Wextra -Wconversion -Wno-sign-conversion)
        # Clang warns of std::stable_sort in the library of GCC 12. GCC still reports what is deprecated.
        target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:Clang>:-Wno-deprecated-declarations>)
    elseif(MSVC)
        target_compile_options(${target} PRIVATE /W4 /utf-8)
    endif()
    # Our own code does without core/compat, which the released headers would otherwise bring in.
    target_compile_definitions(${target} PRIVATE SKEW_WITHOUT_FIRST_API)
    # Told that the language is C++20, the moc of Qt 6.4 fails to parse <concepts>.
    set_target_properties(${target} PROPERTIES
        AUTOMOC_COMPILER_PREDEFINES OFF
        COMPILE_WARNING_AS_ERROR "${SKEW_WARNINGS_AS_ERRORS}"
        UNITY_BUILD_MODE GROUP)
endfunction()

# Adds the current folder's files to a target. In a unity build they are compiled and linted as one
# unit, so Qt's headers are read once a folder. File-local names must therefore differ within a folder.
# Setting skew_unit starts another unit.
function(skew_add_sources target)
    target_sources(${target} PRIVATE ${ARGN})
    cmake_path(RELATIVE_PATH CMAKE_CURRENT_SOURCE_DIR BASE_DIRECTORY ${PROJECT_SOURCE_DIR} OUTPUT_VARIABLE folder)
    string(MAKE_C_IDENTIFIER ${folder} folder)
    set_source_files_properties(${ARGN} TARGET_DIRECTORY ${target} PROPERTIES UNITY_GROUP ${folder}${skew_unit})
endfunction()

# The release preset goes without, as clang-tidy reads its commands and cannot read GCC's precompiled headers.
function(skew_precompile target)
    if(NOT CMAKE_UNITY_BUILD OR CMAKE_BUILD_TYPE STREQUAL "Develop")
        target_precompile_headers(${target} PRIVATE ${ARGN})
    endif()
endfunction()
