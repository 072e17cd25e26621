skew_add_sources(skew_gui
    asker.cpp
    basket.cpp
    filter_state.cpp
    place.cpp
    session.cpp
    view.cpp)
