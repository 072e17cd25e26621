skew_add_sources(skew_core first_api.cpp tab_separated.cpp)
