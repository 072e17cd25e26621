skew_add_sources(skew_core encodings.cpp range.cpp reading.cpp spellings.cpp typeset.cpp unicode.cpp writing.cpp)
skew_add_sources(skew_core range_family.cpp read_family.cpp)
