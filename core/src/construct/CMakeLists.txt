skew_add_sources(skew_core candidate.cpp choices.cpp construct.cpp from_images.cpp premises.cpp)
