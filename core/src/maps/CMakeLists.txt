skew_add_sources(skew_core
    atlas.cpp cayley_maps.cpp darts.cpp dessin_counts.cpp dessin_label.cpp dessins.cpp partners.cpp wording.cpp)
skew_add_sources(skew_core geometry.cpp tiling.cpp)
