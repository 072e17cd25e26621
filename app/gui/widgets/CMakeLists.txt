skew_add_sources(skew_gui
    controls.cpp
    main_window.cpp
    saving.cpp
    strip.cpp
    text_pane.cpp)
