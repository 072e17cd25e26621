skew_add_sources(skew_gui
    checker.cpp
    reading_task.cpp
    witness_view.cpp)
