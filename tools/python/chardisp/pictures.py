# SPDX-License-Identifier: GPL-2.0
"""Turn Pillow's images into lit and dark dots."""

import io
import warnings
from collections.abc import Iterator

from .errors import MissingPackage
from .shapes import CELL_HEIGHT, CELL_WIDTH

try:
    from PIL import Image, ImageChops, ImageOps, ImageSequence
except ImportError as error:
    raise MissingPackage('Pillow', 'python3-pil') from error

HALF = 128
LEAST_CONTRAST = 32  # smaller differences are taken for noise

# As browsers do, slow down an animation that asks for no pause
SHORTEST_FRAME_MS = 20
USUAL_FRAME_MS = 100


def _check(image: Image.Image) -> None:
    if not isinstance(image, Image.Image):
        raise TypeError(f'a picture must be an image of Pillow, not {type(image).__name__}')
    if not image.width or not image.height:
        raise ValueError(f'the picture is {image.width}x{image.height}, and has no pixels')


def _brightness(image: Image.Image, invert: bool) -> Image.Image:
    """The image in shades of grey. What is transparent is dark, inverted or not."""
    if image.mode.startswith('I'):
        image = image.convert('I')
        if image.getextrema()[1] > 255:
            image = image.point(lambda value: value * (1 / 256))
    grey, alpha = image.convert('RGBA').convert('LA').split()
    return ImageChops.multiply(ImageChops.invert(grey) if invert else grey, alpha)


def _dots(grey: Image.Image) -> Image.Image:
    darkest, lightest = grey.getextrema()
    threshold = HALF
    # A dim picture, or thin lines after scaling, would otherwise vanish
    if not darkest < HALF <= lightest and lightest - darkest >= LEAST_CONTRAST:
        threshold = (darkest + lightest) // 2
    return grey.point([0] * threshold + [255] * (256 - threshold), '1')


def fit(image: Image.Image, size: tuple[int, int], invert: bool = False) -> Image.Image:
    """A one-bit image of that size, with this one in its middle, scaled down if need be."""
    _check(image)
    if image.mode == '1' and image.size == size and not invert and 'transparency' not in image.info:
        return image
    grey = _brightness(image, invert)
    grey.thumbnail(size, Image.BOX, reducing_gap=None)
    result = Image.new('1', size)
    result.paste(_dots(grey), ((size[0] - grey.width) // 2, (size[1] - grey.height) // 2))
    return result


def glyph_rows(image: Image.Image, invert: bool = False) -> tuple[int, ...]:
    """The rows of a picture of 5x8 or 5x7 dots, which may be enlarged by a whole number."""
    _check(image)
    scale = image.width // CELL_WIDTH
    if image.width % CELL_WIDTH or image.height not in (7 * scale, CELL_HEIGHT * scale):
        raise ValueError(f'the picture is {image.width}x{image.height}, and a glyph is 5x8')
    raster = _dots(_brightness(image, invert).reduce(scale)).tobytes()
    return tuple(byte >> (8 - CELL_WIDTH) for byte in raster.ljust(CELL_HEIGHT, b'\0'))


def frames(data: bytes) -> Iterator[tuple[Image.Image, float]]:
    """Each frame of a picture file, upright, with its time in seconds; a still has 0."""
    try:
        with warnings.catch_warnings():
            warnings.simplefilter('ignore')
            image = Image.open(io.BytesIO(data))
            animated = getattr(image, 'is_animated', False) and image.format in (
                'GIF', 'PNG', 'WEBP', 'FLI')
        for frame in ImageSequence.Iterator(image) if animated else [image]:
            upright = ImageOps.exif_transpose(frame)
            time = frame.info.get('duration', 0)
            if time < SHORTEST_FRAME_MS:
                time = USUAL_FRAME_MS
            yield upright, time / 1000 if animated else 0
    except Image.UnidentifiedImageError:
        raise ValueError('this is not a picture that Pillow can read') from None
    except Exception as error:  # Pillow's decoders raise errors of many kinds
        raise ValueError(f'the picture cannot be read: {error}') from error


def plays(data: bytes) -> int:
    """How often an animation asks to be played; 0 is for ever."""
    image = Image.open(io.BytesIO(data))
    loop = int(image.info.get('loop', 1))
    # A GIF counts its repeats, and the other formats count every time
    return loop + 1 if loop and image.format == 'GIF' and 'loop' in image.info else loop
