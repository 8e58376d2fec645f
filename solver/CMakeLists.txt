kokoh_add_room(solver solver/linear/triangulation.cpp)
target_link_libraries(kokoh_solver PUBLIC kokoh_model Threads::Threads PRIVATE Eigen3::Eigen)
target_include_directories(kokoh_solver SYSTEM PRIVATE ${SPECTRA_INCLUDE_DIR})
target_precompile_headers(kokoh_solver PRIVATE ${KOKOH_CORE_HEADERS} <Eigen/Core>)
find_path(CGAL_INCLUDE_DIR CGAL/Constrained_Delaunay_triangulation_2.h REQUIRED)
target_include_directories(kokoh_solver SYSTEM PRIVATE ${CGAL_INCLUDE_DIR})
# CGAL's interval arithmetic changes the rounding mode.
set_source_files_properties(linear/triangulation.cpp PROPERTIES SKIP_PRECOMPILE_HEADERS ON
  COMPILE_OPTIONS "$<IF:$<CXX_COMPILER_ID:MSVC>,/fp:strict,-frounding-math;-O1>")
if(NOT MSVC)
  # Loops with branches vectorise only when a comparison need not trap; results are the same.
  target_compile_options(kokoh_solver PRIVATE -fno-trapping-math -fopenmp-simd)
endif()
