"""Adds, to findings/ in the current folder, those that work by repeating something many times."""

from pathlib import Path


def step(entities):
    context = "#1=REPRESENTATION_CONTEXT('','');#2=CARTESIAN_POINT('',(0.,0.,0.));"
    return f"ISO-10303-21;DATA;{context}#3=AXIS2_PLACEMENT_3D('',#2,$,$);{entities}ENDSEC;"


def nested_surface_models():
    levels = [f"#{i}=SHELL_BASED_SURFACE_MODEL('',(#{i + 1},#{i + 1}));" for i in range(10, 60)]
    return step("".join(levels) + "#60=OPEN_SHELL('',());#4=SHAPE_REPRESENTATION('',(#10),#1);")


def many_empty_assemblies():
    levels = [
        f"#{i}=MAPPED_ITEM('',#{i + 1},#3);#{i + 1}=REPRESENTATION_MAP(#3,#{i + 2});"
        f"#{i + 2}=SHAPE_REPRESENTATION('',({f'#{i + 3},#{i + 3}' if i < 64 else ''}),#1);"
        for i in range(10, 65, 3)
    ]
    roots = [f"#{i}=SHAPE_REPRESENTATION('',(#10),#1);" for i in range(100, 9000)]
    return step("".join(levels + roots))


def dxf_array(insert="", layer=""):
    return (
        f"0 LAYER 2 0 {layer}0 BLOCK 2 a 0 POINT 0 ENDBLK 0 SECTION 2 ENTITIES "
        f"0 INSERT {insert}2 a 70 1400 71 1400 44 1 45 1 0 ENDSEC"
    ).replace(" ", "\n")


def gmsh_steps():
    nodes = "".join(f"{i} 0 0 0\n" for i in range(1, 9001))
    steps = '$NodeData\n1 "a" 0 3 0 1 1\n1 1\n$EndNodeData\n' * 9000
    return f"$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n9000\n{nodes}$EndNodes\n{steps}"


def ragged_table():
    rows = "[" + "0," * 9000 + "0]" + ",0" * 9000
    head = '{"format": "topocad-graded", "version": 1, "materials": {"a": {}}, "compositions": '
    return head + '{"c": {"kind": "constant", "materials": ["a"], "fractions": [' + rows + "]}}}"


def image(pieces):
    return f'<VTKFile type="ImageData"><ImageData>{pieces}</ImageData></VTKFile>'


FINDINGS = {
    "step/nested-surface-models": nested_surface_models(),
    "step/many-empty-assemblies": many_empty_assemblies(),
    "dxf/array-with-a-long-insert": dxf_array(insert="1 a " * 50_000),
    "dxf/array-on-a-long-layer": dxf_array(layer="1 a " * 50_000),
    "gmsh/many-steps-of-one-value": gmsh_steps(),
    "graded/one-long-row-and-many-short": ragged_table(),
    "table/run-of-commas": "," * 400_000 + "1",
    "vtk_xml/cell-count-overflows": image('<Piece Extent="0 9e14 0 9e14 0 1"/>' * 70),
    "xdmf/many-children": "<Xdmf>" + "<a/>" * 100_000 + "</Xdmf>",
}

if __name__ == "__main__":
    for name, text in FINDINGS.items():
        path = Path("findings", name)
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text)
