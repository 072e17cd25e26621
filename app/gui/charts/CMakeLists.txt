skew_add_sources(skew_gui chart_panel.cpp point_chart.cpp tally_chart.cpp)
