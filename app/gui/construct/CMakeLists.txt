skew_add_sources(skew_gui
    construct_panel.cpp
    construct_text.cpp
    triple_tasks.cpp)
