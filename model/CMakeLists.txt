kokoh_add_room(model)
target_link_libraries(kokoh_model PUBLIC Qt6::Core PRIVATE nlohmann_json::nlohmann_json)
kokoh_optimise(kokoh_model 2)
target_precompile_headers(kokoh_model PRIVATE ${KOKOH_CORE_HEADERS})
