skew_add_sources(skew_core error.cpp limits.cpp parallel.cpp)
target_sources(skew_core PRIVATE paths.cpp) # outside the unity build, for the macros of windows.h
