skew_add_sources(skew_core facts.cpp groups.cpp morphism_columns.cpp morphism_source.cpp)
skew_add_sources(skew_core map_names.cpp map_tables.cpp morphism_set.cpp orders.cpp relatives.cpp)
skew_add_sources(skew_core profile.cpp triple_scan.cpp)
