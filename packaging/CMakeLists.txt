# What `cmake --install` puts where. debian/ makes a package of the same files.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

set(app_id org.skewexplorer.SkewExplorer)
set(doc_dir ${CMAKE_INSTALL_DATAROOTDIR}/doc/skew-explorer)
set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/skew)

install(TARGETS skew_core EXPORT skewTargets INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/core/include/skew ${PROJECT_SOURCE_DIR}/core/compat/include/skew
    TYPE INCLUDE PATTERN internal EXCLUDE)
install(EXPORT skewTargets NAMESPACE skew:: DESTINATION ${package_dir})
write_basic_package_version_file(skewConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(FILES skewConfig.cmake ${CMAKE_CURRENT_BINARY_DIR}/skewConfigVersion.cmake
    DESTINATION ${package_dir})

install(FILES ${PROJECT_SOURCE_DIR}/README.md ${PROJECT_SOURCE_DIR}/CITATION.cff ${PROJECT_SOURCE_DIR}/LICENSE
    DESTINATION ${doc_dir})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${doc_dir})
install(DIRECTORY cluster DESTINATION ${doc_dir}/examples USE_SOURCE_PERMISSIONS)

function(skew_install_program name)
    install(TARGETS ${name} BUNDLE DESTINATION ${CMAKE_INSTALL_BINDIR})
    # So that a Qt or SQLite from outside the system's folders is still found.
    set_target_properties(${name} PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)
    configure_file(man/${name}.1.in ${name}.1 @ONLY)
    install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${name}.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endfunction()

if(TARGET skew)
    skew_install_program(skew)
    install(DIRECTORY ${PROJECT_SOURCE_DIR}/app/gap/ DESTINATION ${CMAKE_INSTALL_DATADIR}/gap/pkg/skewmorphisms)
    install(FILES completion/skew.bash RENAME skew
        DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
endif()

if(TARGET skew-explorer)
    skew_install_program(skew-explorer)
    install(FILES desktop/${app_id}.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
    install(FILES desktop/${app_id}.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo)

    set(icon ${PROJECT_SOURCE_DIR}/resources/icons/skew-explorer.svg)
    set(icon_dir ${CMAKE_INSTALL_DATADIR}/icons/hicolor)
    install(FILES ${icon} RENAME ${app_id}.svg DESTINATION ${icon_dir}/scalable/apps)
    # Bitmaps serve the few menus that cannot draw SVG.
    find_program(RSVG_CONVERT rsvg-convert)
    if(RSVG_CONVERT)
        foreach(size 48 128 256)
            set(bitmap ${CMAKE_CURRENT_BINARY_DIR}/icon-${size}.png)
            add_custom_command(OUTPUT ${bitmap} DEPENDS ${icon} VERBATIM
                COMMAND ${RSVG_CONVERT} -w ${size} -h ${size} -o ${bitmap} ${icon})
            list(APPEND bitmaps ${bitmap})
            install(FILES ${bitmap} RENAME ${app_id}.png DESTINATION ${icon_dir}/${size}x${size}/apps)
        endforeach()
        add_custom_target(skew_icons DEPENDS ${bitmaps})
        add_dependencies(skew-explorer skew_icons)
    endif()
endif()

if(PROJECT_IS_TOP_LEVEL)
    add_subdirectory(debian)
endif()
