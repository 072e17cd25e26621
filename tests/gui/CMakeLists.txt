find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets)

skew_add_test_program(skew_gui_tests)
skew_add_sources(skew_gui_tests main.cpp harness.cpp)
skew_precompile(skew_gui_tests <QtWidgets>)
target_link_libraries(skew_gui_tests PRIVATE skew_gui)

# The one file that needs Qt's private headers, which are a package of their own from Qt 6.10.
if(NOT TARGET Qt6::GuiPrivate)
    set(QT_NO_PRIVATE_MODULE_WARNING ON)
    find_package(Qt6 REQUIRED COMPONENTS GuiPrivate)
endif()
add_library(skew_test_accessibility STATIC accessibility.cpp)
skew_configure_target(skew_test_accessibility)
target_compile_features(skew_test_accessibility PRIVATE cxx_std_20)
target_link_libraries(skew_test_accessibility PRIVATE Qt6::GuiPrivate)
target_link_libraries(skew_gui_tests PRIVATE skew_test_accessibility)
target_link_libraries(skew_gui_tests PRIVATE skew_translations SQLiteCpp)
target_compile_definitions(skew_gui_tests PRIVATE SKEW_EXPLORER="$<TARGET_FILE:skew-explorer>")
add_dependencies(skew_gui_tests skew-explorer skew)

# The folders are those of app/gui. They are compiled as a few units, as each must read Qt's headers.
set(skew_unit _census)
skew_add_tests(skew_gui_tests
    census/asking_test.cpp
    census/census_page_test.cpp
    census/family_test.cpp
    census/stores_test.cpp
    state/view_test.cpp
    text/translated_window_test.cpp
    text/translation_files_test.cpp)

set(skew_unit _figures)
skew_add_tests(skew_gui_tests
    charts/plots_test.cpp
    figures/diagram_geometry_test.cpp
    figures/diagram_pane_test.cpp
    figures/figure_files_test.cpp
    figures/figure_tools.cpp
    figures/reduction_panes_test.cpp
    figures/tiling_test.cpp
    figures/tree_geometry_test.cpp)

set(skew_unit _tools)
skew_add_tests(skew_gui_tests
    check/checker_test.cpp
    construct/construct_panel_test.cpp)

set(skew_unit _window)
skew_add_tests(skew_gui_tests
    compare/compare_test.cpp
    details/details_test.cpp
    driver.cpp
    help/help_test.cpp
    jobs/job_test.cpp
    large_group_test.cpp
    main_job_test.cpp
    maps/maps_window_test.cpp
    random_moves_test.cpp
    shell/navigation_test.cpp
    shell/start_test.cpp
    table/export_dialog_test.cpp
    table/filter_box_test.cpp
    table/rows_test.cpp
    table/selection_test.cpp
    table/table_test.cpp)
