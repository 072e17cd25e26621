skew_add_sources(skew_core b_file.cpp csv.cpp latex.cpp latex_expression.cpp latex_title.cpp notation.cpp)
skew_add_sources(skew_core formulas.cpp records.cpp row_writer.cpp table_writer.cpp text.cpp)

if(WIN32)
    target_sources(skew_core PRIVATE output_file_windows.cpp) # outside the unity build, for the macros of windows.h
else()
    skew_add_sources(skew_core output_file_posix.cpp)
endif()
