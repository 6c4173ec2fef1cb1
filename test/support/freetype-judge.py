"""Prints what FreeType makes of a font, as JSON. The argument is a JSON object with the path and the choices."""
import json
import sys

import freetype

job = json.loads(sys.argv[1])
face = freetype.Face(job["path"], job.get("index", 0))
if face.charmaps and not face._FT_Face.contents.charmap:
    face.set_charmap(face.charmaps[0])
if "size" in job:
    face.set_pixel_sizes(0, job["size"])
else:
    face.select_size(0)
flags = freetype.FT_LOAD_TARGET_MONO | freetype.FT_LOAD_RENDER
for name in job.get("flags", []):
    flags |= getattr(freetype, "FT_LOAD_" + name)

glyphs = []
for code, index in face.get_chars():
    if index == 0 or code > job.get("last", 0x10FFFF):
        continue
    face.load_glyph(index, flags)
    slot, bitmap = face.glyph, face.glyph.bitmap
    data, pitch = bytes(bitmap.buffer), bitmap.pitch
    rows = ["".join(f"{byte:08b}" for byte in data[y * pitch : (y + 1) * pitch])[: bitmap.width] for y in range(bitmap.rows)]
    glyphs.append([code, (slot.advance.x + 32) >> 6, slot.bitmap_left, slot.bitmap_top, rows])
print(json.dumps({"ascent": face.size.ascender >> 6, "descent": -face.size.descender >> 6, "glyphs": glyphs}))
