out: ../../build/demo
fonts:
  ui:
    source: builtin:helvetica-12
    scan: main.c
    calls: "&ui"
    chars: "21.5 °C"
