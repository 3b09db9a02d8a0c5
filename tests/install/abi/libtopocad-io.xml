<abi-corpus version="2.1" soname="libtopocad-io.so.1">
 <elf-function-symbols>
  <elf-symbol name="topocad_analysis_mesh_write_picture" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_details_write_picture" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_field_read" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_field_read_options_init" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_hobject_read" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_hobject_read_options_init" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_hobject_write" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_hobject_write_options_init" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_hobject_write_slices" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_mesh_write_picture" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_part_read" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_part_read_options_init" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_part_write" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
  <elf-symbol name="topocad_picture_options_init" version="TOPOCAD_0.1" is-default-version="yes" type="func-type" binding="global-binding" visibility="default-visibility" is-defined="yes" />
 </elf-function-symbols>
 <abi-instr address-size="64" path="public" language="LANG_C11">
  <function-decl name="topocad_analysis_mesh_write_picture" mangled-name="topocad_analysis_mesh_write_picture" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_analysis_mesh_write_picture@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="1045154d" />
   <parameter type-id="80f4b756" />
   <parameter type-id="c423a93e" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_details_write_picture" mangled-name="topocad_details_write_picture" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_details_write_picture@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="60c0cbd9" />
   <parameter type-id="0818d166" />
   <parameter type-id="0818d166" />
   <parameter type-id="80f4b756" />
   <parameter type-id="c423a93e" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_field_read" mangled-name="topocad_field_read" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_field_read@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="80f4b756" />
   <parameter type-id="a711c455" />
   <parameter type-id="17f926dc" />
   <parameter type-id="463d683a" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_field_read_options_init" mangled-name="topocad_field_read_options_init" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_field_read_options_init@@TOPOCAD_0.1">
   <parameter type-id="db19f656" />
   <parameter type-id="9c313c2d" />
   <return type-id="48b5725f" />
  </function-decl>
  <function-decl name="topocad_hobject_read" mangled-name="topocad_hobject_read" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_hobject_read@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="80f4b756" />
   <parameter type-id="51ef3a26" />
   <parameter type-id="611760fb" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_hobject_read_options_init" mangled-name="topocad_hobject_read_options_init" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_hobject_read_options_init@@TOPOCAD_0.1">
   <parameter type-id="882b59a5" />
   <parameter type-id="9c313c2d" />
   <return type-id="48b5725f" />
  </function-decl>
  <function-decl name="topocad_hobject_write" mangled-name="topocad_hobject_write" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_hobject_write@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="2e56b84e" />
   <parameter type-id="80f4b756" />
   <parameter type-id="135d1f59" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_hobject_write_options_init" mangled-name="topocad_hobject_write_options_init" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_hobject_write_options_init@@TOPOCAD_0.1">
   <parameter type-id="c114d538" />
   <parameter type-id="9c313c2d" />
   <return type-id="48b5725f" />
  </function-decl>
  <function-decl name="topocad_hobject_write_slices" mangled-name="topocad_hobject_write_slices" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_hobject_write_slices@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="2e56b84e" />
   <parameter type-id="80f4b756" />
   <parameter type-id="135d1f59" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_mesh_write_picture" mangled-name="topocad_mesh_write_picture" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_mesh_write_picture@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="0818d166" />
   <parameter type-id="80f4b756" />
   <parameter type-id="c423a93e" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_part_read" mangled-name="topocad_part_read" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_part_read@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="80f4b756" />
   <parameter type-id="36efadee" />
   <parameter type-id="4e0c2f99" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_part_read_options_init" mangled-name="topocad_part_read_options_init" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_part_read_options_init@@TOPOCAD_0.1">
   <parameter type-id="bde467e3" />
   <parameter type-id="9c313c2d" />
   <return type-id="48b5725f" />
  </function-decl>
  <function-decl name="topocad_part_write" mangled-name="topocad_part_write" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_part_write@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="ee48bc06" />
   <parameter type-id="80f4b756" />
   <return type-id="69c8de63" />
  </function-decl>
  <function-decl name="topocad_picture_options_init" mangled-name="topocad_picture_options_init" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_picture_options_init@@TOPOCAD_0.1">
   <parameter type-id="749e21a7" />
   <parameter type-id="9c313c2d" />
   <return type-id="48b5725f" />
  </function-decl>
  <function-decl name="topocad_details_write_picture" mangled-name="topocad_details_write_picture" visibility="default" binding="global" size-in-bits="64" elf-symbol-id="topocad_details_write_picture@@TOPOCAD_0.1">
   <parameter type-id="5d2a502f" />
   <parameter type-id="60c0cbd9" />
   <parameter type-id="0818d166" />
   <parameter type-id="0818d166" />
   <parameter type-id="80f4b756" />
   <parameter type-id="c423a93e" />
   <return type-id="69c8de63" />
  </function-decl>
  <pointer-type-def type-id="deb15c28" size-in-bits="64" id="5d2a502f" />
  <pointer-type-def type-id="1f6859b5" size-in-bits="64" id="1045154d" />
  <pointer-type-def type-id="9b45d938" size-in-bits="64" id="80f4b756" />
  <pointer-type-def type-id="3253f0a0" size-in-bits="64" id="c423a93e" />
  <typedef-decl name="topocad_status" type-id="3ff5601b" id="69c8de63" />
  <pointer-type-def type-id="f01d1049" size-in-bits="64" id="60c0cbd9" />
  <pointer-type-def type-id="36cde0e8" size-in-bits="64" id="0818d166" />
  <pointer-type-def type-id="1cb4735d" size-in-bits="64" id="a711c455" />
  <pointer-type-def type-id="ec3cf71e" size-in-bits="64" id="17f926dc" />
  <pointer-type-def type-id="95d5bef3" size-in-bits="64" id="463d683a" />
  <pointer-type-def type-id="a40756ed" size-in-bits="64" id="db19f656" />
  <typedef-decl name="uint64_t" type-id="8910171f" id="9c313c2d" />
  <type-decl name="void" id="48b5725f" />
  <pointer-type-def type-id="74724d28" size-in-bits="64" id="51ef3a26" />
  <pointer-type-def type-id="0ede63d3" size-in-bits="64" id="611760fb" />
  <pointer-type-def type-id="9137e458" size-in-bits="64" id="882b59a5" />
  <pointer-type-def type-id="8cfe4f10" size-in-bits="64" id="2e56b84e" />
  <pointer-type-def type-id="fcf19ec9" size-in-bits="64" id="135d1f59" />
  <pointer-type-def type-id="f2482199" size-in-bits="64" id="c114d538" />
  <pointer-type-def type-id="30598730" size-in-bits="64" id="36efadee" />
  <pointer-type-def type-id="2c417589" size-in-bits="64" id="4e0c2f99" />
  <pointer-type-def type-id="a583e340" size-in-bits="64" id="bde467e3" />
  <pointer-type-def type-id="69a36f88" size-in-bits="64" id="ee48bc06" />
  <pointer-type-def type-id="96e50250" size-in-bits="64" id="749e21a7" />
  <typedef-decl name="topocad_context" type-id="60e4bd97" id="deb15c28" />
  <qualified-type-def type-id="d2c84345" const="yes" id="1f6859b5" />
  <qualified-type-def type-id="a84c031d" const="yes" id="9b45d938" />
  <qualified-type-def type-id="96e50250" const="yes" id="3253f0a0" />
  <typedef-decl name="int32_t" type-id="33f57a65" id="3ff5601b" />
  <qualified-type-def type-id="ff957a39" const="yes" id="f01d1049" />
  <qualified-type-def type-id="c7c6c618" const="yes" id="36cde0e8" />
  <qualified-type-def type-id="a40756ed" const="yes" id="1cb4735d" />
  <pointer-type-def type-id="adc5090b" size-in-bits="64" id="ec3cf71e" />
  <typedef-decl name="topocad_field_read_report" type-id="7a47f2ec" id="95d5bef3" />
  <typedef-decl name="topocad_field_read_options" type-id="0a848370" id="a40756ed" />
  <typedef-decl name="__uint64_t" type-id="f0981eeb" id="8910171f" />
  <qualified-type-def type-id="9137e458" const="yes" id="74724d28" />
  <pointer-type-def type-id="26a72f20" size-in-bits="64" id="0ede63d3" />
  <typedef-decl name="topocad_hobject_read_options" type-id="8d99a0b5" id="9137e458" />
  <qualified-type-def type-id="26a72f20" const="yes" id="8cfe4f10" />
  <qualified-type-def type-id="f2482199" const="yes" id="fcf19ec9" />
  <typedef-decl name="topocad_hobject_write_options" type-id="2b6274ca" id="f2482199" />
  <qualified-type-def type-id="a583e340" const="yes" id="30598730" />
  <pointer-type-def type-id="9a703af8" size-in-bits="64" id="2c417589" />
  <typedef-decl name="topocad_part_read_options" type-id="0be59743" id="a583e340" />
  <qualified-type-def type-id="9a703af8" const="yes" id="69a36f88" />
  <typedef-decl name="topocad_picture_options" type-id="bbbcee5f" id="96e50250" />
  <class-decl name="topocad_context" is-struct="yes" id="60e4bd97" is-declaration-only="yes" />
  <typedef-decl name="topocad_analysis_mesh" type-id="4b3799ce" id="d2c84345" />
  <type-decl name="char" size-in-bits="8" id="a84c031d" />
  <typedef-decl name="__int32_t" type-id="95e97e5e" id="33f57a65" />
  <typedef-decl name="topocad_details" type-id="fe05dcc2" id="ff957a39" />
  <typedef-decl name="topocad_mesh" type-id="227efe39" id="c7c6c618" />
  <typedef-decl name="topocad_field" type-id="e68d98c8" id="adc5090b" />
  <class-decl name="topocad_field_read_report" size-in-bits="5760" is-struct="yes" visibility="default" id="7a47f2ec">
   <data-member access="public" layout-offset-in-bits="0">
    <var-decl name="size" type-id="9c313c2d" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="64">
    <var-decl name="format" type-id="ac1fa8c0" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="192">
    <var-decl name="axes" type-id="ac1fa8c0" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="320">
    <var-decl name="shape" type-id="e9ef7fc0" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="512">
    <var-decl name="field" type-id="53f428e8" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="1280">
    <var-decl name="fields" type-id="9b924fd5" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="5376">
    <var-decl name="values" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="5440">
    <var-decl name="cells" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="5504">
    <var-decl name="min_value" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="5568">
    <var-decl name="max_value" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="5632">
    <var-decl name="mean_density" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="5696">
    <var-decl name="inside" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="5728">
    <var-decl name="is_last_step" type-id="3ff5601b" visibility="default" />
   </data-member>
  </class-decl>
  <class-decl name="topocad_field_read_options" size-in-bits="1152" is-struct="yes" visibility="default" id="0a848370">
   <data-member access="public" layout-offset-in-bits="0">
    <var-decl name="size" type-id="9c313c2d" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="64">
    <var-decl name="shape" type-id="e9ef7fc0" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="256">
    <var-decl name="axes" type-id="80f4b756" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="320">
    <var-decl name="spacing" type-id="ea00fd49" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="512">
    <var-decl name="origin" type-id="ea00fd49" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="704">
    <var-decl name="location" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="736">
    <var-decl name="unit" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="768">
    <var-decl name="order" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="800">
    <var-decl name="inside" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="832">
    <var-decl name="range" type-id="a60463d4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="960">
    <var-decl name="field" type-id="80f4b756" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="1024">
    <var-decl name="mesh" type-id="80f4b756" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="1088">
    <var-decl name="component" type-id="9da381c4" visibility="default" />
   </data-member>
  </class-decl>
  <type-decl name="unsigned long int" size-in-bits="64" id="f0981eeb" />
  <typedef-decl name="topocad_hobject" type-id="5dcd6883" id="26a72f20" />
  <class-decl name="topocad_hobject_read_options" size-in-bits="192" is-struct="yes" visibility="default" id="8d99a0b5">
   <data-member access="public" layout-offset-in-bits="0">
    <var-decl name="size" type-id="9c313c2d" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="64">
    <var-decl name="graders" type-id="b286914f" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="128">
    <var-decl name="grader_count" type-id="9da381c4" visibility="default" />
   </data-member>
  </class-decl>
  <class-decl name="topocad_hobject_write_options" size-in-bits="640" is-struct="yes" visibility="default" id="2b6274ca">
   <data-member access="public" layout-offset-in-bits="0">
    <var-decl name="size" type-id="9c313c2d" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="64">
    <var-decl name="spacing" type-id="ea00fd49" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="256">
    <var-decl name="steps" type-id="9da381c4" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="320">
    <var-decl name="mesh" type-id="80f4b756" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="384">
    <var-decl name="name" type-id="80f4b756" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="448">
    <var-decl name="rule" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="480">
    <var-decl name="section_axis" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="512">
    <var-decl name="section_position" type-id="a0eb0f08" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="576">
    <var-decl name="pixels" type-id="9da381c4" visibility="default" />
   </data-member>
  </class-decl>
  <typedef-decl name="topocad_part" type-id="1dd10e31" id="9a703af8" />
  <class-decl name="topocad_part_read_options" size-in-bits="192" is-struct="yes" visibility="default" id="0be59743">
   <data-member access="public" layout-offset-in-bits="0">
    <var-decl name="size" type-id="9c313c2d" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="64">
    <var-decl name="types" type-id="0c12f160" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="128">
    <var-decl name="type_count" type-id="9da381c4" visibility="default" />
   </data-member>
  </class-decl>
  <class-decl name="topocad_picture_options" size-in-bits="448" is-struct="yes" visibility="default" id="bbbcee5f">
   <data-member access="public" layout-offset-in-bits="0">
    <var-decl name="size" type-id="9c313c2d" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="64">
    <var-decl name="width" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="96">
    <var-decl name="height" type-id="3ff5601b" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="128">
    <var-decl name="eye" type-id="ea00fd49" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="320">
    <var-decl name="face_colours" type-id="a6798dcc" visibility="default" />
   </data-member>
   <data-member access="public" layout-offset-in-bits="384">
    <var-decl name="face_colour_count" type-id="9da381c4" visibility="default" />
   </data-member>
  </class-decl>
  <class-decl name="topocad_analysis_mesh" is-struct="yes" id="4b3799ce" is-declaration-only="yes" />
  <type-decl name="int" size-in-bits="32" id="95e97e5e" />
  <class-decl name="topocad_details" is-struct="yes" id="fe05dcc2" is-declaration-only="yes" />
  <class-decl name="topocad_mesh" is-struct="yes" id="227efe39" is-declaration-only="yes" />
  <class-decl name="topocad_field" is-struct="yes" id="e68d98c8" is-declaration-only="yes" />
  <array-type-def dimensions="1" type-id="a84c031d" size-in-bits="128" id="ac1fa8c0">
   <subrange length="16" type-id="f0981eeb" id="848d0938" />
  </array-type-def>
  <array-type-def dimensions="1" type-id="9da381c4" size-in-bits="192" id="e9ef7fc0">
   <subrange length="3" type-id="f0981eeb" id="56f209d2" />
  </array-type-def>
  <array-type-def dimensions="1" type-id="a84c031d" size-in-bits="768" id="53f428e8">
   <subrange length="96" type-id="f0981eeb" id="1df62250" />
  </array-type-def>
  <array-type-def dimensions="1" type-id="a84c031d" size-in-bits="4096" id="9b924fd5">
   <subrange length="512" type-id="f0981eeb" id="c11630dd" />
  </array-type-def>
  <typedef-decl name="int64_t" type-id="0c9942d2" id="9da381c4" />
  <type-decl name="double" size-in-bits="64" id="a0eb0f08" />
  <array-type-def dimensions="1" type-id="a0eb0f08" size-in-bits="192" id="ea00fd49">
   <subrange length="3" type-id="f0981eeb" id="56f209d2" />
  </array-type-def>
  <array-type-def dimensions="1" type-id="a0eb0f08" size-in-bits="128" id="a60463d4">
   <subrange length="2" type-id="f0981eeb" id="52efc4ef" />
  </array-type-def>
  <class-decl name="topocad_hobject" is-struct="yes" id="5dcd6883" is-declaration-only="yes" />
  <pointer-type-def type-id="bd36f6ff" size-in-bits="64" id="b286914f" />
  <class-decl name="topocad_part" is-struct="yes" id="1dd10e31" is-declaration-only="yes" />
  <pointer-type-def type-id="4e15a50a" size-in-bits="64" id="0c12f160" />
  <pointer-type-def type-id="b9930aae" size-in-bits="64" id="a6798dcc" />
  <typedef-decl name="__int64_t" type-id="95e97e5f" id="0c9942d2" />
  <qualified-type-def type-id="e98148b4" const="yes" id="bd36f6ff" />
  <qualified-type-def type-id="3e5d2b15" const="yes" id="4e15a50a" />
  <qualified-type-def type-id="8f92235e" const="yes" id="b9930aae" />
  <type-decl name="long int" size-in-bits="64" id="95e97e5f" />
  <pointer-type-def type-id="4a46d4d6" size-in-bits="64" id="e98148b4" />
  <pointer-type-def type-id="1ba6a99d" size-in-bits="64" id="3e5d2b15" />
  <typedef-decl name="uint32_t" type-id="62f1140c" id="8f92235e" />
  <qualified-type-def type-id="956a07a6" const="yes" id="4a46d4d6" />
  <qualified-type-def type-id="30e9f76d" const="yes" id="1ba6a99d" />
  <typedef-decl name="__uint32_t" type-id="f0981eec" id="62f1140c" />
  <typedef-decl name="topocad_grader" type-id="00772e5b" id="956a07a6" />
  <typedef-decl name="topocad_part_type" type-id="3de70b8a" id="30e9f76d" />
  <type-decl name="unsigned int" size-in-bits="32" id="f0981eec" />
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
  <pointer-type-def type-id="e29af3d2" size-in-bits="64" id="149a5714" />
  <pointer-type-def type-id="48b5725f" size-in-bits="64" id="eaa32e2f" />
  <pointer-type-def type-id="b99c00c9" size-in-bits="64" id="13956559" />
  <pointer-type-def type-id="c80c3491" size-in-bits="64" id="a6370261" />
  <pointer-type-def type-id="7aadb276" size-in-bits="64" id="96807ca8" />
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
  <qualified-type-def type-id="80f4b756" const="yes" id="b99c00c9" />
  <qualified-type-def type-id="a0eb0f08" const="yes" id="c80c3491" />
  <function-type size-in-bits="64" id="7aadb276">
   <parameter type-id="eaa32e2f" />
   <parameter type-id="5d2a502f" />
   <parameter type-id="4a3c02d8" />
   <parameter type-id="b0278d55" />
   <return type-id="69c8de63" />
  </function-type>
  <pointer-type-def type-id="a0eb0f08" size-in-bits="64" id="7408d286" />
  <pointer-type-def type-id="56b718e2" size-in-bits="64" id="4a3c02d8" />
  <pointer-type-def type-id="0c8246e0" size-in-bits="64" id="b0278d55" />
  <qualified-type-def type-id="23f1ae52" const="yes" id="56b718e2" />
  <typedef-decl name="topocad_part_builder" type-id="f19e90a5" id="0c8246e0" />
  <typedef-decl name="topocad_part_request" type-id="e3c1ed07" id="23f1ae52" />
  <class-decl name="topocad_part_builder" is-struct="yes" id="f19e90a5" is-declaration-only="yes" />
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
  <pointer-type-def type-id="0849bc2d" size-in-bits="64" id="1312ff05" />
  <qualified-type-def type-id="a03d6fdd" const="yes" id="0849bc2d" />
  <typedef-decl name="topocad_part_feature" type-id="730501ec" id="a03d6fdd" />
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
  <pointer-type-def type-id="f07b7694" size-in-bits="64" id="505bed1a" />
  <pointer-type-def type-id="d22a24fa" size-in-bits="64" id="a857f370" />
  <pointer-type-def type-id="3823285a" size-in-bits="64" id="cf58a850" />
  <pointer-type-def type-id="edd2ee62" size-in-bits="64" id="ab0d1b58" />
  <qualified-type-def type-id="9da381c4" const="yes" id="f07b7694" />
  <qualified-type-def type-id="34be2c8a" const="yes" id="d22a24fa" />
  <qualified-type-def type-id="960267aa" const="yes" id="3823285a" />
  <qualified-type-def type-id="b7e5a7d2" const="yes" id="edd2ee62" />
  <typedef-decl name="topocad_contours" type-id="181bccb3" id="34be2c8a" />
  <typedef-decl name="topocad_array" type-id="d3d6cba9" id="960267aa" />
  <typedef-decl name="topocad_shape" type-id="91ca6349" id="b7e5a7d2" />
  <class-decl name="topocad_contours" is-struct="yes" id="181bccb3" is-declaration-only="yes" />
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
  <class-decl name="topocad_shape" is-struct="yes" id="91ca6349" is-declaration-only="yes" />
 </abi-instr>
</abi-corpus>
