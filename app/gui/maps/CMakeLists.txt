skew_add_sources(skew_gui map_pane.cpp map_tables.cpp)
