skew_add_sources(skew_core arrange.cpp by_modulus.cpp column_rules.cpp row.cpp schema.cpp)
skew_add_sources(skew_core search.cpp table.cpp walk.cpp)
