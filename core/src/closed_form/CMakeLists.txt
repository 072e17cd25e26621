skew_add_sources(skew_core closed_form.cpp count.cpp cycles.cpp group.cpp relatives.cpp triple.cpp triple_walk.cpp)
skew_add_sources(skew_core closed_counts.cpp lift.cpp local_types.cpp shortest.cpp)
skew_add_sources(skew_core least_lift.cpp lift_conditions.cpp lift_walk.cpp)
skew_add_sources(skew_core strata.cpp strata_walk.cpp)
