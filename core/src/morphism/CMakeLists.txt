skew_add_sources(skew_core affine_powers.cpp builder.cpp class_orbit.cpp cycle_table.cpp equivalence.cpp
    direct_product.cpp invariants.cpp morphism.cpp operations.cpp)
