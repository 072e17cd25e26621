skew_add_sources(skew_core factors.cpp geometric.cpp number.cpp scaling.cpp sieve.cpp units.cpp)
