skew_add_sources(skew conjecture.cpp count.cpp tally.cpp list.cpp maps.cpp show.cpp)
skew_add_sources(skew census.cpp evidence.cpp merge.cpp verify.cpp)
skew_add_sources(skew check.cpp compute.cpp construct.cpp)
