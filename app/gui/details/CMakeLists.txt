skew_add_sources(skew_gui copy_as.cpp details_panel.cpp details_text.cpp)
