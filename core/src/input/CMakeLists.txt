skew_add_sources(skew_core
    decode.cpp input.cpp interpret.cpp interpret_record.cpp join_lines.cpp lexer.cpp parse_mapping.cpp parse_numbers.cpp
    parse_permutation.cpp point_conventions.cpp skip_markup.cpp split_cells.cpp table_reader.cpp text_reader.cpp)
