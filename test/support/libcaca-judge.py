"""Has libcaca load a font from standard input and draw a text with it. Prints the rows."""
import ctypes
import sys

caca = ctypes.CDLL("libcaca.so.0")
caca.caca_load_font.restype = caca.caca_create_canvas.restype = ctypes.c_void_p
data, text = sys.stdin.buffer.read(), sys.argv[1]
font = ctypes.c_void_p(caca.caca_load_font(data, ctypes.c_size_t(len(data))))
if not font:
    sys.exit("libcaca refuses the font")
canvas = ctypes.c_void_p(caca.caca_create_canvas(len(text), 1))
caca.caca_set_color_ansi(canvas, 15, 0)
caca.caca_put_str(canvas, 0, 0, text.encode())
width, height = len(text) * caca.caca_get_font_width(font), caca.caca_get_font_height(font)
image = ctypes.create_string_buffer(4 * width * height)
caca.caca_render_canvas(canvas, font, image, width, height, 4 * width)
for y in range(height):
    print("".join(".#"[image.raw[4 * (y * width + x) + 2] > 127] for x in range(width)))
