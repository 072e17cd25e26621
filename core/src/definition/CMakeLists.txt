skew_add_sources(skew_core definition.cpp first_values.cpp permutation_powers.cpp)
