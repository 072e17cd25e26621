skew_add_sources(skew_core catalogue.cpp chain_map.cpp cursor.cpp label.cpp members.cpp state.cpp)
