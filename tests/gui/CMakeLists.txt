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

add_subdirectory(tools)
add_subdirectory(census)
add_subdirectory(figures)

add_subdirectory(window)
add_subdirectory(languages)
