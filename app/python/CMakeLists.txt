find_package(Python 3.10 REQUIRED COMPONENTS Interpreter Development.Module GLOBAL)
find_package(pybind11 2.10 CONFIG REQUIRED)

pybind11_add_module(skew_python NO_EXTRAS)
skew_configure_target(skew_python)
skew_add_sources(skew_python src/arguments.cpp src/module.cpp src/rows.cpp src/stream.cpp src/values.cpp)
target_link_libraries(skew_python PRIVATE skew::core)
# The work is done in the library, and pybind11's templates are slow to optimise.
target_compile_options(skew_python PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O1>)

# The whole package stands in the build folder, so that PYTHONPATH=build/release/python finds it.
set(package ${PROJECT_BINARY_DIR}/python/skewmorphisms)
set_target_properties(skew_python PROPERTIES OUTPUT_NAME _core LIBRARY_OUTPUT_DIRECTORY $<1:${package}>)
foreach(file __init__.py _arguments.py _catalogue.py _core.pyi _rows.py py.typed)
    configure_file(skewmorphisms/${file} ${package}/${file} COPYONLY)
endforeach()

if(SKBUILD)
    install(TARGETS skew_python DESTINATION skewmorphisms)
endif()
