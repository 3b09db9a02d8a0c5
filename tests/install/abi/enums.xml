<abi-corpus version="2.1">
 <elf-variable-symbols>
  <elf-symbol name="topocad_axis_value" size="4" type="object-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_cell_type_value" size="4" type="object-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_composition_kind_value" size="4" type="object-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_convexity_value" size="4" type="object-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_edge_kind_value" size="4" type="object-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_entity_kind_value" size="4" type="object-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_euler_operator_value" size="4" type="object-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_falloff_value" size="4" type="object-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_feature_class_value" size="4" type="object-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_feature_kind_value" size="4" type="object-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_geometry_value" size="4" type="object-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_grading_value" size="4" type="object-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_hobject_kind_value" size="4" type="object-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_location_value" size="4" type="object-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_method_value" size="4" type="object-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_morphology_value" size="4" type="object-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_order_value" size="4" type="object-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_outcome_value" size="4" type="object-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_outside_value" size="4" type="object-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_part_role_value" size="4" type="object-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_property_value" size="4" type="object-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_rule_value" size="4" type="object-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_shape_kind_value" size="4" type="object-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_sheet_operation_kind_value" size="4" type="object-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_sheet_side_value" size="4" type="object-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_side_value" size="4" type="object-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_status_code_value" size="4" type="object-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_topology_value" size="4" type="object-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_type_value" size="4" type="object-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_unit_value" size="4" type="object-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
 </elf-variable-symbols>
 <abi-instr address-size="64" path="public" language="LANG_C11">
  <var-decl name="topocad_axis_value" type-id="08fea33c" mangled-name="topocad_axis_value" visibility="default" elf-symbol-id="topocad_axis_value" />
  <var-decl name="topocad_cell_type_value" type-id="737ffc56" mangled-name="topocad_cell_type_value" visibility="default" elf-symbol-id="topocad_cell_type_value" />
  <var-decl name="topocad_composition_kind_value" type-id="f6567a3c" mangled-name="topocad_composition_kind_value" visibility="default" elf-symbol-id="topocad_composition_kind_value" />
  <var-decl name="topocad_convexity_value" type-id="c5504702" mangled-name="topocad_convexity_value" visibility="default" elf-symbol-id="topocad_convexity_value" />
  <var-decl name="topocad_edge_kind_value" type-id="17ef375f" mangled-name="topocad_edge_kind_value" visibility="default" elf-symbol-id="topocad_edge_kind_value" />
  <var-decl name="topocad_entity_kind_value" type-id="fcc8c55d" mangled-name="topocad_entity_kind_value" visibility="default" elf-symbol-id="topocad_entity_kind_value" />
  <var-decl name="topocad_euler_operator_value" type-id="7a362e9f" mangled-name="topocad_euler_operator_value" visibility="default" elf-symbol-id="topocad_euler_operator_value" />
  <var-decl name="topocad_falloff_value" type-id="2e5e6ead" mangled-name="topocad_falloff_value" visibility="default" elf-symbol-id="topocad_falloff_value" />
  <var-decl name="topocad_feature_class_value" type-id="66463a9e" mangled-name="topocad_feature_class_value" visibility="default" elf-symbol-id="topocad_feature_class_value" />
  <var-decl name="topocad_feature_kind_value" type-id="f40d57b0" mangled-name="topocad_feature_kind_value" visibility="default" elf-symbol-id="topocad_feature_kind_value" />
  <var-decl name="topocad_geometry_value" type-id="393ccda9" mangled-name="topocad_geometry_value" visibility="default" elf-symbol-id="topocad_geometry_value" />
  <var-decl name="topocad_grading_value" type-id="00231edf" mangled-name="topocad_grading_value" visibility="default" elf-symbol-id="topocad_grading_value" />
  <var-decl name="topocad_hobject_kind_value" type-id="4d4193c7" mangled-name="topocad_hobject_kind_value" visibility="default" elf-symbol-id="topocad_hobject_kind_value" />
  <var-decl name="topocad_location_value" type-id="9b54059e" mangled-name="topocad_location_value" visibility="default" elf-symbol-id="topocad_location_value" />
  <var-decl name="topocad_method_value" type-id="cad7e5e8" mangled-name="topocad_method_value" visibility="default" elf-symbol-id="topocad_method_value" />
  <var-decl name="topocad_morphology_value" type-id="169b36ef" mangled-name="topocad_morphology_value" visibility="default" elf-symbol-id="topocad_morphology_value" />
  <var-decl name="topocad_order_value" type-id="eeb4dddf" mangled-name="topocad_order_value" visibility="default" elf-symbol-id="topocad_order_value" />
  <var-decl name="topocad_outcome_value" type-id="642ae05b" mangled-name="topocad_outcome_value" visibility="default" elf-symbol-id="topocad_outcome_value" />
  <var-decl name="topocad_outside_value" type-id="97124ddc" mangled-name="topocad_outside_value" visibility="default" elf-symbol-id="topocad_outside_value" />
  <var-decl name="topocad_part_role_value" type-id="7cdf4dc5" mangled-name="topocad_part_role_value" visibility="default" elf-symbol-id="topocad_part_role_value" />
  <var-decl name="topocad_property_value" type-id="2e5dce30" mangled-name="topocad_property_value" visibility="default" elf-symbol-id="topocad_property_value" />
  <var-decl name="topocad_rule_value" type-id="87f7be2b" mangled-name="topocad_rule_value" visibility="default" elf-symbol-id="topocad_rule_value" />
  <var-decl name="topocad_shape_kind_value" type-id="9d8f7a89" mangled-name="topocad_shape_kind_value" visibility="default" elf-symbol-id="topocad_shape_kind_value" />
  <var-decl name="topocad_sheet_operation_kind_value" type-id="78112d29" mangled-name="topocad_sheet_operation_kind_value" visibility="default" elf-symbol-id="topocad_sheet_operation_kind_value" />
  <var-decl name="topocad_sheet_side_value" type-id="d90e9706" mangled-name="topocad_sheet_side_value" visibility="default" elf-symbol-id="topocad_sheet_side_value" />
  <var-decl name="topocad_side_value" type-id="7354b4f6" mangled-name="topocad_side_value" visibility="default" elf-symbol-id="topocad_side_value" />
  <var-decl name="topocad_status_code_value" type-id="ff7dba3d" mangled-name="topocad_status_code_value" visibility="default" elf-symbol-id="topocad_status_code_value" />
  <var-decl name="topocad_topology_value" type-id="51e0b1dc" mangled-name="topocad_topology_value" visibility="default" elf-symbol-id="topocad_topology_value" />
  <var-decl name="topocad_type_value" type-id="ccd3a4c5" mangled-name="topocad_type_value" visibility="default" elf-symbol-id="topocad_type_value" />
  <var-decl name="topocad_unit_value" type-id="e98d0fef" mangled-name="topocad_unit_value" visibility="default" elf-symbol-id="topocad_unit_value" />
  <enum-decl name="topocad_axis" id="08fea33c">
   <underlying-type type-id="9cac1fee" />
   <enumerator name="TOPOCAD_AXIS_X" value="0" />
   <enumerator name="TOPOCAD_AXIS_Y" value="1" />
   <enumerator name="TOPOCAD_AXIS_Z" value="2" />
  </enum-decl>
  <enum-decl name="topocad_cell_type" id="737ffc56">
   <underlying-type type-id="9cac1fee" />
   <enumerator name="TOPOCAD_CELL_TRIANGLE" value="5" />
   <enumerator name="TOPOCAD_CELL_POLYGON" value="7" />
   <enumerator name="TOPOCAD_CELL_PIXEL" value="8" />
   <enumerator name="TOPOCAD_CELL_QUAD" value="9" />
   <enumerator name="TOPOCAD_CELL_TETRAHEDRON" value="10" />
   <enumerator name="TOPOCAD_CELL_VOXEL" value="11" />
   <enumerator name="TOPOCAD_CELL_HEXAHEDRON" value="12" />
   <enumerator name="TOPOCAD_CELL_WEDGE" value="13" />
   <enumerator name="TOPOCAD_CELL_PYRAMID" value="14" />
  </enum-decl>
  <enum-decl name="topocad_composition_kind" id="f6567a3c">
   <underlying-type type-id="9cac1fee" />
   <enumerator name="TOPOCAD_COMPOSITION_CONSTANT" value="0" />
   <enumerator name="TOPOCAD_COMPOSITION_CARTESIAN" value="1" />
   <enumerator name="TOPOCAD_COMPOSITION_CYLINDRICAL" value="2" />
   <enumerator name="TOPOCAD_COMPOSITION_SPHERICAL" value="3" />
   <enumerator name="TOPOCAD_COMPOSITION_DISTANCE" value="4" />
   <enumerator name="TOPOCAD_COMPOSITION_BLEND" value="5" />
   <enumerator name="TOPOCAD_COMPOSITION_FIELD" value="6" />
   <enumerator name="TOPOCAD_COMPOSITION_SWEEP" value="7" />
  </enum-decl>
  <enum-decl name="topocad_convexity" id="c5504702">
   <underlying-type type-id="9cac1fee" />
   <enumerator name="TOPOCAD_CONVEXITY_CONCAVE" value="-1" />
   <enumerator name="TOPOCAD_CONVEXITY_SMOOTH" value="0" />
   <enumerator name="TOPOCAD_CONVEXITY_CONVEX" value="1" />
  </enum-decl>
  <enum-decl name="topocad_edge_kind" id="17ef375f">
   <underlying-type type-id="9cac1fee" />
   <enumerator name="TOPOCAD_EDGE_ARC" value="0" />
   <enumerator name="TOPOCAD_EDGE_ELLIPSE" value="1" />
   <enumerator name="TOPOCAD_EDGE_SPLINE" value="2" />
  </enum-decl>
  <enum-decl name="topocad_entity_kind" id="fcc8c55d">
   <underlying-type type-id="9cac1fee" />
   <enumerator name="TOPOCAD_ENTITY_BOUNDARY" value="0" />
   <enumerator name="TOPOCAD_ENTITY_SHELL" value="1" />
   <enumerator name="TOPOCAD_ENTITY_FACE" value="2" />
   <enumerator name="TOPOCAD_ENTITY_EDGE" value="3" />
   <enumerator name="TOPOCAD_ENTITY_VERTEX" value="4" />
  </enum-decl>
  <enum-decl name="topocad_euler_operator" id="7a362e9f">
   <underlying-type type-id="9cac1fee" />
   <enumerator name="TOPOCAD_EULER_KFR" value="0" />
   <enumerator name="TOPOCAD_EULER_MFR" value="1" />
   <enumerator name="TOPOCAD_EULER_KFMC" value="2" />
   <enumerator name="TOPOCAD_EULER_MFKC" value="3" />
   <enumerator name="TOPOCAD_EULER_KEV" value="4" />
   <enumerator name="TOPOCAD_EULER_MEV" value="5" />
   <enumerator name="TOPOCAD_EULER_KEC" value="6" />
   <enumerator name="TOPOCAD_EULER_MEC" value="7" />
   <enumerator name="TOPOCAD_EULER_KEMS" value="8" />
   <enumerator name="TOPOCAD_EULER_MEKS" value="9" />
   <enumerator name="TOPOCAD_EULER_KVS" value="10" />
   <enumerator name="TOPOCAD_EULER_MVS" value="11" />
  </enum-decl>
  <enum-decl name="topocad_falloff" id="2e5e6ead">
   <underlying-type type-id="9cac1fee" />
   <enumerator name="TOPOCAD_FALLOFF_LINEAR" value="0" />
   <enumerator name="TOPOCAD_FALLOFF_SMOOTH" value="1" />
  </enum-decl>
  <enum-decl name="topocad_feature_class" id="66463a9e">
   <underlying-type type-id="9cac1fee" />
   <enumerator name="TOPOCAD_CLASS_CHAMFER" value="0" />
   <enumerator name="TOPOCAD_CLASS_THROUGH_HOLE" value="1" />
   <enumerator name="TOPOCAD_CLASS_TRIANGULAR_PASSAGE" value="2" />
   <enumerator name="TOPOCAD_CLASS_RECTANGULAR_PASSAGE" value="3" />
   <enumerator name="TOPOCAD_CLASS_6SIDES_PASSAGE" value="4" />
   <enumerator name="TOPOCAD_CLASS_TRIANGULAR_THROUGH_SLOT" value="5" />
   <enumerator name="TOPOCAD_CLASS_RECTANGULAR_THROUGH_SLOT" value="6" />
   <enumerator name="TOPOCAD_CLASS_CIRCULAR_THROUGH_SLOT" value="7" />
   <enumerator name="TOPOCAD_CLASS_RECTANGULAR_THROUGH_STEP" value="8" />
   <enumerator name="TOPOCAD_CLASS_2SIDES_THROUGH_STEP" value="9" />
   <enumerator name="TOPOCAD_CLASS_SLANTED_THROUGH_STEP" value="10" />
   <enumerator name="TOPOCAD_CLASS_ORING" value="11" />
   <enumerator name="TOPOCAD_CLASS_BLIND_HOLE" value="12" />
   <enumerator name="TOPOCAD_CLASS_TRIANGULAR_POCKET" value="13" />
   <enumerator name="TOPOCAD_CLASS_RECTANGULAR_POCKET" value="14" />
   <enumerator name="TOPOCAD_CLASS_6SIDES_POCKET" value="15" />
   <enumerator name="TOPOCAD_CLASS_CIRCULAR_END_POCKET" value="16" />
   <enumerator name="TOPOCAD_CLASS_RECTANGULAR_BLIND_SLOT" value="17" />
   <enumerator name="TOPOCAD_CLASS_V_CIRCULAR_END_BLIND_SLOT" value="18" />
   <enumerator name="TOPOCAD_CLASS_H_CIRCULAR_END_BLIND_SLOT" value="19" />
   <enumerator name="TOPOCAD_CLASS_TRIANGULAR_BLIND_STEP" value="20" />
   <enumerator name="TOPOCAD_CLASS_CIRCULAR_BLIND_STEP" value="21" />
   <enumerator name="TOPOCAD_CLASS_RECTANGULAR_BLIND_STEP" value="22" />
   <enumerator name="TOPOCAD_CLASS_ROUND" value="23" />
   <enumerator name="TOPOCAD_CLASS_STOCK" value="24" />
   <enumerator name="TOPOCAD_CLASS_BOSS" value="25" />
  </enum-decl>
  <enum-decl name="topocad_feature_kind" id="f40d57b0">
   <underlying-type type-id="9cac1fee" />
   <enumerator name="TOPOCAD_FEATURE_POCKET" value="0" />
   <enumerator name="TOPOCAD_FEATURE_BOSS" value="1" />
   <enumerator name="TOPOCAD_FEATURE_BLIND_HOLE" value="2" />
   <enumerator name="TOPOCAD_FEATURE_THROUGH_HOLE" value="3" />
   <enumerator name="TOPOCAD_FEATURE_SLOT" value="4" />
   <enumerator name="TOPOCAD_FEATURE_BLIND_SLOT" value="5" />
   <enumerator name="TOPOCAD_FEATURE_STEP" value="6" />
   <enumerator name="TOPOCAD_FEATURE_CORNER_STEP" value="7" />
   <enumerator name="TOPOCAD_FEATURE_TRANSITION" value="8" />
  </enum-decl>
  <enum-decl name="topocad_geometry" id="393ccda9">
   <underlying-type type-id="9cac1fee" />
   <enumerator name="TOPOCAD_GEOMETRY_CIRCLE" value="0" />
   <enumerator name="TOPOCAD_GEOMETRY_ELLIPSE" value="1" />
   <enumerator name="TOPOCAD_GEOMETRY_SPLINE_CURVE" value="2" />
   <enumerator name="TOPOCAD_GEOMETRY_PLANE" value="3" />
   <enumerator name="TOPOCAD_GEOMETRY_CYLINDER" value="4" />
   <enumerator name="TOPOCAD_GEOMETRY_CONE" value="5" />
   <enumerator name="TOPOCAD_GEOMETRY_SPHERE" value="6" />
   <enumerator name="TOPOCAD_GEOMETRY_TORUS" value="7" />
   <enumerator name="TOPOCAD_GEOMETRY_SPLINE_SURFACE" value="8" />
  </enum-decl>
  <enum-decl name="topocad_grading" id="00231edf">
   <underlying-type type-id="9cac1fee" />
   <enumerator name="TOPOCAD_GRADING_DIRECT" value="0" />
   <enumerator name="TOPOCAD_GRADING_LAYERED" value="1" />
   <enumerator name="TOPOCAD_GRADING_LINEAR" value="2" />
   <enumerator name="TOPOCAD_GRADING_POWER" value="3" />
   <enumerator name="TOPOCAD_GRADING_TABLE" value="4" />
   <enumerator name="TOPOCAD_GRADING_FORMULA" value="5" />
   <enumerator name="TOPOCAD_GRADING_CALLBACK" value="6" />
  </enum-decl>
  <enum-decl name="topocad_hobject_kind" id="4d4193c7">
   <underlying-type type-id="9cac1fee" />
   <enumerator name="TOPOCAD_HOBJECT_PRIMITIVE" value="0" />
   <enumerator name="TOPOCAD_HOBJECT_UNION" value="1" />
   <enumerator name="TOPOCAD_HOBJECT_INTERSECTION" value="2" />
   <enumerator name="TOPOCAD_HOBJECT_DIFFERENCE" value="3" />
   <enumerator name="TOPOCAD_HOBJECT_PARTITION" value="4" />
   <enumerator name="TOPOCAD_HOBJECT_JOIN" value="5" />
   <enumerator name="TOPOCAD_HOBJECT_PLACED" value="6" />
  </enum-decl>
  <enum-decl name="topocad_location" id="9b54059e">
   <underlying-type type-id="9cac1fee" />
   <enumerator name="TOPOCAD_LOCATION_CELLS" value="0" />
   <enumerator name="TOPOCAD_LOCATION_NODES" value="1" />
  </enum-decl>
  <enum-decl name="topocad_method" id="cad7e5e8">
   <underlying-type type-id="9cac1fee" />
   <enumerator name="TOPOCAD_METHOD_DEFAULT" value="0" />
   <enumerator name="TOPOCAD_METHOD_PAPER" value="1" />
  </enum-decl>
  <enum-decl name="topocad_morphology" id="169b36ef">
   <underlying-type type-id="9cac1fee" />
   <enumerator name="TOPOCAD_MORPHOLOGY_ERODE" value="0" />
   <enumerator name="TOPOCAD_MORPHOLOGY_DILATE" value="1" />
   <enumerator name="TOPOCAD_MORPHOLOGY_OPEN" value="2" />
   <enumerator name="TOPOCAD_MORPHOLOGY_CLOSE" value="3" />
  </enum-decl>
  <enum-decl name="topocad_order" id="eeb4dddf">
   <underlying-type type-id="9cac1fee" />
   <enumerator name="TOPOCAD_ORDER_C" value="0" />
   <enumerator name="TOPOCAD_ORDER_FORTRAN" value="1" />
  </enum-decl>
  <enum-decl name="topocad_outcome" id="642ae05b">
   <underlying-type type-id="9cac1fee" />
   <enumerator name="TOPOCAD_OUTCOME_REMOVED" value="0" />
   <enumerator name="TOPOCAD_OUTCOME_PROTECTED" value="1" />
   <enumerator name="TOPOCAD_OUTCOME_TOO_LARGE" value="2" />
   <enumerator name="TOPOCAD_OUTCOME_DISCONNECTS" value="3" />
   <enumerator name="TOPOCAD_OUTCOME_CANNOT_CLOSE" value="4" />
   <enumerator name="TOPOCAD_OUTCOME_WOULD_CROSS" value="5" />
  </enum-decl>
  <enum-decl name="topocad_outside" id="97124ddc">
   <underlying-type type-id="9cac1fee" />
   <enumerator name="TOPOCAD_OUTSIDE_EMPTY" value="0" />
   <enumerator name="TOPOCAD_OUTSIDE_CONTINUED" value="1" />
  </enum-decl>
  <enum-decl name="topocad_part_role" id="7cdf4dc5">
   <underlying-type type-id="9cac1fee" />
   <enumerator name="TOPOCAD_PART_ROLE_SOLID" value="0" />
   <enumerator name="TOPOCAD_PART_ROLE_ABSTRACT" value="1" />
   <enumerator name="TOPOCAD_PART_ROLE_EXTENSION" value="2" />
  </enum-decl>
  <enum-decl name="topocad_property" id="2e5dce30">
   <underlying-type type-id="9cac1fee" />
   <enumerator name="TOPOCAD_PROPERTY_DENSITY" value="0" />
   <enumerator name="TOPOCAD_PROPERTY_YOUNGS_MODULUS" value="1" />
   <enumerator name="TOPOCAD_PROPERTY_POISSON_RATIO" value="2" />
   <enumerator name="TOPOCAD_PROPERTY_CONDUCTIVITY" value="3" />
   <enumerator name="TOPOCAD_PROPERTY_SPECIFIC_HEAT" value="4" />
   <enumerator name="TOPOCAD_PROPERTY_EXPANSION" value="5" />
  </enum-decl>
  <enum-decl name="topocad_rule" id="87f7be2b">
   <underlying-type type-id="9cac1fee" />
   <enumerator name="TOPOCAD_RULE_LINEAR" value="0" />
   <enumerator name="TOPOCAD_RULE_VOIGT" value="1" />
   <enumerator name="TOPOCAD_RULE_REUSS" value="2" />
   <enumerator name="TOPOCAD_RULE_HS_UPPER" value="3" />
   <enumerator name="TOPOCAD_RULE_HS_LOWER" value="4" />
  </enum-decl>
  <enum-decl name="topocad_shape_kind" id="9d8f7a89">
   <underlying-type type-id="9cac1fee" />
   <enumerator name="TOPOCAD_SHAPE_BOX" value="0" />
   <enumerator name="TOPOCAD_SHAPE_CYLINDER" value="1" />
   <enumerator name="TOPOCAD_SHAPE_CONE" value="2" />
   <enumerator name="TOPOCAD_SHAPE_SPHERE" value="3" />
   <enumerator name="TOPOCAD_SHAPE_TORUS" value="4" />
   <enumerator name="TOPOCAD_SHAPE_EXTRUSION" value="5" />
   <enumerator name="TOPOCAD_SHAPE_REVOLUTION" value="6" />
   <enumerator name="TOPOCAD_SHAPE_SWEEP" value="7" />
   <enumerator name="TOPOCAD_SHAPE_SHEET" value="8" />
   <enumerator name="TOPOCAD_SHAPE_WIRE" value="9" />
   <enumerator name="TOPOCAD_SHAPE_MESH" value="10" />
   <enumerator name="TOPOCAD_SHAPE_BREP" value="11" />
   <enumerator name="TOPOCAD_SHAPE_UNION" value="12" />
   <enumerator name="TOPOCAD_SHAPE_INTERSECTION" value="13" />
   <enumerator name="TOPOCAD_SHAPE_DIFFERENCE" value="14" />
  </enum-decl>
  <enum-decl name="topocad_sheet_operation_kind" id="78112d29">
   <underlying-type type-id="9cac1fee" />
   <enumerator name="TOPOCAD_SHEET_FACE" value="0" />
   <enumerator name="TOPOCAD_SHEET_PUNCH" value="1" />
   <enumerator name="TOPOCAD_SHEET_TRIM" value="2" />
   <enumerator name="TOPOCAD_SHEET_BEND" value="3" />
   <enumerator name="TOPOCAD_SHEET_SWEEP" value="4" />
   <enumerator name="TOPOCAD_SHEET_REVOLVE" value="5" />
   <enumerator name="TOPOCAD_SHEET_DRAW" value="6" />
   <enumerator name="TOPOCAD_SHEET_ROUND" value="7" />
  </enum-decl>
  <enum-decl name="topocad_sheet_side" id="d90e9706">
   <underlying-type type-id="9cac1fee" />
   <enumerator name="TOPOCAD_SHEET_SIDE_BOTH" value="0" />
   <enumerator name="TOPOCAD_SHEET_SIDE_INWARD" value="1" />
   <enumerator name="TOPOCAD_SHEET_SIDE_OUTWARD" value="2" />
  </enum-decl>
  <enum-decl name="topocad_side" id="7354b4f6">
   <underlying-type type-id="9cac1fee" />
   <enumerator name="TOPOCAD_SIDE_X_MIN" value="0" />
   <enumerator name="TOPOCAD_SIDE_X_MAX" value="1" />
   <enumerator name="TOPOCAD_SIDE_Y_MIN" value="2" />
   <enumerator name="TOPOCAD_SIDE_Y_MAX" value="3" />
   <enumerator name="TOPOCAD_SIDE_Z_MIN" value="4" />
   <enumerator name="TOPOCAD_SIDE_Z_MAX" value="5" />
  </enum-decl>
  <enum-decl name="topocad_status_code" id="ff7dba3d">
   <underlying-type type-id="9cac1fee" />
   <enumerator name="TOPOCAD_OK" value="0" />
   <enumerator name="TOPOCAD_ERROR_ARGUMENT" value="1" />
   <enumerator name="TOPOCAD_ERROR_DATA" value="2" />
   <enumerator name="TOPOCAD_ERROR_GEOMETRY" value="3" />
   <enumerator name="TOPOCAD_ERROR_FILE" value="4" />
   <enumerator name="TOPOCAD_ERROR_LIMIT" value="5" />
   <enumerator name="TOPOCAD_ERROR_MEMORY" value="6" />
   <enumerator name="TOPOCAD_ERROR_CANCELLED" value="7" />
  </enum-decl>
  <enum-decl name="topocad_topology" id="51e0b1dc">
   <underlying-type type-id="9cac1fee" />
   <enumerator name="TOPOCAD_TOPOLOGY_VERTEX" value="0" />
   <enumerator name="TOPOCAD_TOPOLOGY_EDGE" value="1" />
   <enumerator name="TOPOCAD_TOPOLOGY_LOOP" value="2" />
   <enumerator name="TOPOCAD_TOPOLOGY_FACE" value="3" />
   <enumerator name="TOPOCAD_TOPOLOGY_SHELL" value="4" />
   <enumerator name="TOPOCAD_TOPOLOGY_REGION" value="5" />
  </enum-decl>
  <enum-decl name="topocad_type" id="ccd3a4c5">
   <underlying-type type-id="9cac1fee" />
   <enumerator name="TOPOCAD_TYPE_FLOAT32" value="0" />
   <enumerator name="TOPOCAD_TYPE_FLOAT64" value="1" />
   <enumerator name="TOPOCAD_TYPE_INT32" value="2" />
   <enumerator name="TOPOCAD_TYPE_INT64" value="3" />
   <enumerator name="TOPOCAD_TYPE_UINT8" value="4" />
  </enum-decl>
  <enum-decl name="topocad_unit" id="e98d0fef">
   <underlying-type type-id="9cac1fee" />
   <enumerator name="TOPOCAD_UNIT_MILLIMETRE" value="0" />
   <enumerator name="TOPOCAD_UNIT_CENTIMETRE" value="1" />
   <enumerator name="TOPOCAD_UNIT_METRE" value="2" />
   <enumerator name="TOPOCAD_UNIT_MICROMETRE" value="3" />
   <enumerator name="TOPOCAD_UNIT_NANOMETRE" value="4" />
   <enumerator name="TOPOCAD_UNIT_INCH" value="5" />
   <enumerator name="TOPOCAD_UNIT_FOOT" value="6" />
  </enum-decl>
  <var-decl name="topocad_sheet_side_value" type-id="d90e9706" mangled-name="topocad_sheet_side_value" visibility="default" elf-symbol-id="topocad_sheet_side_value" />
  <type-decl name="unnamed-enum-underlying-type-32" is-anonymous="yes" size-in-bits="32" alignment-in-bits="32" id="9cac1fee" />
 </abi-instr>
</abi-corpus>
