skew_add_tests(skew_core_tests
    arithmetic_test.cpp
    catalogue_test.cpp
    generator_test.cpp
    maps_test.cpp
    morphism_test.cpp
    oracle.cpp
    powers_test.cpp
    slow_limit_test.cpp
    threads_test.cpp)
skew_add_tests(skew_core_tests equivalence_test.cpp)
