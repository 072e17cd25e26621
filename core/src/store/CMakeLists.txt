skew_add_sources(skew_core class_cache.cpp connection.cpp record.cpp store.cpp)
