skew_add_sources(skew_gui
    main_window.cpp
    saving.cpp
    strip.cpp
    text_pane.cpp)
