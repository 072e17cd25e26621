# `cpack`, run in the build folder, makes a Debian package.
set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME skew-explorer)
# Debian requires an address. This one is reserved and reaches nobody: set yours to distribute a package.
set(CPACK_PACKAGE_CONTACT "Skew Explorer maintainers <maintainers@skew-explorer.example>"
    CACHE STRING "The maintainer of the Debian package")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "explorer for the skew morphisms of cyclic groups")
set(CPACK_PACKAGE_DESCRIPTION "Skew Explorer computes, labels and draws the skew morphisms of the cyclic
groups Z_n. It identifies permutations, tests theorems on the census, and
exports tables as CSV, JSON, GAP and LaTeX.

This package has the programs, and the static C++ library with its headers.")
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_PRE_BUILD_SCRIPTS ${CMAKE_CURRENT_SOURCE_DIR}/policy.cmake)

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "bash-completion, gap-core, libsqlite3-dev, libsqlitecpp-dev")
if(TARGET skew-explorer)
    # dpkg-shlibdeps finds the libraries, but not what is loaded at run time.
    set(CPACK_DEBIAN_PACKAGE_DEPENDS "fonts-dejavu-core, hicolor-icon-theme, qt6-qpa-plugins, qt6-wayland")
    set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "fonts-wqy-microhei | fonts-noto-cjk, qt6-translations-l10n")
endif()

include(CPack)
