skew_add_sources(skew_core answer.cpp bins.cpp claim.cpp inquiry_text.cpp letters.cpp subjects.cpp tally.cpp)
skew_add_sources(skew_core compute.cpp example_claims.cpp lift_range.cpp)
skew_add_sources(skew_core strata_tally.cpp workload.cpp)
