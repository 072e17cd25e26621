skew_add_sources(skew_core
    checks.cpp complexities.cpp embeddings.cpp family.cpp formulas.cpp orders.cpp own_results.cpp
    search.cpp structure.cpp verdicts.cpp verify.cpp)
