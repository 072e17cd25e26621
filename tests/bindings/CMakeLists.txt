add_test(NAME bindings/gap COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/gap-package $<TARGET_FILE:skew>)

if(TARGET skew_python)
    add_dependencies(skew_tests skew_python)
    add_test(NAME bindings/python COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/quietly
        $<TARGET_FILE:Python::Interpreter> -B ${CMAKE_CURRENT_SOURCE_DIR}/test_module.py)
    set_tests_properties(bindings/python PROPERTIES
        ENVIRONMENT "PYTHONPATH=${PROJECT_BINARY_DIR}/python;SKEW_PROGRAM=$<TARGET_FILE:skew>")
endif()
