using Test
import TopoCAD
using TopoCAD: Shape, info, save, to_brep, to_mesh

"A 40 by 24 plate, indexed [x, y], with a hole of radius 5 round x = 12, y = 14."
plate() = [clamp(hypot(x - 12.5, y - 14.5) - 4.5, 0, 1) for x in 1:40, y in 1:24]

function drilled_block()
    block = Shape(:box; extents=(40, 30, 10))
    wide = Shape(:cylinder; radius=6, height=10, origin=(12, 15))
    narrow = Shape(:cylinder; radius=0.5, height=10, origin=(30, 15))
    return to_brep(Shape(:difference, block, wide, narrow))
end

outline(densities; options...) = TopoCAD.vertices(to_mesh(densities; options...))

@testset "densities become a solid of the same volume" begin
    solid = to_brep(plate(); axes="x,y", thickness=2, spacing=0.5, unit=:cm)
    @test isapprox(solid.report.volume, sum(plate()) * 2 * 0.5^2; rtol=1e-3)
    mktempdir() do folder
        path = joinpath(folder, "plate.step")
        save(path, solid)
        again = info(TopoCAD.read_brep(path; unit=:mm))
        @test again.unit == :mm
        @test isapprox(again.volume, 1000 * solid.report.volume; rtol=1e-4)
    end
    @test info(TopoCAD.to_contours(plate())).holes == 1
    closed = TopoCAD.to_contours(plate(); morphology=[:close => 6], restore_volume=false)
    @test info(closed).holes == 0
end

@testset "arrays are read in place, in any order" begin
    densities = plate()
    expected = outline(densities; axes="x,y")
    @test vec(maximum(expected; dims=2)) == [40, 24, 1]
    @test outline(permutedims(densities); axes="y,x") == expected
    @test outline(transpose(densities); axes="y,x") == expected
    @test outline(Float32.(densities); axes="x,y") == expected
    backwards = view(densities, 40:-1:1, :)
    @test outline(backwards; axes="-x,y") == expected
    @test TopoCAD.array_view(backwards).value.data == pointer(densities, 40)
    @test to_brep(densities .> 0.5).report.bodies == 1
end

@testset "a field keeps its array alive" begin
    whole = TopoCAD.mirror(TopoCAD.Field(plate(); axes="x,y"), :x_min)
    GC.gc()
    @test info(whole).cells == 2 * 40 * 24
    @test isapprox(info(whole).mean_density, sum(plate()) / (40 * 24); rtol=1e-5)
    finalize(whole)
    @test_throws ArgumentError info(whole)
end

@testset "failures and warnings carry the library's words" begin
    failure = try
        to_brep(fill(NaN, 4, 4))
    catch caught
        caught
    end
    @test failure isa TopoCAD.Error
    @test failure.kind == :data
    @test occursin("NaN", sprint(showerror, failure))
    @test_throws ArgumentError to_brep(plate(); thicknes=2)
    @test_throws ArgumentError to_brep(plate(); method=:other)
    part = TopoCAD.Part(Shape(:box; extents=10))
    TopoCAD.add_feature!(part, "astray", :hole; origin=(50, 50, 10), diameter=2, depth=1)
    @test_logs (:warn, r"astray") to_brep(part)
end

@testset "features" begin
    found = TopoCAD.features(drilled_block())
    @test [feature.kind for feature in found] == [:through_hole, :through_hole]
    @test isapprox(sort([feature.diameter for feature in found]), [1, 12])
end

@testset "details" begin
    simpler = TopoCAD.defeature(drilled_block(); feature_size=3)
    @test simpler.report.removed == 1
    @test isapprox(info(simpler).volume, 40 * 30 * 10 - pi * 6^2 * 10; rtol=1e-6)
    entities = [entity for detail in simpler.report.details for entity in detail.entities]
    @test TopoCAD.defeature(drilled_block(); feature_size=3, protect=entities).report.removed == 0
end

@testset "graded objects" begin
    palette = TopoCAD.Palette("light" => (density=1000,), "heavy" => (density=3000,))
    materials = ["light", "heavy"]
    ramp = TopoCAD.Composition(:cartesian, palette, materials; grading=:linear, stops=[0, 10])
    object = TopoCAD.HObject(Shape(:box; extents=10), ramp)
    @test TopoCAD.material_names(object) == materials
    fractions = TopoCAD.evaluate(object, [2.5 20; 5 5; 5 5])
    @test isapprox(fractions, [0.75 0; 0.25 0])
    @test isapprox(TopoCAD.mix(palette, :density, fractions[:, 1]), [1500])
    @test isapprox(TopoCAD.measure(object).volumes, [500, 500]; rtol=2e-3)
end

@testset "parts" begin
    square = TopoCAD.Contours([0 40 40 0; 0 0 30 30])
    middle = Shape(:sheet; profile=square, origin=(0, 0, 1))
    part = TopoCAD.Part(Shape(:box; extents=(40, 30, 2)); mid_surface=[middle], thickness=2)
    TopoCAD.add_feature!(part, "rib", :rib; origin=(20, 15, 2), length=20, height=4, thickness=1)
    TopoCAD.set_parameter!(part, "rib", :height, 8)
    @test TopoCAD.feature_names(part) == ["base", "rib"]
    @test isapprox(info(to_brep(part)).volume, 40 * 30 * 2 + 20 * 8)
    mesh = TopoCAD.to_analysis_mesh(part; mesh_size=3)
    @test extrema(TopoCAD.triangles(mesh)[1:3, :]) == (1, size(TopoCAD.vertices(mesh), 2))
    @test sort([property.thickness for property in TopoCAD.properties(mesh)]) == [1, 2]
    TopoCAD.delete_feature!(part, "rib")
    @test isapprox(info(to_brep(part)).volume, 40 * 30 * 2)
end
