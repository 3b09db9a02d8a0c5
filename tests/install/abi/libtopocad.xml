<abi-corpus version="2.1" soname="libtopocad.so.1">
 <elf-function-symbols>
  <elf-symbol name="topocad_analysis_mesh_check" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_analysis_mesh_copy_beams" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_analysis_mesh_copy_nodes" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_analysis_mesh_copy_triangles" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_analysis_mesh_free" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_analysis_mesh_get_info" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_analysis_mesh_get_property" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_analysis_mesh_write" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_analysis_options_init" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_array_init" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_band_options_init" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_brep_arrays_init" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_brep_copy_face_ids" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_brep_create" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_brep_defeature" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_brep_free" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_brep_get_info" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_brep_read" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_brep_to_graph" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_brep_to_mesh" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_brep_to_raster" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_brep_write" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_brep_write_cage" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_cell_mesh_init" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_composition_create" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_composition_definition_init" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_composition_free" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_composition_get_definition" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_context_add_warning" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_context_clear_warnings" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_context_create" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_context_free" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_context_get_message" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_context_get_peak_bytes" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_context_get_threads" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_context_get_warning" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_context_options_init" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_context_report_progress" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_context_set_message" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_context_set_progress" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_contours_check" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_contours_copy_edges" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_contours_create" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_contours_create_from_edges" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_contours_defeature" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_contours_extrude" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_contours_extrude_to_mesh" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_contours_fit" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_contours_fit_options_init" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_contours_free" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_contours_get_curve" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_contours_get_info" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_contours_get_loop" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_contours_loft" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_contours_read" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_contours_to_raster" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_contours_write" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_convert_options_init" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_convert_outputs_init" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_defeature_options_init" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_details_copy_entities" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_details_free" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_details_get_detail" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_details_get_info" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_details_to_raster" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_details_write" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_entity_init" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_feature_class_get_name" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_feature_kind_get_name" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_features_copy_classes" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_features_copy_entrance_faces" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_features_copy_faces" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_features_free" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_features_get_feature" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_features_get_info" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_field_average_to_nodes" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_field_convert" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_field_copy_values" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_field_create_grid" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_field_create_unstructured" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_field_free" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_field_get_info" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_field_mask" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_field_mirror" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_field_threshold" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_field_to_brep" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_grader_init" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_graph_copy_cut_nodes" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_graph_copy_edges" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_graph_create" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_graph_find_features" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_graph_free" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_graph_get_info" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_grid_options_init" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_hobject_create" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_hobject_definition_init" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_hobject_evaluate" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_hobject_free" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_hobject_get_definition" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_hobject_get_info" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_hobject_get_voxels" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_hobject_measure" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_hobject_sample" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_hobject_to_bands" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_loft_options_init" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_measure_options_init" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_memory_allocate" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_memory_free" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_merged_set_apply" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_merged_set_check" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_merged_set_copy_adjacency" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_merged_set_copy_alive" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_merged_set_copy_measures" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_merged_set_copy_owners" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_merged_set_copy_vertices" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_merged_set_create" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_merged_set_extract" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_merged_set_free" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_merged_set_get_euler_counts" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_merged_set_get_info" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_merged_set_remove" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_merged_set_select" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_merged_set_to_brep" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_merged_set_to_mesh" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_mesh_check" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_mesh_copy_faces" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_mesh_copy_triangles" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_mesh_copy_vertices" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_mesh_create" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_mesh_defeature" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_mesh_fit" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_mesh_fit_options_init" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_mesh_free" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_mesh_get_info" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_mesh_mirror" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_mesh_read" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_mesh_to_raster" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_mesh_write" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_node_image_copy_values" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_node_image_drop_specks" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_node_image_free" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_node_image_get_info" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_node_image_morph" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_node_image_restore_volume" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_node_image_to_contours" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_node_image_to_mesh" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_outcome_get_name" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_palette_create" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_palette_definition_init" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_palette_free" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_palette_get_definition" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_palette_mix" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_part_add_feature" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_part_base_init" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_part_builder_add" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_part_copy_feature_ids" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_part_copy_interactions" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_part_create" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_part_delete_feature" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_part_feature_init" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_part_find_feature" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_part_free" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_part_get_base" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_part_get_facet_volume" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_part_get_feature" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_part_get_info" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_part_get_operands" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_part_model_init" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_part_register_type" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_part_set_base" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_part_set_feature" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_part_set_parameter" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_part_to_abstract_model" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_part_to_analysis_mesh" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_part_to_brep" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_part_to_merged_set" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_part_type_init" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_raster_copy_distances" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_raster_filter" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_raster_free" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_raster_get_info" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_raster_rank" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_raster_to_contours" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_raster_to_mesh" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_read_options_init" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_shape_create" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_shape_definition_init" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_shape_find_nearest" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_shape_free" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_shape_get_definition" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_shape_get_info" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_shape_to_brep" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_shape_to_mesh" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_sheet_apply" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_sheet_free" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_sheet_get_info" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_sheet_get_operation" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_sheet_operation_init" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_sheet_thicken" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_sheet_to_brep" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_threshold_options_init" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_unit_get_symbol" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_version" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_write_options_init" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
 </elf-function-symbols>
 <abi-instr address-size="64" path="public" language="LANG_C11">
  <function-decl name="topocad_analysis_mesh_check" mangled-name="topocad_analysis_mesh_check" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_analysis_mesh_check@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="1045154d" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_analysis_mesh_copy_beams" mangled-name="topocad_analysis_mesh_copy_beams" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_analysis_mesh_copy_beams@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="1045154d" />
   <parameter type-id="9da381c4" />
   <parameter type-id="cb785ebf" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_analysis_mesh_copy_nodes" mangled-name="topocad_analysis_mesh_copy_nodes" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_analysis_mesh_copy_nodes@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="1045154d" />
   <parameter type-id="9da381c4" />
   <parameter type-id="7408d286" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_analysis_mesh_copy_triangles" mangled-name="topocad_analysis_mesh_copy_triangles" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_analysis_mesh_copy_triangles@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="1045154d" />
   <parameter type-id="9da381c4" />
   <parameter type-id="cb785ebf" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_analysis_mesh_free" mangled-name="topocad_analysis_mesh_free" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_analysis_mesh_free@@TOPOCAD_0.1">
   <parameter type-id="ccfc8df4" />
   <return type-id="48b5725f" />
  </function-decl>
  <function-decl name="topocad_analysis_mesh_get_info" mangled-name="topocad_analysis_mesh_get_info" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_analysis_mesh_get_info@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="1045154d" />
   <parameter type-id="f2ff615f" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_analysis_mesh_get_property" mangled-name="topocad_analysis_mesh_get_property" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_analysis_mesh_get_property@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="1045154d" />
   <parameter type-id="9da381c4" />
   <parameter type-id="695a9d90" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_analysis_mesh_write" mangled-name="topocad_analysis_mesh_write" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_analysis_mesh_write@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="1045154d" />
   <parameter type-id="80f4b756" />
   <parameter type-id="be1b68fd" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_analysis_options_init" mangled-name="topocad_analysis_options_init" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_analysis_options_init@@TOPOCAD_0.1">
   <parameter type-id="16b691f7" />
   <parameter type-id="9c313c2d" />
   <return type-id="48b5725f" />
  </function-decl>
  <function-decl name="topocad_array_init" mangled-name="topocad_array_init" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_array_init@@TOPOCAD_0.1">
   <parameter type-id="b9489581" />
   <parameter type-id="9c313c2d" />
   <parameter type-id="eaa32e2f" />
   <parameter type-id="3ff5601b" />
   <parameter type-id="3ff5601b" />
   <parameter type-id="505bed1a" />
   <return type-id="48b5725f" />
  </function-decl>
  <function-decl name="topocad_band_options_init" mangled-name="topocad_band_options_init" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_band_options_init@@TOPOCAD_0.1">
   <parameter type-id="4bb90ce8" />
   <parameter type-id="9c313c2d" />
   <return type-id="48b5725f" />
  </function-decl>
  <function-decl name="topocad_brep_arrays_init" mangled-name="topocad_brep_arrays_init" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_brep_arrays_init@@TOPOCAD_0.1">
   <parameter type-id="5c119342" />
   <parameter type-id="9c313c2d" />
   <return type-id="48b5725f" />
  </function-decl>
  <function-decl name="topocad_brep_copy_face_ids" mangled-name="topocad_brep_copy_face_ids" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_brep_copy_face_ids@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="3b0f207a" />
   <parameter type-id="9da381c4" />
   <parameter type-id="cb785ebf" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_brep_create" mangled-name="topocad_brep_create" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_brep_create@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="5f214153" />
   <parameter type-id="3341e785" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_brep_defeature" mangled-name="topocad_brep_defeature" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_brep_defeature@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="3b0f207a" />
   <parameter type-id="e2a3f715" />
   <parameter type-id="3341e785" />
   <parameter type-id="c1766aae" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_brep_free" mangled-name="topocad_brep_free" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_brep_free@@TOPOCAD_0.1">
   <parameter type-id="287281ad" />
   <return type-id="48b5725f" />
  </function-decl>
  <function-decl name="topocad_brep_get_info" mangled-name="topocad_brep_get_info" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_brep_get_info@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="3b0f207a" />
   <parameter type-id="b7afeb7c" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_brep_read" mangled-name="topocad_brep_read" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_brep_read@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="80f4b756" />
   <parameter type-id="c0011daa" />
   <parameter type-id="3341e785" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_brep_to_graph" mangled-name="topocad_brep_to_graph" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_brep_to_graph@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="3b0f207a" />
   <parameter type-id="6267a12c" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_brep_to_mesh" mangled-name="topocad_brep_to_mesh" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_brep_to_mesh@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="3b0f207a" />
   <parameter type-id="a0eb0f08" />
   <parameter type-id="1abceb41" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_brep_to_raster" mangled-name="topocad_brep_to_raster" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_brep_to_raster@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="3b0f207a" />
   <parameter type-id="e2a3f715" />
   <parameter type-id="3a75b161" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_brep_write" mangled-name="topocad_brep_write" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_brep_write@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="3b0f207a" />
   <parameter type-id="80f4b756" />
   <parameter type-id="be1b68fd" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_brep_write_cage" mangled-name="topocad_brep_write_cage" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_brep_write_cage@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="3b0f207a" />
   <parameter type-id="80f4b756" />
   <parameter type-id="be1b68fd" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_cell_mesh_init" mangled-name="topocad_cell_mesh_init" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_cell_mesh_init@@TOPOCAD_0.1">
   <parameter type-id="a955bf9a" />
   <parameter type-id="9c313c2d" />
   <return type-id="48b5725f" />
  </function-decl>
  <function-decl name="topocad_composition_create" mangled-name="topocad_composition_create" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_composition_create@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="0507316f" />
   <parameter type-id="d05867fa" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_composition_definition_init" mangled-name="topocad_composition_definition_init" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_composition_definition_init@@TOPOCAD_0.1">
   <parameter type-id="7ce36164" />
   <parameter type-id="9c313c2d" />
   <return type-id="48b5725f" />
  </function-decl>
  <function-decl name="topocad_composition_free" mangled-name="topocad_composition_free" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_composition_free@@TOPOCAD_0.1">
   <parameter type-id="bf7d5c74" />
   <return type-id="48b5725f" />
  </function-decl>
  <function-decl name="topocad_composition_get_definition" mangled-name="topocad_composition_get_definition" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_composition_get_definition@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="8afc34b5" />
   <parameter type-id="7ce36164" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_context_add_warning" mangled-name="topocad_context_add_warning" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_context_add_warning@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="80f4b756" />
   <return type-id="48b5725f" />
  </function-decl>
  <function-decl name="topocad_context_clear_warnings" mangled-name="topocad_context_clear_warnings" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_context_clear_warnings@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <return type-id="48b5725f" />
  </function-decl>
  <function-decl name="topocad_context_create" mangled-name="topocad_context_create" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_context_create@@TOPOCAD_0.1">
   <parameter type-id="ab5f7bdd" />
   <parameter type-id="ae9bf7df" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_context_free" mangled-name="topocad_context_free" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_context_free@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <return type-id="48b5725f" />
  </function-decl>
  <function-decl name="topocad_context_get_message" mangled-name="topocad_context_get_message" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_context_get_message@@TOPOCAD_0.1">
   <parameter type-id="b7528376" />
   <return type-id="80f4b756" />
  </function-decl>
  <function-decl name="topocad_context_get_peak_bytes" mangled-name="topocad_context_get_peak_bytes" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_context_get_peak_bytes@@TOPOCAD_0.1">
   <parameter type-id="b7528376" />
   <return type-id="9c313c2d" />
  </function-decl>
  <function-decl name="topocad_context_get_threads" mangled-name="topocad_context_get_threads" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_context_get_threads@@TOPOCAD_0.1">
   <parameter type-id="b7528376" />
   <return type-id="9da381c4" />
  </function-decl>
  <function-decl name="topocad_context_get_warning" mangled-name="topocad_context_get_warning" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_context_get_warning@@TOPOCAD_0.1">
   <parameter type-id="b7528376" />
   <parameter type-id="9da381c4" />
   <return type-id="80f4b756" />
  </function-decl>
  <function-decl name="topocad_context_options_init" mangled-name="topocad_context_options_init" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_context_options_init@@TOPOCAD_0.1">
   <parameter type-id="85e9505c" />
   <parameter type-id="9c313c2d" />
   <return type-id="48b5725f" />
  </function-decl>
  <function-decl name="topocad_context_report_progress" mangled-name="topocad_context_report_progress" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_context_report_progress@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="80f4b756" />
   <parameter type-id="a0eb0f08" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_context_set_message" mangled-name="topocad_context_set_message" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_context_set_message@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="80f4b756" />
   <return type-id="48b5725f" />
  </function-decl>
  <function-decl name="topocad_context_set_progress" mangled-name="topocad_context_set_progress" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_context_set_progress@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="9d73eb98" />
   <parameter type-id="eaa32e2f" />
   <return type-id="48b5725f" />
  </function-decl>
  <function-decl name="topocad_contours_check" mangled-name="topocad_contours_check" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_contours_check@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="a857f370" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_contours_copy_edges" mangled-name="topocad_contours_copy_edges" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_contours_copy_edges@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="a857f370" />
   <parameter type-id="9da381c4" />
   <parameter type-id="7408d286" />
   <parameter type-id="cb785ebf" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_contours_create" mangled-name="topocad_contours_create" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_contours_create@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="cf58a850" />
   <parameter type-id="cf58a850" />
   <parameter type-id="3ff5601b" />
   <parameter type-id="5aa1373b" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_contours_create_from_edges" mangled-name="topocad_contours_create_from_edges" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_contours_create_from_edges@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="cf58a850" />
   <parameter type-id="3ff5601b" />
   <parameter type-id="5aa1373b" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_contours_defeature" mangled-name="topocad_contours_defeature" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_contours_defeature@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="a857f370" />
   <parameter type-id="e2a3f715" />
   <parameter type-id="5aa1373b" />
   <parameter type-id="c1766aae" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_contours_extrude" mangled-name="topocad_contours_extrude" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_contours_extrude@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="a857f370" />
   <parameter type-id="a0eb0f08" />
   <parameter type-id="3341e785" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_contours_extrude_to_mesh" mangled-name="topocad_contours_extrude_to_mesh" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_contours_extrude_to_mesh@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="a857f370" />
   <parameter type-id="a0eb0f08" />
   <parameter type-id="1abceb41" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_contours_fit" mangled-name="topocad_contours_fit" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_contours_fit@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="a857f370" />
   <parameter type-id="d073612f" />
   <parameter type-id="5aa1373b" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_contours_fit_options_init" mangled-name="topocad_contours_fit_options_init" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_contours_fit_options_init@@TOPOCAD_0.1">
   <parameter type-id="d0e65fe0" />
   <parameter type-id="9c313c2d" />
   <return type-id="48b5725f" />
  </function-decl>
  <function-decl name="topocad_contours_free" mangled-name="topocad_contours_free" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_contours_free@@TOPOCAD_0.1">
   <parameter type-id="913c1c93" />
   <return type-id="48b5725f" />
  </function-decl>
  <function-decl name="topocad_contours_get_curve" mangled-name="topocad_contours_get_curve" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_contours_get_curve@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="a857f370" />
   <parameter type-id="9da381c4" />
   <parameter type-id="9da381c4" />
   <parameter type-id="f9512cc7" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_contours_get_info" mangled-name="topocad_contours_get_info" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_contours_get_info@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="a857f370" />
   <parameter type-id="00627b9e" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_contours_get_loop" mangled-name="topocad_contours_get_loop" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_contours_get_loop@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="a857f370" />
   <parameter type-id="9da381c4" />
   <parameter type-id="3c790a38" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_contours_loft" mangled-name="topocad_contours_loft" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_contours_loft@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="a857f370" />
   <parameter type-id="f3bfed13" />
   <parameter type-id="3341e785" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_contours_read" mangled-name="topocad_contours_read" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_contours_read@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="80f4b756" />
   <parameter type-id="c0011daa" />
   <parameter type-id="5aa1373b" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_contours_to_raster" mangled-name="topocad_contours_to_raster" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_contours_to_raster@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="a857f370" />
   <parameter type-id="e2a3f715" />
   <parameter type-id="3a75b161" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_contours_write" mangled-name="topocad_contours_write" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_contours_write@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="a857f370" />
   <parameter type-id="80f4b756" />
   <parameter type-id="be1b68fd" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_convert_options_init" mangled-name="topocad_convert_options_init" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_convert_options_init@@TOPOCAD_0.1">
   <parameter type-id="a18f3978" />
   <parameter type-id="9c313c2d" />
   <return type-id="48b5725f" />
  </function-decl>
  <function-decl name="topocad_convert_outputs_init" mangled-name="topocad_convert_outputs_init" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_convert_outputs_init@@TOPOCAD_0.1">
   <parameter type-id="efc321e4" />
   <parameter type-id="9c313c2d" />
   <return type-id="48b5725f" />
  </function-decl>
  <function-decl name="topocad_defeature_options_init" mangled-name="topocad_defeature_options_init" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_defeature_options_init@@TOPOCAD_0.1">
   <parameter type-id="aebf44d8" />
   <parameter type-id="9c313c2d" />
   <return type-id="48b5725f" />
  </function-decl>
  <function-decl name="topocad_details_copy_entities" mangled-name="topocad_details_copy_entities" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_details_copy_entities@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="60c0cbd9" />
   <parameter type-id="9da381c4" />
   <parameter type-id="9da381c4" />
   <parameter type-id="cb785ebf" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_details_free" mangled-name="topocad_details_free" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_details_free@@TOPOCAD_0.1">
   <parameter type-id="9f10cf70" />
   <return type-id="48b5725f" />
  </function-decl>
  <function-decl name="topocad_details_get_detail" mangled-name="topocad_details_get_detail" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_details_get_detail@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="60c0cbd9" />
   <parameter type-id="9da381c4" />
   <parameter type-id="0786d005" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_details_get_info" mangled-name="topocad_details_get_info" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_details_get_info@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="60c0cbd9" />
   <parameter type-id="c12585d3" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_details_to_raster" mangled-name="topocad_details_to_raster" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_details_to_raster@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="60c0cbd9" />
   <parameter type-id="3a75b161" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_details_write" mangled-name="topocad_details_write" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_details_write@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="60c0cbd9" />
   <parameter type-id="a857f370" />
   <parameter type-id="a857f370" />
   <parameter type-id="80f4b756" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_entity_init" mangled-name="topocad_entity_init" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_entity_init@@TOPOCAD_0.1">
   <parameter type-id="dc4a0f77" />
   <parameter type-id="9c313c2d" />
   <return type-id="48b5725f" />
  </function-decl>
  <function-decl name="topocad_feature_class_get_name" mangled-name="topocad_feature_class_get_name" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_feature_class_get_name@@TOPOCAD_0.1">
   <parameter type-id="3ff5601b" />
   <return type-id="80f4b756" />
  </function-decl>
  <function-decl name="topocad_feature_kind_get_name" mangled-name="topocad_feature_kind_get_name" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_feature_kind_get_name@@TOPOCAD_0.1">
   <parameter type-id="3ff5601b" />
   <return type-id="80f4b756" />
  </function-decl>
  <function-decl name="topocad_features_copy_classes" mangled-name="topocad_features_copy_classes" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_features_copy_classes@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="2331af0c" />
   <parameter type-id="9da381c4" />
   <parameter type-id="4aafb922" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_features_copy_entrance_faces" mangled-name="topocad_features_copy_entrance_faces" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_features_copy_entrance_faces@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="2331af0c" />
   <parameter type-id="9da381c4" />
   <parameter type-id="9da381c4" />
   <parameter type-id="cb785ebf" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_features_copy_faces" mangled-name="topocad_features_copy_faces" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_features_copy_faces@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="2331af0c" />
   <parameter type-id="9da381c4" />
   <parameter type-id="9da381c4" />
   <parameter type-id="cb785ebf" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_features_free" mangled-name="topocad_features_free" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_features_free@@TOPOCAD_0.1">
   <parameter type-id="38a02863" />
   <return type-id="48b5725f" />
  </function-decl>
  <function-decl name="topocad_features_get_feature" mangled-name="topocad_features_get_feature" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_features_get_feature@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="2331af0c" />
   <parameter type-id="9da381c4" />
   <parameter type-id="1606fd40" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_features_get_info" mangled-name="topocad_features_get_info" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_features_get_info@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="2331af0c" />
   <parameter type-id="ea0a906e" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_field_average_to_nodes" mangled-name="topocad_field_average_to_nodes" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_field_average_to_nodes@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="ddecbda3" />
   <parameter type-id="17f926dc" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_field_convert" mangled-name="topocad_field_convert" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_field_convert@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="ddecbda3" />
   <parameter type-id="d4f627a9" />
   <parameter type-id="c70c6bb1" />
   <parameter type-id="5bf5996c" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_field_copy_values" mangled-name="topocad_field_copy_values" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_field_copy_values@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="ddecbda3" />
   <parameter type-id="9da381c4" />
   <parameter type-id="7408d286" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_field_create_grid" mangled-name="topocad_field_create_grid" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_field_create_grid@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="cf58a850" />
   <parameter type-id="9dfa8e96" />
   <parameter type-id="17f926dc" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_field_create_unstructured" mangled-name="topocad_field_create_unstructured" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_field_create_unstructured@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="558781b3" />
   <parameter type-id="cf58a850" />
   <parameter type-id="17f926dc" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_field_free" mangled-name="topocad_field_free" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_field_free@@TOPOCAD_0.1">
   <parameter type-id="ec3cf71e" />
   <return type-id="48b5725f" />
  </function-decl>
  <function-decl name="topocad_field_get_info" mangled-name="topocad_field_get_info" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_field_get_info@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="ddecbda3" />
   <parameter type-id="09230375" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_field_mask" mangled-name="topocad_field_mask" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_field_mask@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="ddecbda3" />
   <parameter type-id="ddecbda3" />
   <parameter type-id="ddecbda3" />
   <parameter type-id="17f926dc" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_field_mirror" mangled-name="topocad_field_mirror" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_field_mirror@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="ddecbda3" />
   <parameter type-id="3ff5601b" />
   <parameter type-id="17f926dc" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_field_threshold" mangled-name="topocad_field_threshold" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_field_threshold@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="ddecbda3" />
   <parameter type-id="6c16a5c9" />
   <parameter type-id="0781c14e" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_field_to_brep" mangled-name="topocad_field_to_brep" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_field_to_brep@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="ddecbda3" />
   <parameter type-id="d4f627a9" />
   <parameter type-id="3341e785" />
   <parameter type-id="5bf5996c" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_grader_init" mangled-name="topocad_grader_init" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_grader_init@@TOPOCAD_0.1">
   <parameter type-id="872add4b" />
   <parameter type-id="9c313c2d" />
   <return type-id="48b5725f" />
  </function-decl>
  <function-decl name="topocad_graph_copy_cut_nodes" mangled-name="topocad_graph_copy_cut_nodes" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_graph_copy_cut_nodes@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="bfaf1dfb" />
   <parameter type-id="9da381c4" />
   <parameter type-id="cb785ebf" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_graph_copy_edges" mangled-name="topocad_graph_copy_edges" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_graph_copy_edges@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="bfaf1dfb" />
   <parameter type-id="9da381c4" />
   <parameter type-id="cb785ebf" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_graph_create" mangled-name="topocad_graph_create" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_graph_create@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="9da381c4" />
   <parameter type-id="cf58a850" />
   <parameter type-id="3ff5601b" />
   <parameter type-id="6267a12c" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_graph_find_features" mangled-name="topocad_graph_find_features" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_graph_find_features@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="bfaf1dfb" />
   <parameter type-id="6d1f6aeb" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_graph_free" mangled-name="topocad_graph_free" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_graph_free@@TOPOCAD_0.1">
   <parameter type-id="6e5e458e" />
   <return type-id="48b5725f" />
  </function-decl>
  <function-decl name="topocad_graph_get_info" mangled-name="topocad_graph_get_info" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_graph_get_info@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="bfaf1dfb" />
   <parameter type-id="e90c7d65" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_grid_options_init" mangled-name="topocad_grid_options_init" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_grid_options_init@@TOPOCAD_0.1">
   <parameter type-id="fb900d81" />
   <parameter type-id="9c313c2d" />
   <return type-id="48b5725f" />
  </function-decl>
  <function-decl name="topocad_hobject_create" mangled-name="topocad_hobject_create" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_hobject_create@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="b303cc96" />
   <parameter type-id="611760fb" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_hobject_definition_init" mangled-name="topocad_hobject_definition_init" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_hobject_definition_init@@TOPOCAD_0.1">
   <parameter type-id="d574f21d" />
   <parameter type-id="9c313c2d" />
   <return type-id="48b5725f" />
  </function-decl>
  <function-decl name="topocad_hobject_evaluate" mangled-name="topocad_hobject_evaluate" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_hobject_evaluate@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="2e56b84e" />
   <parameter type-id="cf58a850" />
   <parameter type-id="3ff5601b" />
   <parameter type-id="9da381c4" />
   <parameter type-id="7408d286" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_hobject_free" mangled-name="topocad_hobject_free" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_hobject_free@@TOPOCAD_0.1">
   <parameter type-id="0ede63d3" />
   <return type-id="48b5725f" />
  </function-decl>
  <function-decl name="topocad_hobject_get_definition" mangled-name="topocad_hobject_get_definition" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_hobject_get_definition@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="2e56b84e" />
   <parameter type-id="d574f21d" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_hobject_get_info" mangled-name="topocad_hobject_get_info" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_hobject_get_info@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="2e56b84e" />
   <parameter type-id="8f58f4de" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_hobject_get_voxels" mangled-name="topocad_hobject_get_voxels" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_hobject_get_voxels@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="2e56b84e" />
   <parameter type-id="a6370261" />
   <parameter type-id="c8586779" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_hobject_measure" mangled-name="topocad_hobject_measure" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_hobject_measure@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="2e56b84e" />
   <parameter type-id="f6a7f5c0" />
   <parameter type-id="9da381c4" />
   <parameter type-id="7408d286" />
   <parameter type-id="e1c6d99f" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_hobject_sample" mangled-name="topocad_hobject_sample" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_hobject_sample@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="2e56b84e" />
   <parameter type-id="ff5b3d96" />
   <parameter type-id="9da381c4" />
   <parameter type-id="361f7a7d" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_hobject_to_bands" mangled-name="topocad_hobject_to_bands" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_hobject_to_bands@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="2e56b84e" />
   <parameter type-id="b56b606b" />
   <parameter type-id="9da381c4" />
   <parameter type-id="1abceb41" />
   <parameter type-id="7408d286" />
   <parameter type-id="cb785ebf" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_loft_options_init" mangled-name="topocad_loft_options_init" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_loft_options_init@@TOPOCAD_0.1">
   <parameter type-id="e8d3f01c" />
   <parameter type-id="9c313c2d" />
   <return type-id="48b5725f" />
  </function-decl>
  <function-decl name="topocad_measure_options_init" mangled-name="topocad_measure_options_init" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_measure_options_init@@TOPOCAD_0.1">
   <parameter type-id="c5caf569" />
   <parameter type-id="9c313c2d" />
   <return type-id="48b5725f" />
  </function-decl>
  <function-decl name="topocad_memory_allocate" mangled-name="topocad_memory_allocate" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_memory_allocate@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="9c313c2d" />
   <parameter type-id="63e171df" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_memory_free" mangled-name="topocad_memory_free" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_memory_free@@TOPOCAD_0.1">
   <parameter type-id="eaa32e2f" />
   <return type-id="48b5725f" />
  </function-decl>
  <function-decl name="topocad_merged_set_apply" mangled-name="topocad_merged_set_apply" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_merged_set_apply@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="0f87ef7c" />
   <parameter type-id="cf58a850" />
   <parameter type-id="d32ebf3f" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_merged_set_check" mangled-name="topocad_merged_set_check" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_merged_set_check@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="0f87ef7c" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_merged_set_copy_adjacency" mangled-name="topocad_merged_set_copy_adjacency" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_merged_set_copy_adjacency@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="0f87ef7c" />
   <parameter type-id="3ff5601b" />
   <parameter type-id="3ff5601b" />
   <parameter type-id="9da381c4" />
   <parameter type-id="cb785ebf" />
   <parameter type-id="cb785ebf" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_merged_set_copy_alive" mangled-name="topocad_merged_set_copy_alive" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_merged_set_copy_alive@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="0f87ef7c" />
   <parameter type-id="3ff5601b" />
   <parameter type-id="9da381c4" />
   <parameter type-id="ae3e8ca6" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_merged_set_copy_measures" mangled-name="topocad_merged_set_copy_measures" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_merged_set_copy_measures@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="0f87ef7c" />
   <parameter type-id="3ff5601b" />
   <parameter type-id="9da381c4" />
   <parameter type-id="7408d286" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_merged_set_copy_owners" mangled-name="topocad_merged_set_copy_owners" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_merged_set_copy_owners@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="0f87ef7c" />
   <parameter type-id="3ff5601b" />
   <parameter type-id="9da381c4" />
   <parameter type-id="cb785ebf" />
   <parameter type-id="cb785ebf" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_merged_set_copy_vertices" mangled-name="topocad_merged_set_copy_vertices" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_merged_set_copy_vertices@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="0f87ef7c" />
   <parameter type-id="9da381c4" />
   <parameter type-id="7408d286" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_merged_set_create" mangled-name="topocad_merged_set_create" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_merged_set_create@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="33636dd3" />
   <parameter type-id="9da381c4" />
   <parameter type-id="d32ebf3f" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_merged_set_extract" mangled-name="topocad_merged_set_extract" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_merged_set_extract@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="0f87ef7c" />
   <parameter type-id="d32ebf3f" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_merged_set_free" mangled-name="topocad_merged_set_free" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_merged_set_free@@TOPOCAD_0.1">
   <parameter type-id="dd7e870f" />
   <return type-id="48b5725f" />
  </function-decl>
  <function-decl name="topocad_merged_set_get_euler_counts" mangled-name="topocad_merged_set_get_euler_counts" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_merged_set_get_euler_counts@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="0f87ef7c" />
   <parameter type-id="905693b0" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_merged_set_get_info" mangled-name="topocad_merged_set_get_info" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_merged_set_get_info@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="0f87ef7c" />
   <parameter type-id="89f72822" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_merged_set_remove" mangled-name="topocad_merged_set_remove" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_merged_set_remove@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="0f87ef7c" />
   <parameter type-id="cf58a850" />
   <parameter type-id="d32ebf3f" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_merged_set_select" mangled-name="topocad_merged_set_select" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_merged_set_select@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="0f87ef7c" />
   <parameter type-id="80f4b756" />
   <parameter type-id="d32ebf3f" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_merged_set_to_brep" mangled-name="topocad_merged_set_to_brep" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_merged_set_to_brep@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="0f87ef7c" />
   <parameter type-id="3341e785" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_merged_set_to_mesh" mangled-name="topocad_merged_set_to_mesh" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_merged_set_to_mesh@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="0f87ef7c" />
   <parameter type-id="1abceb41" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_mesh_check" mangled-name="topocad_mesh_check" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_mesh_check@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="0818d166" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_mesh_copy_faces" mangled-name="topocad_mesh_copy_faces" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_mesh_copy_faces@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="0818d166" />
   <parameter type-id="9da381c4" />
   <parameter type-id="cb785ebf" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_mesh_copy_triangles" mangled-name="topocad_mesh_copy_triangles" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_mesh_copy_triangles@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="0818d166" />
   <parameter type-id="9da381c4" />
   <parameter type-id="cb785ebf" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_mesh_copy_vertices" mangled-name="topocad_mesh_copy_vertices" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_mesh_copy_vertices@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="0818d166" />
   <parameter type-id="9da381c4" />
   <parameter type-id="7408d286" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_mesh_create" mangled-name="topocad_mesh_create" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_mesh_create@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="cf58a850" />
   <parameter type-id="cf58a850" />
   <parameter type-id="3ff5601b" />
   <parameter type-id="3ff5601b" />
   <parameter type-id="1abceb41" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_mesh_defeature" mangled-name="topocad_mesh_defeature" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_mesh_defeature@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="0818d166" />
   <parameter type-id="e2a3f715" />
   <parameter type-id="1abceb41" />
   <parameter type-id="c1766aae" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_mesh_fit" mangled-name="topocad_mesh_fit" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_mesh_fit@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="0818d166" />
   <parameter type-id="bcce4051" />
   <parameter type-id="3341e785" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_mesh_fit_options_init" mangled-name="topocad_mesh_fit_options_init" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_mesh_fit_options_init@@TOPOCAD_0.1">
   <parameter type-id="751c38b2" />
   <parameter type-id="9c313c2d" />
   <return type-id="48b5725f" />
  </function-decl>
  <function-decl name="topocad_mesh_free" mangled-name="topocad_mesh_free" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_mesh_free@@TOPOCAD_0.1">
   <parameter type-id="2f7bb471" />
   <return type-id="48b5725f" />
  </function-decl>
  <function-decl name="topocad_mesh_get_info" mangled-name="topocad_mesh_get_info" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_mesh_get_info@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="0818d166" />
   <parameter type-id="15e97d38" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_mesh_mirror" mangled-name="topocad_mesh_mirror" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_mesh_mirror@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="0818d166" />
   <parameter type-id="3ff5601b" />
   <parameter type-id="1abceb41" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_mesh_read" mangled-name="topocad_mesh_read" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_mesh_read@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="80f4b756" />
   <parameter type-id="c0011daa" />
   <parameter type-id="1abceb41" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_mesh_to_raster" mangled-name="topocad_mesh_to_raster" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_mesh_to_raster@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="0818d166" />
   <parameter type-id="e2a3f715" />
   <parameter type-id="3a75b161" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_mesh_write" mangled-name="topocad_mesh_write" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_mesh_write@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="0818d166" />
   <parameter type-id="80f4b756" />
   <parameter type-id="be1b68fd" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_node_image_copy_values" mangled-name="topocad_node_image_copy_values" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_node_image_copy_values@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="cbb8ad27" />
   <parameter type-id="9da381c4" />
   <parameter type-id="ae3e8ca6" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_node_image_drop_specks" mangled-name="topocad_node_image_drop_specks" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_node_image_drop_specks@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="cbb8ad27" />
   <parameter type-id="9da381c4" />
   <parameter type-id="0781c14e" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_node_image_free" mangled-name="topocad_node_image_free" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_node_image_free@@TOPOCAD_0.1">
   <parameter type-id="f470c210" />
   <return type-id="48b5725f" />
  </function-decl>
  <function-decl name="topocad_node_image_get_info" mangled-name="topocad_node_image_get_info" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_node_image_get_info@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="cbb8ad27" />
   <parameter type-id="b0913ab3" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_node_image_morph" mangled-name="topocad_node_image_morph" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_node_image_morph@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="cbb8ad27" />
   <parameter type-id="3ff5601b" />
   <parameter type-id="3ff5601b" />
   <parameter type-id="0781c14e" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_node_image_restore_volume" mangled-name="topocad_node_image_restore_volume" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_node_image_restore_volume@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="cbb8ad27" />
   <parameter type-id="a0eb0f08" />
   <parameter type-id="0781c14e" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_node_image_to_contours" mangled-name="topocad_node_image_to_contours" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_node_image_to_contours@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="cbb8ad27" />
   <parameter type-id="3ff5601b" />
   <parameter type-id="5aa1373b" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_node_image_to_mesh" mangled-name="topocad_node_image_to_mesh" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_node_image_to_mesh@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="cbb8ad27" />
   <parameter type-id="1abceb41" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_outcome_get_name" mangled-name="topocad_outcome_get_name" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_outcome_get_name@@TOPOCAD_0.1">
   <parameter type-id="3ff5601b" />
   <return type-id="80f4b756" />
  </function-decl>
  <function-decl name="topocad_palette_create" mangled-name="topocad_palette_create" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_palette_create@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="2d570662" />
   <parameter type-id="d93f95fb" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_palette_definition_init" mangled-name="topocad_palette_definition_init" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_palette_definition_init@@TOPOCAD_0.1">
   <parameter type-id="ed4f4f1d" />
   <parameter type-id="9c313c2d" />
   <return type-id="48b5725f" />
  </function-decl>
  <function-decl name="topocad_palette_free" mangled-name="topocad_palette_free" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_palette_free@@TOPOCAD_0.1">
   <parameter type-id="c94a7ad3" />
   <return type-id="48b5725f" />
  </function-decl>
  <function-decl name="topocad_palette_get_definition" mangled-name="topocad_palette_get_definition" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_palette_get_definition@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="c47c7de2" />
   <parameter type-id="ed4f4f1d" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_palette_mix" mangled-name="topocad_palette_mix" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_palette_mix@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="c47c7de2" />
   <parameter type-id="3ff5601b" />
   <parameter type-id="3ff5601b" />
   <parameter type-id="cf58a850" />
   <parameter type-id="9da381c4" />
   <parameter type-id="7408d286" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_part_add_feature" mangled-name="topocad_part_add_feature" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_part_add_feature@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="2c417589" />
   <parameter type-id="1312ff05" />
   <parameter type-id="cb785ebf" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_part_base_init" mangled-name="topocad_part_base_init" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_part_base_init@@TOPOCAD_0.1">
   <parameter type-id="74dbc59f" />
   <parameter type-id="9c313c2d" />
   <return type-id="48b5725f" />
  </function-decl>
  <function-decl name="topocad_part_builder_add" mangled-name="topocad_part_builder_add" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_part_builder_add@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="b0278d55" />
   <parameter type-id="36c47740" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_part_copy_feature_ids" mangled-name="topocad_part_copy_feature_ids" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_part_copy_feature_ids@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="ee48bc06" />
   <parameter type-id="9da381c4" />
   <parameter type-id="cb785ebf" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_part_copy_interactions" mangled-name="topocad_part_copy_interactions" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_part_copy_interactions@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="2c417589" />
   <parameter type-id="9da381c4" />
   <parameter type-id="cb785ebf" />
   <parameter type-id="7408d286" />
   <parameter type-id="cb785ebf" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_part_create" mangled-name="topocad_part_create" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_part_create@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="01f5e426" />
   <parameter type-id="4e0c2f99" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_part_delete_feature" mangled-name="topocad_part_delete_feature" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_part_delete_feature@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="2c417589" />
   <parameter type-id="9da381c4" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_part_feature_init" mangled-name="topocad_part_feature_init" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_part_feature_init@@TOPOCAD_0.1">
   <parameter type-id="8b9876ca" />
   <parameter type-id="9c313c2d" />
   <return type-id="48b5725f" />
  </function-decl>
  <function-decl name="topocad_part_find_feature" mangled-name="topocad_part_find_feature" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_part_find_feature@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="ee48bc06" />
   <parameter type-id="80f4b756" />
   <parameter type-id="cb785ebf" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_part_free" mangled-name="topocad_part_free" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_part_free@@TOPOCAD_0.1">
   <parameter type-id="2c417589" />
   <return type-id="48b5725f" />
  </function-decl>
  <function-decl name="topocad_part_get_base" mangled-name="topocad_part_get_base" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_part_get_base@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="ee48bc06" />
   <parameter type-id="74dbc59f" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_part_get_facet_volume" mangled-name="topocad_part_get_facet_volume" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_part_get_facet_volume@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="2c417589" />
   <parameter type-id="7408d286" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_part_get_feature" mangled-name="topocad_part_get_feature" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_part_get_feature@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="ee48bc06" />
   <parameter type-id="9da381c4" />
   <parameter type-id="8b9876ca" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_part_get_info" mangled-name="topocad_part_get_info" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_part_get_info@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="ee48bc06" />
   <parameter type-id="623d5240" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_part_get_operands" mangled-name="topocad_part_get_operands" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_part_get_operands@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="2c417589" />
   <parameter type-id="9da381c4" />
   <parameter type-id="cb785ebf" />
   <parameter type-id="cb785ebf" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_part_model_init" mangled-name="topocad_part_model_init" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_part_model_init@@TOPOCAD_0.1">
   <parameter type-id="d57e595f" />
   <parameter type-id="9c313c2d" />
   <return type-id="48b5725f" />
  </function-decl>
  <function-decl name="topocad_part_register_type" mangled-name="topocad_part_register_type" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_part_register_type@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="2c417589" />
   <parameter type-id="3e5d2b15" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_part_set_base" mangled-name="topocad_part_set_base" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_part_set_base@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="2c417589" />
   <parameter type-id="01f5e426" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_part_set_feature" mangled-name="topocad_part_set_feature" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_part_set_feature@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="2c417589" />
   <parameter type-id="9da381c4" />
   <parameter type-id="1312ff05" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_part_set_parameter" mangled-name="topocad_part_set_parameter" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_part_set_parameter@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="2c417589" />
   <parameter type-id="9da381c4" />
   <parameter type-id="80f4b756" />
   <parameter type-id="a0eb0f08" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_part_to_abstract_model" mangled-name="topocad_part_to_abstract_model" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_part_to_abstract_model@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="2c417589" />
   <parameter type-id="a0eb0f08" />
   <parameter type-id="3341e785" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_part_to_analysis_mesh" mangled-name="topocad_part_to_analysis_mesh" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_part_to_analysis_mesh@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="2c417589" />
   <parameter type-id="2b7e897c" />
   <parameter type-id="8f93547a" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_part_to_brep" mangled-name="topocad_part_to_brep" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_part_to_brep@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="2c417589" />
   <parameter type-id="3341e785" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_part_to_merged_set" mangled-name="topocad_part_to_merged_set" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_part_to_merged_set@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="2c417589" />
   <parameter type-id="d32ebf3f" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_part_type_init" mangled-name="topocad_part_type_init" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_part_type_init@@TOPOCAD_0.1">
   <parameter type-id="cab20c18" />
   <parameter type-id="9c313c2d" />
   <return type-id="48b5725f" />
  </function-decl>
  <function-decl name="topocad_raster_copy_distances" mangled-name="topocad_raster_copy_distances" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_raster_copy_distances@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="bf39e84a" />
   <parameter type-id="9da381c4" />
   <parameter type-id="7408d286" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_raster_filter" mangled-name="topocad_raster_filter" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_raster_filter@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="bf39e84a" />
   <parameter type-id="a0eb0f08" />
   <parameter type-id="3a75b161" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_raster_free" mangled-name="topocad_raster_free" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_raster_free@@TOPOCAD_0.1">
   <parameter type-id="d47c2991" />
   <return type-id="48b5725f" />
  </function-decl>
  <function-decl name="topocad_raster_get_info" mangled-name="topocad_raster_get_info" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_raster_get_info@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="bf39e84a" />
   <parameter type-id="cfcee718" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_raster_rank" mangled-name="topocad_raster_rank" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_raster_rank@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="bf39e84a" />
   <parameter type-id="e2a3f715" />
   <parameter type-id="9da381c4" />
   <parameter type-id="cb785ebf" />
   <parameter type-id="cb785ebf" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_raster_to_contours" mangled-name="topocad_raster_to_contours" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_raster_to_contours@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="bf39e84a" />
   <parameter type-id="5aa1373b" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_raster_to_mesh" mangled-name="topocad_raster_to_mesh" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_raster_to_mesh@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="bf39e84a" />
   <parameter type-id="1abceb41" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_read_options_init" mangled-name="topocad_read_options_init" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_read_options_init@@TOPOCAD_0.1">
   <parameter type-id="3f1fc3c5" />
   <parameter type-id="9c313c2d" />
   <return type-id="48b5725f" />
  </function-decl>
  <function-decl name="topocad_shape_create" mangled-name="topocad_shape_create" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_shape_create@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="e583f470" />
   <parameter type-id="987459f1" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_shape_definition_init" mangled-name="topocad_shape_definition_init" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_shape_definition_init@@TOPOCAD_0.1">
   <parameter type-id="5d499523" />
   <parameter type-id="9c313c2d" />
   <return type-id="48b5725f" />
  </function-decl>
  <function-decl name="topocad_shape_find_nearest" mangled-name="topocad_shape_find_nearest" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_shape_find_nearest@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="ab0d1b58" />
   <parameter type-id="cf58a850" />
   <parameter type-id="9da381c4" />
   <parameter type-id="7408d286" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_shape_free" mangled-name="topocad_shape_free" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_shape_free@@TOPOCAD_0.1">
   <parameter type-id="ea3278c1" />
   <return type-id="48b5725f" />
  </function-decl>
  <function-decl name="topocad_shape_get_definition" mangled-name="topocad_shape_get_definition" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_shape_get_definition@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="ab0d1b58" />
   <parameter type-id="5d499523" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_shape_get_info" mangled-name="topocad_shape_get_info" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_shape_get_info@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="ab0d1b58" />
   <parameter type-id="ab554d88" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_shape_to_brep" mangled-name="topocad_shape_to_brep" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_shape_to_brep@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="ab0d1b58" />
   <parameter type-id="3341e785" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_shape_to_mesh" mangled-name="topocad_shape_to_mesh" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_shape_to_mesh@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="ab0d1b58" />
   <parameter type-id="1abceb41" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_sheet_apply" mangled-name="topocad_sheet_apply" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_sheet_apply@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="f678b25a" />
   <parameter type-id="9833df08" />
   <parameter type-id="a6ad8eef" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_sheet_free" mangled-name="topocad_sheet_free" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_sheet_free@@TOPOCAD_0.1">
   <parameter type-id="99b1069f" />
   <return type-id="48b5725f" />
  </function-decl>
  <function-decl name="topocad_sheet_get_info" mangled-name="topocad_sheet_get_info" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_sheet_get_info@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="f678b25a" />
   <parameter type-id="790f4172" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_sheet_get_operation" mangled-name="topocad_sheet_get_operation" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_sheet_get_operation@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="f678b25a" />
   <parameter type-id="9da381c4" />
   <parameter type-id="928272f9" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_sheet_operation_init" mangled-name="topocad_sheet_operation_init" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_sheet_operation_init@@TOPOCAD_0.1">
   <parameter type-id="928272f9" />
   <parameter type-id="9c313c2d" />
   <return type-id="48b5725f" />
  </function-decl>
  <function-decl name="topocad_sheet_thicken" mangled-name="topocad_sheet_thicken" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_sheet_thicken@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="f678b25a" />
   <parameter type-id="a0eb0f08" />
   <parameter type-id="3ff5601b" />
   <parameter type-id="3341e785" />
   <parameter type-id="3341e785" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_sheet_to_brep" mangled-name="topocad_sheet_to_brep" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_sheet_to_brep@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="f678b25a" />
   <parameter type-id="3341e785" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_threshold_options_init" mangled-name="topocad_threshold_options_init" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_threshold_options_init@@TOPOCAD_0.1">
   <parameter type-id="bb9dc09c" />
   <parameter type-id="9c313c2d" />
   <return type-id="48b5725f" />
  </function-decl>
  <function-decl name="topocad_unit_get_symbol" mangled-name="topocad_unit_get_symbol" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_unit_get_symbol@@TOPOCAD_0.1">
   <parameter type-id="3ff5601b" />
   <return type-id="80f4b756" />
  </function-decl>
  <function-decl name="topocad_version" mangled-name="topocad_version" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_version@@TOPOCAD_0.1">
   <return type-id="80f4b756" />
  </function-decl>
  <function-decl name="topocad_write_options_init" mangled-name="topocad_write_options_init" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_write_options_init@@TOPOCAD_0.1">
   <parameter type-id="5b43bb58" />
   <parameter type-id="9c313c2d" />
   <return type-id="48b5725f" />
  </function-decl>
  <function-decl name="topocad_merged_set_copy_adjacency" mangled-name="topocad_merged_set_copy_adjacency" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_merged_set_copy_adjacency@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="0f87ef7c" />
   <parameter type-id="3ff5601b" />
   <parameter type-id="3ff5601b" />
   <parameter type-id="9da381c4" />
   <parameter type-id="cb785ebf" />
   <parameter type-id="cb785ebf" />
   <return type-id="69c8de63" />
  </function-decl>
  <pointer-type-def type-id="deb15c28" size-in-bits="64" id="5d2a502f" />
  <pointer-type-def type-id="1f6859b5" size-in-bits="64" id="1045154d" />
  <typedef-decl name="topocad_status" type-id="3ff5601b" id="69c8de63" />
  <typedef-decl name="int64_t" type-id="0c9942d2" id="9da381c4" />
  <pointer-type-def type-id="9da381c4" size-in-bits="64" id="cb785ebf" />
  <pointer-type-def type-id="a0eb0f08" size-in-bits="64" id="7408d286" />
  <pointer-type-def type-id="d2c84345" size-in-bits="64" id="ccfc8df4" />
  <type-decl name="void" id="48b5725f" />
  <pointer-type-def type-id="915c942e" size-in-bits="64" id="f2ff615f" />
  <pointer-type-def type-id="9d97e079" size-in-bits="64" id="695a9d90" />
  <pointer-type-def type-id="9b45d938" size-in-bits="64" id="80f4b756" />
  <pointer-type-def type-id="bda7c505" size-in-bits="64" id="be1b68fd" />
  <pointer-type-def type-id="ec9fec6e" size-in-bits="64" id="16b691f7" />
  <typedef-decl name="uint64_t" type-id="8910171f" id="9c313c2d" />
  <pointer-type-def type-id="960267aa" size-in-bits="64" id="b9489581" />
  <pointer-type-def type-id="48b5725f" size-in-bits="64" id="eaa32e2f" />
  <typedef-decl name="int32_t" type-id="33f57a65" id="3ff5601b" />
  <pointer-type-def type-id="f07b7694" size-in-bits="64" id="505bed1a" />
  <pointer-type-def type-id="5adf7b33" size-in-bits="64" id="4bb90ce8" />
  <pointer-type-def type-id="3759a57b" size-in-bits="64" id="5c119342" />
  <pointer-type-def type-id="d32111f4" size-in-bits="64" id="3b0f207a" />
  <pointer-type-def type-id="6c10996b" size-in-bits="64" id="5f214153" />
  <pointer-type-def type-id="287281ad" size-in-bits="64" id="3341e785" />
  <pointer-type-def type-id="b0b42d9d" size-in-bits="64" id="e2a3f715" />
  <pointer-type-def type-id="9f10cf70" size-in-bits="64" id="c1766aae" />
  <pointer-type-def type-id="3b2bf8c4" size-in-bits="64" id="287281ad" />
  <pointer-type-def type-id="567b8a99" size-in-bits="64" id="b7afeb7c" />
  <pointer-type-def type-id="d2261dc4" size-in-bits="64" id="c0011daa" />
  <pointer-type-def type-id="6e5e458e" size-in-bits="64" id="6267a12c" />
  <type-decl name="double" size-in-bits="64" id="a0eb0f08" />
  <pointer-type-def type-id="2f7bb471" size-in-bits="64" id="1abceb41" />
  <pointer-type-def type-id="d47c2991" size-in-bits="64" id="3a75b161" />
  <pointer-type-def type-id="b7f8eafb" size-in-bits="64" id="a955bf9a" />
  <pointer-type-def type-id="0f206a1f" size-in-bits="64" id="0507316f" />
  <pointer-type-def type-id="bf7d5c74" size-in-bits="64" id="d05867fa" />
  <pointer-type-def type-id="d65d940f" size-in-bits="64" id="7ce36164" />
  <pointer-type-def type-id="541d8c8d" size-in-bits="64" id="bf7d5c74" />
  <pointer-type-def type-id="bbfffdbd" size-in-bits="64" id="8afc34b5" />
  <pointer-type-def type-id="5b62b2e5" size-in-bits="64" id="ab5f7bdd" />
  <pointer-type-def type-id="5d2a502f" size-in-bits="64" id="ae9bf7df" />
  <pointer-type-def type-id="73c8f058" size-in-bits="64" id="b7528376" />
  <pointer-type-def type-id="9f4a8a75" size-in-bits="64" id="85e9505c" />
  <typedef-decl name="topocad_progress_callback" type-id="90568e29" id="9d73eb98" />
  <pointer-type-def type-id="d22a24fa" size-in-bits="64" id="a857f370" />
  <pointer-type-def type-id="3823285a" size-in-bits="64" id="cf58a850" />
  <pointer-type-def type-id="913c1c93" size-in-bits="64" id="5aa1373b" />
  <pointer-type-def type-id="cf50535f" size-in-bits="64" id="d073612f" />
  <pointer-type-def type-id="ce8a5f6f" size-in-bits="64" id="d0e65fe0" />
  <pointer-type-def type-id="34be2c8a" size-in-bits="64" id="913c1c93" />
  <pointer-type-def type-id="8eaed010" size-in-bits="64" id="f9512cc7" />
  <pointer-type-def type-id="7f61ad3b" size-in-bits="64" id="00627b9e" />
  <pointer-type-def type-id="48f8784f" size-in-bits="64" id="3c790a38" />
  <pointer-type-def type-id="f6c196ab" size-in-bits="64" id="f3bfed13" />
  <pointer-type-def type-id="1df6bc49" size-in-bits="64" id="a18f3978" />
  <pointer-type-def type-id="6c78a071" size-in-bits="64" id="efc321e4" />
  <pointer-type-def type-id="39273f2d" size-in-bits="64" id="aebf44d8" />
  <pointer-type-def type-id="f01d1049" size-in-bits="64" id="60c0cbd9" />
  <pointer-type-def type-id="ff957a39" size-in-bits="64" id="9f10cf70" />
  <pointer-type-def type-id="bbb424f0" size-in-bits="64" id="0786d005" />
  <pointer-type-def type-id="b09dd68a" size-in-bits="64" id="c12585d3" />
  <pointer-type-def type-id="9754cc26" size-in-bits="64" id="dc4a0f77" />
  <pointer-type-def type-id="a8e42c6e" size-in-bits="64" id="2331af0c" />
  <pointer-type-def type-id="3ff5601b" size-in-bits="64" id="4aafb922" />
  <pointer-type-def type-id="d35c903e" size-in-bits="64" id="38a02863" />
  <pointer-type-def type-id="4b23cdf9" size-in-bits="64" id="1606fd40" />
  <pointer-type-def type-id="12898807" size-in-bits="64" id="ea0a906e" />
  <pointer-type-def type-id="8f0a1d9b" size-in-bits="64" id="ddecbda3" />
  <pointer-type-def type-id="ec3cf71e" size-in-bits="64" id="17f926dc" />
  <pointer-type-def type-id="7b8ee779" size-in-bits="64" id="d4f627a9" />
  <pointer-type-def type-id="15fc3801" size-in-bits="64" id="c70c6bb1" />
  <pointer-type-def type-id="67013c7f" size-in-bits="64" id="5bf5996c" />
  <pointer-type-def type-id="25fc2cf8" size-in-bits="64" id="9dfa8e96" />
  <pointer-type-def type-id="df93134b" size-in-bits="64" id="558781b3" />
  <pointer-type-def type-id="adc5090b" size-in-bits="64" id="ec3cf71e" />
  <pointer-type-def type-id="f36de520" size-in-bits="64" id="09230375" />
  <pointer-type-def type-id="193bc499" size-in-bits="64" id="6c16a5c9" />
  <pointer-type-def type-id="f470c210" size-in-bits="64" id="0781c14e" />
  <pointer-type-def type-id="956a07a6" size-in-bits="64" id="872add4b" />
  <pointer-type-def type-id="cef1d2d3" size-in-bits="64" id="bfaf1dfb" />
  <pointer-type-def type-id="38a02863" size-in-bits="64" id="6d1f6aeb" />
  <pointer-type-def type-id="ad312503" size-in-bits="64" id="6e5e458e" />
  <pointer-type-def type-id="61dc6828" size-in-bits="64" id="e90c7d65" />
  <pointer-type-def type-id="bcc667a8" size-in-bits="64" id="fb900d81" />
  <pointer-type-def type-id="1f0cb6f8" size-in-bits="64" id="b303cc96" />
  <pointer-type-def type-id="0ede63d3" size-in-bits="64" id="611760fb" />
  <pointer-type-def type-id="35de63a8" size-in-bits="64" id="d574f21d" />
  <pointer-type-def type-id="8cfe4f10" size-in-bits="64" id="2e56b84e" />
  <pointer-type-def type-id="26a72f20" size-in-bits="64" id="0ede63d3" />
  <pointer-type-def type-id="dd3e715d" size-in-bits="64" id="8f58f4de" />
  <pointer-type-def type-id="c80c3491" size-in-bits="64" id="a6370261" />
  <pointer-type-def type-id="e5626a68" size-in-bits="64" id="c8586779" />
  <pointer-type-def type-id="75f8cb6a" size-in-bits="64" id="f6a7f5c0" />
  <pointer-type-def type-id="c62c5486" size-in-bits="64" id="e1c6d99f" />
  <pointer-type-def type-id="6e0221f8" size-in-bits="64" id="ff5b3d96" />
  <pointer-type-def type-id="a6c45d85" size-in-bits="64" id="361f7a7d" />
  <pointer-type-def type-id="45d3cce3" size-in-bits="64" id="b56b606b" />
  <pointer-type-def type-id="fc8264db" size-in-bits="64" id="e8d3f01c" />
  <pointer-type-def type-id="739d727a" size-in-bits="64" id="c5caf569" />
  <pointer-type-def type-id="eaa32e2f" size-in-bits="64" id="63e171df" />
  <pointer-type-def type-id="1e7af03e" size-in-bits="64" id="0f87ef7c" />
  <pointer-type-def type-id="dd7e870f" size-in-bits="64" id="d32ebf3f" />
  <pointer-type-def type-id="b96825af" size-in-bits="64" id="ae3e8ca6" />
  <pointer-type-def type-id="21f38aeb" size-in-bits="64" id="33636dd3" />
  <pointer-type-def type-id="64acf5ce" size-in-bits="64" id="dd7e870f" />
  <pointer-type-def type-id="03951afb" size-in-bits="64" id="905693b0" />
  <pointer-type-def type-id="5fc4c397" size-in-bits="64" id="89f72822" />
  <pointer-type-def type-id="36cde0e8" size-in-bits="64" id="0818d166" />
  <pointer-type-def type-id="10527521" size-in-bits="64" id="bcce4051" />
  <pointer-type-def type-id="f8f42b51" size-in-bits="64" id="751c38b2" />
  <pointer-type-def type-id="c7c6c618" size-in-bits="64" id="2f7bb471" />
  <pointer-type-def type-id="d3d5cb05" size-in-bits="64" id="15e97d38" />
  <pointer-type-def type-id="fd9332b7" size-in-bits="64" id="cbb8ad27" />
  <pointer-type-def type-id="51992b67" size-in-bits="64" id="f470c210" />
  <pointer-type-def type-id="168e7d54" size-in-bits="64" id="b0913ab3" />
  <pointer-type-def type-id="bf1ae57c" size-in-bits="64" id="2d570662" />
  <pointer-type-def type-id="c94a7ad3" size-in-bits="64" id="d93f95fb" />
  <pointer-type-def type-id="c2186aac" size-in-bits="64" id="ed4f4f1d" />
  <pointer-type-def type-id="db1de24c" size-in-bits="64" id="c94a7ad3" />
  <pointer-type-def type-id="88883ffc" size-in-bits="64" id="c47c7de2" />
  <pointer-type-def type-id="9a703af8" size-in-bits="64" id="2c417589" />
  <pointer-type-def type-id="0849bc2d" size-in-bits="64" id="1312ff05" />
  <pointer-type-def type-id="045052f8" size-in-bits="64" id="74dbc59f" />
  <pointer-type-def type-id="0c8246e0" size-in-bits="64" id="b0278d55" />
  <pointer-type-def type-id="43a133ea" size-in-bits="64" id="36c47740" />
  <pointer-type-def type-id="69a36f88" size-in-bits="64" id="ee48bc06" />
  <pointer-type-def type-id="65a33b28" size-in-bits="64" id="01f5e426" />
  <pointer-type-def type-id="2c417589" size-in-bits="64" id="4e0c2f99" />
  <pointer-type-def type-id="a03d6fdd" size-in-bits="64" id="8b9876ca" />
  <pointer-type-def type-id="ef760d25" size-in-bits="64" id="623d5240" />
  <pointer-type-def type-id="f8bf4dfa" size-in-bits="64" id="d57e595f" />
  <pointer-type-def type-id="1ba6a99d" size-in-bits="64" id="3e5d2b15" />
  <pointer-type-def type-id="65b22e3e" size-in-bits="64" id="2b7e897c" />
  <pointer-type-def type-id="ccfc8df4" size-in-bits="64" id="8f93547a" />
  <pointer-type-def type-id="30e9f76d" size-in-bits="64" id="cab20c18" />
  <pointer-type-def type-id="08db4ce4" size-in-bits="64" id="bf39e84a" />
  <pointer-type-def type-id="960655b4" size-in-bits="64" id="d47c2991" />
  <pointer-type-def type-id="7fa44949" size-in-bits="64" id="cfcee718" />
  <pointer-type-def type-id="bb384834" size-in-bits="64" id="3f1fc3c5" />
  <pointer-type-def type-id="2812bffa" size-in-bits="64" id="e583f470" />
  <pointer-type-def type-id="ea3278c1" size-in-bits="64" id="987459f1" />
  <pointer-type-def type-id="3ff2964a" size-in-bits="64" id="5d499523" />
  <pointer-type-def type-id="edd2ee62" size-in-bits="64" id="ab0d1b58" />
  <pointer-type-def type-id="b7e5a7d2" size-in-bits="64" id="ea3278c1" />
  <pointer-type-def type-id="abb87a53" size-in-bits="64" id="ab554d88" />
  <pointer-type-def type-id="9b4be454" size-in-bits="64" id="f678b25a" />
  <pointer-type-def type-id="7f8629f2" size-in-bits="64" id="9833df08" />
  <pointer-type-def type-id="99b1069f" size-in-bits="64" id="a6ad8eef" />
  <pointer-type-def type-id="87898744" size-in-bits="64" id="99b1069f" />
  <pointer-type-def type-id="69c49619" size-in-bits="64" id="790f4172" />
  <pointer-type-def type-id="9d304fe2" size-in-bits="64" id="928272f9" />
  <pointer-type-def type-id="c83a9be9" size-in-bits="64" id="bb9dc09c" />
  <pointer-type-def type-id="0a241695" size-in-bits="64" id="5b43bb58" />
  <typedef-decl name="topocad_context" type-id="60e4bd97" id="deb15c28" />
  <qualified-type-def type-id="d2c84345" const="yes" id="1f6859b5" />
  <typedef-decl name="__int64_t" type-id="95e97e5f" id="0c9942d2" />
  <typedef-decl name="topocad_analysis_mesh" type-id="4b3799ce" id="d2c84345" />
  <typedef-decl name="topocad_analysis_mesh_info" type-id="6adbaf97" id="915c942e" />
  <typedef-decl name="topocad_analysis_property" type-id="1782a872" id="9d97e079" />
  <qualified-type-def type-id="a84c031d" const="yes" id="9b45d938" />
  <qualified-type-def type-id="0a241695" const="yes" id="bda7c505" />
  <typedef-decl name="topocad_analysis_options" type-id="5cd800af" id="ec9fec6e" />
  <typedef-decl name="__uint64_t" type-id="f0981eeb" id="8910171f" />
  <typedef-decl name="topocad_array" type-id="d3d6cba9" id="960267aa" />
  <typedef-decl name="__int32_t" type-id="95e97e5e" id="33f57a65" />
  <qualified-type-def type-id="9da381c4" const="yes" id="f07b7694" />
  <typedef-decl name="topocad_band_options" type-id="42136bea" id="5adf7b33" />
  <typedef-decl name="topocad_brep_arrays" type-id="27d16e04" id="3759a57b" />
  <qualified-type-def type-id="3b2bf8c4" const="yes" id="d32111f4" />
  <qualified-type-def type-id="3759a57b" const="yes" id="6c10996b" />
  <qualified-type-def type-id="39273f2d" const="yes" id="b0b42d9d" />
  <typedef-decl name="topocad_brep" type-id="fc66d68d" id="3b2bf8c4" />
  <typedef-decl name="topocad_brep_info" type-id="26e63246" id="567b8a99" />
  <qualified-type-def type-id="bb384834" const="yes" id="d2261dc4" />
  <typedef-decl name="topocad_cell_mesh" type-id="a9e73b0c" id="b7f8eafb" />
  <qualified-type-def type-id="d65d940f" const="yes" id="0f206a1f" />
  <typedef-decl name="topocad_composition_definition" type-id="409badde" id="d65d940f" />
  <typedef-decl name="topocad_composition" type-id="f262470e" id="541d8c8d" />
  <qualified-type-def type-id="541d8c8d" const="yes" id="bbfffdbd" />
  <qualified-type-def type-id="9f4a8a75" const="yes" id="5b62b2e5" />
  <qualified-type-def type-id="deb15c28" const="yes" id="73c8f058" />
  <typedef-decl name="topocad_context_options" type-id="071ee566" id="9f4a8a75" />
  <pointer-type-def type-id="85ceea05" size-in-bits="64" id="90568e29" />
  <qualified-type-def type-id="34be2c8a" const="yes" id="d22a24fa" />
  <qualified-type-def type-id="960267aa" const="yes" id="3823285a" />
  <qualified-type-def type-id="ce8a5f6f" const="yes" id="cf50535f" />
  <typedef-decl name="topocad_contours_fit_options" type-id="ce0336e2" id="ce8a5f6f" />
  <typedef-decl name="topocad_contours" type-id="181bccb3" id="34be2c8a" />
  <typedef-decl name="topocad_curve" type-id="b831b5df" id="8eaed010" />
  <typedef-decl name="topocad_contours_info" type-id="6b844dd8" id="7f61ad3b" />
  <typedef-decl name="topocad_loop" type-id="d38d696a" id="48f8784f" />
  <qualified-type-def type-id="fc8264db" const="yes" id="f6c196ab" />
  <typedef-decl name="topocad_convert_options" type-id="3667a6ba" id="1df6bc49" />
  <typedef-decl name="topocad_convert_outputs" type-id="660b7b4e" id="6c78a071" />
  <typedef-decl name="topocad_defeature_options" type-id="8f06ca7a" id="39273f2d" />
  <qualified-type-def type-id="ff957a39" const="yes" id="f01d1049" />
  <typedef-decl name="topocad_details" type-id="fe05dcc2" id="ff957a39" />
  <typedef-decl name="topocad_detail" type-id="0c683105" id="bbb424f0" />
  <typedef-decl name="topocad_details_info" type-id="deda41c3" id="b09dd68a" />
  <typedef-decl name="topocad_entity" type-id="375589ef" id="9754cc26" />
  <qualified-type-def type-id="d35c903e" const="yes" id="a8e42c6e" />
  <typedef-decl name="topocad_features" type-id="40069873" id="d35c903e" />
  <typedef-decl name="topocad_feature" type-id="3990d9d2" id="4b23cdf9" />
  <typedef-decl name="topocad_features_info" type-id="003f1c98" id="12898807" />
  <qualified-type-def type-id="adc5090b" const="yes" id="8f0a1d9b" />
  <qualified-type-def type-id="1df6bc49" const="yes" id="7b8ee779" />
  <qualified-type-def type-id="6c78a071" const="yes" id="15fc3801" />
  <typedef-decl name="topocad_convert_report" type-id="573be6c6" id="67013c7f" />
  <qualified-type-def type-id="bcc667a8" const="yes" id="25fc2cf8" />
  <qualified-type-def type-id="b7f8eafb" const="yes" id="df93134b" />
  <typedef-decl name="topocad_field" type-id="e68d98c8" id="adc5090b" />
  <typedef-decl name="topocad_field_info" type-id="859ebdb5" id="f36de520" />
  <qualified-type-def type-id="c83a9be9" const="yes" id="193bc499" />
  <typedef-decl name="topocad_grader" type-id="00772e5b" id="956a07a6" />
  <qualified-type-def type-id="ad312503" const="yes" id="cef1d2d3" />
  <typedef-decl name="topocad_graph" type-id="1a0b7068" id="ad312503" />
  <typedef-decl name="topocad_graph_info" type-id="9402f295" id="61dc6828" />
  <typedef-decl name="topocad_grid_options" type-id="4e9a0249" id="bcc667a8" />
  <qualified-type-def type-id="35de63a8" const="yes" id="1f0cb6f8" />
  <typedef-decl name="topocad_hobject_definition" type-id="1e61055d" id="35de63a8" />
  <qualified-type-def type-id="26a72f20" const="yes" id="8cfe4f10" />
  <typedef-decl name="topocad_hobject" type-id="5dcd6883" id="26a72f20" />
  <typedef-decl name="topocad_hobject_info" type-id="481c52a8" id="dd3e715d" />
  <qualified-type-def type-id="a0eb0f08" const="yes" id="c80c3491" />
  <typedef-decl name="topocad_voxels" type-id="c8122111" id="e5626a68" />
  <qualified-type-def type-id="739d727a" const="yes" id="75f8cb6a" />
  <typedef-decl name="topocad_measure_report" type-id="0a557bb7" id="c62c5486" />
  <qualified-type-def type-id="e5626a68" const="yes" id="6e0221f8" />
  <type-decl name="float" size-in-bits="32" id="a6c45d85" />
  <qualified-type-def type-id="5adf7b33" const="yes" id="45d3cce3" />
  <typedef-decl name="topocad_loft_options" type-id="08a946a6" id="fc8264db" />
  <typedef-decl name="topocad_measure_options" type-id="75066c81" id="739d727a" />
  <qualified-type-def type-id="64acf5ce" const="yes" id="1e7af03e" />
  <typedef-decl name="uint8_t" type-id="c51d6389" id="b96825af" />
  <qualified-type-def type-id="ab0d1b58" const="yes" id="21f38aeb" />
  <typedef-decl name="topocad_merged_set" type-id="f73599b7" id="64acf5ce" />
  <typedef-decl name="topocad_euler_counts" type-id="6fe63b12" id="03951afb" />
  <typedef-decl name="topocad_merged_set_info" type-id="e7927964" id="5fc4c397" />
  <qualified-type-def type-id="c7c6c618" const="yes" id="36cde0e8" />
  <qualified-type-def type-id="f8f42b51" const="yes" id="10527521" />
  <typedef-decl name="topocad_mesh_fit_options" type-id="b8bf7d94" id="f8f42b51" />
  <typedef-decl name="topocad_mesh" type-id="227efe39" id="c7c6c618" />
  <typedef-decl name="topocad_mesh_info" type-id="2819628a" id="d3d5cb05" />
  <qualified-type-def type-id="51992b67" const="yes" id="fd9332b7" />
  <typedef-decl name="topocad_node_image" type-id="9c557922" id="51992b67" />
  <typedef-decl name="topocad_node_image_info" type-id="9ac6dd63" id="168e7d54" />
  <qualified-type-def type-id="c2186aac" const="yes" id="bf1ae57c" />
  <typedef-decl name="topocad_palette_definition" type-id="616f679d" id="c2186aac" />
  <typedef-decl name="topocad_palette" type-id="14d99bc3" id="db1de24c" />
  <qualified-type-def type-id="db1de24c" const="yes" id="88883ffc" />
  <typedef-decl name="topocad_part" type-id="1dd10e31" id="9a703af8" />
  <qualified-type-def type-id="a03d6fdd" const="yes" id="0849bc2d" />
  <typedef-decl name="topocad_part_base" type-id="c9603a87" id="045052f8" />
  <typedef-decl name="topocad_part_builder" type-id="f19e90a5" id="0c8246e0" />
  <qualified-type-def type-id="f8bf4dfa" const="yes" id="43a133ea" />
  <qualified-type-def type-id="9a703af8" const="yes" id="69a36f88" />
  <qualified-type-def type-id="045052f8" const="yes" id="65a33b28" />
  <typedef-decl name="topocad_part_feature" type-id="730501ec" id="a03d6fdd" />
  <typedef-decl name="topocad_part_info" type-id="804c8bb2" id="ef760d25" />
  <typedef-decl name="topocad_part_model" type-id="69e00827" id="f8bf4dfa" />
  <qualified-type-def type-id="30e9f76d" const="yes" id="1ba6a99d" />
  <qualified-type-def type-id="ec9fec6e" const="yes" id="65b22e3e" />
  <typedef-decl name="topocad_part_type" type-id="3de70b8a" id="30e9f76d" />
  <qualified-type-def type-id="960655b4" const="yes" id="08db4ce4" />
  <typedef-decl name="topocad_raster" type-id="fc57b439" id="960655b4" />
  <typedef-decl name="topocad_raster_info" type-id="eca6048a" id="7fa44949" />
  <typedef-decl name="topocad_read_options" type-id="9dec1475" id="bb384834" />
  <qualified-type-def type-id="3ff2964a" const="yes" id="2812bffa" />
  <typedef-decl name="topocad_shape_definition" type-id="4f9345f3" id="3ff2964a" />
  <qualified-type-def type-id="b7e5a7d2" const="yes" id="edd2ee62" />
  <typedef-decl name="topocad_shape" type-id="91ca6349" id="b7e5a7d2" />
  <typedef-decl name="topocad_shape_info" type-id="1442bd9a" id="abb87a53" />
  <qualified-type-def type-id="87898744" const="yes" id="9b4be454" />
  <qualified-type-def type-id="9d304fe2" const="yes" id="7f8629f2" />
  <typedef-decl name="topocad_sheet" type-id="dcdd3cc7" id="87898744" />
  <typedef-decl name="topocad_sheet_info" type-id="1c7dc374" id="69c49619" />
  <typedef-decl name="topocad_sheet_operation" type-id="f3f8e871" id="9d304fe2" />
  <typedef-decl name="topocad_threshold_options" type-id="19b09df6" id="c83a9be9" />
  <typedef-decl name="topocad_write_options" type-id="5751f28a" id="0a241695" />
  <class-decl name="topocad_context" is-struct="yes" id="60e4bd97" is-declaration-only="yes" />
  <type-decl name="long int" size-in-bits="64" id="95e97e5f" />
  <class-decl name="topocad_analysis_mesh" is-struct="yes" id="4b3799ce" is-declaration-only="yes" />
  <class-decl name="topocad_analysis_mesh_info" size-in-bits="832" is-struct="yes" visibility="default" id="6adbaf97">
   <data-member access="public" layout-offset-in-bits="0">
    <var-decl name="size" type-id="9c313c2d" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="64">
    <var-decl name="nodes" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="128">
    <var-decl name="triangles" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="192">
    <var-decl name="beams" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="256">
    <var-decl name="properties" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="320">
    <var-decl name="sets" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="384">
    <var-decl name="regions" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="448">
    <var-decl name="unit" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="480">
    <var-decl name="reserved" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="512">
    <var-decl name="mesh_size" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="576">
    <var-decl name="area" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="640">
    <var-decl name="volume" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="704">
    <var-decl name="mass" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="768">
    <var-decl name="max_aspect" type-id="a0eb0f08" visibility="default" />
   </data-member>
  </class-decl>
  <class-decl name="topocad_analysis_property" size-in-bits="384" is-struct="yes" visibility="default" id="1782a872">
   <data-member access="public" layout-offset-in-bits="0">
    <var-decl name="size" type-id="9c313c2d" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="64">
    <var-decl name="name" type-id="80f4b756" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="128">
    <var-decl name="set" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="192">
    <var-decl name="thickness" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="256">
    <var-decl name="diameter" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="320">
    <var-decl name="bore" type-id="a0eb0f08" visibility="default" />
   </data-member>
  </class-decl>
  <type-decl name="char" size-in-bits="8" id="a84c031d" />
  <class-decl name="topocad_analysis_options" size-in-bits="384" is-struct="yes" visibility="default" id="5cd800af">
   <data-member access="public" layout-offset-in-bits="0">
    <var-decl name="size" type-id="9c313c2d" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="64">
    <var-decl name="mesh_size" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="128">
    <var-decl name="material" type-id="80f4b756" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="192">
    <var-decl name="youngs_modulus" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="256">
    <var-decl name="poisson_ratio" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="320">
    <var-decl name="density" type-id="a0eb0f08" visibility="default" />
   </data-member>
  </class-decl>
  <type-decl name="unsigned long int" size-in-bits="64" id="f0981eeb" />
  <class-decl name="topocad_array" size-in-bits="576" is-struct="yes" visibility="default" id="d3d6cba9">
   <data-member access="public" layout-offset-in-bits="0">
    <var-decl name="size" type-id="9c313c2d" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="64">
    <var-decl name="data" type-id="eaa32e2f" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="128">
    <var-decl name="type" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="160">
    <var-decl name="rank" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="192">
    <var-decl name="shape" type-id="e9ef7fc0" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="384">
    <var-decl name="strides" type-id="e9ef7fc0" visibility="default" />
   </data-member>
  </class-decl>
  <type-decl name="int" size-in-bits="32" id="95e97e5e" />
  <class-decl name="topocad_band_options" size-in-bits="192" is-struct="yes" visibility="default" id="42136bea">
   <data-member access="public" layout-offset-in-bits="0">
    <var-decl name="size" type-id="9c313c2d" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="64">
    <var-decl name="steps" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="128">
    <var-decl name="spacing" type-id="a0eb0f08" visibility="default" />
   </data-member>
  </class-decl>
  <class-decl name="topocad_brep_arrays" size-in-bits="448" is-struct="yes" visibility="default" id="27d16e04">
   <data-member access="public" layout-offset-in-bits="0">
    <var-decl name="size" type-id="9c313c2d" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="64">
    <var-decl name="vertices" type-id="cf58a850" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="128">
    <var-decl name="edges" type-id="cf58a850" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="192">
    <var-decl name="coedges" type-id="cf58a850" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="256">
    <var-decl name="faces" type-id="cf58a850" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="320">
    <var-decl name="geometry" type-id="cf58a850" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="384">
    <var-decl name="first_index" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="416">
    <var-decl name="unit" type-id="3ff5601b" visibility="default" />
   </data-member>
  </class-decl>
  <class-decl name="topocad_brep" is-struct="yes" id="fc66d68d" is-declaration-only="yes" />
  <class-decl name="topocad_brep_info" size-in-bits="960" is-struct="yes" visibility="default" id="26e63246">
   <data-member access="public" layout-offset-in-bits="0">
    <var-decl name="size" type-id="9c313c2d" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="64">
    <var-decl name="bodies" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="128">
    <var-decl name="cavities" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="192">
    <var-decl name="faces" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="256">
    <var-decl name="planar_faces" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="320">
    <var-decl name="edges" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="384">
    <var-decl name="vertices" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="448">
    <var-decl name="volume" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="512">
    <var-decl name="max_deviation" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="576">
    <var-decl name="rms_deviation" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="640">
    <var-decl name="max_seam_angle" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="704">
    <var-decl name="is_faceted" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="736">
    <var-decl name="unit" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="768">
    <var-decl name="sheet_faces" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="832">
    <var-decl name="wires" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="896">
    <var-decl name="sheet_area" type-id="a0eb0f08" visibility="default" />
   </data-member>
  </class-decl>
  <class-decl name="topocad_cell_mesh" size-in-bits="448" is-struct="yes" visibility="default" id="a9e73b0c">
   <data-member access="public" layout-offset-in-bits="0">
    <var-decl name="size" type-id="9c313c2d" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="64">
    <var-decl name="nodes" type-id="cf58a850" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="128">
    <var-decl name="corners" type-id="cf58a850" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="192">
    <var-decl name="offsets" type-id="cf58a850" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="256">
    <var-decl name="types" type-id="cf58a850" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="320">
    <var-decl name="first_index" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="352">
    <var-decl name="location" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="384">
    <var-decl name="unit" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="416">
    <var-decl name="is_level_set" type-id="3ff5601b" visibility="default" />
   </data-member>
  </class-decl>
  <class-decl name="topocad_composition_definition" size-in-bits="1728" is-struct="yes" visibility="default" id="409badde">
   <data-member access="public" layout-offset-in-bits="0">
    <var-decl name="size" type-id="9c313c2d" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="64">
    <var-decl name="kind" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="96">
    <var-decl name="grading" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="128">
    <var-decl name="palette" type-id="c47c7de2" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="192">
    <var-decl name="materials" type-id="1f526493" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="256">
    <var-decl name="material_count" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="320">
    <var-decl name="origin" type-id="ea00fd49" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="512">
    <var-decl name="axis" type-id="ea00fd49" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="704">
    <var-decl name="x_direction" type-id="ea00fd49" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="896">
    <var-decl name="entities" type-id="c9e1d1af" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="960">
    <var-decl name="entity_count" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="1024">
    <var-decl name="fields" type-id="006034d6" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="1088">
    <var-decl name="field_count" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="1152">
    <var-decl name="sweep" type-id="ab0d1b58" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="1216">
    <var-decl name="section" type-id="8afc34b5" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="1280">
    <var-decl name="coordinate" type-id="80f4b756" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="1344">
    <var-decl name="stops" type-id="cf58a850" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="1408">
    <var-decl name="fractions" type-id="cf58a850" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="1472">
    <var-decl name="exponent" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="1536">
    <var-decl name="formulas" type-id="13956559" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="1600">
    <var-decl name="grader" type-id="e98148b4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="1664">
    <var-decl name="parameters" type-id="cf58a850" visibility="default" />
   </data-member>
  </class-decl>
  <class-decl name="topocad_composition" is-struct="yes" id="f262470e" is-declaration-only="yes" />
  <class-decl name="topocad_context_options" size-in-bits="384" is-struct="yes" visibility="default" id="071ee566">
   <data-member access="public" layout-offset-in-bits="0">
    <var-decl name="size" type-id="9c313c2d" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="64">
    <var-decl name="allocate" type-id="0bc7c9b4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="128">
    <var-decl name="release" type-id="1f6ac5aa" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="192">
    <var-decl name="allocator_user" type-id="eaa32e2f" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="256">
    <var-decl name="max_bytes" type-id="9c313c2d" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="320">
    <var-decl name="threads" type-id="9da381c4" visibility="default" />
   </data-member>
  </class-decl>
  <function-type size-in-bits="64" id="85ceea05">
   <parameter type-id="eaa32e2f" />
   <parameter type-id="80f4b756" />
   <parameter type-id="a0eb0f08" />
   <return type-id="3ff5601b" />
  </function-type>
  <class-decl name="topocad_contours_fit_options" size-in-bits="192" is-struct="yes" visibility="default" id="ce0336e2">
   <data-member access="public" layout-offset-in-bits="0">
    <var-decl name="size" type-id="9c313c2d" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="64">
    <var-decl name="tolerance" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="128">
    <var-decl name="method" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="160">
    <var-decl name="reserved" type-id="3ff5601b" visibility="default" />
   </data-member>
  </class-decl>
  <class-decl name="topocad_contours" is-struct="yes" id="181bccb3" is-declaration-only="yes" />
  <class-decl name="topocad_curve" size-in-bits="384" is-struct="yes" visibility="default" id="b831b5df">
   <data-member access="public" layout-offset-in-bits="0">
    <var-decl name="size" type-id="9c313c2d" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="64">
    <var-decl name="degree" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="128">
    <var-decl name="count" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="192">
    <var-decl name="points" type-id="a6370261" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="256">
    <var-decl name="knots" type-id="a6370261" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="320">
    <var-decl name="height" type-id="a0eb0f08" visibility="default" />
   </data-member>
  </class-decl>
  <class-decl name="topocad_contours_info" size-in-bits="576" is-struct="yes" visibility="default" id="6b844dd8">
   <data-member access="public" layout-offset-in-bits="0">
    <var-decl name="size" type-id="9c313c2d" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="64">
    <var-decl name="sections" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="128">
    <var-decl name="loops" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="192">
    <var-decl name="holes" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="256">
    <var-decl name="curves" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="320">
    <var-decl name="control_points" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="384">
    <var-decl name="area" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="448">
    <var-decl name="max_deviation" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="512">
    <var-decl name="axis" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="544">
    <var-decl name="unit" type-id="3ff5601b" visibility="default" />
   </data-member>
  </class-decl>
  <class-decl name="topocad_loop" size-in-bits="320" is-struct="yes" visibility="default" id="d38d696a">
   <data-member access="public" layout-offset-in-bits="0">
    <var-decl name="size" type-id="9c313c2d" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="64">
    <var-decl name="section" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="128">
    <var-decl name="parent" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="192">
    <var-decl name="curves" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="256">
    <var-decl name="area" type-id="a0eb0f08" visibility="default" />
   </data-member>
  </class-decl>
  <class-decl name="topocad_convert_options" size-in-bits="640" is-struct="yes" visibility="default" id="3667a6ba">
   <data-member access="public" layout-offset-in-bits="0">
    <var-decl name="size" type-id="9c313c2d" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="64">
    <var-decl name="volume_fraction" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="128">
    <var-decl name="threshold" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="192">
    <var-decl name="tolerance" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="256">
    <var-decl name="thickness" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="320">
    <var-decl name="min_body_cells" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="384">
    <var-decl name="morphology" type-id="de033014" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="448">
    <var-decl name="morphology_count" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="512">
    <var-decl name="restore_volume" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="544">
    <var-decl name="method" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="576">
    <var-decl name="section_axis" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="608">
    <var-decl name="loft" type-id="3ff5601b" visibility="default" />
   </data-member>
  </class-decl>
  <class-decl name="topocad_convert_outputs" size-in-bits="256" is-struct="yes" visibility="default" id="660b7b4e">
   <data-member access="public" layout-offset-in-bits="0">
    <var-decl name="size" type-id="9c313c2d" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="64">
    <var-decl name="brep" type-id="3341e785" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="128">
    <var-decl name="mesh" type-id="1abceb41" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="192">
    <var-decl name="contours" type-id="5aa1373b" visibility="default" />
   </data-member>
  </class-decl>
  <class-decl name="topocad_defeature_options" size-in-bits="576" is-struct="yes" visibility="default" id="8f06ca7a">
   <data-member access="public" layout-offset-in-bits="0">
    <var-decl name="size" type-id="9c313c2d" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="64">
    <var-decl name="feature_size" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="128">
    <var-decl name="cutoff" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="192">
    <var-decl name="distance" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="256">
    <var-decl name="remove_fraction" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="320">
    <var-decl name="resolution" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="384">
    <var-decl name="method" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="416">
    <var-decl name="reserved" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="448">
    <var-decl name="protect" type-id="cf58a850" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="512">
    <var-decl name="force" type-id="cf58a850" visibility="default" />
   </data-member>
  </class-decl>
  <class-decl name="topocad_details" is-struct="yes" id="fe05dcc2" is-declaration-only="yes" />
  <class-decl name="topocad_detail" size-in-bits="512" is-struct="yes" visibility="default" id="0c683105">
   <data-member access="public" layout-offset-in-bits="0">
    <var-decl name="size" type-id="9c313c2d" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="64">
    <var-decl name="entities" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="128">
    <var-decl name="outcome" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="160">
    <var-decl name="reserved" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="192">
    <var-decl name="position" type-id="ea00fd49" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="384">
    <var-decl name="distance" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="448">
    <var-decl name="change" type-id="a0eb0f08" visibility="default" />
   </data-member>
  </class-decl>
  <class-decl name="topocad_details_info" size-in-bits="384" is-struct="yes" visibility="default" id="deda41c3">
   <data-member access="public" layout-offset-in-bits="0">
    <var-decl name="size" type-id="9c313c2d" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="64">
    <var-decl name="details" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="128">
    <var-decl name="removed" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="192">
    <var-decl name="feature_size" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="256">
    <var-decl name="distance" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="320">
    <var-decl name="change" type-id="a0eb0f08" visibility="default" />
   </data-member>
  </class-decl>
  <class-decl name="topocad_entity" size-in-bits="384" is-struct="yes" visibility="default" id="375589ef">
   <data-member access="public" layout-offset-in-bits="0">
    <var-decl name="size" type-id="9c313c2d" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="64">
    <var-decl name="shape" type-id="ab0d1b58" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="128">
    <var-decl name="picks" type-id="cf58a850" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="192">
    <var-decl name="profile" type-id="a857f370" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="256">
    <var-decl name="exponent" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="320">
    <var-decl name="kind" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="352">
    <var-decl name="reserved" type-id="3ff5601b" visibility="default" />
   </data-member>
  </class-decl>
  <class-decl name="topocad_features" is-struct="yes" id="40069873" is-declaration-only="yes" />
  <class-decl name="topocad_feature" size-in-bits="1216" is-struct="yes" visibility="default" id="3990d9d2">
   <data-member access="public" layout-offset-in-bits="0">
    <var-decl name="size" type-id="9c313c2d" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="64">
    <var-decl name="kind" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="96">
    <var-decl name="feature_class" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="128">
    <var-decl name="parent" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="192">
    <var-decl name="faces" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="256">
    <var-decl name="entrance_faces" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="320">
    <var-decl name="axis" type-id="ea00fd49" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="512">
    <var-decl name="position" type-id="ea00fd49" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="704">
    <var-decl name="diameter" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="768">
    <var-decl name="depth" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="832">
    <var-decl name="width" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="896">
    <var-decl name="length" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="960">
    <var-decl name="counterbore_diameter" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="1024">
    <var-decl name="counterbore_depth" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="1088">
    <var-decl name="countersink_diameter" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="1152">
    <var-decl name="countersink_angle" type-id="a0eb0f08" visibility="default" />
   </data-member>
  </class-decl>
  <class-decl name="topocad_features_info" size-in-bits="192" is-struct="yes" visibility="default" id="003f1c98">
   <data-member access="public" layout-offset-in-bits="0">
    <var-decl name="size" type-id="9c313c2d" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="64">
    <var-decl name="features" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="128">
    <var-decl name="faces" type-id="9da381c4" visibility="default" />
   </data-member>
  </class-decl>
  <class-decl name="topocad_convert_report" size-in-bits="704" is-struct="yes" visibility="default" id="573be6c6">
   <data-member access="public" layout-offset-in-bits="0">
    <var-decl name="size" type-id="9c313c2d" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="64">
    <var-decl name="threshold" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="128">
    <var-decl name="target_volume" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="192">
    <var-decl name="volume" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="256">
    <var-decl name="bodies" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="320">
    <var-decl name="faces" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="384">
    <var-decl name="max_deviation" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="448">
    <var-decl name="offset" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="512">
    <var-decl name="specks_removed" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="576">
    <var-decl name="speck_volume" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="640">
    <var-decl name="thickness" type-id="a0eb0f08" visibility="default" />
   </data-member>
  </class-decl>
  <class-decl name="topocad_field" is-struct="yes" id="e68d98c8" is-declaration-only="yes" />
  <class-decl name="topocad_field_info" size-in-bits="1472" is-struct="yes" visibility="default" id="859ebdb5">
   <data-member access="public" layout-offset-in-bits="0">
    <var-decl name="size" type-id="9c313c2d" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="64">
    <var-decl name="dimension" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="96">
    <var-decl name="location" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="128">
    <var-decl name="unit" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="160">
    <var-decl name="is_grid" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="192">
    <var-decl name="cells" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="256">
    <var-decl name="nodes" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="320">
    <var-decl name="shape" type-id="e9ef7fc0" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="512">
    <var-decl name="spacing" type-id="ea00fd49" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="704">
    <var-decl name="low" type-id="ea00fd49" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="896">
    <var-decl name="high" type-id="ea00fd49" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="1088">
    <var-decl name="volume" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="1152">
    <var-decl name="min_density" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="1216">
    <var-decl name="max_density" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="1280">
    <var-decl name="mean_density" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="1344">
    <var-decl name="listed_cells" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="1408">
    <var-decl name="listed_volume" type-id="a0eb0f08" visibility="default" />
   </data-member>
  </class-decl>
  <class-decl name="topocad_grader" size-in-bits="320" is-struct="yes" visibility="default" id="00772e5b">
   <data-member access="public" layout-offset-in-bits="0">
    <var-decl name="size" type-id="9c313c2d" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="64">
    <var-decl name="name" type-id="80f4b756" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="128">
    <var-decl name="grade" type-id="149a5714" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="192">
    <var-decl name="user" type-id="eaa32e2f" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="256">
    <var-decl name="is_thread_safe" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="288">
    <var-decl name="reserved" type-id="3ff5601b" visibility="default" />
   </data-member>
  </class-decl>
  <class-decl name="topocad_graph" is-struct="yes" id="1a0b7068" is-declaration-only="yes" />
  <class-decl name="topocad_graph_info" size-in-bits="256" is-struct="yes" visibility="default" id="9402f295">
   <data-member access="public" layout-offset-in-bits="0">
    <var-decl name="size" type-id="9c313c2d" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="64">
    <var-decl name="faces" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="128">
    <var-decl name="edges" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="192">
    <var-decl name="cut_nodes" type-id="9da381c4" visibility="default" />
   </data-member>
  </class-decl>
  <class-decl name="topocad_grid_options" size-in-bits="640" is-struct="yes" visibility="default" id="4e9a0249">
   <data-member access="public" layout-offset-in-bits="0">
    <var-decl name="size" type-id="9c313c2d" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="64">
    <var-decl name="axes" type-id="80f4b756" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="128">
    <var-decl name="spacing" type-id="ea00fd49" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="320">
    <var-decl name="origin" type-id="ea00fd49" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="512">
    <var-decl name="location" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="544">
    <var-decl name="unit" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="576">
    <var-decl name="borrow" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="608">
    <var-decl name="is_level_set" type-id="3ff5601b" visibility="default" />
   </data-member>
  </class-decl>
  <class-decl name="topocad_hobject_definition" size-in-bits="1344" is-struct="yes" visibility="default" id="1e61055d">
   <data-member access="public" layout-offset-in-bits="0">
    <var-decl name="size" type-id="9c313c2d" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="64">
    <var-decl name="kind" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="96">
    <var-decl name="falloff" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="128">
    <var-decl name="shape" type-id="ab0d1b58" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="192">
    <var-decl name="composition" type-id="8afc34b5" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="256">
    <var-decl name="operands" type-id="20223471" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="320">
    <var-decl name="operand_count" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="384">
    <var-decl name="alpha" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="448">
    <var-decl name="blend_distances" type-id="a60463d4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="576">
    <var-decl name="far_weights" type-id="a60463d4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="704">
    <var-decl name="origin" type-id="ea00fd49" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="896">
    <var-decl name="axis" type-id="ea00fd49" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="1088">
    <var-decl name="x_direction" type-id="ea00fd49" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="1280">
    <var-decl name="scale" type-id="a0eb0f08" visibility="default" />
   </data-member>
  </class-decl>
  <class-decl name="topocad_hobject" is-struct="yes" id="5dcd6883" is-declaration-only="yes" />
  <class-decl name="topocad_hobject_info" size-in-bits="768" is-struct="yes" visibility="default" id="481c52a8">
   <data-member access="public" layout-offset-in-bits="0">
    <var-decl name="size" type-id="9c313c2d" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="64">
    <var-decl name="shape" type-id="ab0d1b58" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="128">
    <var-decl name="palette" type-id="c47c7de2" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="192">
    <var-decl name="materials" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="256">
    <var-decl name="primitives" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="320">
    <var-decl name="depth" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="352">
    <var-decl name="unit" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="384">
    <var-decl name="low" type-id="ea00fd49" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="576">
    <var-decl name="high" type-id="ea00fd49" visibility="default" />
   </data-member>
  </class-decl>
  <class-decl name="topocad_voxels" size-in-bits="640" is-struct="yes" visibility="default" id="c8122111">
   <data-member access="public" layout-offset-in-bits="0">
    <var-decl name="size" type-id="9c313c2d" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="64">
    <var-decl name="origin" type-id="ea00fd49" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="256">
    <var-decl name="spacing" type-id="ea00fd49" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="448">
    <var-decl name="shape" type-id="e9ef7fc0" visibility="default" />
   </data-member>
  </class-decl>
  <class-decl name="topocad_measure_report" size-in-bits="704" is-struct="yes" visibility="default" id="0a557bb7">
   <data-member access="public" layout-offset-in-bits="0">
    <var-decl name="size" type-id="9c313c2d" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="64">
    <var-decl name="volume" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="128">
    <var-decl name="error" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="192">
    <var-decl name="samples" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="256">
    <var-decl name="centroid" type-id="ea00fd49" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="448">
    <var-decl name="mass" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="512">
    <var-decl name="centre_of_mass" type-id="ea00fd49" visibility="default" />
   </data-member>
  </class-decl>
  <class-decl name="topocad_loft_options" size-in-bits="192" is-struct="yes" visibility="default" id="08a946a6">
   <data-member access="public" layout-offset-in-bits="0">
    <var-decl name="size" type-id="9c313c2d" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="64">
    <var-decl name="tolerance" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="128">
    <var-decl name="volume" type-id="a0eb0f08" visibility="default" />
   </data-member>
  </class-decl>
  <class-decl name="topocad_measure_options" size-in-bits="192" is-struct="yes" visibility="default" id="75066c81">
   <data-member access="public" layout-offset-in-bits="0">
    <var-decl name="size" type-id="9c313c2d" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="64">
    <var-decl name="tolerance" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="128">
    <var-decl name="max_samples" type-id="9da381c4" visibility="default" />
   </data-member>
  </class-decl>
  <typedef-decl name="__uint8_t" type-id="002ac4a6" id="c51d6389" />
  <class-decl name="topocad_merged_set" is-struct="yes" id="f73599b7" is-declaration-only="yes" />
  <class-decl name="topocad_euler_counts" size-in-bits="512" is-struct="yes" visibility="default" id="6fe63b12">
   <data-member access="public" layout-offset-in-bits="0">
    <var-decl name="size" type-id="9c313c2d" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="64">
    <var-decl name="vertices" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="128">
    <var-decl name="edges" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="192">
    <var-decl name="faces" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="256">
    <var-decl name="rings" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="320">
    <var-decl name="components" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="384">
    <var-decl name="cycles" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="448">
    <var-decl name="regions" type-id="9da381c4" visibility="default" />
   </data-member>
  </class-decl>
  <class-decl name="topocad_merged_set_info" size-in-bits="768" is-struct="yes" visibility="default" id="e7927964">
   <data-member access="public" layout-offset-in-bits="0">
    <var-decl name="size" type-id="9c313c2d" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="64">
    <var-decl name="operands" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="128">
    <var-decl name="counts" type-id="2de31ed9" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="512">
    <var-decl name="volume" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="576">
    <var-decl name="sheet_area" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="640">
    <var-decl name="wire_length" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="704">
    <var-decl name="snap" type-id="a0eb0f08" visibility="default" />
   </data-member>
  </class-decl>
  <class-decl name="topocad_mesh_fit_options" size-in-bits="128" is-struct="yes" visibility="default" id="b8bf7d94">
   <data-member access="public" layout-offset-in-bits="0">
    <var-decl name="size" type-id="9c313c2d" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="64">
    <var-decl name="tolerance" type-id="a0eb0f08" visibility="default" />
   </data-member>
  </class-decl>
  <class-decl name="topocad_mesh" is-struct="yes" id="227efe39" is-declaration-only="yes" />
  <class-decl name="topocad_mesh_info" size-in-bits="896" is-struct="yes" visibility="default" id="2819628a">
   <data-member access="public" layout-offset-in-bits="0">
    <var-decl name="size" type-id="9c313c2d" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="64">
    <var-decl name="vertices" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="128">
    <var-decl name="triangles" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="192">
    <var-decl name="bodies" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="256">
    <var-decl name="cavities" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="320">
    <var-decl name="volume" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="384">
    <var-decl name="area" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="448">
    <var-decl name="low" type-id="ea00fd49" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="640">
    <var-decl name="high" type-id="ea00fd49" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="832">
    <var-decl name="unit" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="864">
    <var-decl name="reserved" type-id="3ff5601b" visibility="default" />
   </data-member>
  </class-decl>
  <class-decl name="topocad_node_image" is-struct="yes" id="9c557922" is-declaration-only="yes" />
  <class-decl name="topocad_node_image_info" size-in-bits="576" is-struct="yes" visibility="default" id="9ac6dd63">
   <data-member access="public" layout-offset-in-bits="0">
    <var-decl name="size" type-id="9c313c2d" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="64">
    <var-decl name="nodes" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="128">
    <var-decl name="solid_nodes" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="192">
    <var-decl name="threshold" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="256">
    <var-decl name="target_volume" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="320">
    <var-decl name="volume" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="384">
    <var-decl name="offset" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="448">
    <var-decl name="specks_removed" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="512">
    <var-decl name="speck_volume" type-id="a0eb0f08" visibility="default" />
   </data-member>
  </class-decl>
  <class-decl name="topocad_palette_definition" size-in-bits="448" is-struct="yes" visibility="default" id="616f679d">
   <data-member access="public" layout-offset-in-bits="0">
    <var-decl name="size" type-id="9c313c2d" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="64">
    <var-decl name="primary_count" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="128">
    <var-decl name="mixture_count" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="192">
    <var-decl name="names" type-id="13956559" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="256">
    <var-decl name="properties" type-id="cf58a850" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="320">
    <var-decl name="mixtures" type-id="cf58a850" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="384">
    <var-decl name="colours" type-id="a6798dcc" visibility="default" />
   </data-member>
  </class-decl>
  <class-decl name="topocad_palette" is-struct="yes" id="14d99bc3" is-declaration-only="yes" />
  <class-decl name="topocad_part" is-struct="yes" id="1dd10e31" is-declaration-only="yes" />
  <class-decl name="topocad_part_base" size-in-bits="512" is-struct="yes" visibility="default" id="c9603a87">
   <data-member access="public" layout-offset-in-bits="0">
    <var-decl name="size" type-id="9c313c2d" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="64">
    <var-decl name="name" type-id="80f4b756" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="128">
    <var-decl name="solid" type-id="ab0d1b58" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="192">
    <var-decl name="mid_surface" type-id="33636dd3" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="256">
    <var-decl name="mid_surface_count" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="320">
    <var-decl name="sheet" type-id="f678b25a" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="384">
    <var-decl name="thickness" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="448">
    <var-decl name="side" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="480">
    <var-decl name="segments" type-id="3ff5601b" visibility="default" />
   </data-member>
  </class-decl>
  <class-decl name="topocad_part_builder" is-struct="yes" id="f19e90a5" is-declaration-only="yes" />
  <class-decl name="topocad_part_feature" size-in-bits="1280" is-struct="yes" visibility="default" id="730501ec">
   <data-member access="public" layout-offset-in-bits="0">
    <var-decl name="size" type-id="9c313c2d" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="64">
    <var-decl name="name" type-id="80f4b756" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="128">
    <var-decl name="type" type-id="80f4b756" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="192">
    <var-decl name="parents" type-id="505bed1a" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="256">
    <var-decl name="parent_count" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="320">
    <var-decl name="origin" type-id="ea00fd49" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="512">
    <var-decl name="axis" type-id="ea00fd49" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="704">
    <var-decl name="x_direction" type-id="ea00fd49" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="896">
    <var-decl name="parameter_names" type-id="13956559" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="960">
    <var-decl name="parameter_values" type-id="a6370261" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="1024">
    <var-decl name="parameter_count" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="1088">
    <var-decl name="profile" type-id="a857f370" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="1152">
    <var-decl name="path" type-id="cf58a850" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="1216">
    <var-decl name="shape" type-id="ab0d1b58" visibility="default" />
   </data-member>
  </class-decl>
  <class-decl name="topocad_part_info" size-in-bits="192" is-struct="yes" visibility="default" id="804c8bb2">
   <data-member access="public" layout-offset-in-bits="0">
    <var-decl name="size" type-id="9c313c2d" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="64">
    <var-decl name="features" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="128">
    <var-decl name="unit" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="160">
    <var-decl name="has_mid_surface" type-id="3ff5601b" visibility="default" />
   </data-member>
  </class-decl>
  <class-decl name="topocad_part_model" size-in-bits="512" is-struct="yes" visibility="default" id="69e00827">
   <data-member access="public" layout-offset-in-bits="0">
    <var-decl name="size" type-id="9c313c2d" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="64">
    <var-decl name="shape" type-id="ab0d1b58" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="128">
    <var-decl name="role" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="160">
    <var-decl name="reserved" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="192">
    <var-decl name="min_mesh_size" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="256">
    <var-decl name="max_mesh_size" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="320">
    <var-decl name="thickness" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="384">
    <var-decl name="diameter" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="448">
    <var-decl name="bore" type-id="a0eb0f08" visibility="default" />
   </data-member>
  </class-decl>
  <class-decl name="topocad_part_type" size-in-bits="512" is-struct="yes" visibility="default" id="3de70b8a">
   <data-member access="public" layout-offset-in-bits="0">
    <var-decl name="size" type-id="9c313c2d" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="64">
    <var-decl name="name" type-id="80f4b756" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="128">
    <var-decl name="is_cut" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="160">
    <var-decl name="reserved" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="192">
    <var-decl name="parameter_names" type-id="13956559" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="256">
    <var-decl name="parameter_defaults" type-id="a6370261" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="320">
    <var-decl name="parameter_count" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="384">
    <var-decl name="build" type-id="96807ca8" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="448">
    <var-decl name="user" type-id="eaa32e2f" visibility="default" />
   </data-member>
  </class-decl>
  <class-decl name="topocad_raster" is-struct="yes" id="fc57b439" is-declaration-only="yes" />
  <class-decl name="topocad_raster_info" size-in-bits="512" is-struct="yes" visibility="default" id="eca6048a">
   <data-member access="public" layout-offset-in-bits="0">
    <var-decl name="size" type-id="9c313c2d" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="64">
    <var-decl name="shape" type-id="e9ef7fc0" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="256">
    <var-decl name="entities" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="320">
    <var-decl name="spacing" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="384">
    <var-decl name="cutoff" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="448">
    <var-decl name="level" type-id="a0eb0f08" visibility="default" />
   </data-member>
  </class-decl>
  <class-decl name="topocad_read_options" size-in-bits="256" is-struct="yes" visibility="default" id="9dec1475">
   <data-member access="public" layout-offset-in-bits="0">
    <var-decl name="size" type-id="9c313c2d" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="64">
    <var-decl name="unit" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="96">
    <var-decl name="reserved" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="128">
    <var-decl name="layer" type-id="80f4b756" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="192">
    <var-decl name="gap" type-id="a0eb0f08" visibility="default" />
   </data-member>
  </class-decl>
  <class-decl name="topocad_shape_definition" size-in-bits="1856" is-struct="yes" visibility="default" id="4f9345f3">
   <data-member access="public" layout-offset-in-bits="0">
    <var-decl name="size" type-id="9c313c2d" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="64">
    <var-decl name="kind" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="96">
    <var-decl name="unit" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="128">
    <var-decl name="origin" type-id="ea00fd49" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="320">
    <var-decl name="axis" type-id="ea00fd49" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="512">
    <var-decl name="x_direction" type-id="ea00fd49" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="704">
    <var-decl name="scale" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="768">
    <var-decl name="extents" type-id="ea00fd49" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="960">
    <var-decl name="radius" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="1024">
    <var-decl name="top_radius" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="1088">
    <var-decl name="tube_radius" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="1152">
    <var-decl name="height" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="1216">
    <var-decl name="draft" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="1280">
    <var-decl name="angle" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="1344">
    <var-decl name="bend_radius" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="1408">
    <var-decl name="segments" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="1440">
    <var-decl name="is_sheet" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="1472">
    <var-decl name="profile" type-id="a857f370" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="1536">
    <var-decl name="path" type-id="cf58a850" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="1600">
    <var-decl name="mesh" type-id="0818d166" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="1664">
    <var-decl name="brep" type-id="3b0f207a" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="1728">
    <var-decl name="operands" type-id="33636dd3" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="1792">
    <var-decl name="operand_count" type-id="9da381c4" visibility="default" />
   </data-member>
  </class-decl>
  <class-decl name="topocad_shape" is-struct="yes" id="91ca6349" is-declaration-only="yes" />
  <class-decl name="topocad_shape_info" size-in-bits="512" is-struct="yes" visibility="default" id="1442bd9a">
   <data-member access="public" layout-offset-in-bits="0">
    <var-decl name="size" type-id="9c313c2d" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="64">
    <var-decl name="dimension" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="96">
    <var-decl name="unit" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="128">
    <var-decl name="low" type-id="ea00fd49" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="320">
    <var-decl name="high" type-id="ea00fd49" visibility="default" />
   </data-member>
  </class-decl>
  <class-decl name="topocad_sheet" is-struct="yes" id="dcdd3cc7" is-declaration-only="yes" />
  <class-decl name="topocad_sheet_info" size-in-bits="384" is-struct="yes" visibility="default" id="1c7dc374">
   <data-member access="public" layout-offset-in-bits="0">
    <var-decl name="size" type-id="9c313c2d" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="64">
    <var-decl name="operations" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="128">
    <var-decl name="faces" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="192">
    <var-decl name="free_edges" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="256">
    <var-decl name="unit" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="288">
    <var-decl name="reserved" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="320">
    <var-decl name="area" type-id="a0eb0f08" visibility="default" />
   </data-member>
  </class-decl>
  <class-decl name="topocad_sheet_operation" size-in-bits="1088" is-struct="yes" visibility="default" id="f3f8e871">
   <data-member access="public" layout-offset-in-bits="0">
    <var-decl name="size" type-id="9c313c2d" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="64">
    <var-decl name="kind" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="96">
    <var-decl name="is_whole_border" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="128">
    <var-decl name="origin" type-id="ea00fd49" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="320">
    <var-decl name="axis" type-id="ea00fd49" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="512">
    <var-decl name="x_direction" type-id="ea00fd49" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="704">
    <var-decl name="length" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="768">
    <var-decl name="angle" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="832">
    <var-decl name="draft" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="896">
    <var-decl name="radius" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="960">
    <var-decl name="profile" type-id="a857f370" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="1024">
    <var-decl name="picks" type-id="cf58a850" visibility="default" />
   </data-member>
  </class-decl>
  <class-decl name="topocad_threshold_options" size-in-bits="256" is-struct="yes" visibility="default" id="19b09df6">
   <data-member access="public" layout-offset-in-bits="0">
    <var-decl name="size" type-id="9c313c2d" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="64">
    <var-decl name="volume_fraction" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="128">
    <var-decl name="threshold" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="192">
    <var-decl name="method" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="224">
    <var-decl name="reserved" type-id="3ff5601b" visibility="default" />
   </data-member>
  </class-decl>
  <class-decl name="topocad_write_options" size-in-bits="384" is-struct="yes" visibility="default" id="5751f28a">
   <data-member access="public" layout-offset-in-bits="0">
    <var-decl name="size" type-id="9c313c2d" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="64">
    <var-decl name="name" type-id="80f4b756" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="128">
    <var-decl name="backdrop" type-id="ddecbda3" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="192">
    <var-decl name="face_colours" type-id="a6798dcc" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="256">
    <var-decl name="face_colour_count" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="320">
    <var-decl name="is_quadratic" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="352">
    <var-decl name="reserved" type-id="3ff5601b" visibility="default" />
   </data-member>
  </class-decl>
  <array-type-def dimensions="1" type-id="9da381c4" size-in-bits="192" id="e9ef7fc0">
   <subrange length="3" type-id="f0981eeb" id="56f209d2" />
  </array-type-def>
  <pointer-type-def type-id="922df12b" size-in-bits="64" id="1f526493" />
  <array-type-def dimensions="1" type-id="a0eb0f08" size-in-bits="192" id="ea00fd49">
   <subrange length="3" type-id="f0981eeb" id="56f209d2" />
  </array-type-def>
  <pointer-type-def type-id="391070df" size-in-bits="64" id="c9e1d1af" />
  <pointer-type-def type-id="48b0d5b8" size-in-bits="64" id="006034d6" />
  <pointer-type-def type-id="b99c00c9" size-in-bits="64" id="13956559" />
  <pointer-type-def type-id="4a46d4d6" size-in-bits="64" id="e98148b4" />
  <pointer-type-def type-id="3b757b4a" size-in-bits="64" id="0bc7c9b4" />
  <pointer-type-def type-id="65c9a2a8" size-in-bits="64" id="1f6ac5aa" />
  <pointer-type-def type-id="b4e36c36" size-in-bits="64" id="de033014" />
  <pointer-type-def type-id="e29af3d2" size-in-bits="64" id="149a5714" />
  <pointer-type-def type-id="e47fc441" size-in-bits="64" id="20223471" />
  <array-type-def dimensions="1" type-id="a0eb0f08" size-in-bits="128" id="a60463d4">
   <subrange length="2" type-id="f0981eeb" id="52efc4ef" />
  </array-type-def>
  <type-decl name="unsigned char" size-in-bits="8" id="002ac4a6" />
  <array-type-def dimensions="1" type-id="9da381c4" size-in-bits="384" id="2de31ed9">
   <subrange length="6" type-id="f0981eeb" id="52fa524b" />
  </array-type-def>
  <pointer-type-def type-id="b9930aae" size-in-bits="64" id="a6798dcc" />
  <pointer-type-def type-id="7aadb276" size-in-bits="64" id="96807ca8" />
  <qualified-type-def type-id="3ff5601b" const="yes" id="922df12b" />
  <qualified-type-def type-id="68fa2a94" const="yes" id="391070df" />
  <qualified-type-def type-id="ddecbda3" const="yes" id="48b0d5b8" />
  <qualified-type-def type-id="80f4b756" const="yes" id="b99c00c9" />
  <qualified-type-def type-id="956a07a6" const="yes" id="4a46d4d6" />
  <function-type size-in-bits="64" id="3b757b4a">
   <parameter type-id="eaa32e2f" />
   <parameter type-id="9c313c2d" />
   <return type-id="eaa32e2f" />
  </function-type>
  <function-type size-in-bits="64" id="65c9a2a8">
   <parameter type-id="eaa32e2f" />
   <parameter type-id="eaa32e2f" />
   <parameter type-id="9c313c2d" />
   <return type-id="48b5725f" />
  </function-type>
  <qualified-type-def type-id="07156dc6" const="yes" id="b4e36c36" />
  <function-type size-in-bits="64" id="e29af3d2">
   <parameter type-id="eaa32e2f" />
   <parameter type-id="a6370261" />
   <parameter type-id="9da381c4" />
   <parameter type-id="9da381c4" />
   <parameter type-id="a6370261" />
   <parameter type-id="9da381c4" />
   <parameter type-id="7408d286" />
   <parameter type-id="9da381c4" />
   <return type-id="3ff5601b" />
  </function-type>
  <qualified-type-def type-id="2e56b84e" const="yes" id="e47fc441" />
  <qualified-type-def type-id="8f92235e" const="yes" id="b9930aae" />
  <function-type size-in-bits="64" id="7aadb276">
   <parameter type-id="eaa32e2f" />
   <parameter type-id="5d2a502f" />
   <parameter type-id="4a3c02d8" />
   <parameter type-id="b0278d55" />
   <return type-id="69c8de63" />
  </function-type>
  <pointer-type-def type-id="98f717b6" size-in-bits="64" id="68fa2a94" />
  <typedef-decl name="topocad_morphology_step" type-id="5aebeced" id="07156dc6" />
  <typedef-decl name="uint32_t" type-id="62f1140c" id="8f92235e" />
  <pointer-type-def type-id="56b718e2" size-in-bits="64" id="4a3c02d8" />
  <qualified-type-def type-id="9754cc26" const="yes" id="98f717b6" />
  <class-decl name="topocad_morphology_step" size-in-bits="64" is-struct="yes" visibility="default" id="5aebeced">
   <data-member access="public" layout-offset-in-bits="0">
    <var-decl name="operation" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="32">
    <var-decl name="passes" type-id="3ff5601b" visibility="default" />
   </data-member>
  </class-decl>
  <typedef-decl name="__uint32_t" type-id="f0981eec" id="62f1140c" />
  <qualified-type-def type-id="23f1ae52" const="yes" id="56b718e2" />
  <type-decl name="unsigned int" size-in-bits="32" id="f0981eec" />
  <typedef-decl name="topocad_part_request" type-id="e3c1ed07" id="23f1ae52" />
  <class-decl name="topocad_part_request" size-in-bits="320" is-struct="yes" visibility="default" id="e3c1ed07">
   <data-member access="public" layout-offset-in-bits="0">
    <var-decl name="size" type-id="9c313c2d" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="64">
    <var-decl name="feature" type-id="1312ff05" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="128">
    <var-decl name="values" type-id="a6370261" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="192">
    <var-decl name="reach" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="256">
    <var-decl name="unit" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="288">
    <var-decl name="segments" type-id="3ff5601b" visibility="default" />
   </data-member>
  </class-decl>
 </abi-instr>
</abi-corpus>
