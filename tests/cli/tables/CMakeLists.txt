skew_add_tests(skew_cli_tests bad_input_test.cpp gap_export_test.cpp listing_test.cpp process_test.cpp)
skew_add_tests(skew_cli_tests formats_test.cpp latex_test.cpp maps_test.cpp questions_test.cpp)
skew_add_tests(skew_cli_tests large_rows_test.cpp structure_test.cpp windows_paths_test.cpp)
