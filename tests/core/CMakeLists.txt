skew_add_test_program(skew_core_tests)
skew_add_sources(skew_core_tests main.cpp)
target_include_directories(skew_core_tests PRIVATE ${PROJECT_SOURCE_DIR}/core/src)

# To damage stores, and to query them as users do.
find_package(SQLiteCpp REQUIRED GLOBAL)
target_link_libraries(skew_core_tests PRIVATE SQLiteCpp)

# The folders are those of core/src. They are compiled as a few units, as each must read Qt's headers.
set(skew_unit _engine)
skew_add_tests(skew_core_tests
    arithmetic/arithmetic_test.cpp
    catalogue/catalogue_test.cpp
    catalogue/threads_test.cpp
    closed_form/closed_counts_test.cpp
    closed_form/closed_form_test.cpp
    closed_form/lifts_test.cpp
    closed_form/strata_test.cpp
    generator/generator_test.cpp
    generator/slow_limit_test.cpp
    maps/maps_test.cpp
    morphism/equivalence_test.cpp
    morphism/large_morphism_test.cpp
    morphism/morphism_test.cpp
    morphism/powers_test.cpp
    oracle.cpp)

set(skew_unit _census)
skew_add_tests(skew_core_tests
    census/evidence_test.cpp
    store/store_test.cpp
    theorems/theorems_test.cpp)

set(skew_unit _tables)
skew_add_tests(skew_core_tests
    compat/columns_test.cpp
    compat/filter_test.cpp
    export/output_file_test.cpp
    export/table_writer_test.cpp
    expression/expression_test.cpp
    questions/family_test.cpp
    questions/inquiry_test.cpp
    questions/large_listing_test.cpp
    table/morphism_set_test.cpp
    table/any_table_test.cpp
    text/range_test.cpp
    text/text_test.cpp
    text/typeset_test.cpp)

set(skew_unit _input)
skew_add_tests(skew_core_tests
    closed_form/formulas_test.cpp
    construct/construct_test.cpp
    definition/definition_test.cpp
    input/formula_test.cpp
    input/pasted_text_test.cpp
    input/read_back_test.cpp
    input/results.cpp
    input/stray_character_test.cpp
    questions/compute_test.cpp)
