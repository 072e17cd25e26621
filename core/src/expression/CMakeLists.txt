skew_add_sources(skew_core scanner.cpp parser.cpp parse_arithmetic.cpp parse_lists.cpp parse_relations.cpp)
skew_add_sources(skew_core builder.cpp build_equations.cpp doubts.cpp hints.cpp functions.cpp)
skew_add_sources(skew_core evaluator.cpp residues.cpp folding.cpp print.cpp expression.cpp editing.cpp)
skew_add_sources(skew_core parse_formula.cpp formula.cpp)
