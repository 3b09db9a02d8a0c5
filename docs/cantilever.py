"""Draws the README's picture: the bundled cantilever's densities, and the solid made from them."""

import tempfile
from pathlib import Path

import numpy as np
import topocad
from numpy.typing import NDArray
from PIL import Image, ImageChops, ImageDraw, ImageFont

HERE = Path(__file__).parent
EYE = np.array([0.35, -0.7, 1.25])
WIDTH, HEIGHT, MARGIN = 1100, 800, 130
INK = (50, 60, 75)


def cropped(picture: Image.Image) -> Image.Image:
    drawn = ImageChops.invert(picture.convert("RGB")).getbbox()
    part = picture.crop(drawn)
    part.thumbnail((WIDTH, HEIGHT), Image.LANCZOS)
    return part


def draw_cells(densities: NDArray[np.float64]) -> Image.Image:
    """Cubes from the back to the front, darker where they are denser."""
    right = np.cross([0, 0, 1], EYE)
    screen = np.array([axis / np.linalg.norm(axis) for axis in (right, np.cross(right, EYE))])
    picture = Image.new("RGB", (3000, 3000), "white")
    pen, square = ImageDraw.Draw(picture), np.array([[0, 0, 0], [0, 1, 0], [0, 1, 1], [0, 0, 1]])
    for cell in sorted(np.argwhere(densities > 0.3), key=lambda cell: float(cell @ EYE)):
        grey = 270 - 160 * densities[tuple(cell)]
        for axis, light in enumerate([0.72, 0.88, 1.05]):
            corners = cell + np.roll(square, axis, 1) + np.eye(3)[axis] * (EYE[axis] > 0)
            points = 1500 + 45 * (corners - np.array(densities.shape) / 2) @ screen.T
            pen.polygon([tuple(p) for p in points], (int(grey * light),) * 3, (50, 50, 50))
    return cropped(picture)


def draw_solid(solid: topocad.Brep) -> Image.Image:
    with tempfile.TemporaryDirectory() as folder:
        solid.save(Path(folder, "solid.png"), view=tuple(EYE), size=(1600, 1400))
        return cropped(Image.open(Path(folder, "solid.png")))


def main() -> None:
    densities = np.load(HERE.parent / "examples" / "cantilever-48.npy").astype(np.float64)
    solid = topocad.convert(densities).brep
    panels = {
        f"{densities.size:,} densities (those over 0.3)": draw_cells(densities),
        f"One solid of {solid.info.faces} faces, with the same volume": draw_solid(solid),
    }
    picture = Image.new("RGB", (2 * WIDTH + 2 * MARGIN, HEIGHT + MARGIN + 40), "white")
    pen, font = ImageDraw.Draw(picture), ImageFont.truetype("DejaVuSans.ttf", 46)
    for i, (caption, panel) in enumerate(panels.items()):
        middle = MARGIN // 2 + WIDTH // 2 + i * (WIDTH + MARGIN)
        picture.paste(panel, (middle - panel.width // 2, 30 + (HEIGHT - panel.height) // 2))
        pen.text((middle, HEIGHT + 100), caption, INK, font, "mm")
    pen.text((picture.width // 2, HEIGHT // 2), "→", INK, font.font_variant(size=150), "mm")
    picture.resize((picture.width // 2, picture.height // 2), Image.LANCZOS).save(
        HERE / "cantilever.png", optimize=True
    )


if __name__ == "__main__":
    main()
