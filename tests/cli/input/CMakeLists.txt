skew_add_tests(skew_cli_tests check_test.cpp construct_test.cpp large_input_test.cpp)
